//! Types that hold only valid values, and what to do with their errors.

use std::error::Error;
use std::fmt;
use std::num::{NonZeroU16, TryFromIntError};

use convert_core::{CastStep, Convert};
use uuid::Uuid;

#[derive(Convert, Debug)]
#[conversion(explicit from = &str, try_with = Email::parse, error = EmailError, std)]
#[conversion(implicit to = &str, by = ref)]
struct Email(String);

#[derive(Debug)]
enum EmailError {
    NoAtSign,
    EmptyPart,
}

impl Email {
    fn parse(text: &str) -> Result<Self, EmailError> {
        match text.split_once('@').ok_or(EmailError::NoAtSign)? {
            ("", _) | (_, "") => Err(EmailError::EmptyPart),
            _ => Ok(Self(text.into())),
        }
    }
}

impl fmt::Display for EmailError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::NoAtSign => "it has no `@`",
            Self::EmptyPart => "it needs text on both sides of the `@`",
        })
    }
}

impl Error for EmailError {}

#[derive(Convert, Debug)]
#[conversion(explicit from = u16, try_with = |it| it.try_into().map(Port), error = TryFromIntError)]
#[conversion(implicit to = u16)]
struct Port(NonZeroU16);

#[derive(Convert, Debug)]
#[conversion(implicit from = Uuid, implicit to = Uuid)]
#[conversion(explicit from = &str, try_with = |it| it.parse().map(UserId), error = uuid::Error)]
struct UserId(Uuid);

fn register(id: &str, email: &str, port: i64) -> Result<String, Box<dyn Error>> {
    let id: Uuid = id.try_cast::<UserId>()?.convert();
    let email = Email::try_from(email)?;
    let port: u32 = port.try_cast::<Port>()?.convert();
    Ok(format!("{id} is {} on port {port}", (&email).convert::<&str>()))
}

fn main() {
    let id = "67e55044-10b1-426f-9247-bb680e5fe0c8";
    for (id, email) in [(id, "ops@example.org"), ("67e5", "ops@example.org"), (id, "@")] {
        println!(
            "{}",
            register(id, email, 443).unwrap_or_else(|error| format!("refused: {error}"))
        );
    }

    if let Err(error) = "ops".try_cast::<Email>()
        && let Some(EmailError::NoAtSign) = error.operator_error()
    {
        println!("did you mean ops@example.org?");
    }

    for number in [0_i64, 70_000] {
        match number.try_cast::<Port>().map_err(|error| error.step()) {
            Ok(port) => println!("{port:?}"),
            Err(CastStep::Operator) => println!("port {number} is reserved"),
            Err(_) => println!("{number} is no port at all"),
        }
    }
}
