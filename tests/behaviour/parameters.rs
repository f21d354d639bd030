use std::path::PathBuf;

use convert_core::{Convert, Implicit, implicit};

#[derive(Convert, Debug, PartialEq)]
#[conversion(implicit from = f64, implicit to = PathBuf, with = |_| "meters".into())]
struct Meters(f64);

#[implicit]
fn area(#[implicit] width: Meters, #[implicit] Meters(height): Meters, mut scale: f64) -> f64 {
    scale *= width.0;
    scale * height
}

#[test]
fn a_marked_parameter_takes_whatever_converts() {
    fn forward(side: impl Implicit<Meters>) -> f64 {
        area(side, 1, 1.0)
    }
    assert_eq!(area(2_u8, Meters(3.0), 1.0), 6.0);
    assert_eq!(forward(4_i16), 4.0);
}

#[test]
fn a_foreign_parameter_takes_its_own_type_too() {
    #[implicit]
    fn name(#[implicit] path: PathBuf, #[implicit] suffix: Option<u64>) -> String {
        format!("{}{suffix:?}", path.display())
    }
    #[implicit]
    fn first(#[implicit] text: &str) -> &str {
        &text[..1]
    }
    assert_eq!(name(PathBuf::from("a"), 1_u8), "aSome(1)");
    assert_eq!(name(Meters(1.0), None::<u64>), "metersNone");
    assert_eq!(first("ab"), "a");
}

#[test]
fn the_body_is_compiled_once() {
    #[implicit]
    fn inside(#[implicit] _length: Meters) -> std::any::TypeId {
        fn id<T: 'static>(_: T) -> std::any::TypeId {
            std::any::TypeId::of::<T>()
        }
        // A closure has a type of its own in each instance of a generic function.
        id(|| ())
    }
    assert_eq!(inside(1_u8), inside(1.0_f32));
}

struct Route<T>(Vec<T>, f64);

#[implicit]
impl<Stop> Route<Stop> {
    fn starting(#[implicit] length: Meters, #[implicit] stops: Vec<Stop>) -> Route<Stop> {
        Route(stops, length.0)
    }
}

impl<T> Route<T> {
    #[implicit]
    fn extend(mut self, #[implicit] length: Meters, #[implicit] stops: Vec<T>) -> Self {
        self.0.extend(stops);
        self.1 += length.0;
        self
    }

    #[implicit]
    async fn total<Out: From<f64>>(&self, #[implicit] more: f64) -> Out {
        Out::from(self.1 + more)
    }
}

#[test]
fn methods_may_be_generic_or_async() {
    use std::task::{Context, Poll, Waker};
    let route = Route::starting(1_u8, vec!['a']).extend(2_i16, vec!['b']);
    let mut total = Box::pin(route.total::<f64>(3_u8));
    assert_eq!(total.as_mut().poll(&mut Context::from_waker(Waker::noop())), Poll::Ready(6.0));
    assert_eq!(route.0, ['a', 'b']);
}
