//! Wherever `convert` has a route, a cast takes no step that could lose a value.

use fastrand::Rng;

const NUMBERS: [&str; 6] = ["u8", "i8", "u16", "i16", "u32", "i64"];

/// `Outer` and `Inner` each hold the number that reached an operator, and take a few random types.
fn declarations(random: &mut Rng) -> String {
    let mut operators = |name: &str| {
        let mut numbers = NUMBERS;
        random.shuffle(&mut numbers);
        let operator = |number: &&str| {
            let kind = ["implicit", "explicit"][usize::from(random.u8(..3) == 0)];
            format!("#[conversion({kind} from = {number}, with = |it| {name}(it.into()))]")
        };
        numbers[..2].iter().map(operator).collect::<String>()
    };
    let [inner, outer] = ["Inner", "Outer"].map(&mut operators);
    format!(
        "#[derive(Convert)] {inner} struct Inner(i64); #[derive(Convert)] {outer} \
         #[conversion(implicit from = Inner, chain, with = |it| Outer(it.0))] struct Outer(i64);"
    )
}

#[test]
fn a_cast_keeps_what_convert_keeps() {
    let mut random = Rng::with_seed(44);
    let mut cases = Vec::new();
    for _ in 0..12 {
        let items = declarations(&mut random);
        cases.extend((0..4).map(|_| (items.clone(), NUMBERS[random.usize(..NUMBERS.len())])));
    }
    let call = |(index, (items, number)): (usize, &(String, &str))| {
        format!("fn f{index}() {{ {items} {number}::MAX.convert::<Outer>(); }}")
    };
    let calls: Vec<_> = cases.iter().enumerate().map(call).collect();
    let mut refusals = crate::refusals("property-converts", "", &calls).into_iter();
    cases.retain(|_| refusals.next().unwrap().is_empty());
    assert!(cases.len() >= 20, "{} convert", cases.len());

    let blocks = cases.iter().map(|(items, number)| {
        format!(
            "{{ {items} for it in [{number}::MIN, {number}::MAX] {{ \
             let kept = [it.convert::<Outer>(), it.cast(), it.try_cast().unwrap()].map(|it| it.0); \
             println!(\"{{}} {number}: {{kept:?}}\", kept == [it as i64; 3]); }} }}\n"
        )
    });
    let lines =
        crate::run("property-lossless", &format!("fn main() {{ {} }}", blocks.collect::<String>()));
    assert_eq!(lines.len(), 2 * cases.len());
    assert!(lines.iter().all(|it| it.starts_with("true")), "{lines:#?}");
}
