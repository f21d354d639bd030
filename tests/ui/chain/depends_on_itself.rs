use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit to = u8, via(u8))]
struct Direct(u8);

#[derive(Convert)]
#[conversion(implicit to = Egg, with = |_| Egg, explicit to = bool, via(Egg))]
struct Hen;

#[derive(Convert)]
#[conversion(implicit to = Hen, with = |_| Hen, explicit to = bool, via(Hen))]
struct Egg;

fn main() {}
