//! The type of a target's field, which the derive may be unable to name.

use core::convert::Infallible;
use core::marker::PhantomData;

/// Stands for the type `T`, so that method lookup can see it before there is a value.
pub struct Expected<T>(PhantomData<fn(T) -> T>);

impl<T> Clone for Expected<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Expected<T> {}

impl<T> Expected<T> {
    pub const NEW: Self = Self(PhantomData);

    /// The type of the field that `_field` borrows.
    #[inline]
    pub fn of<Target>(_field: impl FnOnce(&Target) -> *const T) -> Self {
        Self::NEW
    }

    /// No value, for a field that a patch may leave alone.
    #[inline]
    pub fn nothing(self) -> Option<T> {
        None
    }

    /// The value of an expression, whose mistakes are then reported where it stands.
    #[inline]
    pub fn make(self, expression: impl FnOnce() -> T) -> T {
        expression()
    }

    /// A value for code that never runs, and is there to tell inference the type.
    pub fn never(self) -> T {
        unreachable!("this branch only relates types")
    }
}

/// Starts code that never runs. The compiler infers the types in it, and then drops it unchecked.
pub fn unreached() -> Infallible {
    unreachable!("this branch only relates types")
}
