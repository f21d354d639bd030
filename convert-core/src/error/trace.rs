//! Following a path through errors whose types are forgotten.
//!
//! A `dyn Error` can be downcast only to a type that is named in full, and a [`CastError`] may have
//! any parameters. So it is asked through `Display`: given the fill character [`ASK`], it writes
//! its path in place of its text. The question also passes through a `Box` or an `Arc`.
//!
//! [`CastError`]: crate::CastError

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;
use core::error::Error;
use core::fmt::{self, Write};

use super::erasure::Likeness;
use super::nested::NestedError;
use super::path::{Path, PathSegment};
use super::report::View;
use super::unified::CastFailure;

/// Unicode reserves this code point for a program's internal use, so no text has it.
pub const ASK: char = '\u{FDD0}';

/// Writes a record: the address of the path, which identifies the error, and its levels. An error
/// whose `source()` skips an inner error answers for that one too.
pub fn answer(
    path: &Path,
    inner: Option<View<'_>>,
    formatter: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    write!(formatter, "{ASK}{path:p}{path}{ASK}")?;
    match inner {
        Some(View::Transparent(inner)) => fmt::Display::fmt(inner, formatter),
        _ => Ok(()),
    }
}

/// Adds the path of `error` and of its causes, as far as they are failed casts.
pub fn trace(error: &(dyn Error + 'static), path: &mut Vec<PathSegment>) {
    let (mut next, mut answered) = (Some(error), Vec::new());
    while let Some(error) = next {
        let cast = if let Some(failure) = find::<CastFailure>(error) {
            &failure.0
        } else if let Some(nested) = find::<NestedError>(error) {
            path.extend(nested.field().map(PathSegment::Field));
            let Some(cause) = nested.cause.detailed() else { return };
            cause
        } else if let Some(likeness) = error.downcast_ref::<Likeness>() {
            return path.extend(&likeness.path);
        } else {
            next = ask(error, path, &mut answered).and_then(|()| error.source());
            continue;
        };
        path.extend(cast.path().segments());
        next = cast.source();
    }
}

fn find<'a, E: Error + 'static>(error: &'a (dyn Error + 'static)) -> Option<&'a E> {
    error.downcast_ref().or_else(|| error.downcast_ref::<Box<E>>().map(|boxed| &**boxed))
}

/// Adds the path that `error` answers with. It gives `None` if the path ends there.
///
/// A wrapper may both display as a cast's error and have it as its source, so an error that has
/// `answered` already is not counted again.
fn ask(error: &dyn Error, path: &mut Vec<PathSegment>, answered: &mut Vec<String>) -> Option<()> {
    let mut text = String::new();
    write!(text, "{error:\u{FDD0}<}").ok()?;
    let mut rest = text.as_str();
    loop {
        let record;
        (record, rest) = rest.strip_prefix(ASK)?.split_once(ASK)?;
        if !answered.iter().any(|earlier| earlier == record) {
            answered.push(record.into());
            path.extend(record.split('[').skip(1).map(level));
        }
        if rest.is_empty() {
            return Some(());
        }
    }
}

fn level(text: &str) -> PathSegment {
    match text.trim_end_matches(']') {
        ".." => PathSegment::Entry,
        index => index.parse().map_or(PathSegment::Unknown, PathSegment::Index),
    }
}
