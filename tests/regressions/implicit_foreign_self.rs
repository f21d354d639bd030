use convert_core::implicit;
struct P(u8);
impl P {
    #[implicit]
    fn plus(self, #[implicit] other: Self) -> u8 {
        self.0 + other.0
    }
}
#[test]
fn holds() {
    assert_eq!(P(1).plus(P(2)), 3);
}
