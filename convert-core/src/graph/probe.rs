//! Questions that generated constants ask about types.
//!
//! An inherent constant is preferred to a trait's where its impl applies. So each answer is `true`
//! where the bound holds, and falls back to [`Otherwise`] where it does not.

use core::marker::PhantomData;

use super::container::Layered;
use super::map::Map;
use super::node::{Itself, Node};
use super::sieve::StandsAlone;
use super::sieve_table::Mark;
use super::sight::{SPELLINGS, Sees};
use super::vertex::KeyOf;
use crate::logic::boolean::Bool;
use crate::logic::key::{Digit, Key};

pub struct Probe<A: ?Sized, B: ?Sized = ()>(PhantomData<A>, PhantomData<B>);

pub trait Otherwise {
    const DECLARED: bool = false;
    const SLOT: u16 = 0;
    const MARK: Mark = Mark::Unrelated;
    const SEES: bool = false;
    const SAME: bool = false;
    const ARRAY_OF: bool = false;
    const DEREFS_TO: bool = false;
    const JOINED: bool = false;
    const NARROWS: bool = false;
    const PARSES: bool = false;
    const CONTAINER: bool = false;
    const MAP: bool = false;
}

impl<A: ?Sized, B: ?Sized> Otherwise for Probe<A, B> {}

impl<T: Node<(), Itself>> Probe<T> {
    pub const DECLARED: bool = true;
}

impl<T: Seeable> Probe<T> {
    /// The slot for the impls of an operand. It is 0 for a foreign one.
    pub const SLOT: u16 = T::SLOT;
    pub const MARK: Mark = T::MARK;
}

/// A type that every type sees already. An alias may hide an `Option` from the derive.
pub trait Seeable {
    const SLOT: u16;
    const MARK: Mark;
}

impl<T: Node<(), Itself>> Seeable for T {
    const SLOT: u16 = SPELLINGS;
    const MARK: Mark = match (<StandsAlone<T>>::VALUE, <<KeyOf<T> as Key>::IsBuiltin>::VALUE) {
        (true, _) => {
            Mark::Digits(<<KeyOf<T> as Key>::First>::VALUE, <<KeyOf<T> as Key>::Second>::VALUE)
        }
        (false, true) => Mark::Unrelated,
        (false, false) => Mark::Kept,
    };
}

impl<T> Seeable for Option<T> {
    const SLOT: u16 = SPELLINGS + 1;
    const MARK: Mark = Mark::Kept;
}

impl<Base: Sees<X>, X: ?Sized> Probe<Base, X> {
    pub const SEES: bool = true;
}

impl<T: Layered + ?Sized> Probe<T> {
    pub const CONTAINER: bool = true;
}

impl<T: Map> Probe<T> {
    pub const MAP: bool = true;
}

impl<T: ?Sized> Probe<T, T> {
    pub const SAME: bool = true;
}

impl<T, const N: usize> Probe<[T; N], [T]> {
    pub const ARRAY_OF: bool = true;
}

impl<S: HasView<View>, View: ?Sized> Probe<S, View> {
    pub const DEREFS_TO: bool = true;
}

/// The types of a standard step to a slice or `str`, as operands are written.
pub trait HasView<View: ?Sized> {}

impl<T, const N: usize> HasView<[T]> for [T; N] {}
impl<T> HasView<[T]> for Vec<T> {}
impl<S: HasView<[T]>, T> HasView<&[T]> for &S {}
impl HasView<&str> for &super::builtin::String {}

/// Without an allocator nothing is a `Vec`.
#[cfg(not(feature = "alloc"))]
pub struct Vec<T>(PhantomData<T>);
#[cfg(feature = "alloc")]
pub use alloc::vec::Vec;
