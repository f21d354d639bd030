//! A `chain` operator from or to an `Option` passes `None` on, as the two calls do.

use convert_core::Convert;

#[derive(Convert)]
struct A {
    x: u8,
}
#[derive(Convert)]
#[conversion(implicit from = A, fields)]
struct B {
    x: u16,
}

#[derive(Convert)]
#[conversion(implicit from = Option<B>, chain)]
struct Slot(Option<B>);
#[derive(Convert)]
#[conversion(implicit to = Option<A>, chain)]
struct Lookup(Option<A>);

#[test]
fn holds() {
    assert!(None::<A>.convert::<Option<B>>().convert::<Slot>().0.is_none());
    let (into, out_of) = (None::<A>.try_cast::<Slot>(), Lookup(None).try_cast::<Option<B>>());
    assert_eq!((into.is_ok(), out_of.is_ok()), (true, true));
}
