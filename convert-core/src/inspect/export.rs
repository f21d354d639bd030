//! `graph!`, and its Mermaid and Graphviz forms.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::any::type_name;

use super::operator_info::{ListOperators, key_of};
use crate::error::type_name::Short;
use crate::graph::ancestry::{BasesOf, Linked, Root, Spelled};
use crate::graph::entry::{BasesOfClass, EntryOf, Lists, VertexOf};
use crate::graph::link::Derived;
use crate::graph::node::Declared;

/// The [`Graph`] of the listed types: their operators, their operands and their bases.
///
/// ```
/// use convert_core::{Convert, graph};
///
/// #[derive(Convert)]
/// #[conversion(implicit from = f64, explicit to = i32)]
/// struct Meters(f64);
///
/// println!("{}", graph![Meters].mermaid());
/// ```
#[macro_export]
macro_rules! graph {
    ($($type:ty),* $(,)?) => {
        $crate::__private::draw(&[$(<$type as $crate::__private::Drawn>::draw),*])
    };
    ($($malformed:tt)*) => {
        ::core::compile_error!("expected types with commas between them, as in `graph![A, B]`")
    };
}

/// A part of the conversion graph, made by [`graph!`](crate::graph!).
///
/// An implicit operator is a solid arrow, an explicit one is dashed, and a thick one leads to a
/// base. A `chain` operator says so in its label. Types are labelled without their paths, unless
/// two would then look alike.
///
/// ```
/// assert_eq!(convert_core::graph![u8].dot(), "digraph conversions {\n    rankdir=LR;\n    n0 [label=\"u8\"];\n}\n");
/// ```
#[derive(Clone, Debug)]
pub struct Graph {
    types: Vec<Type>,
    edges: Vec<Edge>,
}

/// A type's name and key.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Type(&'static str, u64);

impl Type {
    fn of<T: Declared>() -> Self {
        Self(type_name::<T>(), key_of::<VertexOf<EntryOf<T>>>())
    }
}

#[derive(Clone, Debug, PartialEq)]
struct Edge {
    from: usize,
    to: usize,
    line: Line,
    label: String,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Line {
    Solid,
    Dashed,
    Thick,
}

impl Graph {
    /// The graph as a Mermaid flowchart.
    ///
    /// ```
    /// assert_eq!(convert_core::graph![&str].mermaid(), "flowchart LR\n    n0[\"#38;str\"]\n");
    /// ```
    pub fn mermaid(&self) -> String {
        let escape = escape_for_mermaid;
        let mut text = String::from("flowchart LR\n");
        for (index, label) in self.labels().enumerate() {
            text += &format!("    n{index}[\"{}\"]\n", escape(&label));
        }
        for Edge { from, to, line, label } in &self.edges {
            let arrow = match line {
                Line::Solid => "-->",
                Line::Dashed => "-.->",
                Line::Thick => "==>",
            };
            text += &format!("    n{from} {arrow}|\"{}\"| n{to}\n", escape(label));
        }
        text
    }

    /// The graph in Graphviz's DOT language.
    ///
    /// ```
    /// assert!(convert_core::graph![String].dot().contains(r#"n0 [label="String"];"#));
    /// ```
    pub fn dot(&self) -> String {
        let escape =
            |text: &str| text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;");
        let mut text = String::from("digraph conversions {\n    rankdir=LR;\n");
        for (index, label) in self.labels().enumerate() {
            text += &format!("    n{index} [label=\"{}\"];\n", escape(&label));
        }
        for Edge { from, to, line, label } in &self.edges {
            let style = match line {
                Line::Solid => "solid",
                Line::Dashed => "dashed",
                Line::Thick => "bold",
            };
            text +=
                &format!("    n{from} -> n{to} [label=\"{}\", style={style}];\n", escape(label));
        }
        text + "}\n"
    }

    fn labels(&self) -> impl Iterator<Item = String> {
        let short: Vec<String> = self.types.iter().map(|it| Short(it.0).to_string()).collect();
        self.types.iter().enumerate().map(move |(index, Type(name, _))| {
            let alike = short.iter().filter(|other| **other == short[index]).count();
            match self.types[..index].iter().filter(|earlier| earlier.0 == *name).count() {
                _ if alike == 1 => short[index].clone(),
                0 => name.to_string(),
                namesakes => format!("{name} ({})", namesakes + 1),
            }
        })
    }

