//! A JSON API: a create request that reports all of its mistakes at once, and a PATCH request that
//! tells an absent field from `null`.

use std::net::IpAddr;

use convert_core::{CastAll, CastFailure, Convert, TryPatch};
use serde::{Deserialize, Deserializer};
use serde_json::{Value, json};

#[derive(Convert, Debug, PartialEq)]
#[conversion(explicit from = &str, names(kebab-case))]
enum Plan {
    Free,
    PayAsYouGo,
}

#[derive(Deserialize)]
struct Create {
    plan: String,
    seats: Option<i64>,
    hosts: Vec<String>,
    note: Option<String>,
}

#[derive(Convert, Debug)]
#[conversion(explicit from = Create, fields(exhaustive), check = Self::fits_its_plan)]
struct Account {
    plan: Plan,
    #[conversion(or = 1)]
    seats: u8,
    #[conversion(each, via_text)]
    hosts: Vec<IpAddr>,
    note: Option<String>,
}

impl Account {
    fn fits_its_plan(&self) -> Result<(), &'static str> {
        if self.plan == Plan::Free && self.seats > 3 {
            Err("a free plan has at most 3 seats")
        } else {
            Ok(())
        }
    }
}

#[derive(Convert, Deserialize)]
#[conversion(explicit to = Account, fields(patch), check = Account::fits_its_plan)]
struct Update {
    plan: Option<String>,
    seats: Option<i64>,
    #[serde(default, deserialize_with = "present")]
    note: Option<Option<String>>,
}

/// Serde reads `null` as it reads an absent field, unless what is present is wrapped in `Some`.
fn present<'a, D: Deserializer<'a>, T: Deserialize<'a>>(input: D) -> Result<Option<T>, D::Error> {
    T::deserialize(input).map(Some)
}

fn problem(failure: &CastFailure) -> Value {
    json!({ "path": failure.path().to_string(), "message": failure.to_string() })
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let bad: Create =
        serde_json::from_str(r#"{ "plan": "gold", "seats": 900, "hosts": ["::1", "localhost"] }"#)?;
    let problems: Value = bad.cast_all::<Account>().unwrap_err().iter().map(problem).collect();
    println!("{problems:#}");

    let good: Create =
        serde_json::from_str(r#"{ "plan": "free", "hosts": ["::1"], "note": "trial" }"#)?;
    let mut account: Account = good.try_cast()?;
    for body in [r#"{ "seats": 2 }"#, r#"{ "seats": 9, "note": null }"#, r#"{ "note": null }"#] {
        match account.try_patch(serde_json::from_str::<Update>(body)?) {
            Ok(()) => println!(
                "{body} gives {} seats, {:?} and {:?}",
                account.seats, account.hosts, account.note
            ),
            Err(failure) => println!("{body} changes nothing: {}", problem(&failure)),
        }
    }
    Ok(())
}
