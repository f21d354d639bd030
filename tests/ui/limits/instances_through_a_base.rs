use convert_core::Convert;

#[derive(Convert)]
struct Id<T>(T);

#[derive(Convert)]
struct Small(#[conversion(base)] Id<u8>);

#[derive(Convert)]
#[conversion(implicit from = Id<u8>, with = |_| Self, implicit from = Id<u16>, with = |_| Self)]
struct Any;

fn main() {
    Small(Id(1)).convert::<Any>();
}
