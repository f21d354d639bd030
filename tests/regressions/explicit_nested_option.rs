use convert_core::Convert;
struct Patch {
    n: Option<Option<u32>>,
}
#[derive(Convert)]
#[conversion(explicit from = Patch, fields)]
struct Row {
    n: Option<u32>,
}
#[test]
fn holds() {
    for n in [None, Some(None)] {
        assert_eq!(
            Patch { n }.try_cast::<Row>().ok().map(|row| row.n),
            n.try_cast::<Option<u32>>().ok()
        );
    }
}
