use convert_core::Convert;
macro_rules! both { ($($t:tt)*) => { pub mod v1 { $($t)* } pub mod v2 { $($t)* } } }
both! { #[derive(convert_core::Convert)] pub struct Id(pub u32); }
#[derive(Convert)]
#[conversion(implicit to = v2::Id, with = |it| v2::Id(it.0.0))]
struct User(#[conversion(base)] v1::Id);
#[test]
fn holds() {
    assert_eq!(User(v1::Id(7)).convert::<v2::Id>().0, 7);
}
