//! An order that is known to be valid.

use convert_core::Convert;

use crate::wire;

#[derive(Convert, Debug, PartialEq)]
#[conversion(explicit from = wire::Order, fields)]
pub struct Order {
    pub id: OrderId,
    pub lines: Vec<Line>,
    pub delivery: Delivery,
}

#[derive(Convert, Debug, PartialEq)]
#[conversion(explicit from = u64, implicit to = u64)]
pub struct OrderId(u64);

#[derive(Convert, Debug, PartialEq)]
#[conversion(explicit from = wire::Line, fields)]
pub struct Line {
    pub sku: Sku,
    pub quantity: u16,
}

#[derive(Convert, Debug, PartialEq)]
#[conversion(explicit from = String, try_with = Sku::new, error = &'static str)]
pub struct Sku(String);

impl Sku {
    fn new(code: String) -> Result<Self, &'static str> {
        if code.is_empty() { Err("the code is empty") } else { Ok(Self(code)) }
    }
}

#[derive(Convert, Debug, PartialEq)]
#[conversion(explicit from = wire::Delivery, fields)]
pub enum Delivery {
    #[conversion(rename = Pickup)]
    Collected,
    Post {
        days: u8,
    },
}
