//! The types of a pair without their `Option`s, as advice names them.

use crate::graph::entry::Entry;
use crate::graph::vertex::Vertex;
use crate::logic::boolean::{False, True};

pub type BareSource<A, B, Source, Target> =
    <(A, B, <Source as Entry>::Vertex, Target) as Unwrap>::Source;
pub type BareTarget<A, B, Source, Target> =
    <(A, B, <Source as Entry>::Vertex, Target) as Unwrap>::Target;

/// Two types and their vertices. Advice names the types without their `Option`s.
pub trait Unwrap {
    type Source;
    type Target;
}

impl<A, B, U: Vertex, V: Vertex> Unwrap for (A, B, U, V)
where
    U::IsOptional: Peel<A, U>,
    V::IsOptional: Peel<B, V>,
{
    type Source = <U::IsOptional as Peel<A, U>>::Bare;
    type Target = <V::IsOptional as Peel<B, V>>::Bare;
}

/// The type `T` with the vertex `V`, without its `Option`s. `Self` is whether it has any.
pub trait Peel<T, V> {
    type Bare;
}

impl<T, V> Peel<T, V> for False {
    type Bare = T;
}

macro_rules! peel {
    ($([$($lifetime:lifetime)?] $option:ty => $content:ty;)*) => {$(
        impl<$($lifetime,)? T, V: Vertex<Content = Inner>, Inner: Vertex> Peel<$option, V> for True
        where
            Inner::IsOptional: Peel<$content, Inner>,
        {
            type Bare = <Inner::IsOptional as Peel<$content, Inner>>::Bare;
        }
    )*};
}

peel! {
    [] Option<T> => T;
    ['a] &'a Option<T> => &'a T;
    ['a] &'a mut Option<T> => &'a mut T;
    ['a] &'a &'a Option<T> => &'a &'a T;
}
