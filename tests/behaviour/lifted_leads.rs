//! A lifted call whose operator is undisputed takes the route that ranking would give it.

use convert_core::{CastReason, Convert};

#[derive(Convert, Debug, PartialEq)]
#[conversion(implicit from = u32, implicit to = u32)]
struct Plain(u32);

#[test]
fn an_operator_is_lifted_into_inside_and_out_of_options() {
    assert_eq!(1_u8.convert::<Option<Option<Plain>>>(), Some(Some(Plain(1))));
    assert_eq!(Some(1_u8).convert::<Option<Option<Plain>>>(), Some(Some(Plain(1))));
    assert_eq!(None::<u8>.convert::<Option<Option<Plain>>>(), None);
    assert_eq!((&Some(1_u8)).convert::<Option<Plain>>(), Some(Plain(1)));
    assert_eq!(Some(Plain(1)).convert::<Option<u64>>(), Some(1));
    assert_eq!(Some(Some(1_u32)).try_cast::<Plain>().unwrap(), Plain(1));
    assert_eq!(
        Some(None::<u32>).try_cast::<Option<Plain>>().unwrap_err().reason(),
        CastReason::NoValue
    );
    assert_eq!(None::<u32>.try_cast::<Plain>().unwrap_err().reason(), CastReason::NoValue);
}

#[test]
fn an_operator_that_names_the_option_comes_before_an_exact_one() {
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = u8, with = |_| Self("plain"))]
    #[conversion(implicit from = Option<u16>, with = |_| Self("named"))]
    #[conversion(implicit to = u16, with = |_| 1, implicit to = Option<u8>, with = |_| None)]
    struct Both(&'static str);

    assert_eq!(None::<u8>.convert::<Option<Both>>(), Some(Both("named")));
    assert_eq!(None::<u8>.try_cast::<Both>().unwrap(), Both("named"));
    assert_eq!(Both("").convert::<Option<u16>>(), None);
}

#[test]
fn so_does_one_that_only_a_downcast_reaches() {
    #[derive(Convert)]
    enum Shape {
        Circle(Circle),
    }

    #[derive(Convert)]
    #[conversion(base = Shape::Circle)]
    struct Circle;

    #[derive(Convert, Debug, PartialEq)]
    #[conversion(explicit from = Shape, with = |_| Self("plain"))]
    #[conversion(explicit from = Option<Circle>, with = |_| Self("named"))]
    struct Label(&'static str);

    assert_eq!(None::<Shape>.try_cast::<Option<Label>>().unwrap(), Some(Label("named")));
}

#[test]
fn a_cast_does_not_unwrap_what_a_chain_takes_whole() {
    #[derive(Convert)]
    #[conversion(implicit from = Option<u8>)]
    struct Maybe(Option<u8>);

    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = u8, with = |_| Self("plain"))]
    #[conversion(implicit from = Maybe, chain, with = |it| Self(it.0.map_or("none", |_| "some")))]
    struct Label(&'static str);

    assert_eq!(None::<u8>.try_cast::<Label>().unwrap(), Label("none"));
}
