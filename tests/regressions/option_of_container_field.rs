use convert_core::Convert;
struct Wire {
    v: Option<Vec<u8>>,
    b: Option<Box<u8>>,
}
#[derive(Convert, Debug, PartialEq)]
#[conversion(explicit from = Wire, fields)]
struct Dom {
    v: Vec<u32>,
    b: Box<u32>,
}
#[test]
fn holds() {
    let w = Wire { v: Some(vec![1]), b: Some(Box::new(2)) };
    assert_eq!(w.try_cast::<Dom>().unwrap(), Dom { v: vec![1], b: Box::new(2) });
}
