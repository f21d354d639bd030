//! `..rest` combines with a path through two types.

use convert_core::Convert;

#[derive(Default)]
struct Geo {
    lat: u8,
    lon: u8,
}
#[derive(Default)]
struct Address {
    geo: Geo,
    zip: u8,
}
#[derive(Default)]
struct Form {
    address: Address,
}

#[derive(Convert)]
#[conversion(implicit to = Form, fields(address: Address, address.geo: Geo, ..Form::default()))]
struct Place {
    #[conversion(rename = address.geo.lat)]
    lat: u8,
}

#[test]
fn holds() {
    assert_eq!(Place { lat: 1 }.convert::<Form>().address.geo.lat, 1);
}
