//! The picture in the README is what the exporter draws.

use records::versions::{V1, V2, V3, V4};

#[test]
fn the_picture_is_current() {
    let picture = convert_core::graph![V1, V2, V3, V4].mermaid();
    let block = format!("```mermaid\n{picture}```");
    assert!(include_str!("../README.md").contains(&block), "the README should have:\n{block}");
}
