//! The conversions that this library promises not to have.

#[test]
fn snapshots() {
    trybuild::TestCases::new().compile_fail("tests/refused/*.rs");
}