    fn node(&mut self, wanted: Type) -> usize {
        self.types.iter().position(|known| *known == wanted).unwrap_or_else(|| {
            self.types.push(wanted);
            self.types.len() - 1
        })
    }

    fn edge(&mut self, from: Type, to: Type, line: Line, label: String) {
        let edge = Edge { from: self.node(from), to: self.node(to), line, label };
        self.edges.push(edge);
    }
}

/// Writes as entities whatever Mermaid would read as markup.
fn escape_for_mermaid(text: &str) -> String {
    // Mermaid cuts the last `;` from a line in which one of these words comes before a `:` and a `#`.
    let looks_styled = text.contains("style") || text.contains("classDef");
    let in_word = |at: usize| {
        text[..at].ends_with(char::is_alphanumeric)
            && text[at + 1..].starts_with(char::is_alphanumeric)
    };
    let special = |at, c| match c {
        '"' | '#' | '&' | '<' | '>' | '`' | '*' | '\\' => true,
        ':' => looks_styled,
        '_' => !in_word(at),
        _ => false,
    };
    text.char_indices()
        .map(|(at, c)| if special(at, c) { format!("#{};", c as u32) } else { c.into() })
        .collect()
}

/// Draws each type once. `drawn` holds those that are done.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not in the conversion graph",
    label = "`graph!` takes types that derive `Convert`",
    note = "derive `Convert`, or leave it out: an operand is drawn with the type that names it"
)]
pub trait Drawn {
    fn draw(graph: &mut Graph, drawn: &mut Vec<Type>);
}

pub fn draw(types: &[fn(&mut Graph, &mut Vec<Type>)]) -> Graph {
    let mut graph = Graph { types: Vec::new(), edges: Vec::new() };
    let mut drawn = Vec::new();
    types.iter().for_each(|draw| draw(&mut graph, &mut drawn));
    graph
}

#[diagnostic::do_not_recommend]
impl<T> Drawn for T
where
    T: Declared,
    EntryOf<T>: Lists<Incoming: ListOperators, Outgoing: ListOperators>,
    BasesOfClass<T>: Drawn,
{
    fn draw(graph: &mut Graph, drawn: &mut Vec<Type>) {
        if drawn.contains(&Type::of::<T>()) {
            return;
        }
        drawn.push(Type::of::<T>());
        graph.node(Type::of::<T>());
        let mut operators = Vec::new();
        <EntryOf<T> as Lists>::Incoming::list(&mut operators);
        <EntryOf<T> as Lists>::Outgoing::list(&mut operators);
        for operator in operators {
            let line = if operator.implicit { Line::Solid } else { Line::Dashed };
            let chain = if operator.chain { " chain" } else { "" };
            let label = format!("{}{chain} {}", operator.kind(), operator.sigil);
            let [source, target] = operator.keys;
            let (source, target) = (Type(operator.source, source), Type(operator.target, target));
            graph.edge(source, target, line, label.trim_end().into());
        }
        <BasesOfClass<T>>::draw(graph, drawn);
    }
}

#[diagnostic::do_not_recommend]
impl<Other, Step> Drawn for Spelled<Other, Step> {
    fn draw(_: &mut Graph, _: &mut Vec<Type>) {}
}

#[diagnostic::do_not_recommend]
impl<T> Drawn for Linked<T> {
    fn draw(_: &mut Graph, _: &mut Vec<Type>) {}
}

#[diagnostic::do_not_recommend]
impl Drawn for Root {
    fn draw(_: &mut Graph, _: &mut Vec<Type>) {}
}

#[diagnostic::do_not_recommend]
impl<D: Declared + Derived<Base: Declared + Drawn>> Drawn for BasesOf<D> {
    fn draw(graph: &mut Graph, drawn: &mut Vec<Type>) {
        graph.edge(Type::of::<D>(), Type::of::<D::Base>(), Line::Thick, "base".into());
        D::Base::draw(graph, drawn);
    }
}
