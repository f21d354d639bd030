//! The way a field goes from one type to another.
//!
//! The derive sees only one side's field types, so the way is inferred. At most one impl of
//! [`Shape`] fits a pair of types.

use core::marker::PhantomData;

use super::container::Container;
use crate::graph::{Ends, Equal, Form, Vertex};
use crate::logic::{And, False, Is, Or};
use crate::resolve::Query;

/// The types are the same.
pub struct Identical;
/// The source is a reference to the target, which is `Copy`.
pub struct Copied;
/// The target is an `Option` of the source.
pub struct IntoSome;
/// The source is an `Option` of the target.
pub struct OutOfSome;
/// By the graph.
pub struct Resolved<Lookup>(PhantomData<Lookup>);
/// Element by element.
pub struct Each<Way>(PhantomData<Way>);

#[diagnostic::on_unimplemented(
    message = "no {Kind} conversion from `{Self}` to `{T}`",
    label = "no operator joins the types of this field",
    note = "declare one, or give the field a function with `#[conversion(with = ..)]`; a mapping never clones by itself"
)]
pub trait Shape<T, Way, Kind> {}

#[diagnostic::do_not_recommend]
impl<T, Kind> Shape<T, Identical, Kind> for T {}

#[diagnostic::do_not_recommend]
impl<T: Copy, Kind> Shape<T, Copied, Kind> for &T {}

#[diagnostic::do_not_recommend]
impl<T, Kind> Shape<Option<T>, IntoSome, Kind> for T {}

#[diagnostic::do_not_recommend]
impl<T, Kind> Shape<T, OutOfSome, Kind> for Option<T> {}

/// The impls above serve this query. They serve foreign types too, which the graph cannot.
type IsTrivial<S, F, T> = Or<
    Equal<S, T>,
    And<
        <F as Form>::IsValue,
        Or<Equal<S, <T as Vertex>::Content>, Equal<<S as Vertex>::Content, T>>,
    >,
>;

#[diagnostic::do_not_recommend]
impl<S, T, Lookup, Kind, Q> Shape<T, Resolved<Lookup>, Kind> for S
where
    S: Ends<T, Lookup, Query = Q>,
    Q: Query,
    IsTrivial<Q::Source, Q::Form, Q::Target>: Is<Type = False>,
{
}

// Elements that are identical, or that lifting reaches, leave the whole to the impls above.
#[diagnostic::do_not_recommend]
impl<S, T, Way, Kind> Shape<T, Each<Each<Way>>, Kind> for S
where
    S: Container<T>,
    S::Item: Shape<S::TargetItem, Each<Way>, Kind>,
{
}

macro_rules! unlifted {
    ($([$($generics:tt)*] $way:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<S, T, Kind, $($generics)*> Shape<T, Each<$way>, Kind> for S
        where
            S: Container<T, IsLifted = False>,
            S::Item: Shape<S::TargetItem, $way, Kind>,
        {
        }
    )*};
}

unlifted! {
    [Lookup] Resolved<Lookup>;
    [] IntoSome;
    [] OutOfSome;
}
