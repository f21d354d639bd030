//! Type equality.

/// `where Private: Is<Type = X>` lets a public impl pass on a private type, which an associated
/// type may not name.
pub trait Is {
    type Type: ?Sized;

    fn same(self) -> Self::Type
    where
        Self: Sized,
        Self::Type: Sized;
}

impl<T: ?Sized> Is for T {
    type Type = T;

    #[inline]
    fn same(self) -> T
    where
        T: Sized,
    {
        self
    }
}

/// `Self` is `T`. Unlike an equality, it is a trait bound, whose error can be given a message.
pub trait Arrives<T> {
    fn arrive(self) -> T;
}

impl<T> Arrives<T> for T {
    #[inline]
    fn arrive(self) -> T {
        self
    }
}

/// Fails while `T` has yet to be inferred, where any other bound would wait.
///
/// Under a binder, the current trait solver does not wait for a projection, and finds it unequal to
/// its result. The next one does wait, and so may ask for a type annotation.
pub trait IsKnown<T> {}

impl<T> IsKnown<T> for () where (for<'a> fn(&'a (), <T as At<'a>>::Unit),): Arrives<(fn(&(), ()),)> {}

/// Any type, at any lifetime.
pub trait At<'a> {
    type Unit;
}

impl<T> At<'_> for T {
    type Unit = ();
}
