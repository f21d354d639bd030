//! The picture and the error in the README are the real ones.

use records::versions::{V1, V2, V3, V4};

#[test]
fn the_picture_is_current() {
    let picture = convert_core::graph![V1, V2, V3, V4].mermaid();
    let block = format!("```mermaid\n{picture}```");
    assert!(include_str!("../README.md").contains(&block), "the README should have:\n{block}");
}

#[test]
fn the_error_is_that_of_the_first_example() {
    let readme = include_str!("../README.md");
    let (declaration, _) = include_str!("ui/ambiguous/readme.rs").split_once("fn main").unwrap();
    assert!(readme.contains(declaration));
    let (quoted, _) = readme.split_once("```text\n").unwrap().1.split_once("```").unwrap();
    assert!(quoted.starts_with("error"));
    for line in quoted.lines() {
        assert!(include_str!("ui/ambiguous/readme.stderr").contains(line), "{line}");
    }
}
