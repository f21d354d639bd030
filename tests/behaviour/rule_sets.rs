use convert_core::rules::{CSharp, Cpp, Rust};
use convert_core::{Convert, Verdict, explain};

/// A type whose value is the name of the operand that made it.
macro_rules! made_from {
    ($name:ident: $($operand:ty),*) => {
        #[derive(Convert)]
        $(#[conversion(implicit from = $operand, with = |_| Self(stringify!($operand)))])*
        struct $name(&'static str);
    };
}

made_from!(Floats: f32, f64);
made_from!(Wide: i64, f64);
made_from!(Narrow: i32, f64);
made_from!(Single: f32);

#[test]
fn an_implicit_step_under_rust_never_loses_precision() {
    assert_eq!(Rust::convert::<Floats>(1_i32).0, "f64");
    assert_eq!(CSharp::convert::<Floats>(1_i32).0, "f32");
    assert_eq!(1_i16.convert::<Floats>().0, "f32");
    assert_eq!(1_i32.convert::<Wide>().0, "i64");
    assert_eq!(explain!(implicit i32 => Single).verdict(), Verdict::Missing);
}

#[test]
fn in_a_cast_a_rounding_step_loses_to_any_other() {
    assert_eq!(1_i32.cast::<Floats>().0, "f64");
    assert_eq!(1_i64.cast::<Narrow>().0, "i32");
    assert_eq!(CSharp::cast::<Narrow>(1_i64).0, "f64");
    assert_eq!(1_i64.cast::<Floats>().0, "f32");
    assert_eq!(1_i32.cast::<Single>().0, "f32");
}

#[test]
fn only_rust_uses_an_operator_in_place_of_a_downcast() {
    #[derive(Convert)]
    struct Base;
    #[derive(Convert)]
    #[conversion(explicit from = Base)]
    struct Derived(#[conversion(base)] Base);
    assert_eq!(explain!(explicit Base => Derived).verdict(), Verdict::Converts);
    assert_eq!(explain!(explicit Base => Derived, CSharp).verdict(), Verdict::NeedsDowncast);
}

#[test]
fn cpp_does_not_rank_results_on_different_branches() {
    #[derive(Convert)]
    struct Top;
    #[derive(Convert)]
    struct Left(#[conversion(base)] Top);
    #[derive(Convert)]
    struct Right(#[conversion(base)] Top);
    #[derive(Convert)]
    struct Lower(#[conversion(base)] Right);
    #[derive(Convert)]
    #[conversion(implicit to = Left, with = |_| Left(Top), implicit to = Lower, with = |_| Lower(Right(Top)))]
    struct Source;
    assert_eq!(explain!(explicit Source => Top, Cpp).verdict(), Verdict::Ambiguous);
}

#[test]
fn the_second_of_two_calls_may_fail() {
    #[derive(Convert)]
    #[conversion(implicit from = u8)]
    struct Raw(u8);
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(explicit from = Raw, try_with = |it| if it.0 > 0 { Ok(Self) } else { Err("zero") }, error = &str)]
    struct Positive;
    assert_eq!(Cpp::try_cast::<Positive>(1_i32), Ok(Positive));
    assert_eq!(Cpp::try_cast::<Positive>(0_i32).unwrap_err().into_operator_error(), Some("zero"));
    assert!(Cpp::try_cast::<Positive>(257_i32).is_err());
}

#[test]
fn an_operator_on_a_trait_object_is_virtual() {
    trait Legs {
        fn count(&self) -> u8;
    }
    impl Legs for bool {
        fn count(&self) -> u8 {
            2
        }
    }
    impl Legs for () {
        fn count(&self) -> u8 {
            4
        }
    }
    #[derive(Convert)]
    #[conversion(implicit to = u8, by = ref, with = |it| it.0.count())]
    struct Animal(Box<dyn Legs>);
    let animals = [Animal(Box::new(true)), Animal(Box::new(()))];
    assert_eq!(animals.each_ref().map(Cpp::convert::<i32>), [2, 4]);
}
