//! Getters, `?`, fallbacks, several sources, computed fields and checks.

use std::cell::{Cell, RefCell};
use std::error::Error;

use convert_core::{CastAll, CastFailure, CastReason, Convert};

#[derive(Clone)]
struct Person {
    name: String,
    age: i64,
    boss: Option<Box<Person>>,
}

impl Person {
    fn name(&self) -> &str {
        &self.name
    }
}

#[derive(Clone)]
struct Chore {
    owner: Person,
    assignee: Option<Person>,
}

impl Chore {
    fn owner(&self) -> &Person {
        &self.owner
    }

    fn stand_in(&self) -> Option<Person> {
        self.assignee.clone()
    }
}

fn person(name: &str, age: i64, boss: Option<Person>) -> Person {
    Person { name: name.into(), age, boss: boss.map(Box::new) }
}

#[derive(Convert, Debug, PartialEq)]
#[conversion(explicit from = Chore, fields(clone), explicit from = &Chore, fields(clone))]
struct Line {
    #[conversion(rename = owner.name)]
    owner: String,
    #[conversion(rename = owner().age)]
    age: u8,
    #[conversion(rename = owner().name)]
    again: String,
    #[conversion(rename = assignee?.name)]
    assignee: Option<String>,
    #[conversion(rename = assignee?.boss?.age, or = 99)]
    boss_age: u8,
    #[conversion(rename = stand_in()?.name())]
    lent: Option<String>,
    #[conversion(rename = stand_in()?.boss?.name)]
    moved: Option<String>,
}

#[test]
fn paths_share_an_option_and_getters_come_before_moves() {
    let chore = Chore {
        owner: person("o", 1, None),
        assignee: Some(person("a", 2, Some(person("b", 3, None)))),
    };
    let line: Line = (&chore).try_cast().unwrap();
    assert_eq!((&*line.owner, line.age, &*line.again, line.boss_age), ("o", 1, "o", 3));
    assert_eq!(
        [&line.assignee, &line.lent, &line.moved].map(Option::as_deref),
        [Some("a"), Some("a"), Some("b")]
    );
    assert_eq!(chore.clone().try_cast::<Line>().unwrap(), line);
    let line: Line = Chore { assignee: None, ..chore }.try_cast().unwrap();
    assert_eq!((line.assignee, line.boss_age, line.lent, line.moved), (None, 99, None, None));
}

#[test]
fn paths_work_in_variants() {
    enum Event {
        Done { chore: Chore },
    }

    impl Event {
        fn code(&self) -> u8 {
            7
        }
    }

    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = Event, fields)]
    enum Entry {
        Done {
            #[conversion(rename = chore.assignee?.name)]
            by: Option<String>,
            #[conversion(rename = chore.owner().age)]
            age: i64,
            #[conversion(rename = code())]
            code: u16,
        },
    }

    let chore = Chore { owner: person("o", 1, None), assignee: None };
    assert_eq!(Event::Done { chore }.convert::<Entry>(), Entry::Done { by: None, age: 1, code: 7 });
}

#[test]
fn a_fallback_runs_only_for_none_and_a_to_mapping_ignores_it() {
    thread_local!(static RUNS: Cell<u8> = const { Cell::new(0) });

    #[derive(Debug, PartialEq)]
    struct Form(Option<u8>);

    #[derive(Convert)]
    #[conversion(implicit from = Form, fields, explicit to = Form, fields)]
    struct Job(#[conversion(or = RUNS.replace(1).into())] u32);

    assert_eq!((Form(Some(5)).convert::<Job>().0, RUNS.get()), (5, 0));
    assert_eq!((Form(None).convert::<Job>().0, RUNS.get()), (0, 1));
    assert_eq!(Job(2).cast::<Form>(), Form(Some(2)));
}

#[test]
fn several_sources_may_be_borrowed_and_are_all_accounted_for() {
    #[derive(Convert)]
    #[conversion(implicit from = (Person, &Chore, u8), fields(clone, exhaustive, ignore(0.boss, 0.age, 1.owner, 2)))]
    struct Card {
        #[conversion(rename = 0.name)]
        name: String,
        #[conversion(rename = 1.assignee)]
        assignee: Option<Person>,
        #[conversion(compute = |it| it.2 + 1)]
        number: u8,
    }

    let chore = Chore { owner: person("o", 1, None), assignee: Some(person("a", 2, None)) };
    let card: Card = (person("p", 0, None), &chore, 4_u8).convert();
    assert_eq!((&*card.name, card.assignee.unwrap().age, card.number), ("p", 2, 5));
}

#[derive(Debug)]
struct Reversed;

impl std::fmt::Display for Reversed {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str("the bounds are reversed")
    }
}

impl Error for Reversed {}

struct RawBounds(i64, i64, &'static str);

#[derive(Convert, Debug)]
#[conversion(explicit from = RawBounds, fields, check = Self::check)]
struct Bounds(u8, u8, #[conversion(try_compute = |it| it.2.parse())] u8);

impl Bounds {
    fn check(&self) -> Result<(), Reversed> {
        if self.0 <= self.1 + self.2 { Ok(()) } else { Err(Reversed) }
    }
}

#[test]
fn failures_come_in_the_order_of_the_fields_and_the_check_last() {
    let paths = |raw: RawBounds| {
        Vec::from_iter(raw.cast_all::<Bounds>().unwrap_err().iter().map(|it| it.path().to_string()))
    };
    assert_eq!(paths(RawBounds(300, -1, "x")), ["0", "1", "2"]);
    assert_eq!(paths(RawBounds(9, 1, "x")), ["2"]);
    assert_eq!(
        CastFailure::from(RawBounds(300, 1, "x").try_cast::<Bounds>().unwrap_err())
            .path()
            .to_string(),
        "0"
    );
    let failure =
        CastFailure::from(vec![RawBounds(9, 1, "0")].try_cast::<Vec<Bounds>>().unwrap_err());
    assert_eq!(
        (failure.path().to_string(), failure.reason()),
        ("[0]".into(), CastReason::Rejected)
    );
    assert!(failure.source().unwrap().is::<Reversed>());
    assert!(
        failure.to_string().ends_with("the check failed: the bounds are reversed"),
        "{failure}"
    );
}

#[test]
fn functions_run_in_the_order_of_the_fields() {
    thread_local!(static LOG: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) });

    fn log(number: u8) -> u8 {
        LOG.with_borrow_mut(|log| log.push(number));
        number
    }

    struct Raw(u8, u8, u8);

    #[derive(Convert)]
    #[conversion(explicit from = Raw, fields)]
    struct Row(
        #[conversion(with = log)] u8,
        #[conversion(try_with = |it| log(it).checked_sub(2).ok_or(()))] u8,
        #[conversion(with = log)] u8,
    );

    let row: Row = Raw(1, 2, 3).try_cast().unwrap();
    assert!(Raw(4, 1, 5).try_cast::<Row>().is_err());
    assert_eq!(((row.0, row.1, row.2), LOG.take()), ((1, 0, 3), vec![1, 2, 3, 4, 1]));
}

#[test]
fn at_converts_a_path_and_names_it() {
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(explicit from = u8, explicit from = &Chore, at = assignee?.age)]
    struct Age(u8);

    let chore = |assignee| Chore { owner: person("o", 1, None), assignee };
    assert_eq!((&chore(Some(person("a", 2, None)))).try_cast::<Age>().unwrap(), Age(2));
    let failure = CastFailure::from((&chore(None)).try_cast::<Age>().unwrap_err());
    assert_eq!(
        (failure.path().to_string(), failure.reason()),
        ("assignee.age".into(), CastReason::NoValue)
    );
}
