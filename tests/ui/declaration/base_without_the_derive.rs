use convert_core::Convert;

struct Animal;

#[derive(Convert)]
struct Dog(#[conversion(base)] Animal);

fn main() {}
