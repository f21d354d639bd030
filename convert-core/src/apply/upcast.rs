//! Upcasts, of values and of references.

use core::convert::Infallible;
use core::marker::PhantomData;

use super::{Apply, Attempt};
use crate::error::failure::Failure;
use crate::graph::body::Checks;
use crate::graph::link::{
    ContainsBase, Derived, FieldLink, PackedLink, Path, VariantLink, VariantOfBase,
};
use crate::graph::step::Up;

/// The link from `D` to its base.
pub struct Edge<D>(PhantomData<D>);

/// A link or a path, walked upward.
pub trait Climb<In> {
    type Output;

    fn climb(input: In) -> Self::Output;

    /// The input again, unless part of it was left behind.
    #[inline]
    fn restore(_output: Self::Output) -> Option<In> {
        None
    }
}

/// How a value is got back from its base.
pub trait Restore<D: Derived> {
    #[inline]
    fn restore(_base: D::Base) -> Option<D> {
        None
    }
}

impl<D: Derived> Restore<D> for FieldLink {}
impl<D: Derived> Restore<D> for PackedLink {}

impl<D: VariantOfBase> Restore<D> for VariantLink {
    #[inline]
    fn restore(base: D::Base) -> Option<D> {
        D::downcast(base).ok()
    }
}

impl<D: Derived<Link: Restore<D>>> Climb<D> for Edge<D> {
    type Output = D::Base;

    #[inline]
    fn climb(input: D) -> D::Base {
        input.upcast()
    }

    #[inline]
    fn restore(output: D::Base) -> Option<D> {
        D::Link::restore(output)
    }
}

impl<'a, D: ContainsBase> Climb<&'a D> for Edge<D> {
    type Output = &'a D::Base;

    #[inline]
    fn climb(input: &'a D) -> &'a D::Base {
        input.base()
    }
}

impl<'a, D: ContainsBase> Climb<&'a mut D> for Edge<D> {
    type Output = &'a mut D::Base;

    #[inline]
    fn climb(input: &'a mut D) -> &'a mut D::Base {
        input.base_mut()
    }
}

impl<In> Climb<In> for () {
    type Output = In;

    #[inline]
    fn climb(input: In) -> In {
        input
    }

    #[inline]
    fn restore(output: In) -> Option<In> {
        Some(output)
    }
}

impl<In, Start, D, Middle> Climb<In> for (Start, D)
where
    Start: Climb<In, Output = Middle>,
    Edge<D>: Climb<Middle>,
{
    type Output = <Edge<D> as Climb<Middle>>::Output;

    #[inline]
    fn climb(input: In) -> Self::Output {
        Edge::<D>::climb(Start::climb(input))
    }

    #[inline]
    fn restore(output: Self::Output) -> Option<In> {
        Edge::<D>::restore(output).and_then(Start::restore)
    }
}

impl<In, P: Path<Links = Links>, Links: Climb<In>> Apply<In> for Up<P> {
    type Output = Links::Output;

    #[inline]
    fn apply(input: In) -> Links::Output {
        Links::climb(input)
    }
}

impl<In, P: Path<Links = Links>, Links: Climb<In>> Attempt<In> for Up<P> {
    type Output = Links::Output;
    type Error = Infallible;

    #[inline]
    fn attempt<C: Checks>(input: In) -> Result<Links::Output, Failure<Infallible, In>> {
        Ok(Links::climb(input))
    }

    #[inline]
    fn undo(output: Links::Output) -> Option<In> {
        Links::restore(output)
    }
}
