//! `cast_all` succeeds exactly when `try_cast` does, and reports exactly the bad places.

use std::collections::BTreeMap;

use convert_core::{CastAll, CastFailure, Convert};
use fastrand::Rng;

#[derive(Clone)]
struct RawLine {
    count: i32,
    code: String,
    grid: Vec<[i64; 2]>,
}

#[derive(Clone)]
struct RawOrder {
    id: Option<i64>,
    lines: Vec<RawLine>,
    notes: Vec<String>,
    stock: BTreeMap<u8, i32>,
    pair: (i32, Result<i32, i32>),
}

#[derive(Convert, Debug, PartialEq)]
#[conversion(explicit from = RawLine, fields, check = |it: &Self| if it.count == it.code { Err("equal") } else { Ok(()) })]
struct Line {
    count: u8,
    #[conversion(via_text)]
    code: u8,
    grid: Vec<[u8; 2]>,
}

#[derive(Convert, Debug, PartialEq)]
#[conversion(explicit from = RawOrder, fields)]
struct Order {
    id: u8,
    lines: Vec<Line>,
    #[conversion(each, try_with = |it: String| it.parse())]
    notes: Vec<u8>,
    stock: BTreeMap<u8, u8>,
    pair: (u8, Result<u8, u8>),
}

/// Makes values, and notes the place of each bad one.
struct Maker {
    random: Rng,
    bad: Vec<String>,
}

impl Maker {
    fn number(&mut self, place: &str) -> i32 {
        if self.random.u8(..12) > 0 {
            return self.random.i32(0..6);
        }
        self.bad.push(place.into());
        [-1, 256][self.random.usize(..2)]
    }

    fn list<T>(&mut self, mut item: impl FnMut(&mut Self, usize) -> T) -> Vec<T> {
        (0..self.random.usize(..4)).map(|index| item(self, index)).collect()
    }

    fn line(&mut self, place: &str) -> RawLine {
        let before = self.bad.len();
        let [count, code] = ["count", "code"].map(|it| self.number(&format!("{place}.{it}")));
        let grid = self.list(|maker, row| {
            [0, 1].map(|column| maker.number(&format!("{place}.grid[{row}][{column}]")).into())
        });
        if self.bad.len() == before && count == code {
            self.bad.push(place.into());
        }
        RawLine { count, code: code.to_string(), grid }
    }

    fn order(&mut self) -> RawOrder {
        let id = (self.random.u8(..12) > 0).then(|| self.number("id").into());
        self.bad.extend(id.is_none().then(|| "id".into()));
        let lines = self.list(|maker, index| maker.line(&format!("lines[{index}]")));
        let notes = self.list(|maker, index| maker.number(&format!("notes[{index}]")).to_string());
        let stock = (0..).zip(self.list(|maker, _| maker.number("stock[..]"))).collect();
        let first = self.number("pair.0");
        let second = if self.random.bool() {
            Ok(self.number("pair.1.Ok"))
        } else {
            Err(self.number("pair.1.Err"))
        };
        RawOrder { id, lines, notes, stock, pair: (first, second) }
    }
}

#[test]
fn the_failures_are_the_bad_places_in_order() {
    let mut maker = Maker { random: Rng::with_seed(19), bad: Vec::new() };
    let mut counts = [0; 3];
    for _ in 0..2000 {
        let raw = maker.order();
        let bad = std::mem::take(&mut maker.bad);
        counts[bad.len().min(2)] += 1;
        match (raw.clone().cast_all::<Order>(), raw.try_cast::<Order>()) {
            (Ok(all), Ok(one)) => assert_eq!((all, bad.len()), (one, 0)),
            (Err(all), Err(first)) => {
                assert_eq!(Vec::from_iter(all.iter().map(|it| it.path().to_string())), bad);
                let first = CastFailure::from(first);
                assert_eq!(all.iter().next().unwrap().to_string(), first.to_string());
            }
            (all, one) => panic!("{all:?} beside {one:?}"),
        }
    }
    assert!(counts.iter().all(|it| *it > 100), "{counts:?}");
}
