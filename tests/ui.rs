//! What must not compile, and what the compiler then says. Each case is named for its mistake.
//!
//! After a change, run with `TRYBUILD=overwrite` and read each snapshot as a user would: is the
//! first line the cause, and is the fix named?

#[test]
fn snapshots() {
    trybuild::TestCases::new().compile_fail("tests/ui/*/*.rs");
}
