use convert_core::Convert;

#[derive(Convert)]
struct Animal;

#[derive(Convert)]
struct Twice(#[conversion(base)] Animal, #[conversion(base)] Animal);

#[derive(Convert)]
#[conversion(base = Animal)]
struct NoVariant;

#[derive(Convert)]
struct Number(#[conversion(base)] u8);

#[derive(Convert)]
#[conversion(base = Self::Leaf)]
enum Tree {
    Leaf(#[conversion(base)] Animal),
}

fn main() {}
