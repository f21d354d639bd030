//! Crates as users write them: each with this project, and with its peer.

/// The two sources, for a size.
pub type Workload = fn(usize) -> [String; 2];

const IMPORTS: [&str; 2] = ["use convert_core::Convert;\n", "use derive_more::{From, Into};\n"];

/// `count` copies of the template, in which `#N` is the number.
fn each(count: usize, template: &str) -> String {
    (0..count).map(|index| template.replace("#N", &index.to_string()) + "\n").collect()
}

fn repeated(count: usize, shared: &str, templates: [&str; 2]) -> [String; 2] {
    [0, 1].map(|side| format!("{}{shared}\n{}", IMPORTS[side], each(count, templates[side])))
}

pub fn newtypes(count: usize) -> [String; 2] {
    let own = "#[derive(Convert)] #[conversion(implicit from = f64, explicit to = i32)] pub struct T#N(f64);
        pub fn f#N(a: i32) -> i64 { a.convert::<T#N>().cast::<i64>() }";
    let peer = "#[derive(From, Into)] #[from(f64, i32)] pub struct T#N(f64);
        pub fn f#N(a: i32) -> i64 { f64::from(T#N::from(a)) as i32 as i64 }";
    repeated(count, "", [own, peer])
}

pub fn checked(count: usize) -> [String; 2] {
    newtypes(count).map(|it| it.replace(".cast::<i64>()", ".try_cast::<i64>().unwrap_or(0)"))
}

/// Neither call is exact, so each ranks two operators.
pub fn disputed(count: usize) -> [String; 2] {
    let own = "#[derive(Convert)]
        #[conversion(implicit from = i16, implicit from = i32, implicit to = i32, implicit to = i64)]
        pub struct T#N(i32);
        pub fn f#N(a: i8) -> i128 { a.convert::<T#N>().convert::<i128>() }";
    let peer =
        "#[derive(From, Into)] #[from(i8, i16, i32)] #[into(i32, i64, i128)] pub struct T#N(i32);
        pub fn f#N(a: i8) -> i128 { T#N::from(a).into() }";
    repeated(count, "", [own, peer])
}

/// An implicit parameter whose argument ranks two operators.
pub fn parameters(count: usize) -> [String; 2] {
    let own = "#[derive(Convert)] #[conversion(implicit from = i16, implicit from = i32)] pub struct T#N(i32);
        #[convert_core::implicit] pub fn g#N(#[implicit] t: T#N) -> i32 { t.0 }
        pub fn f#N(a: i8) -> i32 { g#N(a) }";
    let peer = "#[derive(From)] #[from(i8, i16, i32)] pub struct T#N(i32);
        pub fn g#N(t: impl Into<T#N>) -> i32 { t.into().0 }
        pub fn f#N(a: i8) -> i32 { g#N(a) }";
    repeated(count, "", [own, peer])
}

pub fn lifted(count: usize) -> [String; 2] {
    let own = "#[derive(Convert)] #[conversion(implicit from = String, implicit from = &str, implicit to = String)]
        pub struct T#N(String);
        pub fn f#N(a: Option<&str>) -> Option<String> { a.convert::<Option<T#N>>().convert() }";
    let peer = "#[derive(From, Into)] #[from(String, &str)] pub struct T#N(String);
        pub fn f#N(a: Option<&str>) -> Option<String> { a.map(T#N::from).map(Into::into) }";
    repeated(count, "", [own, peer])
}

pub fn nested(count: usize) -> [String; 2] {
    let own = "#[derive(Convert)] #[conversion(implicit from = u32)] pub struct T#N(u32);
        pub fn f#N(a: Vec<Option<Vec<u16>>>) -> Vec<Option<Vec<T#N>>> { a.convert() }";
    let peer = "#[derive(From)] #[from(u16, u32)] pub struct T#N(u32);
        pub fn f#N(a: Vec<Option<Vec<u16>>>) -> Vec<Option<Vec<T#N>>> {
            a.into_iter().map(|a| a.map(|a| a.into_iter().map(Into::into).collect())).collect()
        }";
    repeated(count, "", [own, peer])
}

/// Newtypes around one type, with a conversion each way.
fn wrappers(count: usize, shared: &str, inner: &str) -> [String; 2] {
    let own =
        "#[derive(Convert)] #[conversion(implicit from = @, implicit to = @)] pub struct T#N(@);
        pub fn f#N(a: @) -> @ { a.convert::<T#N>().convert::<@>() }";
    let peer =
        "#[derive(From, Into)] pub struct T#N(@); pub fn f#N(a: @) -> @ { T#N::from(a).into() }";
    repeated(count, shared, [own, peer]).map(|it| it.replace('@', inner))
}

pub fn ids(count: usize) -> [String; 2] {
    wrappers(count, "pub struct Raw([u8; 16]);", "Raw")
}

pub fn strings(count: usize) -> [String; 2] {
    wrappers(count, "", "String")
}

pub fn options(count: usize) -> [String; 2] {
    wrappers(count, "", "Option<u32>")
}

/// An enum with a variant for each payload, and `calls` functions that take the payloads in turn.
fn sum(shared: &str, payloads: &[String], calls: usize) -> [String; 2] {
    let sides =
        [(0, "Convert", "#[conversion(implicit from)]", "convert"), (1, "From", "", "into")];
    sides.map(|(side, derive, mark, method)| {
        let variants =
            payloads.iter().enumerate().map(|(index, it)| format!("{mark} V{index}({it}),\n"));
        let functions = (payloads.iter().cycle().take(calls).enumerate())
            .map(|(index, it)| format!("pub fn f{index}(a: {it}) -> Sum {{ a.{method}() }}\n"));
        let (variants, functions): (String, String) = (variants.collect(), functions.collect());
        format!(
            "{}{shared}#[derive({derive})] pub enum Sum {{ {variants} }}\n{functions}",
            IMPORTS[side]
        )
    })
}

