//! Type names as a user writes them.

use core::any::type_name;
use core::fmt;

/// Shows a type's name without its module paths.
#[derive(Clone, Copy)]
pub struct Short(pub &'static str);

impl Short {
    fn pieces(self) -> impl Iterator<Item = &'static str> {
        let in_path = |c: char| c.is_alphanumeric() || matches!(c, '_' | ':' | '{' | '}' | '#');
        let pieces = self.0.split_inclusive(move |c| !in_path(c));
        pieces.map(|piece| piece.rsplit("::").next().unwrap_or(piece))
    }
}

impl fmt::Display for Short {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.pieces().try_for_each(|piece| formatter.write_str(piece))
    }
}

/// The names of a step's two types. A function keeps an error small.
#[derive(Clone, Copy)]
pub struct TypePair(fn() -> (&'static str, &'static str));

impl TypePair {
    #[inline]
    pub fn of<From, To>() -> Self {
        Self(|| (type_name::<From>(), type_name::<To>()))
    }

    pub fn starts_at_text(self) -> bool {
        matches!(self.names().0.trim_start_matches('&'), "str" | "alloc::string::String")
    }

    pub fn names(self) -> (&'static str, &'static str) {
        (self.0)()
    }
}

impl PartialEq for TypePair {
    fn eq(&self, other: &Self) -> bool {
        self.names() == other.names()
    }
}

impl fmt::Display for TypePair {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (from, to) = self.names();
        if Short(from).pieces().eq(Short(to).pieces()) {
            return write!(formatter, "`{from}` to `{to}`");
        }
        write!(formatter, "`{}` to `{}`", Short(from), Short(to))
    }
}

impl fmt::Debug for TypePair {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}
