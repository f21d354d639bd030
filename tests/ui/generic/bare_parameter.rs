use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit from = T, generic(T: Into<u64>), with = |it| Self(it.into()))]
struct Id(u64);

fn main() {}
