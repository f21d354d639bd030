//! Every kind of output, where names are taken, the prelude is gone and all lints are errors.

#![no_implicit_prelude]
#![forbid(warnings, unsafe_code, unreachable_patterns, unused_qualifications, unused_lifetimes)]
#![forbid(single_use_lifetimes, trivial_casts, unused_results, missing_copy_implementations)]
#![forbid(clippy::pedantic)]

use ::convert_core::{Convert, implicit};

pub mod core {}

macro_rules! taken {
    ($($name:ident)*) => {$(
        #[derive(Clone, Copy)]
        pub struct $name;
    )*};
}

taken!(Ok Err Some None Result Option From TryFrom Into Default Sized PhantomData Vec Box);

pub use crate::{input, value};

#[derive(Convert, Clone, Copy)]
#[conversion(implicit from = u8, std, explicit from = i64, std, explicit to = f32)]
#[conversion(explicit to = bool, by = ref, try_with = |_| ::core::result::Result::Err(()), error = (), std)]
#[conversion(implicit to = u64, private, explicit from = &[u8], with = |_| Self(0))]
#[deprecated]
pub struct Old(#[deprecated] pub u32);

#[derive(Convert, Clone, Copy)]
#[conversion(implicit from = (u8, u8, [u64; 20]), explicit to = (i8, i8, [u64; 20]), explicit from = Wire, fields, explicit to = Wire, fields)]
#[conversion(implicit to = Wire, by = ref, fields, explicit from = i8, with = |_| ::convert_core::Convert::convert((0_u8, 0_u8, [0_u64; 20])))]
#[conversion(explicit from = f32, via(i8), implicit to = Only, with = |_| Only::Leaf(Leaf))]
pub struct Pair {
    #[deprecated]
    a: u16,
    b: u16,
    #[conversion(default = [0; 20])]
    pub large: [u64; 20],
}

#[derive(Clone, Copy)]
pub struct Wire {
    pub a: u32,
    pub b: u32,
}

#[derive(Convert, Clone, Copy)]
pub enum Only {
    #[conversion(explicit to, std)]
    Leaf(Leaf),
}

#[derive(Convert, Clone, Copy)]
#[conversion(base = Only::Leaf)]
pub struct Leaf;

#[derive(Convert, Clone, Copy)]
pub enum Either<'a, T> {
    #[deprecated]
    #[conversion(implicit from, explicit to)]
    Left(&'a [T]),
    #[conversion(implicit from)]
    Right(Leaf),
}

#[derive(Convert, Clone, Copy)]
pub struct Child(#[conversion(base)] Pair);

#[implicit]
#[must_use]
pub fn sum(#[implicit] pair: Pair, #[implicit] more: u16) -> u16 {
    pair.b + more
}

#[derive(Clone, Copy)]
pub struct Message {
    pub sender: ::core::option::Option<Wire>,
    pub id: u64,
    pub text: &'static str,
    pub padding: u8,
}

impl Message {
    #[must_use]
    pub fn size(&self) -> usize {
        self.text.len()
    }
}

#[derive(Convert, Clone, Copy)]
#[conversion(explicit from = Message, fields(exhaustive, sender: Wire, ignore(padding, sender.b)))]
#[conversion(explicit from = &Message, fields, check = |_| ::core::result::Result::Ok::<(), u8>(()), std, error = u8, map_err = |_| 0)]
pub struct Letter {
    #[conversion(rename = sender?.a, or)]
    pub sender: u16,
    #[conversion(via_std)]
    pub id: ::core::num::NonZeroU64,
    #[conversion(via_text)]
    pub text: u8,
    #[conversion(rename = size())]
    pub size: u8,
}

#[derive(Convert, Clone, Copy)]
#[conversion(explicit to = Wire, fields(patch))]
pub struct Edit {
    pub a: ::core::option::Option<i64>,
}

#[derive(Convert, Clone, Copy)]
#[conversion(explicit from = &str, names(snake_case), implicit to = &'static str, names(snake_case))]
#[conversion(implicit from = u8)]
pub enum Tier {
    #[conversion(name = "free" | "gratis", #[track_caller] implicit from, std)]
    Free,
    #[conversion(other)]
    Unknown,
}

#[derive(Clone, Copy)]
pub struct Sprig {
    pub tip: Leaf,
    pub sides: [::core::option::Option<Leaf>; 2],
}

#[derive(Convert, Clone, Copy)]
#[conversion(implicit from = Sprig, fields, explicit to = Sprig, fields)]
pub struct Branch {
    pub tip: Only,
    pub sides: [::core::option::Option<Only>; 2],
}
