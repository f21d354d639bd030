use std::marker::PhantomData;

use convert_core::{Convert, Implicit, Registered};

struct User;
struct Order;

#[derive(Convert)]
#[conversion(explicit from = u64, implicit to = u64)]
struct Id<T>(u64, PhantomData<fn() -> T>);

#[test]
fn a_phantom_id_needs_nothing_of_its_parameter() {
    fn round_trip<T>(number: u32) -> u128 {
        number.cast::<Id<T>>().convert::<Id<T>>().convert()
    }
    assert_eq!(round_trip::<User>(7), 7);
}

#[test]
fn one_type_tells_its_operators_from_two_instances_apart() {
    type OrderId = Id<Order>;
    #[derive(Convert)]
    enum AnyId {
        #[conversion(implicit from, explicit to)]
        User(Id<User>),
        #[conversion(implicit from, explicit to)]
        Order(OrderId),
    }
    assert!(matches!(1_u8.cast::<Id<User>>().convert(), AnyId::User(_)));
    assert!(matches!(Some(1_u8.cast::<OrderId>()).convert(), Some(AnyId::Order(_))));
    let any = || 1_u8.cast::<OrderId>().convert::<AnyId>();
    assert!(any().try_cast::<OrderId>().is_ok());
    assert!(any().try_cast::<Id<User>>().is_err());
}

#[test]
fn an_operand_may_mention_a_parameter() {
    trait Item {}
    impl Item for Order {}
    #[derive(Convert)]
    #[conversion(implicit from = Vec<T>, implicit to = usize, by = ref, with = |it| it.0.len())]
    #[conversion(implicit to = Id<T>, with = |_| 9_u8.cast())]
    struct Stack<T: Item>(Vec<T>);
    fn stack<T: Item>(items: Vec<T>) -> Stack<T> {
        items.convert()
    }
    assert_eq!(stack(vec![Order, Order]).convert::<usize>(), 2);
    assert_eq!(vec![Order].convert::<Stack<_>>().convert::<Id<Order>>().0, 9);
}

#[test]
fn foreign_says_what_a_probe_cannot_ask() {
    trait Item {}
    impl Item for u8 {}
    struct Crate<T: Item>(T);
    #[derive(Convert)]
    #[conversion(implicit from = Crate<T>, foreign)]
    struct Shelf<T: Item>(Crate<T>);
    assert_eq!(Crate(1_u8).convert::<Shelf<u8>>().0.0, 1);
}

#[test]
fn an_operand_may_be_a_parameter() {
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = T, implicit to = T)]
    struct Wrapper<T>(T);
    fn wrap<T: Implicit<Wrapper<T>>>(value: T) -> Wrapper<T> {
        value.convert()
    }
    assert_eq!(1_u8.convert::<Wrapper<i32>>().convert::<i64>(), 1);
    assert_eq!(wrap(String::from("a")).convert::<String>(), "a");
    assert_eq!("a".convert::<Wrapper<&str>>().convert::<&str>(), "a");
    assert_eq!(wrap(1_u8.cast::<Id<User>>()).0.0, 1);
}

trait Unit: Registered {
    const METRES: f64;
}

#[derive(Convert)]
struct Metre;
#[derive(Convert)]
struct Foot;

impl Unit for Metre {
    const METRES: f64 = 1.0;
}

impl Unit for Foot {
    const METRES: f64 = 0.25;
}

#[test]
fn an_operator_between_instances_makes_them_distinct() {
    #[derive(Convert)]
    #[conversion(implicit from = f64, explicit to = f64)]
    #[conversion(implicit from = Quantity<Metre>, with = |it| (it.0 / U::METRES).convert())]
    struct Quantity<U: Unit>(f64, PhantomData<U>);
    fn magnitude<U: Unit>(quantity: Quantity<U>) -> f64 {
        quantity.cast()
    }
    let metres = || 2.convert::<Quantity<Metre>>();
    assert_eq!(magnitude(metres().convert::<Quantity<Foot>>()), 8.0);
    assert_eq!(magnitude(metres().convert::<Quantity<Metre>>()), 2.0);
}

#[test]
fn distinct_instances_have_their_own_operators() {
    #[derive(Convert)]
    #[conversion(distinct(U))]
    struct Length<U>(PhantomData<U>);
    #[derive(Convert)]
    struct Height(#[conversion(base)] Length<Foot>);
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = Length<Metre>, with = |_| Self("m"))]
    #[conversion(implicit from = Length<Foot>, with = |_| Self("ft"))]
    struct Symbol(&'static str);
    assert_eq!(Height(Length(PhantomData)).convert::<Symbol>(), Symbol("ft"));
}

#[test]
fn const_parameters_are_carried() {
    #[derive(Convert)]
    #[conversion(implicit from = [T; N], implicit to = [T; N])]
    struct Vector<T, const N: usize>([T; N]);
    fn round_trip<const N: usize>(items: [u8; N]) -> [u8; N] {
        items.convert::<Vector<u8, N>>().convert()
    }
    assert_eq!(round_trip([1, 2, 3]), [1, 2, 3]);
}
