//! A message that only wraps an optional oneof should map to the domain enum, also as a field.

use convert_core::Convert;

enum Kind {
    Cash(u32),
    Card(String),
}
struct PaymentMsg {
    kind: Option<Kind>,
}
struct OrderMsg {
    payment: Option<PaymentMsg>,
}

#[derive(Convert, Debug, PartialEq)]
#[conversion(explicit from = Kind, fields)]
#[conversion(explicit from = PaymentMsg, at = kind)]
enum Payment {
    Cash(u16),
    Card(String),
}

#[derive(Convert, Debug)]
#[conversion(explicit from = OrderMsg, fields)]
struct Order {
    payment: Payment,
}

#[test]
fn holds() {
    let order = |kind| OrderMsg { payment: Some(PaymentMsg { kind }) }.try_cast::<Order>();
    assert_eq!(order(Some(Kind::Cash(3))).unwrap().payment, Payment::Cash(3));
    assert!(order(None).is_err());
}
