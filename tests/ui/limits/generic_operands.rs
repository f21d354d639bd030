use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit from = Box<T>)]
struct Boxed<T>(Box<T>);

#[derive(Convert)]
#[conversion(implicit to = Vector<3>, with = |_| Vector([0; 3]))]
struct Vector<const N: usize>([u8; N]);

trait Item {}
struct Crate<T: Item>(T);

#[derive(Convert)]
#[conversion(implicit from = Crate<T>)]
struct Shelf<T: Item>(Crate<T>);

fn main() {}
