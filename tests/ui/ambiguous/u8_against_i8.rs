use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit to = u8, implicit to = i8)]
struct Animal(u8);

#[derive(Convert)]
struct Dog(#[conversion(base)] Animal);

fn main() {
    Dog(Animal(4)).try_cast::<i64>().unwrap();
}
