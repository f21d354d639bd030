use convert_core::Convert;

#[derive(Convert)]
struct V1;

#[derive(Convert)]
#[conversion(implicit from = V1, with = |_| Left)]
struct Left;

#[derive(Convert)]
#[conversion(implicit from = V1, with = |_| Right)]
struct Right;

#[derive(Convert)]
#[conversion(implicit from = Left, with = |_| V3, chain)]
#[conversion(implicit from = Right, with = |_| V3, chain)]
struct V3;

fn main() {
    V1.convert::<V3>();
}
