use convert_core::Convert;

#[derive(Convert)]
#[conversion(explicit from = u16)]
#[repr(u16)]
enum Code {
    Done = 7,
    Unknown(u16),
}

fn main() {}
