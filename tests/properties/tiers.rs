//! Which operator a cast between numbers takes, against a model of the table in `docs/rules.md`.

use fastrand::Rng;

#[derive(Clone, Copy, PartialEq)]
struct Number {
    kind: char,
    bits: u32,
}

fn numbers() -> Vec<Number> {
    let integers = "iu".chars().flat_map(|kind| [8, 16, 32, 64].map(|bits| Number { kind, bits }));
    integers.chain([32, 64].map(|bits| Number { kind: 'f', bits })).collect()
}

fn name(Number { kind, bits }: Number) -> String {
    format!("{kind}{bits}")
}

fn is_lossless(from: Number, to: Number) -> bool {
    from == to
        || from.bits < to.bits && (from.kind == to.kind || from.kind == 'u' || to.kind == 'f')
}

/// C# also takes any integer to any float.
fn fits(from: Number, to: Number) -> bool {
    is_lossless(from, to) || from.kind != 'f' && to.kind == 'f'
}

/// The step between the call's own type and an operand, in the direction that the value takes.
fn step(own: Number, operand: Number, is_outgoing: bool) -> (Number, Number) {
    if is_outgoing { (operand, own) } else { (own, operand) }
}

fn tier(own: Number, (from, to): (Number, Number)) -> u8 {
    let is_mixed = (from.kind == 'f') != (to.kind == 'f');
    if is_lossless(from, to) || !is_mixed && is_lossless(to, from) {
        1
    } else if !is_mixed && own.kind == 'u' && from.bits <= to.bits {
        2
    } else if is_mixed {
        3
    } else {
        5
    }
}

/// The operand that C# finds closest: among those that need no narrowing, if there are any.
fn closest(own: Number, operands: &[Number], is_outgoing: bool) -> Option<Number> {
    let toward = |a, b| if is_outgoing { fits(b, a) } else { fits(a, b) };
    let fitting: Vec<_> = operands.iter().copied().filter(|it| toward(own, *it)).collect();
    if fitting.is_empty() {
        operands.iter().copied().find(|a| operands.iter().all(|b| toward(*b, *a)))
    } else {
        fitting.iter().copied().find(|a| fitting.iter().all(|b| toward(*a, *b)))
    }
}

fn winner(own: Number, operands: &[Number], is_outgoing: bool) -> Option<Number> {
    let tier_of = |it: &Number| tier(own, step(own, *it, is_outgoing));
    let first = operands.iter().map(tier_of).min()?;
    let ranked: Vec<_> = operands.iter().copied().filter(|it| tier_of(it) == first).collect();
    match first {
        1 | 3 => closest(own, &ranked, is_outgoing),
        _ => ranked.into_iter().max_by_key(|it| (it.kind == own.kind, it.bits)),
    }
}

#[test]
fn a_cast_takes_the_operator_of_the_model() {
    let mut random = Rng::with_seed(5);
    let (mut program, mut expected) = (String::from("fn main() {"), Vec::new());
    for round in 0..40 {
        let is_outgoing = round % 2 == 1;
        let mut operands = numbers();
        random.shuffle(&mut operands);
        operands.truncate(random.usize(1..4));
        program += "{ #[derive(Convert)]";
        for (index, operand) in operands.iter().map(|it| name(*it)).enumerate() {
            program += &match is_outgoing {
                true => format!("#[conversion(explicit to = {operand}, with = |_| {index} as _)]"),
                false => format!("#[conversion(explicit from = {operand}, with = |_| T({index}))]"),
            };
        }
        program += "struct T(u8);\n";
        for own in numbers() {
            let (winner, own) = (winner(own, &operands, is_outgoing), name(own));
            let pair = if is_outgoing { format!("T => {own}") } else { format!("{own} => T") };
            let value = match (winner, is_outgoing) {
                (None, _) => format!("explain!(explicit {pair}).verdict()"),
                (_, true) => format!("T(0).cast::<{own}>() as u8"),
                (_, false) => format!("(0 as {own}).cast::<T>().0"),
            };
            program += &format!("println!(\"{round} {pair} {{:?}}\", {value});\n");
            let index = operands.iter().position(|it| Some(*it) == winner);
            let answer = index.map_or("Ambiguous".into(), |it| it.to_string());
            expected.push(format!("{round} {pair} {answer}"));
        }
        program += "}";
    }
    let found = crate::run("property-tiers", &(program + "}"));
    let wrong: Vec<_> = found.iter().zip(&expected).filter(|(a, b)| a != b).collect();
    assert_eq!((wrong, found.len()), (Vec::new(), expected.len()));
}
