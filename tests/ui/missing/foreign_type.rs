use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit from = Vec<u8>)]
struct Bytes(Vec<u8>);

fn main() {
    vec![1_u16].convert::<Bytes>();
    Bytes(Vec::new()).cast::<Vec<u8>>();
    let _ = vec![1_u16].try_cast::<Bytes>();
    let _ = Bytes(Vec::new()).try_cast::<Vec<u8>>();
    Some(vec![1_u16]).cast::<Bytes>();
    let _ = Bytes(Vec::new()).try_cast::<Vec<u16>>();
}
