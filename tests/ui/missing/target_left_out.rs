use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit from = u8, implicit to = u8)]
struct Level(u8);

fn inherent() {
    let _ = Level(1).convert();
}

fn by_the_trait() {
    let _ = 1_u8.cast();
}

fn checked() {
    let _ = 1_u8.try_cast();
}

fn main() {}
