use convert_core::Convert;

#[derive(Convert)]
#[conversion(explicit from = u8, try_with = |_| Err(()), error = ())]
enum Shape {
    Circle(Circle),
}

#[derive(Convert)]
#[conversion(base = Shape::Circle)]
struct Circle;

fn main() {
    1_u8.cast::<Shape>();
    Shape::Circle(Circle).cast::<Circle>();
}
