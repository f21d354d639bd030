//! Uses the conversions of the `records` library. It imports nothing from `convert-core`.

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
