use convert_core::{Convert, Explicit, Implicit, TryExplicit};

#[derive(Convert, Debug, PartialEq)]
#[conversion(implicit from = f64, explicit to = i32)]
struct Meters(f64);

#[test]
fn a_route_is_a_step_an_operator_and_a_step() {
    assert_eq!(3_i32.convert::<Meters>(), Meters(3.0));
    assert_eq!(Meters(3.9).cast::<i64>(), 3);
    assert_eq!(Meters(3.9).try_cast::<i64>(), Ok(3));
}

#[test]
fn the_target_and_a_literal_are_inferred() {
    let from_integer: Meters = 3.convert();
    let from_float: Meters = 2.5.convert();
    assert_eq!((from_integer, from_float), (Meters(3.0), Meters(2.5)));
}

#[test]
fn bounds_serve_generic_code() {
    fn all<A: Implicit<Meters>, B: Explicit<u8>, C: TryExplicit<u8>>(
        a: A,
        b: B,
        c: C,
    ) -> (Meters, u8, bool) {
        (a.convert(), b.cast(), c.try_cast::<u8>().is_ok())
    }
    fn into<T>(value: i16) -> T
    where
        i16: Implicit<T>,
    {
        value.convert()
    }
    assert_eq!(all(1_u8, Meters(258.0), Meters(258.0)), (Meters(1.0), 2, false));
    assert_eq!(into::<Meters>(4), Meters(4.0));
}

#[test]
fn a_default_body_uses_into() {
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = &str, implicit from = char, implicit to = Vec<u8>)]
    struct Name {
        text: String,
    }
    assert_eq!('a'.convert::<Name>(), "a".convert());
    assert_eq!("ab".convert::<Name>().convert::<Vec<u8>>(), b"ab");
}

#[test]
fn a_tuple_fills_a_struct() {
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = (i16, u8), explicit to = (u8, i64))]
    struct Point {
        x: i32,
        y: i32,
    }
    assert_eq!((-1_i16, 2_u8).convert::<Point>(), Point { x: -1, y: 2 });
    assert_eq!(Point { x: -1, y: 2 }.cast::<(u8, i64)>(), (255, 2));
    assert!(Point { x: -1, y: 2 }.try_cast::<(u8, i64)>().is_err());
}

#[test]
fn a_body_is_a_path_a_closure_or_an_existing_impl() {
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = u8, with = Level::new)]
    #[conversion(implicit from = bool, with = From::from, explicit to = String, with = |it| it.0.to_string())]
    struct Level(u32);
    impl Level {
        fn new(level: u8) -> Self {
            Self(u32::from(level) * 10)
        }
    }
    impl From<bool> for Level {
        fn from(on: bool) -> Self {
            Self(if on { 100 } else { 0 })
        }
    }
    assert_eq!(2_u8.convert::<Level>(), Level(20));
    assert_eq!(true.convert::<Level>().cast::<String>(), "100");
}

#[test]
fn a_variant_wraps_and_gives_up_its_payload() {
    #[derive(Convert, Debug, PartialEq)]
    enum Value {
        #[conversion(implicit from, explicit to)]
        Text { text: String },
        #[conversion(explicit from, explicit to)]
        Pair(u8, bool),
    }
    assert_eq!(String::from("a").convert::<Value>(), Value::Text { text: "a".into() });
    assert_eq!((1_u8, true).cast::<Value>().try_cast::<(u8, bool)>(), Ok((1, true)));
    assert!(Value::Pair(1, true).try_cast::<String>().is_err());
}

#[test]
fn aliases_are_seen_through() {
    type Small = u8;
    type Length = Meters;
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(explicit to = Small, implicit from = Length, with = |it| Self(it.0 as i64))]
    struct Rounded(i64);
    assert_eq!(Meters(300.0).convert::<Rounded>().cast::<u16>(), 44);
    assert!(Rounded(300).try_cast::<u16>().is_err());
}
