use convert_core::Convert;

#[derive(Convert)]
struct Hen(#[conversion(base)] Egg);

#[derive(Convert)]
struct Egg(#[conversion(base)] Hen);

fn main() {}
