//! Maps `prost` messages to domain types and back, with no hand-written body.

mod domain;
mod wire;

use convert_core::{CastFailure, CastReason, Convert};
use domain::{Cents, Destination, Moment, Parcel, Shipment, Status};
use prost::Message;

fn shipment() -> Shipment {
    Shipment {
        id: 1,
        status: Status::Sent,
        sent: Moment { seconds: 1_700_000_000, nanoseconds: 5 },
        arrived: None,
        parcels: vec![Parcel { grams: 250 }, Parcel { grams: 900 }],
        fees: [("postage".into(), Cents(499))].into(),
        destination: Destination::Locker(12),
    }
}

fn message() -> wire::Shipment {
    shipment().try_cast().unwrap()
}

#[test]
fn a_shipment_survives_encoding() {
    let decoded = wire::Shipment::decode(&message().encode_to_vec()[..]).unwrap();
    assert_eq!(decoded.status(), wire::Status::Sent);
    assert_eq!(decoded.try_cast::<Shipment>().unwrap(), shipment());
}

#[test]
fn a_bad_message_is_refused_with_the_path_of_its_fault() {
    let fault = |spoil: fn(&mut wire::Shipment)| {
        let mut message = message();
        spoil(&mut message);
        let failure = CastFailure::from(message.try_cast::<Shipment>().unwrap_err());
        (failure.path().to_string(), failure.reason())
    };
    assert_eq!(fault(|it| it.status = 0), ("status".into(), CastReason::OutOfRange));
    assert_eq!(fault(|it| it.parcels[1].grams = 70_000).0, "parcels[1].grams");
    assert_eq!(fault(|it| it.sent = None).0, "sent");
}
