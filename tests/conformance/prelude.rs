// The start of every generated program.
#![allow(unused)]

use convert_core::rules::{CSharp, Cpp, Rust};
use convert_core::{CastError, CastReason, Convert};
use std::cell::{Cell, RefCell};

thread_local! {
    static CALLS: RefCell<Vec<usize>> = RefCell::default();
    /// The variant that an operator's result holds, where bases are enums.
    static GOAL: Cell<&'static str> = Cell::new("");
}

trait Make {
    /// A value whose run-time type is `goal`, if that derives from this one.
    fn make(goal: &str) -> Self;
}

macro_rules! make {
    ($($type:ty),*) => {$(
        impl Make for $type {
            fn make(_: &str) -> Self {
                Self::default()
            }
        }
    )*};
}

make!(i8, u8, i16, u16, i32, u32, i64, u64, f32, f64, bool);

impl<T: Make> Make for Option<T> {
    fn make(goal: &str) -> Self {
        Some(T::make(goal))
    }
}

fn called<T: Make>(index: usize) -> T {
    CALLS.with_borrow_mut(|calls| calls.push(index));
    T::make(GOAL.get())
}

/// Prints whether a query did what it should.
fn report(label: &str, holds: bool, calls: &[usize]) {
    let actual = CALLS.take();
    if holds && actual == calls {
        println!("ok");
    } else {
        println!("{label}: result as expected: {holds}; called {actual:?}, expected {calls:?}");
    }
}

fn fails<T, E, V, P>(result: Result<T, CastError<E, V, P>>, reason: CastReason) -> bool {
    result.is_err_and(|error| error.reason() == reason)
}
