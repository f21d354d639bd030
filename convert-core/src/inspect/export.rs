//! `graph!`, and its Mermaid and Graphviz forms.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::any::type_name;

use super::operator_info::ListOperators;
use crate::error::Short;
use crate::graph::{BasesOf, Declared, Derived, Root};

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
/// base. Types are labelled without their paths, unless two would then look alike.
///
/// ```
/// assert_eq!(convert_core::graph![u8].dot(), "digraph conversions {\n    rankdir=LR;\n    n0 [label=\"u8\"];\n}\n");
/// ```
#[derive(Clone, Debug)]
pub struct Graph {
    types: Vec<&'static str>,
    edges: Vec<Edge>,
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
        let escape = |text: &str| -> String {
            let special = |c| matches!(c, '"' | '#' | '&' | '<' | '>' | '`' | '*' | '\\');
            text.chars()
                .map(|c| if special(c) { format!("#{};", c as u32) } else { c.into() })
                .collect()
        };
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
        let short: Vec<String> = self.types.iter().map(|name| Short(name).to_string()).collect();
        self.types.iter().enumerate().map(move |(index, name)| {
            let alike = short.iter().filter(|other| **other == short[index]).count();
            if alike == 1 { short[index].clone() } else { name.to_string() }
        })
    }

    fn node(&mut self, name: &'static str) -> usize {
        self.types.iter().position(|known| *known == name).unwrap_or_else(|| {
            self.types.push(name);
            self.types.len() - 1
        })
    }

    fn edge(&mut self, from: &'static str, to: &'static str, line: Line, label: String) {
        let edge = Edge { from: self.node(from), to: self.node(to), line, label };
        self.edges.push(edge);
    }
}

/// Draws each type once. `drawn` holds the names of those that are done.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not in the conversion graph",
    label = "`graph!` takes types that derive `Convert`",
    note = "derive `Convert`, or leave it out: an operand is drawn with the type that names it"
)]
pub trait Drawn {
    fn draw(graph: &mut Graph, drawn: &mut Vec<&'static str>);
}

pub fn draw(types: &[fn(&mut Graph, &mut Vec<&'static str>)]) -> Graph {
    let mut graph = Graph { types: Vec::new(), edges: Vec::new() };
    let mut drawn = Vec::new();
    types.iter().for_each(|draw| draw(&mut graph, &mut drawn));
    graph
}

#[diagnostic::do_not_recommend]
impl<T> Drawn for T
where
    T: Declared<Incoming: ListOperators, Outgoing: ListOperators, Ancestry: Drawn>,
{
    fn draw(graph: &mut Graph, drawn: &mut Vec<&'static str>) {
        if drawn.contains(&type_name::<T>()) {
            return;
        }
        drawn.push(type_name::<T>());
        graph.node(type_name::<T>());
        let mut operators = Vec::new();
        T::Incoming::list(&mut operators);
        T::Outgoing::list(&mut operators);
        for operator in operators {
            let line = if operator.implicit { Line::Solid } else { Line::Dashed };
            let label = format!("{} {}", operator.kind(), operator.sigil);
            graph.edge(operator.source, operator.target, line, label.trim_end().into());
        }
        T::Ancestry::draw(graph, drawn);
    }
}

impl Drawn for Root {
    fn draw(_: &mut Graph, _: &mut Vec<&'static str>) {}
}

impl<D: Derived<Base: Drawn>> Drawn for BasesOf<D> {
    fn draw(graph: &mut Graph, drawn: &mut Vec<&'static str>) {
        graph.edge(type_name::<D>(), type_name::<D::Base>(), Line::Thick, "base".into());
        D::Base::draw(graph, drawn);
    }
}
