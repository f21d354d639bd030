use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit to = u32)]
struct Inches(u32);

#[derive(Convert)]
#[conversion(implicit from = u32)]
struct Count(u32);

fn main() {
    Inches(1).convert::<Count>();
    Inches(1).cast::<Count>();
}
