//! A JSON value, with the conversions that `serde_json::Value` has.

use std::borrow::Cow;
use std::collections::BTreeMap;

use convert_core::{Convert, Implicit};

#[derive(Convert, Debug, PartialEq)]
#[conversion(implicit from = (), with = |()| Value::Null)]
#[conversion(implicit from = Cow<'_, str>, with = |text| Value::Text(text.into_owned()))]
#[conversion(implicit from = Option<T>, generic(T: Implicit<Value>),
             with = |item| item.map_or(Value::Null, |it| it.convert()))]
#[conversion(implicit from = Vec<T>, generic(T: Implicit<Value>), with = list)]
#[conversion(implicit from = [T; N], generic(T: Implicit<Value>, const N: usize), with = list)]
#[conversion(implicit from = &[T], generic(T: Clone + Implicit<Value>),
             with = |items| list(items.iter().cloned()))]
#[conversion(implicit from = isize, with = |it| Value::Signed(it as i64))]
#[conversion(implicit from = usize, with = |it| Value::Unsigned(it as u64))]
#[conversion(implicit from = u32, via(u64), implicit from = i32, via(i64))]
#[conversion(implicit from = u16, via(u64), implicit from = u8, via(u64))]
#[conversion(implicit from = i16, via(i64))]
enum Value {
    Null,
    #[conversion(implicit from)]
    Bool(bool),
    #[conversion(implicit from)]
    Signed(i64),
    #[conversion(implicit from)]
    Unsigned(u64),
    #[conversion(implicit from)]
    Float(f64),
    #[conversion(implicit from)]
    Text(String),
    List(Vec<Value>),
    #[conversion(implicit from)]
    Object(BTreeMap<String, Value>),
}

fn list(items: impl IntoIterator<Item: Implicit<Value>>) -> Value {
    Value::List(items.into_iter().map(|it| it.convert()).collect())
}

fn main() {
    let members: [(&str, Value); 6] = [
        ("name", "example".convert()),
        ("sizes", (&[1u8, 2][..]).convert()),
        ("offset", (-3i8).convert()),
        ("ratio", 0.5f32.convert()),
        ("note", Cow::from("text").convert()),
        ("rows", vec![[Some("a"), None]].convert()),
    ];
    let object = BTreeMap::from(members.map(|(name, value)| (name.to_owned(), value)));
    println!("{:#?}", object.convert::<Value>());
}
