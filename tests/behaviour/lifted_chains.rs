//! Chains that go on inside an `Option`, beside those that do not.

use convert_core::Convert;

#[test]
fn a_short_chain_inside_the_ends_beats_a_long_one_that_is_lifted_on_the_way() {
    #[derive(Convert)]
    struct First;
    #[derive(Convert)]
    #[conversion(implicit from = First, chain, with = |_| Detour)]
    struct Detour;
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = Option<Detour>, chain, with = |_| Joint("long"))]
    #[conversion(implicit from = First, chain, with = |_| Joint("short"))]
    struct Joint(&'static str);
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = Joint, chain)]
    struct Last(Joint);

    assert_eq!(Some(First).convert::<Option<Last>>(), Some(Last(Joint("short"))));
    assert_eq!(Some(First).cast::<Option<Last>>(), Some(Last(Joint("short"))));
    assert_eq!(None::<First>.convert::<Option<Last>>(), None);
}

#[test]
fn a_lifted_chain_does_not_tie_with_a_plain_one() {
    #[derive(Convert)]
    #[conversion(implicit to = Middle, chain, with = |it| Middle(it.0))]
    #[conversion(implicit to = Option<Middle>, chain, with = |_| None)]
    struct First(u16);
    #[derive(Convert)]
    #[conversion(implicit to = u16)]
    struct Middle(u16);

    assert_eq!(First(1).convert::<Option<u16>>(), Some(1));
    assert_eq!(First(1).cast::<Option<u8>>(), Some(1));
}

#[test]
fn nor_where_the_two_meet_in_numbers() {
    #[derive(Convert)]
    #[conversion(implicit to = f32, chain, with = |_| 1.0)]
    #[conversion(implicit to = Option<i32>, chain, with = |_| Some(2))]
    struct Reading;
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = f32, with = |_| Label("f32"))]
    #[conversion(implicit from = i64, with = |_| Label("i64"))]
    struct Label(&'static str);

    assert_eq!(Reading.cast::<Option<Label>>(), Some(Label("f32")));
}

#[test]
fn none_passes_through_from_the_source_and_from_a_hop() {
    #[derive(Convert)]
    #[conversion(implicit to = Key, chain, with = |it| Key(it.0))]
    struct Request(u8);
    #[derive(Convert)]
    #[conversion(implicit to = Option<Row>, chain, with = |it| (it.0 > 0).then_some(Row))]
    struct Key(u8);
    #[derive(Convert)]
    #[conversion(implicit to = Reply, with = |_| Reply)]
    struct Row;
    #[derive(Convert, Debug, PartialEq)]
    struct Reply;

    assert_eq!(Request(0).try_cast::<Option<Reply>>().unwrap(), None);
    assert_eq!(None::<Request>.try_cast::<Option<Reply>>().unwrap(), None);
    assert_eq!(Some(Request(1)).try_cast::<Option<Reply>>().unwrap(), Some(Reply));
    // The next solver needs a higher `recursion_limit` for this.
    #[cfg(not(next_solver))]
    assert_eq!(Some(Request(0)).try_cast::<Option<Option<Reply>>>().unwrap(), Some(None));
}

#[test]
fn none_passes_explicit_operators_too() {
    #[derive(Convert)]
    struct Old(i32);
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(explicit from = Old, with = |it| New(it.0))]
    struct New(i32);
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(explicit from = Option<New>, chain)]
    struct Slot(Option<New>);
    #[derive(Convert)]
    #[conversion(explicit to = Option<Old>, chain)]
    struct Lookup(Option<Old>);

    assert_eq!(None::<Old>.cast::<Slot>(), Slot(None));
    assert_eq!(Some(Old(1)).cast::<Slot>(), Slot(Some(New(1))));
    assert_eq!(Lookup(None).cast::<Option<New>>(), None);
}

#[test]
fn a_cast_keeps_its_operators_where_only_others_would_pass_none() {
    #[derive(Convert)]
    struct First;
    #[derive(Convert)]
    #[conversion(explicit from = First, chain, with = |_| Detour)]
    struct Detour;
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(explicit from = Option<Detour>, chain, with = |_| Joint("long"))]
    #[conversion(explicit from = First, chain, with = |_| Joint("short"))]
    struct Joint(&'static str);
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(explicit from = Joint, chain)]
    struct Last(Joint);

    assert_eq!(Some(First).try_cast::<Joint>().unwrap(), Joint("short"));
    assert_eq!(Some(First).try_cast::<Last>().unwrap(), Last(Joint("short")));
    assert!(None::<First>.try_cast::<Last>().is_err());
}
