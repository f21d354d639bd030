use convert_core::Convert;

#[derive(Convert)]
struct Animal;

#[derive(Convert)]
struct Dog(#[conversion(base)] Animal);

fn main() {
    Animal.cast::<Dog>();
    let _ = Animal.try_cast::<Dog>();
}