pub fn errors(count: usize) -> [String; 2] {
    let payloads: Vec<_> = (0..count).map(|index| format!("E{index}")).collect();
    sum(&each(count, "pub struct E#N(u8);"), &payloads, count)
}

pub fn declared(count: usize) -> [String; 2] {
    let [own, peer] = errors(count);
    [own.replace("pub struct", "#[derive(Convert)] pub struct"), peer]
}

pub fn values(count: usize) -> [String; 2] {
    let payloads = "i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 bool char String Vec<u8>";
    sum("", &Vec::from_iter(payloads.split(' ').map(String::from)), count)
}

pub fn records(count: usize) -> [String; 2] {
    let wire = "pub struct W#N { id: u32, name: String, age: u8, tags: Vec<String>, score: Option<f32>, on: bool }";
    let own = "#[derive(Convert)] #[conversion(implicit from = W#N, fields)]
        pub struct D#N { id: u64, name: String, age: u16, tags: Vec<String>, score: Option<f64>, on: bool }
        pub fn f#N(w: W#N) -> D#N { w.convert() }";
    let peer = "#[derive(o2o::o2o)] #[from_owned(W#N)]
        pub struct D#N { #[from(~.into())] id: u64, name: String, #[from(~.into())] age: u16,
            tags: Vec<String>, #[from(~.map(Into::into))] score: Option<f64>, on: bool }
        pub fn f#N(w: W#N) -> D#N { w.into() }";
    repeated(count, &each(count, wire), [own, peer])
}

/// Fallible mappings that nest.
pub fn messages(count: usize) -> [String; 2] {
    let wire = "pub struct A#N { x: i64 }
        pub struct W#N { id: i64, one: Option<A#N>, all: Vec<A#N>, name: String }";
    let own =
        "#[derive(Convert)] #[conversion(explicit from = A#N, fields)] pub struct B#N { x: u8 }
        #[derive(Convert)] #[conversion(explicit from = W#N, fields)]
        pub struct D#N { id: u32, one: B#N, all: Vec<B#N>, name: String }
        pub fn f#N(w: W#N) -> Option<D#N> { w.try_cast().ok() }";
    let peer = r#"#[derive(o2o::o2o)] #[try_from_owned(A#N, E)] pub struct B#N { #[from(~.try_into()?)] x: u8 }
        #[derive(o2o::o2o)] #[try_from_owned(W#N, E)]
        pub struct D#N {
            #[from(~.try_into()?)] id: u32,
            #[from(~.ok_or("none")?.try_into()?)] one: B#N,
            #[from({ ~.into_iter().map(TryInto::try_into).collect::<Result<_, _>>()? })] all: Vec<B#N>,
            name: String,
        }
        pub fn f#N(w: W#N) -> Option<D#N> { w.try_into().ok() }"#;
    let shared = format!("type E = Box<dyn std::error::Error>;\n{}", each(count, wire));
    repeated(count, &shared, [own, peer])
}

/// Versions of a record, and a call from each to each newer one.
pub fn versions(count: usize) -> [String; 2] {
    let operator = "implicit from = LAST, with = |it| Self(it.0 + 1)";
    line(count, operator, "from", |old, new| [old, new])
}

/// The same by `to` operators, with a call from each to each older one.
pub fn downgrades(count: usize) -> [String; 2] {
    let operator = "implicit to = LAST, with = |it| LAST(it.0 + 1)";
    line(count, operator, "into", |old, new| [new, old])
}

/// Types that each have `operator` with the `LAST`. `ends` gives a call's source and target.
fn line(
    count: usize,
    operator: &str,
    peers_option: &str,
    ends: fn(usize, usize) -> [usize; 2],
) -> [String; 2] {
    let mut own = format!("{}#[derive(Convert)] pub struct V0(u32);\n", IMPORTS[0]);
    let mut peer = String::from("pub struct V0(u32);\n");
    for new in 1..count {
        let last = new - 1;
        let operator = operator.replace("LAST", &format!("V{last}"));
        own += &format!(
            "#[derive(Convert)] #[conversion({operator}, chain)] pub struct V{new}(u32);\n"
        );
        // A path lists the types before the target, or those after the source.
        let path = |old| if ends(old, new)[0] == old { [old, last] } else { [last, old] };
        let paths: String = (0..last)
            .map(path)
            .map(|[first, second]| format!("#[transitive({peers_option}(V{first}, V{second}))]"))
            .collect();
        let [from, to] = ends(last, new);
        peer += &format!(
            "#[derive(transitive::Transitive)] {paths} pub struct V{new}(u32);
            impl From<V{from}> for V{to} {{ fn from(it: V{from}) -> Self {{ Self(it.0 + 1) }} }}\n"
        );
        for [from, to] in (0..new).map(|old| ends(old, new)) {
            let header = format!("pub fn f{from}_{to}(a: V{from}) -> V{to}");
            own += &format!("{header} {{ a.convert() }}\n");
            peer += &format!("{header} {{ a.into() }}\n");
        }
    }
    [own, peer]
}
