//! Reading a path of the source, through `Option`s and getters.

use core::convert::Infallible;
use core::marker::PhantomData;

use super::ladder;

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an `Option`",
    label = "`?` and `or` are for an `Option` of the source",
    note = "remove the `?` or the `or`; for a field that the source lacks, write `default`"
)]
pub trait IsAnOption<Content> {
    fn open(self) -> Option<Content>;
}

macro_rules! options {
    ($([$($lifetimes:tt)*] $option:ty => $content:ty, |$it:ident| $open:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($lifetimes)* T> IsAnOption<$content> for $option {
            #[inline]
            fn open(self) -> Option<$content> {
                let $it = self;
                $open
            }
        }
    )*};
}

options! {
    [] Option<T> => T, |it| it;
    ['a,] &'a Option<T> => &'a T, |it| it.as_ref();
    ['a,] &&'a Option<T> => &'a T, |it| it.as_ref();
}

// A path goes on from a field of type `T`.
ladder!(<T> Passing PassingAnother);

impl<T: ?Sized> Passing<PhantomData<T>> {
    #[inline]
    pub fn of(_: *const T) -> Self {
        Self(PhantomData)
    }
}

impl<T> Passing<PhantomData<Option<T>>> {
    pub fn pass<Source>(&self, _: Source) -> ThePath {
        ThePath
    }
}

impl<T> PassingAnother<T> {
    #[inline]
    pub fn pass<Source>(&self, source: Source) -> Guarded<Source> {
        Guarded(source)
    }
}

/// A source whose path goes through no `Option`.
pub struct Guarded<Source>(Source);

/// One whose path does. It leads to no type, so the compiler says nothing more about its fields.
pub struct ThePath;

#[diagnostic::on_unimplemented(
    message = "this path goes through an `Option`",
    label = "this field may be `None`",
    note = "write `?` after it, as in `rename = parent?.name`: the whole path is then an `Option`"
)]
pub trait HasNoOptionOnItsPath {
    type Source;

    fn source(self) -> Self::Source;
}

#[diagnostic::do_not_recommend]
impl<Source> HasNoOptionOnItsPath for Guarded<Source> {
    type Source = Source;

    #[inline]
    fn source(self) -> Source {
        self.0
    }
}

// What a getter gave, from which a path goes on: it lends the field if it is a reference, and else
// gives it up. The derive writes a closure for each. The one that would move out of a reference
// first asks for a value that cannot exist, and the compiler does not check what follows.
ladder!(<S> Got GotAValue);

impl<S> Got<S> {
    #[inline]
    pub fn of(_: &S) -> Self {
        Self(PhantomData)
    }
}

impl<'a, S: ?Sized> Got<&'a S> {
    #[inline]
    pub fn field<T: 'a>(
        &self,
        value: &'a S,
        _: impl FnOnce(&'a S, fn() -> Infallible) -> T,
        lend: impl FnOnce(&'a S) -> &'a T,
    ) -> &'a T {
        lend(value)
    }
}

impl<S> GotAValue<S> {
    #[inline]
    pub fn field<T>(
        &self,
        value: S,
        take: impl FnOnce(S, fn()) -> T,
        _: impl FnOnce(&S) -> &T,
    ) -> T {
        take(value, || ())
    }
}
