use convert_core::Convert;

#[derive(Convert)]
struct Id<T>(T);

#[derive(Convert)]
#[conversion(implicit from = Id<u8>)]
struct Owner(Id<u8>);

fn main() {
    Id(1_i8).convert::<Id<u8>>();
    Id(1_i8).convert::<Owner>();
}
