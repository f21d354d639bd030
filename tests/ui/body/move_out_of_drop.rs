use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit to = String)]
struct Guard {
    name: String,
}

impl Drop for Guard {
    fn drop(&mut self) {}
}

#[derive(Convert)]
#[conversion(implicit to = String, by = ref)]
#[repr(packed)]
struct Packed {
    name: String,
}

fn main() {}
