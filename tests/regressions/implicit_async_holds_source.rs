use convert_core::{Convert, implicit};
#[derive(Convert)]
#[conversion(implicit to = u32, by = ref, with = |it| it.0.get())]
struct Counter(std::cell::Cell<u32>);
#[implicit]
async fn report(#[implicit] n: u32) -> u32 {
    n
}
#[test]
fn holds() {
    use std::task::{Context, Poll, Waker};
    let counter = Counter(1.into());
    let mut future = Box::pin(report(&counter));
    counter.0.set(2);
    assert_eq!(future.as_mut().poll(&mut Context::from_waker(Waker::noop())), Poll::Ready(1));
}
