//! Checked casts, each beside the code that one would write.

#![allow(dead_code, reason = "the results are only passed to `black_box`")]

use std::collections::{BTreeMap, VecDeque};
use std::num::{NonZeroU16, TryFromIntError};

use convert_core::Convert;

/// What measures the pairs.
pub trait Meter {
    fn pair<S: Clone, A, B>(
        &mut self,
        name: &'static str,
        source: S,
        ours: impl Fn(S) -> A,
        by_hand: impl Fn(S) -> B,
    );
}

#[derive(Clone, Copy)]
struct Raw {
    a: i64,
    b: i64,
    c: u64,
    d: i32,
}

#[derive(Convert)]
#[conversion(explicit from = Raw, fields, explicit from = &Raw, fields)]
struct Flat {
    a: u16,
    b: u8,
    c: u32,
    d: u32,
}

#[inline]
fn flat(it: Raw) -> Result<Flat, TryFromIntError> {
    Ok(Flat { a: it.a.try_into()?, b: it.b.try_into()?, c: it.c.try_into()?, d: it.d.try_into()? })
}

#[derive(Clone)]
struct Wire {
    name: String,
    age: i64,
    tags: Vec<i64>,
    score: Option<f32>,
}

#[derive(Convert)]
#[conversion(explicit from = Wire, fields)]
struct Record {
    name: String,
    age: u16,
    tags: Vec<u16>,
    score: Option<f64>,
}

#[inline]
fn record(it: Wire) -> Result<Record, TryFromIntError> {
    let (age, tags) = (it.age.try_into()?, all(it.tags, u16::try_from)?);
    Ok(Record { name: it.name, age, tags, score: it.score.map(Into::into) })
}

#[derive(Convert)]
#[conversion(explicit from = u16, try_with = |it| it.try_into().map(Self), error = TryFromIntError)]
struct Port(NonZeroU16);

#[inline]
fn port(it: i64) -> Result<Port, TryFromIntError> {
    u16::try_from(it)?.try_into().map(Port)
}

#[derive(Convert)]
#[conversion(explicit from = i32)]
enum Level {
    Low = 1,
    Middle = 2,
    High = 3,
    Top = 7,
}

#[inline]
fn level(it: i32) -> Result<Level, ()> {
    match it {
        1 => Ok(Level::Low),
        2 => Ok(Level::Middle),
        3 => Ok(Level::High),
        7 => Ok(Level::Top),
        _ => Err(()),
    }
}

#[derive(Convert)]
#[conversion(explicit from = i64)]
struct Id(u32);

#[derive(Clone, Copy)]
struct Message {
    first: Raw,
    second: Raw,
    port: i64,
    level: i32,
}

#[derive(Convert)]
#[conversion(explicit from = Message, fields)]
struct Nested {
    first: Flat,
    second: Flat,
    port: Port,
    level: Level,
}

#[inline]
fn nested(it: Message) -> Result<Nested, ()> {
    let (first, second) = (flat(it.first).map_err(drop)?, flat(it.second).map_err(drop)?);
    Ok(Nested { first, second, port: port(it.port).map_err(drop)?, level: level(it.level)? })
}

#[inline]
fn whole(it: &f64) -> Result<i32, ()> {
    if f64::from(*it as i32) == *it { Ok(*it as i32) } else { Err(()) }
}

#[inline]
fn truncated(it: &f64) -> Result<u32, ()> {
    if *it > -1.0 && *it < 4_294_967_296.0 { Ok(*it as u32) } else { Err(()) }
}

#[inline]
fn bytes(from: [i64; 64]) -> Result<[u8; 64], TryFromIntError> {
    let mut to = [0; 64];
    for (to, from) in to.iter_mut().zip(from) {
        *to = from.try_into()?;
    }
    Ok(to)
}

#[inline]
fn all<A, B, E>(
    items: impl IntoIterator<Item = A>,
    map: impl FnMut(A) -> Result<B, E>,
) -> Result<Vec<B>, E> {
    items.into_iter().map(map).collect()
}

