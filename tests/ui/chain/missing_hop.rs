use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit to = u32, explicit to = Feet, with = |it| Feet(it.0 / 12))]
#[conversion(implicit to = u64, via(Feet))]
#[conversion(explicit to = Vec<u8>, via(u32))]
struct Inches(u32);

#[derive(Convert)]
#[conversion(implicit to = u32)]
struct Feet(u32);

fn main() {
    Inches(1).convert::<u64>();
}
