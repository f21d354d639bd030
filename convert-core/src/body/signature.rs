//! What the signature of an `#[implicit]` function needs and cannot write.

/// `T`, with `'a` for each lifetime that it hides, where `F` is `fn(&()) -> T`.
///
/// A bound may not elide a lifetime, and a macro cannot see that `Cow<str>` does. The return type
/// of a function pointer may, and takes that of the parameter.
pub type Elided<'a, F> = <F as Returning<&'a ()>>::Output;

/// `!`, which can be written only as a return type.
pub type Never = <fn(()) -> ! as Returning<()>>::Output;

pub trait Returning<Parameter> {
    type Output;
}

impl<F: FnOnce(Parameter) -> Output, Parameter, Output> Returning<Parameter> for F {
    type Output = Output;
}
