use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit from = u8, explicit from = Option<u16>, via(u8))]
struct Byte(u8);

fn main() {
    Some(1_u16).cast::<Byte>();
}
