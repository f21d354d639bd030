use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit from = Vec<T>, generic(T: Into<u64>), with = |it| Self(it.len()))]
struct Length(usize);

fn main() {
    vec![0.5_f32].convert::<Length>();
}
