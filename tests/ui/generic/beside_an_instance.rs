use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit from = Vec<u8>, with = |_| Self(0))]
#[conversion(implicit from = Vec<T>, generic(T), with = |it| Self(it.len()))]
struct Length(usize);

fn main() {}
