use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit from = bool)]
enum Value {
    #[conversion(implicit to)]
    Nothing,
    #[conversion(implicit to)]
    Byte(u8),
    #[conversion(implicit from = u8)]
    Word(u16),
    #[conversion(implicit from, with = Self::Text)]
    Text(String),
}

fn main() {}
