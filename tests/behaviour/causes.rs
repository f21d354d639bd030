//! A failure keeps its whole path and its real source.

use std::convert::Infallible;
use std::error::Error;
use std::fmt;
use std::marker::PhantomData;
use std::num::ParseIntError;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::rc::Rc;
use std::sync::Arc;

use convert_core::PathSegment::{Field, Index};
use convert_core::{CastError, CastFailure, CastReason, Convert, NestedError, TryExplicit};

type Sendable = Box<dyn Error + Send + Sync>;

fn causes(error: &dyn Error) -> impl Iterator<Item = &(dyn Error + 'static)> {
    std::iter::successors(error.source(), |&it| it.source())
}

#[derive(Debug)]
struct NotAPort(ParseIntError);

impl fmt::Display for NotAPort {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("not a port")
    }
}

impl Error for NotAPort {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        Some(&self.0)
    }
}

fn port(text: &str) -> Result<u16, NotAPort> {
    text.parse().map_err(NotAPort)
}

/// The failure of a function with this error, as the body of an operator, of a field and of each
/// item of a field.
macro_rules! failures {
    ($source:ty = $value:expr, $error:ty, $function:expr) => {{
        #[derive(Convert, Debug)]
        #[conversion(explicit from = $source, try_with = |it| $function(it).map(|_| Self), error = $error)]
        struct Whole;
        struct Wire<T> {
            it: T,
        }
        #[derive(Convert, Debug)]
        #[conversion(explicit from = Wire<$source>, fields)]
        struct One {
            #[conversion(try_with = |it| $function(it).map(drop), error = $error)]
            it: (),
        }
        #[derive(Convert, Debug)]
        #[conversion(explicit from = Wire<Vec<$source>>, fields)]
        struct Many {
            #[conversion(each, try_with = |it: $source| $function(it).map(|_| true), error = $error)]
            it: Vec<bool>,
        }
        let whole = $value.try_cast::<Whole>().unwrap_err();
        let text = whole.to_string();
        let whole = CastFailure::from(whole);
        assert_eq!(whole.to_string(), text);
        [
            whole,
            Wire { it: $value }.try_cast::<One>().map(|one| one.it).unwrap_err().into(),
            Wire { it: vec![$value] }.try_cast::<Many>().map(|many| many.it).unwrap_err().into(),
        ]
    }};
}

#[test]
fn a_plain_error_has_no_destructor_and_every_auto_trait() {
    const fn or_zero(result: Result<u8, CastError<u8, i64, f32>>) -> u8 {
        match result {
            Ok(value) => value,
            Err(_) => 0,
        }
    }
    fn is_plain<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Eq>() -> bool {
        !std::mem::needs_drop::<T>()
    }
    assert_eq!(const { or_zero(Ok(1)) }, 1);
    assert!(is_plain::<CastError>() && is_plain::<CastError<u8, i64, f32>>());
}

#[test]
fn a_deep_path_with_large_indices_stays_whole() {
    type Deep<T> = Vec<Vec<Vec<Vec<Vec<Vec<Vec<Vec<Vec<T>>>>>>>>>;
    fn last<T: Default>(item: T) -> Vec<T> {
        std::iter::repeat_with(T::default).take(70_000).chain([item]).collect()
    }
    let deep = last(last(last(last(last(last(last(last(last(-1_i8)))))))));
    let error = deep.try_cast::<Deep<u8>>().unwrap_err();
    assert!(error.to_string().starts_with(&format!("item `{}`: ", "[70000]".repeat(9))));
    assert!(CastFailure::from(error).segments().eq([Index(70_000); 9]));
}

#[test]
fn an_error_in_a_sendable_box_is_the_source() {
    #[derive(Debug)]
    struct Report(NotAPort);
    impl From<Report> for Sendable {
        fn from(report: Report) -> Self {
            report.0.into()
        }
    }
    let all = [
        failures!(String = "x".to_owned(), Sendable, |it: String| port(&it)
            .map_err(Sendable::from)),
        failures!(String = "x".to_owned(), anyhow::Error, |it: String| anyhow::Ok(port(&it)?)),
        failures!(String = "x".to_owned(), Report, |it: String| port(&it).map_err(Report)),
    ];
    for failure in all.as_flattened() {
        assert_eq!(failure.reason(), CastReason::Rejected);
        assert!(failure.source().unwrap().is::<NotAPort>(), "{failure}");
    }
}

#[test]
fn an_error_that_cannot_be_sent_leaves_a_copy_of_its_causes() {
    type Local = Box<dyn Error>;
    type Shared = Rc<NotAPort>;
    let all = [
        failures!(String = "x".to_owned(), Local, |it: String| port(&it).map_err(Local::from)),
        failures!(String = "x".to_owned(), Shared, |it: String| port(&it).map_err(Rc::new)),
    ];
    for failure in all.as_flattened() {
        let texts: Vec<_> = causes(failure).map(ToString::to_string).collect();
        assert_eq!(texts, ["not a port", "invalid digit found in string"]);
        assert!(causes(failure).last().unwrap().is::<ParseIntError>());
    }
}

#[test]
fn text_is_a_source_only_once_it_is_erased() {
    #[derive(Convert, Debug)]
    #[conversion(explicit from = u8, try_with = |_| Err("no".into()), error = String)]
    struct Never;
    let error = 1_u8.try_cast::<Never>().unwrap_err();
    assert!(error.source().is_none());
    let failure = CastFailure::from(error);
    assert_eq!(
        causes(&failure).map(|it| format!("{it} {it:?}")).collect::<Vec<_>>(),
        ["no \"no\""]
    );
}

