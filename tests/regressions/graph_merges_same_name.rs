use convert_core::{Convert, graph};
#[test]
fn holds() {
    #[derive(Convert)]
    #[conversion(implicit from = u8)]
    struct Id(u32);
    type Old = Id;
    {
        #[derive(Convert)]
        #[conversion(implicit from = u16)]
        struct Id(u32);
        assert!(graph![Old, Id].mermaid().contains("u16"));
    }
}
