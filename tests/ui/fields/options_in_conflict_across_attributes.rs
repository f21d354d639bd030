use convert_core::Convert;
struct Wire { n: u8 }
#[derive(Convert)]
#[conversion(explicit from = Wire, fields)]
struct Row {
    #[conversion(with = |n| n)]
    #[conversion(try_with = |n| if n < 10 { Ok(n) } else { Err("too big") }, error = &'static str)]
    n: u8,
}
fn main() {}
