#[path = "id.rs"]
mod new;
#[path = "id.rs"]
mod old;

#[derive(convert_core::Convert)]
#[conversion(implicit from = old::Id, with = |_| Self("old"))]
#[conversion(implicit from = new::Id, with = |_| Self("new"))]
struct Age(&'static str);

fn main() {
    println!("{} {}", old::Id.convert::<Age>().0, new::Id.convert::<Age>().0);
}
