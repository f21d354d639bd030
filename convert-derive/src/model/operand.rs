//! The end of an operator that is not the annotated type.

use syn::{Generics, Ident, Type, TypeReference};

use super::Model;
use crate::attr::Direction;
use crate::types;

#[derive(Clone)]
pub struct Operand {
    pub written: Type,
    /// The outermost reference of a source.
    pub reference: Option<TypeReference>,
    /// How many `Option`s are around it.
    pub options: usize,
    /// What is inside those.
    pub content: Type,
    /// The content, without its reference if it is a source. This is the graph's vertex.
    pub bare: Type,
    pub kind: OperandKind,
    /// The number of its [`Referent`](super::Referent), if it has one.
    pub number: u8,
    /// The index of the first operator whose operand has the same content.
    pub name: u8,
}

#[derive(Clone, Copy, PartialEq)]
pub enum OperandKind {
    Primitive,
    /// `&str`
    Text,
    /// A type parameter, which must be in the graph.
    Parameter,
    /// A parameter of a generic operator.
    Wildcard,
    /// The annotated type, perhaps with other arguments.
    Own,
    /// Marked `foreign`.
    Foreign,
    /// Any other type. Whether it is in the graph is for a probe to say.
    Unknown,
}

impl Operand {
    pub fn new(
        written: Type,
        direction: Direction,
        foreign: bool,
        own: &Generics,
        model: &Model,
    ) -> Self {
        let mut reference = None;
        let mut dereference = |ty: &'_ Type| match ty {
            Type::Reference(outer) if direction == Direction::From && reference.is_none() => {
                reference = Some(outer.clone());
                (*outer.elem).clone()
            }
            _ => ty.clone(),
        };
        let (mut content, mut options) = (written.clone(), 0);
        let mut bare = dereference(&content);
        while let Some(inner) = types::inside(&bare, &["Option"]) {
            content = inner.clone();
            options += 1;
            bare = dereference(&content);
        }
        if let Type::Paren(object) = bare {
            bare = *object.elem;
        }
        let kind = match &bare {
            bare if types::is_parameter(bare, own) => OperandKind::Wildcard,
            bare if types::is_parameter(bare, &model.generics) => OperandKind::Parameter,
            bare if types::is_primitive(bare) => OperandKind::Primitive,
            bare if types::is_str(bare) => OperandKind::Text,
            Type::Reference(target)
                if target.mutability.is_none() && types::is_str(&target.elem) =>
            {
                OperandKind::Text
            }
            bare if is_own_instance(bare, &model.ident) => OperandKind::Own,
            _ if foreign => OperandKind::Foreign,
            _ => OperandKind::Unknown,
        };
        Self { written, reference, options, content, bare, kind, number: 0, name: 0 }
    }

    /// Whether the operand is a reference as a whole.
    pub fn is_reference(&self) -> bool {
        matches!(self.written, Type::Reference(_))
    }
}

/// Whether the type is the annotated one, whatever its arguments.
pub fn is_own_instance(ty: &Type, own: &Ident) -> bool {
    matches!(ty, Type::Path(it) if it.path.segments.len() == 1 && it.path.leading_colon.is_none())
        && types::last_segment(ty).is_some_and(|segment| segment.ident == *own)
}
