//! An enum with a catch-all variant should keep an unknown code and give it back.

use convert_core::Convert;

#[derive(Convert, Debug, PartialEq)]
#[conversion(implicit from = u16, implicit to = u16)]
#[repr(u16)]
enum Chunk {
    Header = 1,
    Body = 7,
    #[conversion(other)]
    Unknown(u16),
}

#[test]
fn holds() {
    assert_eq!(7_u16.convert::<Chunk>(), Chunk::Body);
    assert_eq!(99_u16.convert::<Chunk>(), Chunk::Unknown(99));
    assert_eq!(Chunk::Unknown(99).convert::<u16>(), 99);
}
