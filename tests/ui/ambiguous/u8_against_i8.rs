use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit to = u8, implicit to = i8, with = |_| 0)]
struct Animal(u8);

#[derive(Convert)]
struct Dog(#[conversion(base)] Animal);

fn main() {
    Dog(Animal(4)).try_cast::<i64>().unwrap();
}
