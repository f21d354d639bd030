use convert_core::Convert;
struct V1 {}
struct V2 {
    hp: u8,
}
#[derive(Convert)]
#[conversion(implicit from = V1, fields, implicit from = V2, fields)]
struct V3 {
    #[conversion(default)]
    #[conversion(from = V2, rename = hp)]
    lives: u8,
}
#[test]
fn holds() {
    assert_eq!(V1 {}.convert::<V3>().lives, 0);
    assert_eq!(V2 { hp: 7 }.convert::<V3>().lives, 7);
}
