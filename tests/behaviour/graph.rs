use convert_core::{Convert, graph};

#[derive(Convert)]
#[conversion(implicit from = Vec<u8>, explicit to = &[u8], by = ref)]
struct Bytes(Vec<u8>);

#[derive(Convert)]
#[conversion(implicit from = extern "C" fn(), with = |_| Self(Bytes(Vec::new())))]
struct Code(#[conversion(base)] Bytes);

#[test]
fn mermaid_escapes_type_names() {
    let expected = r##"flowchart LR
    n0["Code"]
    n1["extern #34;C#34; fn()"]
    n2["Bytes"]
    n3["Vec#60;u8#62;"]
    n4["#38;[u8]"]
    n1 -->|"implicit"| n0
    n0 ==>|"base"| n2
    n3 -->|"implicit"| n2
    n2 -.->|"explicit #38;"| n4
"##;
    assert_eq!(graph![Code, Bytes].mermaid(), expected);
}

#[test]
fn dot_escapes_type_names() {
    let expected = r#"digraph conversions {
    rankdir=LR;
    n0 [label="Code"];
    n1 [label="extern \"C\" fn()"];
    n2 [label="Bytes"];
    n3 [label="Vec<u8>"];
    n4 [label="&amp;[u8]"];
    n1 -> n0 [label="implicit", style=solid];
    n0 -> n2 [label="base", style=bold];
    n3 -> n2 [label="implicit", style=solid];
    n2 -> n4 [label="explicit &amp;", style=dashed];
}
"#;
    assert_eq!(graph![Code].dot(), expected);
}

#[test]
fn types_of_one_name_keep_their_paths() {
    mod old {
        #[derive(convert_core::Convert)]
        pub struct Bytes;
    }
    assert!(graph![Bytes, old::Bytes].dot().contains("old::Bytes"));
}
