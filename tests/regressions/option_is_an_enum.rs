use convert_core::Convert;
#[derive(Convert, Debug, PartialEq)]
#[conversion(implicit from = Option<u8>, fields)]
enum M {
    #[conversion(rename = Some)]
    Just(u8),
    #[conversion(rename = None)]
    Nothing,
}
#[test]
fn holds() {
    assert_eq!(None::<u8>.convert::<M>(), M::Nothing);
}