#[rustfmt::skip]
pub fn measure(meter: &mut impl Meter) {
    let raw = Raw { a: 1, b: 2, c: 3, d: 4 };
    let wire = Wire { name: "a".into(), age: 3, tags: (0..16).collect(), score: Some(1.0) };
    let message = Message { first: raw, second: raw, port: 80, level: 3 };
    let rows = vec![raw; 1000];
    let longs: Vec<i64> = (1..=1000).collect();
    let ints: Vec<i32> = (0..1000).map(|it| it % 3 + 1).collect();
    let reals: Vec<f64> = (0..1000).map(f64::from).collect();
    let options: Vec<_> = longs.iter().map(|&it| (it % 4 > 0).then_some(it)).collect();
    let map: BTreeMap<_, _> = (0..100_u8).zip(0_i64..).collect();

    meter.pair("flat", raw, |it| it.try_cast::<Flat>(), flat);
    meter.pair("rows", rows.clone(), |it| it.try_cast::<Vec<Flat>>(), |it| all(it, flat));
    meter.pair("record", wire.clone(), |it| it.try_cast::<Record>(), record);
    meter.pair("failure", Wire { age: -1, ..wire }, |it| it.try_cast::<Record>(), record);
    meter.pair("array", [1_i64; 64], |it| it.try_cast::<[u8; 64]>(), bytes);
    meter.pair("exact", &reals, |it| it.exact_cast::<Vec<i32>>(), |it| all(it, whole));
    meter.pair("integers", &longs, |it| it.try_cast::<Vec<u16>>(), |it| all(it, |&it| u16::try_from(it)));
    meter.pair("bytes", &ints, |it| it.try_cast::<Vec<u8>>(), |it| all(it, |&it| u8::try_from(it)));
    meter.pair("signed", &longs, |it| it.try_cast::<Vec<i32>>(), |it| all(it, |&it| i32::try_from(it)));
    meter.pair("in_place", ints.clone(), |it| it.try_cast::<Vec<u32>>(), |it| all(it, u32::try_from));
    meter.pair("floats", &reals, |it| it.try_cast::<Vec<u32>>(), |it| all(it, truncated));
    meter.pair("newtypes", &longs, |it| it.try_cast::<Vec<Id>>(), |it| all(it, |&it| it.try_into().map(Id)));
    meter.pair("options", &options, |it| it.try_cast::<Vec<Option<u16>>>(), |it| all(it, |it| it.map(u16::try_from).transpose()));
    meter.pair("deque", &VecDeque::from(longs.clone()), |it| it.try_cast::<VecDeque<u16>>(), |it| all(it, |&it| u16::try_from(it)).map(VecDeque::from));
    meter.pair("map", map, |it| it.try_cast::<BTreeMap<u8, u16>>(), |it| it.into_iter().map(|(key, it)| u16::try_from(it).map(|it| (key, it))).collect::<Result<BTreeMap<_, _>, _>>());
    meter.pair("borrowed", &rows, |it| it.try_cast::<Vec<Flat>>(), |it| all(it, |&it| flat(it)));
    meter.pair("number", 80_i64, |it| it.try_cast::<u16>(), u16::try_from);
    meter.pair("try_with", 80_i64, |it| it.try_cast::<Port>(), port);
    meter.pair("ports", &longs, |it| it.try_cast::<Vec<Port>>(), |it| all(it, |&it| port(it)));
    meter.pair("port_array", [80_i64; 4], |it| it.try_cast::<[Port; 4]>(), |[a, b, c, d]| Ok::<_, TryFromIntError>([port(a)?, port(b)?, port(c)?, port(d)?]));
    meter.pair("levels", &ints, |it| it.try_cast::<Vec<Level>>(), |it| all(it, |&it| level(it)));
    meter.pair("tuple", (1_i64, 2_i64, 3_i32), |it| it.try_cast::<(u8, u16, u32)>(), |(a, b, c)| Ok::<_, TryFromIntError>((u8::try_from(a)?, u16::try_from(b)?, u32::try_from(c)?)));
    meter.pair("nested", message, |it| it.try_cast::<Nested>(), nested);
}
