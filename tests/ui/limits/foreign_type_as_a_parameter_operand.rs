use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit from = T)]
struct Wrapper<T>(T);

fn main() {
    vec![1_u8].convert::<Wrapper<Vec<u8>>>();
}
