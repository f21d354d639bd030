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