#[derive(Convert, Debug)]
#[conversion(explicit from = String, try_with = |text| port(&text).map(|_| Self), error = NotAPort)]
struct Port;

struct Texts {
    ports: Vec<String>,
}

#[derive(Convert, Debug)]
#[conversion(explicit from = Texts, fields)]
struct Ports {
    ports: Vec<Port>,
}

fn texts() -> Texts {
    Texts { ports: vec!["80".into(), "x".into()] }
}

fn ports(_: u8) -> Result<usize, CastError<NestedError>> {
    Ok([texts()].try_cast::<[Ports; 1]>()?[0].ports.len())
}

#[track_caller]
fn assert_paths(failures: &[CastFailure; 3], inner: &str) {
    let paths = failures.each_ref().map(|it| it.path().to_string());
    assert_eq!(
        paths,
        [inner.trim_start_matches('.'), &format!("it{inner}"), &format!("it[0]{inner}")]
    );
    for failure in failures {
        assert!(causes(failure).any(|it| it.is::<ParseIntError>()), "{failure}");
    }
}

#[test]
fn the_path_goes_on_into_a_failed_cast_however_it_is_held() {
    type Cast = CastError<NestedError>;
    macro_rules! check {
        ($($error:ty: $wrap:expr;)*) => {$(
            assert_paths(&failures!(u8 = 0_u8, $error, |it| ports(it).map_err($wrap)), "[0].ports[1]");
        )*};
    }
    check! {
        Cast: |it| it;
        Box<Cast>: Box::new;
        Arc<Cast>: Arc::new;
        Sendable: Sendable::from;
        Box<dyn Error>: Box::<dyn Error>::from;
        Box<dyn Error>: |it| Box::<dyn Error>::from(CastFailure::from(it));
        anyhow::Error: anyhow::Error::from;
        anyhow::Error: |it| anyhow::Error::from(CastFailure::from(it));
        CastFailure: CastFailure::from;
        Box<CastFailure>: |it| Box::new(CastFailure::from(it));
    }
    let all = failures!(u8 = 0_u8, NestedError, |it| ports(it)
        .map_err(|error| error.into_operator_error().unwrap()));
    assert_paths(&all, ".ports[1]");
}

#[test]
fn a_cast_error_stays_the_source() {
    type Cast = CastError<Infallible, i64>;
    let [_, failure, _] = failures!(i64 = -1_i64, Cast, |it: i64| [0, it].try_cast::<[u8; 2]>());
    assert!(failure.segments().eq([Field("it"), Index(1)]));
    assert_eq!(failure.reason(), CastReason::Rejected);
    assert!(failure.source().unwrap().is::<Cast>());
}

#[test]
fn the_path_goes_on_into_a_cast_error_that_cannot_be_sent() {
    #[derive(Convert, Debug)]
    #[conversion(explicit from = Rc<str>, by = ref, try_with = |it| port(it).map(|_| Self), error = NotAPort)]
    struct Shared;
    type Cast = CastError<NotAPort, Rc<str>>;
    fn shared(_: u8) -> Result<[Shared; 2], Cast> {
        [Rc::<str>::from("1"), Rc::from("x")].try_cast()
    }
    assert_paths(&failures!(u8 = 0_u8, Cast, shared), "[1]");
    assert_paths(&failures!(u8 = 0_u8, Box<Cast>, |it| shared(it).map_err(Box::new)), "[1]");
}

#[test]
fn the_path_goes_on_into_a_cast_error_that_is_generic() {
    #[derive(Convert, Debug)]
    #[conversion(explicit from = u8, try_with = |_| S::default().try_cast::<[Port; 1]>().map(|_| Self(PhantomData)), error = S::Error)]
    struct Outer<S: Default + TryExplicit<[Port; 1]>>(PhantomData<S>);
    type Cast = Box<CastError<CastError<NotAPort>>>;
    fn outer(it: u8) -> Result<[Outer<[String; 1]>; 1], Cast> {
        Ok([it].try_cast::<[Outer<[String; 1]>; 1]>()?)
    }
    let failure = CastFailure::from(*outer(0).unwrap_err());
    assert_eq!(failure.path().to_string(), "[0][0]");
    assert!(causes(&failure).any(|it| it.is::<NotAPort>()));
    assert_paths(&failures!(u8 = 0_u8, Cast, outer), "[0][0]");
}

#[test]
fn the_path_goes_on_into_a_cast_error_that_borrows() {
    #[derive(Convert, Debug)]
    #[conversion(explicit from = &'a str, try_with = Err, error = &'a str)]
    struct Picky<'a>(PhantomData<&'a ()>);
    #[derive(Convert, Debug)]
    #[conversion(explicit from = &'a str, try_with = |it| [it].try_cast().map(Self), error = CastError<&'a str>)]
    struct Outer<'a>([Picky<'a>; 1]);
    let text = String::from("x");
    let failure = CastFailure::from(text.as_str().try_cast::<Outer>().unwrap_err());
    assert_eq!(failure.path().to_string(), "[0]");
}

#[test]
fn a_wrapper_that_displays_as_its_source_does_not_double_the_path() {
    #[derive(Debug)]
    struct Wrapper(CastError<NestedError>);
    impl fmt::Display for Wrapper {
        fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
            self.0.fmt(formatter)
        }
    }
    impl Error for Wrapper {
        fn source(&self) -> Option<&(dyn Error + 'static)> {
            Some(&self.0)
        }
    }
    assert_paths(&failures!(u8 = 0_u8, Wrapper, |it| ports(it).map_err(Wrapper)), "[0].ports[1]");
}
