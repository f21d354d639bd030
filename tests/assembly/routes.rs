#![allow(unexpected_cfgs, unused)]

use std::collections::BTreeMap;

use convert_core::Convert;
use convert_core::rules::Cpp;

#[derive(Convert)]
#[conversion(implicit from = i32, implicit to = i32)]
pub struct Count(i32);

#[derive(Convert)]
#[conversion(implicit from = f64, explicit to = i32)]
pub struct Meters(f64);

#[derive(Convert)]
#[conversion(implicit to = u16, by = ref, with = |animal| u16::from(animal.legs) * 3)]
pub struct Animal {
    tail: u32,
    legs: u8,
}

#[derive(Convert)]
pub struct Dog(u64, #[conversion(base)] Animal);

#[derive(Convert)]
#[conversion(implicit from = u32, with = |it| Self(it ^ 5), implicit from = Dog, via(u16))]
#[conversion(explicit from = Meters, via(i32, u32))]
pub struct Tag(u32);

pub struct Wire(u8, i64);

#[derive(Convert)]
#[conversion(explicit from = Wire, fields)]
pub struct Row(Count, u16);

#[derive(Convert)]
pub enum Shape {
    Square(Square),
    Point(u8),
}

#[derive(Convert)]
#[conversion(base = Shape::Square)]
pub struct Square(u32);

#[derive(Convert)]
#[conversion(implicit from = Tag, with = |it| Self(u64::from(it.0) + 1), chain)]
pub struct Second(u64);

#[derive(Convert)]
#[conversion(implicit from = Second, with = |it| Self(it.0 * 3), chain)]
pub struct Third(u64);

macro_rules! routes {
    ($(fn $name:ident($input:ident: $source:ty) -> $target:ty { $derived:expr } by hand { $by_hand:expr })*) => {$(
        #[unsafe(no_mangle)]
        pub fn $name($input: $source) -> $target {
            #[cfg(not(by_hand))]
            return $derived;
            #[cfg(by_hand)]
            return $by_hand;
        }
    )*};
}

routes! {
    fn route_newtype(it: i16) -> i64 { it.convert::<Count>().convert() } by hand { i64::from(it) }
    fn route_widening(it: i32) -> Meters { it.convert() } by hand { Meters(f64::from(it)) }
    fn route_narrowing(it: Meters) -> i64 { it.cast() } by hand { i64::from(it.0 as i32) }
    fn route_base(it: Dog) -> Animal { it.convert() } by hand { it.1 }
    fn route_base_operator_widening(it: &Dog) -> u64 { it.convert() } by hand { u64::from(u16::from(it.1.legs) * 3) }
    fn route_lifted(it: Option<u16>) -> Option<Tag> { it.convert() } by hand { it.map(|it| Tag(u32::from(it) ^ 5)) }
    fn route_chain(it: Dog) -> Tag { it.convert() } by hand { Tag(u32::from(u16::from(it.1.legs) * 3) ^ 5) }
    fn route_explicit_chain(it: Meters) -> Tag { it.cast() } by hand { Tag(it.0 as i32 as u32 ^ 5) }
    fn route_fields(it: Wire) -> Row { it.cast() } by hand { Row(Count(i32::from(it.0)), it.1 as u16) }
    fn route_enum_base(it: Square) -> Shape { it.convert() } by hand { Shape::Square(it) }
    fn route_found_chain(it: u32) -> Third { it.convert() } by hand { Third((u64::from(it ^ 5) + 1) * 3) }
    fn route_vec(it: Vec<i16>) -> Vec<Count> { it.convert() } by hand { it.into_iter().map(|it| Count(it.into())).collect() }
    fn route_map(it: BTreeMap<u8, i16>) -> BTreeMap<u8, Count> { it.convert() } by hand { it.into_iter().map(|(key, it)| (key, Count(it.into()))).collect() }
    fn route_two_calls(it: &Dog) -> Count { Cpp::cast(it) } by hand { Count(i32::from(u16::from(it.1.legs) * 3)) }
    fn route_checked(it: i64) -> Option<u16> { it.try_cast().ok() } by hand { u16::try_from(it).ok() }
    fn route_checked_float(it: f32) -> bool { it.try_cast::<u8>().is_ok() } by hand { (it > -1.0) & (it < 256.0) }
    fn route_exact(it: f64) -> bool { it.exact_cast::<i32>().is_ok() } by hand { f64::from(it as i32) == it }
}
