//! An order as it arrives: loosely typed, and not yet checked.

use convert_core::Convert;

/// It derives `Convert` only to have the methods; the types inside it derive nothing.
#[derive(Convert)]
pub struct Order {
    pub id: u64,
    pub lines: Vec<Line>,
    pub delivery: Option<Delivery>,
    pub trace: String,
}

pub struct Line {
    pub sku: String,
    pub quantity: i64,
}

pub enum Delivery {
    Pickup,
    Post { days: i64 },
}
