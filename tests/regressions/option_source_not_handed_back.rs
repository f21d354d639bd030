use convert_core::Convert;
#[derive(Convert, Debug)]
#[conversion(explicit from = Option<u8>)]
struct Slot(Option<u8>);
#[test]
fn holds() {
    assert!(Some(300_i32).try_cast::<Slot>().unwrap_err().into_value().is_some());
}
