use convert_core::Convert;
macro_rules! scaled {
    ($factor:expr) => {
        #[derive(Convert)]
        #[conversion(implicit from = u32, with = |n| Self(n * $factor))]
        struct Scaled(u32);
    };
}
scaled!(2 + 3);
#[test]
fn holds() {
    assert_eq!(10_u32.convert::<Scaled>().0, 50);
}
