use std::marker::PhantomData;
use std::path::PathBuf;

use convert_core::rules::{CSharp, Cpp};
use convert_core::{Convert, Explanation, Verdict, explain};

const LINE: u32 = line!() + 2;
#[derive(Convert)]
#[conversion(implicit to = u8, explicit to = i8, with = |_| 0)]
struct Animal(u8);

#[derive(Convert)]
struct Dog(#[conversion(base)] Animal);

fn lines(explanation: Explanation) -> Vec<String> {
    let place = format!("`{}::Animal` at line {LINE}", module_path!());
    explanation
        .to_string()
        .replace(&place, "`Animal` at here")
        .lines()
        .map(|it| it.trim().into())
        .collect()
}

#[test]
fn it_gives_the_route() {
    assert_eq!(
        lines(explain!(implicit Dog => Option<i64>)),
        [
            "`Dog` converts implicitly to `Option<i64>` under the Rust rules",
            "1. upcast `Dog` to `Animal`",
            "2. call the implicit operator from `Animal` to `u8`, declared on `Animal` at here",
            "3. widen `u8` to `i64`",
            "4. wrap in `Some`",
        ]
    );
}

#[test]
fn it_gives_the_rivals() {
    assert_eq!(
        lines(explain!(explicit Dog => i64, CSharp)),
        [
            "ambiguous conversion from `Dog` to `i64` under the CSharp rules",
            "candidate: implicit operator from `Animal` to `u8`, declared on `Animal` at here",
            "candidate: explicit operator from `Animal` to `i8`, declared on `Animal` at here",
            "none of them is more specific than the others",
        ]
    );
}

#[test]
fn it_says_why_nothing_applies() {
    assert_eq!(
        lines(explain!(implicit Dog => i8)),
        [
            "no implicit conversion from `Dog` to `i8` under the Rust rules",
            "candidate: implicit operator from `Animal` to `u8`, declared on `Animal` at here: these rules do not let it apply here",
            "candidate: explicit operator from `Animal` to `i8`, declared on `Animal` at here: it is explicit",
            "`cast` would work",
        ]
    );
    assert!(
        lines(explain!(implicit &Dog => u8))[1]
            .ends_with("it cannot take the source in the way that is passed")
    );
}

#[test]
fn it_compiles_for_any_pair() {
    #[derive(Convert)]
    struct Id<T>(PhantomData<T>);
    assert_eq!(explain!(implicit PathBuf => Vec<u8>).verdict(), Verdict::Missing);
    assert_eq!(explain!(explicit Dog => PathBuf, Cpp).verdict(), Verdict::Missing);
    assert_eq!(explain!(implicit Id<u8> => Id<i8>).verdict(), Verdict::Missing);
    assert_eq!(explain!(explicit Animal => Dog).verdict(), Verdict::NeedsDowncast);
}

#[test]
fn it_lists_two_calls_in_order() {
    #[derive(Convert)]
    #[conversion(explicit from = u16)]
    struct Legs(u16);
    let explanation = explain!(explicit Dog => Legs, Cpp);
    assert_eq!(explanation.operators().iter().map(|it| it.source).next_back(), Some("u16"));
    assert_eq!(explanation.operators()[0].line, LINE);
    assert_eq!(Cpp::cast::<Legs>(Dog(Animal(4))).0, 4);
}
