//! Borrowing: how a source is held, how an operator takes it, and how the two fit.

use super::obstacle::{Clear, NeedsBorrow, NeedsValue, Obstacle};
use crate::logic::boolean::{Bool, False, True};

/// How an operator takes its source.
pub trait Takes {
    type Fit<F: Form>: Fit;
    /// What stands before the source's type in the body's signature.
    const SIGIL: &'static str;
}

macro_rules! takes {
    ($($(#[$doc:meta])* $name:ident: $sigil:literal;)*) => {$(
        $(#[$doc])*
        pub struct $name;

        impl Takes for $name {
            type Fit<F: Form> = F::$name;
            const SIGIL: &'static str = $sigil;
        }
    )*};
}

takes! {
    ByValue: "";
    ByRef: "&";
    ByMut: "&mut ";
    /// By a reference that the result keeps, so a value of the caller's must stand behind it.
    ByLoan: "&";
}

/// How the caller holds the source.
pub trait Form {
    type ByValue: Fit;
    type ByRef: Fit;
    type ByMut: Fit;
    type ByLoan: Fit;

    /// Whether the source is the value of its vertex, and not a reference to that.
    type IsValue: Bool;
    /// The form of a `&` to this source.
    type Shared: Form;
    /// The form of a `&mut` to this source.
    type Unique: Form;
    /// The form of the `str` or slice that this source derefs to.
    type Viewed: Form;
    /// The form of a `String` that is made from this source.
    type Allocated: Form;
    /// What keeps a standard conversion, which needs the value, from running.
    type Obstacle: Obstacle;
}

macro_rules! forms {
    ($(
        $(#[$doc:meta])*
        $name:ident [$value:ty, $shared:ty, $unique:ty, $loan:ty]
        [$behind:ty, $behind_mut:ty, $viewed:ty, $allocated:ty] $obstacle:ty, $is_value:ty;
    )*) => {$(
        $(#[$doc])*
        pub struct $name;

        impl Form for $name {
            type ByValue = $value;
            type ByRef = $shared;
            type ByMut = $unique;
            type ByLoan = $loan;
            type Shared = $behind;
            type Unique = $behind_mut;
            type Viewed = $viewed;
            type Allocated = $allocated;
            type Obstacle = $obstacle;
            type IsValue = $is_value;
        }
    )*};
}

// The fit [by value, by ref, by mut, by loan], the form [behind `&`, behind `&mut`, viewed,
// allocated], the obstacle, and whether it is a value.
forms! {
    /// `S`
    Owned [Moved, Lent, Unfit, Unfit] [Shared, Unique, OwnedText, Buried] Clear, True;
    /// `&S`
    Shared [Unfit, Passed, Unfit, Passed] [Buried, Buried, Text, Buried] NeedsValue, False;
    /// `&mut S`
    Unique [Unfit, Reborrowed, Passed, Reborrowed] [Buried, Buried, UniqueText, Buried] NeedsValue, False;
    /// A number.
    Scalar [Moved, Lent, Unfit, Unfit] [SharedScalar, SharedScalar, Buried, Buried] Clear, True;
    /// A reference to a number, which is read as the number.
    SharedScalar [Read, ReadAndLent, Unfit, Reborrowed] [Buried, Buried, Buried, Buried] Clear, False;
    /// `str`, which exists only behind a reference.
    Unsized [Unfit, Unfit, Unfit, Unfit] [Text, Unique, Buried, Buried] Clear, False;
    /// `&str`, which is both a value and a reference.
    Text [Passed, Passed, Unfit, Passed] [SharedText, SharedText, Buried, NewText] Clear, True;
    /// A reference to a `&str`, which is read as the `&str`.
    SharedText [ReadText, ReadText, Unfit, ReadText] [Buried, Buried, Buried, NewSharedText] Clear, False;
    /// The inside of a `String` or `Vec` that the route owns.
    OwnedText [Unfit, LentInside, Unfit, Unfit] [Buried, Buried, Buried, Buried] NeedsBorrow, False;
    /// The inside of a `&mut String` or `&mut Vec`.
    UniqueText [Reborrowed, Reborrowed, Unfit, Reborrowed] [Buried, Buried, Buried, Buried] Clear, False;
    /// A `String` that is made from a `&str`.
    NewText [Passed, PassedAndLent, Unfit, Unfit] [Buried, Buried, Buried, Buried] Clear, True;
    /// A `String` that is made from a reference to a `&str`.
    NewSharedText [ReadText, ReadTextAndLent, Unfit, Unfit] [Buried, Buried, Buried, Buried] Clear, True;
    /// A reference to a reference.
    Buried [Unfit, Unfit, Unfit, Unfit] [Buried, Buried, Buried, Buried] NeedsValue, False;
}

/// How a source reaches an operator.
pub trait Fit {
    type Viable: Bool;
    /// Whether this is the source's first choice.
    type Exact: Bool;
    /// Whether the operator takes the source just as the caller passes it.
    type AsItIs: Bool;
    /// Whether the step before the operator works on a reference.
    type Borrowed: Bool;
    /// Whether the operator gets a reference to a value that the route owns.
    type Lends: Bool;
}

macro_rules! fits {
    ($(
        $(#[$doc:meta])*
        $name:ident: viable $viable:ty, exact $exact:ty, as it is $as_it_is:ty, borrowed $borrowed:ty, lends $lends:ty;
    )*) => {$(
        $(#[$doc])*
        pub struct $name;

        impl Fit for $name {
            type Viable = $viable;
            type Exact = $exact;
            type AsItIs = $as_it_is;
            type Borrowed = $borrowed;
            type Lends = $lends;
        }
    )*};
}

fits! {
    Unfit: viable False, exact False, as it is False, borrowed False, lends False;
    /// A value, by value.
    Moved: viable True, exact True, as it is True, borrowed False, lends False;
    /// A value, by reference.
    Lent: viable True, exact False, as it is False, borrowed False, lends True;
    /// A `String` or a `Vec`, by a reference to its inside.
    LentInside: viable True, exact False, as it is False, borrowed False, lends True;
    /// A reference, as it is.
    Passed: viable True, exact True, as it is True, borrowed True, lends False;
    /// A reference, as a shared one.
    Reborrowed: viable True, exact False, as it is False, borrowed True, lends False;
    /// The number behind a reference, by value.
    Read: viable True, exact True, as it is False, borrowed False, lends False;
    /// The number behind a reference, by a reference to its copy.
    ReadAndLent: viable True, exact False, as it is False, borrowed False, lends True;
    /// A `&str`, by a reference to a `String` that is made from it.
    PassedAndLent: viable True, exact False, as it is False, borrowed True, lends True;
    /// The `&str` behind a reference.
    ReadText: viable True, exact True, as it is False, borrowed True, lends False;
    /// The `&str` behind a reference, by a reference to a `String` that is made from it.
    ReadTextAndLent: viable True, exact False, as it is False, borrowed True, lends True;
}
