//! Operators with parameters of their own: `generic(..)`.

use std::sync::{Mutex, PoisonError};

use convert_core::{Convert, Implicit, explain, implicit};

#[derive(Convert, Debug, PartialEq)]
#[conversion(implicit from = Vec<T>, generic(T: Implicit<Value>), std,
             with = |items| Value::List(items.into_iter().map(|it| it.convert()).collect()))]
#[conversion(implicit from = [T; N], generic(T: Implicit<Value>, const N: usize),
             with = |items| Value::List(items.into_iter().map(|it| it.convert()).collect()))]
#[conversion(implicit from = &[T], generic(T: Copy + Implicit<Value>),
             with = |items| Value::List(items.iter().map(|it| (*it).convert()).collect()))]
#[conversion(implicit from = Option<T>, generic(T: Implicit<Value>),
             with = |item| item.map_or(Value::Null, |it| it.convert()))]
enum Value {
    Null,
    #[conversion(implicit from)]
    Number(i64),
    #[conversion(implicit from)]
    Text(String),
    List(Vec<Value>),
}

fn one() -> Value {
    Value::List(vec![Value::Number(1)])
}

#[test]
fn they_nest() {
    let pair = Value::List(vec![Value::Text("a".into()), Value::Null]);
    assert_eq!(vec![[Some("a"), None]].convert::<Value>(), Value::List(vec![pair]));
}

#[test]
fn an_operator_that_is_not_generic_wins() {
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = Option<T>, generic(T), with = |_| Self("generic"))]
    #[conversion(implicit from = Option<u8>, with = |_| Self("plain"))]
    struct Taken(&'static str);

    assert_eq!(Some(1u8).convert::<Taken>(), Taken("plain"));
    assert_eq!(Some(true).convert::<Taken>(), Taken("generic"));
}

#[test]
fn they_work_in_every_position() {
    struct Wire {
        values: Option<Vec<i32>>,
    }

    #[derive(Convert)]
    #[conversion(implicit from = Wire, fields)]
    struct Row {
        values: Value,
    }

    #[implicit]
    fn parameter(#[implicit] value: Value) -> Value {
        value
    }

    fn bound(value: impl Implicit<Value>) -> Value {
        value.convert()
    }

    assert_eq!(Wire { values: Some(vec![1]) }.convert::<Row>().values, one());
    assert_eq!(parameter([1i8]), one());
    assert_eq!(bound(&[1i32][..]), one());
    assert_eq!(Value::from(vec![1i32]), one());
    assert_eq!(vec![[1i8]].convert::<Vec<Value>>(), [one()]);
    assert!(explain!(implicit Vec<i32> => Value).to_string().contains("Vec<i32>"));
}

#[test]
fn operands_may_be_foreign_or_declared_and_on_either_side() {
    #[derive(Convert)]
    struct Id<T>(T);

    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = PoisonError<T>, generic(T), with = |_| Self(0))]
    #[conversion(implicit from = Id<T>, generic(T: Into<u64>), with = |id| Self(id.0.into()))]
    #[conversion(implicit to = [u64; N], generic(const N: usize), by = ref, with = |it| [it.0; N])]
    #[conversion(explicit from = Vec<T>, generic(T), error = &'static str,
                 try_with = |items| if items.is_empty() { Err("empty") } else { Ok(Self(1)) })]
    struct Code(u64);

    let lock = Mutex::new(());
    assert_eq!(PoisonError::new(lock.lock()).convert::<Code>(), Code(0));
    assert_eq!(Id(3u8).convert::<Code>(), Code(3));
    assert_eq!((&Code(2)).convert::<[u64; 2]>(), [2, 2]);
    assert_eq!(vec![()].try_cast::<Code>().unwrap(), Code(1));
    assert!(Vec::<u8>::new().try_cast::<Code>().is_err());
}
