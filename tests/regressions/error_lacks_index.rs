use convert_core::Convert;
struct Wire {
    v: Vec<i64>,
}
#[derive(Convert, Debug, PartialEq)]
#[conversion(explicit from = Wire, fields)]
struct Dom {
    v: Vec<u8>,
}
#[test]
fn holds() {
    let text = Wire { v: vec![1, 1, 300] }.try_cast::<Dom>().unwrap_err().to_string();
    assert!(text.contains("v[2]"), "{text}");
}
