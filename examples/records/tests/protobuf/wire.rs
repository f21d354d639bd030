//! The messages, as `prost-build` writes them. They derive nothing of ours.

use std::collections::HashMap;

#[derive(Clone, PartialEq, prost::Message)]
pub struct Shipment {
    #[prost(uint64, tag = "1")]
    pub id: u64,
    #[prost(enumeration = "Status", tag = "2")]
    pub status: i32,
    #[prost(message, optional, tag = "3")]
    pub sent: Option<Timestamp>,
    #[prost(message, optional, tag = "4")]
    pub arrived: Option<Timestamp>,
    #[prost(message, repeated, tag = "5")]
    pub parcels: Vec<Parcel>,
    #[prost(map = "string, uint32", tag = "6")]
    pub fees: HashMap<String, u32>,
    #[prost(oneof = "Destination", tags = "7, 8")]
    pub destination: Option<Destination>,
}

/// The same as `google.protobuf.Timestamp`.
#[derive(Clone, PartialEq, prost::Message)]
pub struct Timestamp {
    #[prost(int64, tag = "1")]
    pub seconds: i64,
    #[prost(int32, tag = "2")]
    pub nanos: i32,
}

#[derive(Clone, PartialEq, prost::Message)]
pub struct Parcel {
    #[prost(uint32, tag = "1")]
    pub grams: u32,
}

#[derive(Clone, PartialEq, prost::Oneof)]
pub enum Destination {
    #[prost(string, tag = "7")]
    Address(String),
    #[prost(uint32, tag = "8")]
    Locker(u32),
}

#[derive(Clone, Copy, Debug, PartialEq, prost::Enumeration)]
#[repr(i32)]
pub enum Status {
    Unspecified = 0,
    Packed = 1,
    Sent = 2,
}
