#![deny(deprecated)]
#![allow(dead_code)]

use convert_core::Convert;

#[derive(Default)]
struct Address {
    city: u8,
    zip: u8,
}

#[derive(Default)]
struct Form {
    address: Address,
    age: u8,
}

#[derive(Convert)]
#[conversion(implicit from = Form, fields(exhaustive, ignore(age)))]
struct DropsTheZip {
    #[conversion(rename = address.city)]
    city: u8,
}

#[derive(Convert)]
#[conversion(implicit to = Form, fields(address: Nonesuch, ..Form::default()))]
struct NamesNoType {
    #[conversion(rename = address.city)]
    city: u8,
}

#[derive(Convert)]
#[conversion(explicit from = Form, fields)]
struct HasTwoFunctions {
    #[conversion(with = |age| age)]
    #[conversion(try_with = |age| if age < 10 { Ok(age) } else { Err("too old") }, error = &'static str)]
    age: u8,
}

enum Wire {
    Road,
    Rail,
}

#[derive(Convert)]
#[conversion(implicit from = Wire, fields)]
enum RenamesTheRest {
    Road,
    #[conversion(other, rename = Rial)]
    Rest,
}

#[derive(Convert)]
#[conversion(implicit from = Wire, fields)]
enum TakesOneTwice {
    #[conversion(rename = Road | Rail)]
    Land,
    #[conversion(rename = Rail)]
    Train,
}

fn main() {}
