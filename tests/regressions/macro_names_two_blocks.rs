use convert_core::Convert;
macro_rules! id {
    () => {
        #[derive(Convert)]
        struct Id(u32);
    };
}
macro_rules! shadowing {
    () => {{
        id!();
        type Outer = Id;
        {
            id!();
            #[derive(Convert)]
            #[conversion(implicit to = Id, with = |it| Id(it.0.0 + 1))]
            struct User(#[conversion(base)] Outer);
            User(Outer { 0: 7 }).convert::<Id>().0
        }
    }};
}
#[test]
fn holds() {
    assert_eq!(shadowing!(), 8);
}
