use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit to = u8, by = ref, with = |_| 0)]
enum Shape {
    Circle(Circle),
}

#[derive(Convert)]
#[conversion(base = Shape::Circle)]
struct Circle;

fn main() {
    (&Circle).convert::<u8>();
}
