//! An id around a NonZeroU64 should come from any integer by try_cast, refusing zero.

use convert_core::Convert;
use std::{marker::PhantomData, num::NonZeroU64};

#[derive(Debug)]
struct Room;
#[derive(Convert, Debug)]
#[conversion(explicit from = u64, std, implicit to = u64)]
struct Key<M>(#[conversion(via_std)] NonZeroU64, PhantomData<M>);

#[test]
fn holds() {
    assert_eq!(5_i64.try_cast::<Key<Room>>().unwrap().convert::<u64>(), 5);
    assert!(Key::<Room>::try_from(0_u64).is_err());
    assert!((-1_i64).try_cast::<Key<Room>>().is_err());
}
