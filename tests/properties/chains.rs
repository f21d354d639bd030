//! The search for a chain, against a breadth-first search.

use fastrand::Rng;

const TYPES: usize = 6;

#[derive(Clone, Copy)]
struct Edge {
    from: usize,
    to: usize,
    /// It is a `to` operator, declared on its source.
    is_outgoing: bool,
    is_chain: bool,
}

fn graph(random: &mut Rng) -> Vec<Edge> {
    let pairs = (0..TYPES).flat_map(|from| (0..TYPES).map(move |to| (from, to)));
    let mut edges = Vec::new();
    for (from, to) in pairs.filter(|(from, to)| from != to) {
        if random.u8(..10) < 4 {
            edges.push(Edge { from, to, is_outgoing: random.bool(), is_chain: random.u8(..5) > 0 });
        }
    }
    edges
}

/// A line of marked operators of one kind, which may close in a circle, with a few others beside it.
fn line(random: &mut Rng) -> Vec<Edge> {
    let is_outgoing = random.bool();
    let links = TYPES - usize::from(random.u8(..4) > 0);
    let link = |from| Edge { from, to: (from + 1) % TYPES, is_outgoing, is_chain: true };
    let mut edges: Vec<_> = (0..links).map(link).collect();
    for edge in graph(random) {
        if edge.to != (edge.from + 1) % TYPES && random.u8(..3) == 0 {
            edges.push(Edge { is_chain: random.u8(..4) == 0, ..edge });
        }
    }
    edges
}

/// Marked `to` operators, then any one operator, then marked `from` operators.
fn is_chain(route: &[Edge]) -> bool {
    (0..route.len()).any(|middle| {
        route[..middle].iter().all(|it| it.is_chain && it.is_outgoing)
            && route[middle + 1..].iter().all(|it| it.is_chain && !it.is_outgoing)
    })
}

fn shortest(edges: &[Edge], from: usize, to: usize) -> Vec<Vec<Edge>> {
    let mut layer = vec![Vec::new()];
    for _ in 0..2 * TYPES {
        let mut next = Vec::new();
        for route in &layer {
            let at = route.last().map_or(from, |it: &Edge| it.to);
            next.extend(
                edges.iter().filter(|it| it.from == at).map(|it| [route, &[*it][..]].concat()),
            );
        }
        next.retain(|route| is_chain(route));
        if next.iter().any(|route| route[route.len() - 1].to == to) {
            next.retain(|route| route[route.len() - 1].to == to);
            return next;
        }
        layer = next;
    }
    Vec::new()
}

/// Each type holds the list of the types that its value has been.
fn declarations(edges: &[Edge]) -> String {
    let declare = |own: usize| {
        let owned = edges.iter().filter(|it| own == if it.is_outgoing { it.from } else { it.to });
        let operators = owned.map(|&Edge { from, to, is_outgoing, is_chain }| {
            let operand =
                if is_outgoing { format!("to = T{to}") } else { format!("from = T{from}") };
            let chain = if is_chain { ", chain" } else { "" };
            format!("#[conversion(implicit {operand}{chain}, with = |it| T{to}(it.0 + \"{to}\"))]")
        });
        format!("#[derive(Convert)] {} struct T{own}(String);", operators.collect::<String>())
    };
    (0..TYPES).map(declare).collect()
}

#[test]
fn the_route_the_tie_and_the_refusal_are_those_of_the_model() {
    agrees_with_the_model("property-chains", graph, 6);
}

#[test]
fn so_are_they_along_a_line() {
    agrees_with_the_model("property-lines", line, 2);
}

fn agrees_with_the_model(name: &str, draw: fn(&mut Rng) -> Vec<Edge>, seed: u64) {
    let mut random = Rng::with_seed(seed);
    let (mut program, mut expected) = (String::from("fn main() {"), Vec::new());
    for _ in 0..12 {
        let edges = draw(&mut random);
        program += &format!("{{ {}\n", declarations(&edges));
        for _ in 0..14 {
            let from = random.usize(..TYPES);
            let to = (from + random.usize(1..TYPES)) % TYPES;
            let verdict =
                format!("println!(\"{{:?}}\", explain!(implicit T{from} => T{to}).verdict());\n");
            let (check, answer) = match &shortest(&edges, from, to)[..] {
                [] => (verdict, "Missing".into()),
                [route] => (
                    format!("println!(\"{{}}\", T{from}(String::new()).convert::<T{to}>().0);\n"),
                    route.iter().map(|it| it.to.to_string()).collect(),
                ),
                _ => (verdict, String::from("Ambiguous")),
            };
            program += &check;
            expected.push(answer);
        }
        program += "}";
    }
    assert_eq!(crate::run(name, &(program + "}")), expected);
    assert!(["Missing", "Ambiguous"].iter().all(|kind| expected.iter().any(|it| it == kind)));
    assert!(expected.iter().any(|it| it.len() == 3));
}
