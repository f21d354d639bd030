//! A shipment that is known to be valid, and its mappings to and from the messages.

use std::collections::HashMap;

use convert_core::Convert;

use crate::wire;

#[derive(Convert, Clone, Debug, PartialEq)]
#[conversion(explicit from = wire::Shipment, fields(exhaustive))]
#[conversion(explicit to = wire::Shipment, fields)]
pub struct Shipment {
    pub id: u64,
    pub status: Status,
    pub sent: Moment,
    pub arrived: Option<Moment>,
    pub parcels: Vec<Parcel>,
    pub fees: HashMap<String, Cents>,
    pub destination: Destination,
}

#[derive(Convert, Clone, Debug, PartialEq)]
#[conversion(explicit from = i32, implicit to = i32)]
pub enum Status {
    Packed = 1,
    Sent = 2,
}

#[derive(Convert, Clone, Debug, PartialEq)]
#[conversion(explicit from = wire::Timestamp, fields, explicit to = wire::Timestamp, fields)]
pub struct Moment {
    pub seconds: i64,
    #[conversion(rename = nanos)]
    pub nanoseconds: u32,
}

#[derive(Convert, Clone, Debug, PartialEq)]
#[conversion(explicit from = wire::Parcel, fields, implicit to = wire::Parcel, fields)]
pub struct Parcel {
    pub grams: u16,
}

#[derive(Convert, Clone, Debug, PartialEq)]
#[conversion(implicit from = u32, implicit to = u32)]
pub struct Cents(pub u32);

#[derive(Convert, Clone, Debug, PartialEq)]
#[conversion(explicit from = wire::Destination, fields, implicit to = wire::Destination, fields)]
pub enum Destination {
    Address(String),
    Locker(u8),
}
