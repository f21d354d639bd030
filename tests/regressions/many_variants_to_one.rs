//! Several variants of a foreign enum should map to one variant, while the match stays exhaustive.

use convert_core::Convert;

enum Carrier {
    Air,
    Road,
    Rail,
    Sea,
}

#[derive(Convert, Debug, PartialEq)]
#[conversion(implicit from = Carrier, fields)]
enum Speed {
    #[conversion(rename = Air)]
    Fast,
    #[conversion(rename = Road | Rail)]
    Normal,
    #[conversion(rename = Sea)]
    Slow,
}

#[test]
fn holds() {
    assert_eq!(Carrier::Road.convert::<Speed>(), Speed::Normal);
    assert_eq!(Carrier::Rail.convert::<Speed>(), Speed::Normal);
}
