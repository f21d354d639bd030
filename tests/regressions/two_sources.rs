//! A mapping should take its fields from a pair of sources.

use convert_core::Convert;

struct Engine {
    power: u16,
}
struct Car {
    plate: String,
    engine: Engine,
}
struct Owner {
    name: String,
}

#[derive(Convert, Debug, PartialEq)]
#[conversion(implicit from = (Car, Owner), fields)]
struct Permit {
    #[conversion(rename = 0.plate)]
    plate: String,
    #[conversion(rename = 0.engine.power)]
    power: u32,
    #[conversion(rename = 1.name)]
    name: String,
}

#[test]
fn holds() {
    let car = Car { plate: "p".into(), engine: Engine { power: 9 } };
    let permit = (car, Owner { name: "n".into() }).convert::<Permit>();
    assert_eq!(permit, Permit { plate: "p".into(), power: 9, name: "n".into() });
}
