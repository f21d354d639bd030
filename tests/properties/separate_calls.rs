//! A chain gives what the separate calls would give, `Option`s and containers included.

use fastrand::Rng;

/// A type around `@`, and a value of it around `@`.
const LAYERS: [(&str, &str); 4] = [
    ("@", "@"),
    ("Option<@>", "Some(@)"),
    ("Option<@>", "Some(@).filter(|_| false)"),
    ("Vec<@>", "vec![@]"),
];

/// A block that prints a chain's result, and then that of its two calls.
fn block(random: &mut Rng) -> String {
    let (kind, call, end) =
        [("implicit", "convert", ""), ("explicit", "try_cast", ".unwrap()")][random.usize(..2)];
    let (around, value) = LAYERS[random.usize(..LAYERS.len())];
    // The layer is in the first operator's operand, or else around both ends of the call.
    let (operand, outside) = if random.bool() { (around, "@") } else { ("@", around) };
    let operand = operand.replace('@', ["u8", "u32"][random.usize(..2)]);
    let ([middle, last], value) =
        (["Middle", "Last"].map(|it| outside.replace('@', it)), value.replace('@', "7u8"));
    format!(
        "{{ #[derive(Convert, Debug)] #[conversion({kind} from = {operand}, chain, with = Middle)] struct Middle({operand}); \
         #[derive(Convert, Debug)] #[conversion({kind} from = Middle, chain, with = Last)] struct Last(Middle); \
         println!(\"{{:?}}\", {value}.{call}::<{last}>(){end}); \
         println!(\"{{:?}}\", {value}.{call}::<{middle}>(){end}.{call}::<{last}>(){end}); }}\n"
    )
}

#[test]
fn one_call_equals_two() {
    let mut random = Rng::with_seed(2);
    let blocks: Vec<_> = (0..40).map(|_| block(&mut random)).collect();
    let lines = crate::run("property-separate", &format!("fn main() {{ {} }}", blocks.concat()));
    assert_eq!(lines.len(), 2 * blocks.len());
    for (pair, block) in lines.chunks(2).zip(&blocks) {
        assert_eq!(pair[0], pair[1], "{block}");
    }
    assert!(
        ["None", "Last(Middle(None))", "Last(Middle([7]))"]
            .iter()
            .all(|it| lines.iter().any(|line| line == it))
    );
}
