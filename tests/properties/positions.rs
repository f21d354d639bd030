//! A pair of nested types converts alike in a call, a field, a hop and a parameter.

use fastrand::Rng;

const PRELUDE: &str = "
#[derive(Convert, Debug)] #[conversion(implicit from = u16, implicit to = u32)] struct Id(u32);
use std::collections::{BTreeMap, VecDeque};";

/// A source's type and value, and a target's type.
const ITEMS: [(&str, &str, &str); 8] = [
    ("u8", "7u8", "u64"),
    ("u8", "7u8", "Id"),
    ("Id", "Id(7)", "i64"),
    ("Id", "Id(7)", "Id"),
    ("&'static str", "\"a\"", "String"),
    ("String", "String::new()", "String"),
    ("i64", "7i64", "u8"),
    ("bool", "true", "Id"),
];

/// A type around `@`, and a value of it around `@`.
const LAYERS: [(&str, &str); 11] = [
    ("Option<@>", "Some(@)"),
    ("Option<@>", "Some(@).filter(|_| false)"),
    ("Vec<@>", "vec![@]"),
    ("VecDeque<@>", "VecDeque::from([@])"),
    ("Box<@>", "Box::new(@)"),
    ("Box<[@]>", "vec![@].into_boxed_slice()"),
    ("Result<@, bool>", "Some(@).ok_or(true)"),
    ("Result<bool, @>", "None::<bool>.ok_or(@)"),
    ("[@; 1]", "[@]"),
    ("(@, bool)", "(@, true)"),
    ("BTreeMap<u8, @>", "BTreeMap::from([(1u8, @)])"),
];

/// The four ways to convert a random pair, each a block that prints the result.
fn ways(random: &mut Rng) -> [String; 4] {
    let (source, value, target) = ITEMS[random.usize(..ITEMS.len())];
    let [mut source, mut value, mut target] = [source, value, target].map(String::from);
    for _ in 0..random.usize(1..4) {
        let (ty, make) = LAYERS[random.usize(..LAYERS.len())];
        (source, value) = (ty.replace('@', &source), make.replace('@', &value));
        target = match random.u8(..10) {
            0 | 1 => format!("Option<{}>", ty.replace('@', &target)),
            2 => LAYERS[random.usize(..LAYERS.len())].0.replace('@', &target),
            _ => ty.replace('@', &target),
        };
    }
    let derive = "#[derive(Convert)] #[conversion(implicit from =";
    [
        (String::new(), format!("Convert::convert::<{target}>({value})")),
        (
            format!("struct W({source}); {derive} W, fields)] struct R({target});"),
            format!("W({value}).convert::<R>().0"),
        ),
        (
            format!(
                "#[derive(Convert)] #[conversion(implicit to = {source}, with = |it| it.0)] \
                 struct W({source}); {derive} {target}, with = R, implicit from = W, \
                 via({source}, {target}))] struct R({target});"
            ),
            format!("W({value}).convert::<R>().0"),
        ),
        (
            format!("#[implicit] fn f(#[implicit] it: {target}) -> {target} {{ it }}"),
            format!("f({value})"),
        ),
    ]
    .map(|(items, result)| {
        format!("{{ /* {source} => {target} */ {items} println!(\"{{:?}}\", {result}); }}")
    })
}

/// A call does not take a foreign type to itself, as `docs/limits.md` says.
fn is_identity(block: &str) -> bool {
    let pair = block.split(['*']).nth(1).unwrap().split_once("=>").unwrap();
    pair.0.trim() == pair.1.trim()
}

#[test]
fn all_give_one_value_or_all_refuse() {
    let mut random = Rng::with_seed(9);
    let mut pairs: Vec<_> = (0..60).map(|_| ways(&mut random)).collect();
    pairs.retain(|ways| !is_identity(&ways[0]));
    let blocks = pairs.iter().flatten().enumerate();
    let items: Vec<_> = blocks.map(|(index, block)| format!("fn f{index}() {block}")).collect();
    let refusals = crate::refusals("property-refusals", PRELUDE, &items);

    let (mut accepted, mut wrong) = (Vec::new(), Vec::new());
    for (ways, errors) in pairs.iter().zip(refusals.chunks(4)) {
        if errors.iter().all(Vec::is_empty) {
            accepted.extend(ways.clone());
        } else if errors.iter().any(|it| it.len() != 1) {
            wrong.push(format!("{}\n{errors:?}", ways[0]));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
    assert!(accepted.len() >= 80 && accepted.len() + 40 <= items.len());

    let program = format!("{PRELUDE} fn main() {{ {} }}", accepted.join("\n"));
    let values = crate::run("property-values", &program);
    assert_eq!(values.len(), accepted.len());
    for (values, ways) in values.chunks(4).zip(accepted.chunks(4)) {
        assert!(values.iter().all(|it| *it == values[0]), "{values:?} from {}", ways[0]);
    }
}
