//! Downcasts from enum bases, of values and of references.

use core::convert::Infallible;
use core::marker::PhantomData;

use super::Attempt;
use crate::error::failure::Failure;
use crate::error::reason::CastReason;
use crate::graph::body::Checks;
use crate::graph::link::{Derived, Path, VariantOfBase};
use crate::graph::step::Down;

/// A link from the enum `Base`, walked downward.
pub struct Variant<Base, D>(PhantomData<(Base, D)>);

/// A link or a path, walked downward. A failure hands back a value, and not a reference.
pub trait Descend<In> {
    type Output;

    fn descend(input: In) -> Result<Self::Output, Option<In>>;

    #[inline]
    fn restore(_output: Self::Output) -> Option<In> {
        None
    }
}

impl<Base, D: VariantOfBase<Base = Base>> Descend<Base> for Variant<Base, D> {
    type Output = D;

    #[inline]
    fn descend(input: Base) -> Result<D, Option<Base>> {
        D::downcast(input).map_err(Some)
    }

    #[inline]
    fn restore(output: D) -> Option<Base> {
        Some(output.upcast())
    }
}

impl<'a, Base, D: VariantOfBase<Base = Base> + 'a> Descend<&'a Base> for Variant<Base, D> {
    type Output = &'a D;

    #[inline]
    fn descend(input: &'a Base) -> Result<&'a D, Option<&'a Base>> {
        D::downcast_ref(input).ok_or(None)
    }
}

impl<'a, Base, D: VariantOfBase<Base = Base> + 'a> Descend<&'a mut Base> for Variant<Base, D> {
    type Output = &'a mut D;

    #[inline]
    fn descend(input: &'a mut Base) -> Result<&'a mut D, Option<&'a mut Base>> {
        D::downcast_mut(input).ok_or(None)
    }
}

impl<In> Descend<In> for () {
    type Output = In;

    #[inline]
    fn descend(input: In) -> Result<In, Option<In>> {
        Ok(input)
    }

    #[inline]
    fn restore(output: In) -> Option<In> {
        Some(output)
    }
}

impl<In, Rest, D: Derived, Middle> Descend<In> for (Rest, D)
where
    Variant<D::Base, D>: Descend<In, Output = Middle>,
    Rest: Descend<Middle>,
{
    type Output = Rest::Output;

    #[inline]
    fn descend(input: In) -> Result<Rest::Output, Option<In>> {
        Rest::descend(Variant::<D::Base, D>::descend(input)?)
            .map_err(|middle| middle.and_then(Variant::<D::Base, D>::restore))
    }

    #[inline]
    fn restore(output: Rest::Output) -> Option<In> {
        Rest::restore(output).and_then(Variant::<D::Base, D>::restore)
    }
}

impl<In, P: Path<Links = Links>, Links: Descend<In>> Attempt<In> for Down<P> {
    type Output = Links::Output;
    type Error = Infallible;

    #[inline]
    fn attempt<C: Checks>(input: In) -> Result<Links::Output, Failure<Infallible, In>> {
        Links::descend(input).map_err(|input| Failure::new(CastReason::WrongVariant, input))
    }

    #[inline]
    fn undo(output: Links::Output) -> Option<In> {
        Links::restore(output)
    }
}
