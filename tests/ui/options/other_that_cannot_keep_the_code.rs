use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit from = u16)]
#[repr(u16)]
enum Code {
    Done = 1,
    #[conversion(other)]
    Unknown(u8),
}

fn main() {}
