//! Seeded property tests: whatever is in an attribute, a macro gives valid Rust and never panics.

use fastrand::Rng;
use proc_macro2::TokenStream;

const ITEMS: &[&str] = &[
    "@ struct Unit;",
    "@ struct Newtype(@ u8);",
    "@ #[repr(packed)] pub struct Named<'a, T: Ord, const N: usize = 4> where T: Clone { @ a: &'a [T; N], @ b: PhantomData<T> }",
    "@ @ enum Choice<T> { @ Unit, @ Tuple(@ T), @ Named { @ a: u8, b: Box<Self> } }",
    "@ union Bits { a: u8 }",
];

const HEADS: &[&str] = &["implicit from", "implicit to", "explicit from", "explicit to"];

const TYPES: &[&str] = &[
    "u8",
    "f64",
    "T",
    "T::Item",
    "Self",
    "Vec<Self>",
    "&str",
    "&'a mut [T]",
    "&&u8",
    "Option<&Wire>",
    "(u8, T)",
    "(u8,)",
    "()",
    "[u8; N]",
    "fn(&u8) -> u8",
    "&(dyn A + B)",
    "dyn A + B",
    "Box<T>",
    "[U; M]",
    "Option<U>",
    "a::Wire<'_>",
    "<T as A>::B",
    "Choice<u8>",
    "Named<'a, u8, 3>",
    "m!()",
    "_",
    "impl A",
    "!",
    "*const u8",
];

const OPTIONS: &[&str] = &[
    "with = f",
    "with = |a, b| a < b",
    "try_with = f, error = E<'_>",
    "by = ref",
    "by = mut",
    "by = value",
    "via(u8, &T)",
    "fields",
    "fields(recursive, a = 1)",
    "std",
    "private",
    "foreign",
    "base",
    "base = Shape::Circle",
    "base = Shape::<T>::Circle",
    "crate = a::b",
    "no_methods",
    "distinct(T)",
    "rename = 0",
    "rename = \"r#type\"",
    "default",
    "default = 1",
    "skip",
    "other",
    "each",
    "chain",
    "compute = |it| it",
    "rename = a.0.b",
    "via_std(u8)",
    "generic(U: Ord, const M: usize)",
    "generic('b, T)",
    "std, error = E",
    "fields(partial, clone, exhaustive)",
    "fields(a: A, a.b: B, ..rest())",
    "from = u8",
    "via_std",
    "via_text",
    "collect",
    "try_with = f",
    "std(u8, T)",
    "std, error = E, map_err = f",
    "where(T: Ord)",
    "#[track_caller] implicit from = u8, std",
    "#[doc = \"Text.\"] #[doc(hidden)] explicit to = T",
    "rename = a().b?.0",
    "rename = 1.a",
    "rename = A | B",
    "or",
    "or = 1",
    "try_compute = f",
    "at = a?.b",
    "fields, check = f",
    "fields(exhaustive, ignore(a, Named.b))",
    "fields(compute(a = f))",
    "fields(patch)",
    "patch",
    "names(snake_case)",
    "name = \"a\" | \"b\"",
];

const NOISE: &[&str] = &[
    ",", ",", "=", "<", ">", "::", "&", "'a", "|", "#", "\"text\"", "1", "0.5", "()", "[,]", "{ }",
    "implicit", "from", "with", "by", "ref", "crate", "self", "r#fn", "via", "error", "base", "$",
];

fn pick(random: &mut Rng, from: &[&'static str]) -> &'static str {
    from[random.usize(..from.len())]
}

/// Mostly well-formed entries, so that expansion is reached, with some noise among them.
fn attribute(random: &mut Rng) -> String {
    let entry = |random: &mut Rng| match random.u8(..10) {
        0..4 => format!("{} = {}", pick(random, HEADS), pick(random, TYPES)),
        4 => pick(random, HEADS).into(),
        5..9 => pick(random, OPTIONS).into(),
        _ => {
            let lists = [NOISE, NOISE, TYPES, OPTIONS];
            let word = |_| {
                let list = lists[random.usize(..lists.len())];
                pick(random, list)
            };
            (0..4).map(word).collect::<Vec<_>>().join(" ")
        }
    };
    let entries: Vec<String> = (0..random.usize(..4)).map(|_| entry(random)).collect();
    format!("#[conversion({})]", entries.join(", "))
}

/// Checks the output, and says whether it reports a mistake.
fn is_refused(input: &str, output: TokenStream) -> bool {
    let file: syn::File = syn::parse2(output.clone())
        .unwrap_or_else(|error| panic!("{error}\ninput: {input}\noutput: {output}"));
    let errors = file.items.iter().filter_map(|item| match item {
        syn::Item::Macro(item) => item.mac.parse_body::<syn::LitStr>().ok(),
        _ => None,
    });
    // Output that stands for no tokens of the input has an empty span.
    errors
        .inspect(|error| {
            assert!(!error.span().byte_range().is_empty(), "{}: {input}", error.value())
        })
        .count()
        > 0
}

#[test]
fn any_attribute_gives_valid_rust_or_a_spanned_error() {
    let mut random = Rng::with_seed(134);
    let mut refused = 0;
    for _ in 0..4000 {
        let mut pieces = pick(&mut random, ITEMS).split('@').skip(1);
        let mut input = attribute(&mut random) + pieces.next().unwrap();
        for piece in pieces {
            input += &if random.u8(..4) == 0 { attribute(&mut random) } else { String::new() };
            input += piece;
        }
        refused += usize::from(is_refused(&input, crate::derive(input.parse().unwrap())));
    }
    assert!((500..3500).contains(&refused), "{refused} were refused");
}

#[test]
fn any_parameter_type_gives_valid_rust() {
    for ty in TYPES.iter().filter(|ty| !ty.starts_with("dyn")) {
        let input =
            format!("fn f<'a, T, const N: usize>(#[implicit] (a, b): {ty}, c: u8) -> &u8 {{}}");
        let output = crate::implicit::expand(TokenStream::new(), input.parse().unwrap());
        assert_eq!(is_refused(&input, output), ty.starts_with("impl"));
    }
}
