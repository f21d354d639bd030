use convert_core::Convert;

#[derive(Convert)]
struct First;
#[derive(Convert)]
#[conversion(implicit from = First, with = |_| Second, chain)]
struct Second;
#[derive(Convert)]
#[conversion(implicit from = Second, with = |_| Third, chain)]
struct Third;
#[derive(Convert)]
#[conversion(implicit from = Option<Third>, with = |_| Fourth, chain)]
struct Fourth;
#[derive(Convert)]
#[conversion(implicit from = Option<Fourth>, with = |_| Last, chain)]
struct Last;

fn main() {
    First.convert::<Fourth>().convert::<Last>();
    First.convert::<Last>();
}
