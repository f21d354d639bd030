use convert_core::Convert;

struct Wire {
    kind: Option<u8>,
}

#[derive(Convert)]
#[conversion(explicit from = Wire, fields)]
enum Shape {
    Circle(u8),
    Square(u8),
}

fn main() {}
