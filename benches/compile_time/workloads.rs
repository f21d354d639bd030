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

pub fn ranked(count: usize) -> [String; 2] {
    let own = "#[derive(Convert)]
        #[conversion(implicit from = i16, implicit from = i32, implicit to = i32, implicit to = i64)]
        pub struct T#N(i32);
        pub fn f#N(a: i16) -> i64 { a.convert::<T#N>().convert::<i64>() }";
    let peer = "#[derive(From, Into)] #[from(i16, i32)] #[into(i32, i64)] pub struct T#N(i32);
        pub fn f#N(a: i16) -> i64 { T#N::from(a).into() }";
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

/// Versions of a record, and a call from each to each newer one.
pub fn versions(count: usize) -> [String; 2] {
    let mut own = format!("{}#[derive(Convert)] pub struct V0(u32);\n", IMPORTS[0]);
    let mut peer = String::from("pub struct V0(u32);\n");
    for new in 1..count {
        let last = new - 1;
        own += &format!(
            "#[derive(Convert)] #[conversion(implicit from = V{last}, with = |it| Self(it.0 + 1), chain)]
            pub struct V{new}(u32);\n"
        );
        let paths: String =
            (0..last).map(|old| format!("#[transitive(from(V{old}, V{last}))]")).collect();
        peer += &format!(
            "#[derive(transitive::Transitive)] {paths} pub struct V{new}(u32);
            impl From<V{last}> for V{new} {{ fn from(it: V{last}) -> Self {{ Self(it.0 + 1) }} }}\n"
        );
        for old in 0..new {
            let header = format!("pub fn f{old}_{new}(a: V{old}) -> V{new}");
            own += &format!("{header} {{ a.convert() }}\n");
            peer += &format!("{header} {{ a.into() }}\n");
        }
    }
    [own, peer]
}
