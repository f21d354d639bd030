//! Uses the conversions of the `records` library. It does not depend on `convert-core`.

use records::order::Order;
use records::versions::{V1, V4};
use records::wire;

fn migrate() -> V4 {
    V1 { name: "Example".into(), age: 36 }.convert()
}

fn receive(sku: &str, quantity: i64) -> Result<Order, Box<dyn std::error::Error>> {
    let lines = vec![wire::Line { sku: sku.into(), quantity }];
    let delivery = Some(wire::Delivery::Post { days: 2 });
    Ok(wire::Order { id: 1, lines, delivery, trace: String::new() }.try_cast::<Order>()?)
}

fn main() {
    println!("{:?}", migrate());
    for (sku, quantity) in [("A-1", 3), ("", 3), ("A-1", -3)] {
        match receive(sku, quantity) {
            Ok(order) => println!("{order:?}"),
            Err(error) => println!("{error}"),
        }
    }
}

#[test]
fn a_first_version_reaches_the_last() {
    assert_eq!(
        migrate(),
        V4 { full_name: "Example".into(), age: Some(36), languages: vec!["en".into()] }
    );
}

#[test]
fn a_bad_order_names_the_field_at_fault() {
    assert_eq!(receive("A-1", 3).unwrap().lines[0].quantity, 3);
    assert!(receive("", 3).unwrap_err().to_string().contains("`records::wire::Order`"));
    assert!(receive("", 3).unwrap_err().to_string().contains("field `sku`"));
    assert!(receive("A-1", -3).unwrap_err().to_string().contains("field `quantity`"));
}
