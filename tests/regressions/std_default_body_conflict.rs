//! `explicit .., std` with a default body between a number and a named type gives `From`.

use convert_core::Convert;
use std::{net::Ipv4Addr, num::NonZeroU8};

#[derive(Convert)]
#[conversion(explicit from = u32, std)]
struct Host(Ipv4Addr);

#[derive(Convert)]
#[conversion(explicit to = u8, std)]
struct Count(NonZeroU8);

type Raw = u64;
#[derive(Convert)]
#[conversion(explicit from = u64, std)]
struct Id(Raw);

#[test]
fn holds() {
    assert!(Host::from(0x7f00_0001_u32).0.is_loopback());
    assert_eq!(u8::from(Count(NonZeroU8::MIN)), 1);
    assert_eq!(Id::from(1_u64).0, 1);
}
