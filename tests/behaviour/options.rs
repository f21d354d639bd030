use convert_core::{CastReason, Convert};

#[derive(Convert, Debug, PartialEq)]
#[conversion(implicit from = i32, implicit to = i32, by = ref)]
struct Score(i32);

#[test]
fn conversions_lift() {
    assert_eq!(1_u8.convert::<Option<Score>>(), Some(Score(1)));
    assert_eq!(Some(Score(1)).convert::<Option<i64>>(), Some(1));
    assert_eq!(None::<u8>.convert::<Option<Score>>(), None);
    assert_eq!(Some(300_i32).cast::<Option<u8>>(), Some(44));
}

#[test]
fn unwrapping_is_a_checked_cast() {
    assert_eq!(Some(1_u8).try_cast::<Score>(), Ok(Score(1)));
    assert_eq!(None::<u8>.try_cast::<Score>().unwrap_err().reason(), CastReason::NoValue);
    assert_eq!(None::<i32>.try_cast::<Option<u8>>(), Ok(None));
    assert!(Some(300_i32).try_cast::<Option<u8>>().is_err());
}

#[test]
fn lifting_nests() {
    assert_eq!(1_u8.convert::<Option<Option<Score>>>(), Some(Some(Score(1))));
    assert_eq!(None::<u8>.convert::<Option<Option<Score>>>(), None);
    assert_eq!(Some(Some(1_u8)).try_cast::<Score>(), Ok(Score(1)));
}

#[test]
fn a_borrow_may_be_inside_or_outside() {
    let score = Some(Score(2));
    assert_eq!(score.as_ref().convert::<Option<i64>>(), Some(2));
    assert_eq!((&score).convert::<Option<i64>>(), Some(2));
    assert_eq!((&Some(2_u8)).convert::<Option<u16>>(), Some(2));
}

#[derive(Convert, Debug, PartialEq)]
#[conversion(implicit from = Option<i32>, implicit to = Option<i32>)]
#[conversion(implicit from = Option<&str>, with = |text| Self(text.and_then(|it| it.parse().ok())))]
struct Limit(Option<i32>);

#[test]
fn an_operator_may_name_an_option() {
    assert_eq!(Some(1_u8).convert::<Limit>(), Limit(Some(1)));
    assert_eq!(1_u8.convert::<Limit>(), Limit(Some(1)));
    assert_eq!(Some("2").convert::<Limit>(), Limit(Some(2)));
    assert_eq!(Limit(Some(1)).convert::<Option<i64>>(), Some(1));
    assert_eq!(Limit(None).try_cast::<i32>().unwrap_err().reason(), CastReason::NoValue);
}

#[test]
fn such_an_operator_sees_none_where_a_lifted_one_would_not() {
    assert_eq!(None::<i32>.convert::<Option<Limit>>(), Some(Limit(None)));
}

#[test]
fn a_plain_operator_is_closer_to_a_plain_source() {
    #[derive(Convert, Debug, PartialEq)]
    enum Either {
        #[conversion(implicit from)]
        Plain(Vec<u8>),
        #[conversion(implicit from)]
        Optional(Option<Vec<u8>>),
    }
    assert_eq!(vec![1_u8].convert::<Either>(), Either::Plain(vec![1]));
    assert_eq!(Some(vec![1_u8]).convert::<Either>(), Either::Optional(Some(vec![1])));
}

#[test]
fn an_alias_may_hide_the_option() {
    type MaybeText = Option<String>;
    #[derive(Convert)]
    #[conversion(implicit from = MaybeText)]
    struct Note(MaybeText);
    assert_eq!(None::<String>.convert::<Note>().0, None);
    assert_eq!(String::from("a").convert::<Note>().0.as_deref(), Some("a"));
}

#[test]
fn an_alias_for_an_option_is_ranked_as_the_option_is() {
    type MaybeByte = Option<u8>;
    #[derive(Convert, Debug, PartialEq)]
    enum Level {
        #[conversion(implicit from)]
        Small(MaybeByte),
        #[conversion(implicit from)]
        Large(Option<u32>),
    }
    assert_eq!(1_u8.convert::<Level>(), Level::Small(Some(1)));
    assert_eq!(1_u16.convert::<Level>(), Level::Large(Some(1)));
}
