mod style {
    #[derive(convert_core::Convert)]
    pub struct Px<T>(pub T);
}
mod layout {
    #[derive(convert_core::Convert)]
    pub struct Px<T>(pub T);
}
#[test]
fn holds() {
    let text = convert_core::graph![style::Px<f32>, layout::Px<f32>].mermaid();
    assert!(!text.lines().any(|line| line.contains("style::") && line.contains('#')));
}
