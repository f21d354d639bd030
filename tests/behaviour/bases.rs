use convert_core::{CastReason, CastStep, Convert};

#[derive(Convert, Debug, PartialEq)]
#[conversion(implicit to = u8)]
struct Animal {
    legs: u8,
}

#[derive(Convert)]
#[conversion(implicit to = u16, with = |_| 1000)]
struct Dog {
    #[conversion(base)]
    animal: Animal,
}

#[derive(Convert)]
struct Puppy(#[conversion(base)] Dog);

fn puppy() -> Puppy {
    Puppy(Dog { animal: Animal { legs: 4 } })
}

#[test]
fn an_upcast_takes_the_field_at_any_depth() {
    assert_eq!(puppy().convert::<Animal>(), Animal { legs: 4 });
}

#[test]
fn the_nearest_applicable_operator_runs() {
    assert_eq!(puppy().convert::<u8>(), 4);
    assert_eq!(puppy().convert::<u32>(), 1000);
}

#[test]
fn an_operator_from_a_field_base_replaces_the_downcast() {
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(explicit from = Animal, with = |animal| Self { animal, wings: 2 })]
    struct Bird {
        #[conversion(base)]
        animal: Animal,
        wings: u8,
    }
    assert_eq!(Animal { legs: 2 }.cast::<Bird>(), Bird { animal: Animal { legs: 2 }, wings: 2 });
    assert_eq!(Some(Animal { legs: 2 }).cast::<Option<Bird>>().map(|it| it.wings), Some(2));
}

#[derive(Convert, Debug, PartialEq)]
#[conversion(explicit from = u8, with = |it| if it == 0 { Self::Point } else { Square(it).convert() })]
enum Shape {
    Polygon(Polygon),
    Point,
}

#[derive(Convert, Debug, PartialEq)]
#[conversion(base = Shape::Polygon)]
enum Polygon {
    Square(Square),
    Triangle,
}

#[derive(Convert, Debug, PartialEq)]
#[conversion(base = Polygon::Square)]
struct Square(u8);

#[test]
fn an_enum_base_wraps_and_downcasts_at_any_depth() {
    let shape = Square(3).convert::<Shape>();
    assert_eq!(shape, Shape::Polygon(Polygon::Square(Square(3))));
    assert_eq!(shape.try_cast::<Square>(), Ok(Square(3)));
}

#[test]
fn a_failed_downcast_hands_the_whole_value_back() {
    let error = Shape::Polygon(Polygon::Triangle).try_cast::<Square>().unwrap_err();
    assert_eq!((error.step(), error.reason()), (CastStep::Standard, CastReason::WrongVariant));
    assert_eq!(error.into_value(), Some(Shape::Polygon(Polygon::Triangle)));
}

#[test]
fn a_downcast_may_follow_an_operator_of_the_base() {
    assert_eq!(2_u8.try_cast::<Square>(), Ok(Square(2)));
    let error = 0_u8.try_cast::<Square>().unwrap_err();
    assert_eq!(error.step(), CastStep::AfterOperator);
    assert_eq!(error.into_produced(), Some(Shape::Point));
}

#[test]
fn a_downcast_may_precede_an_operator() {
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(explicit from = Square, by = ref, with = |it| Self(it.0 * it.0))]
    struct Area(u8);
    let shape = Square(3).convert::<Shape>();
    assert_eq!((&shape).try_cast::<Area>(), Ok(Area(9)));
    assert_eq!(shape.try_cast::<Area>(), Ok(Area(9)));
    assert_eq!(Shape::Point.try_cast::<Area>().unwrap_err().into_value(), Some(Shape::Point));
}

#[test]
fn field_and_enum_bases_mix() {
    #[derive(Convert)]
    struct Tile(#[conversion(base)] Square);
    assert_eq!(Tile(Square(1)).convert::<Polygon>(), Polygon::Square(Square(1)));
}

#[test]
fn bases_may_be_generic() {
    #[derive(Convert, Debug, PartialEq)]
    enum Tree<T> {
        Leaf(Leaf<T>),
        Empty,
    }
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(base = Tree<T>::Leaf)]
    struct Leaf<T>(T);
    #[derive(Convert)]
    struct Tagged<T>(#[conversion(base)] T);

    assert_eq!(Leaf(vec![1]).convert::<Tree<Vec<i32>>>().try_cast(), Ok(Leaf(vec![1])));
    assert!(Tree::<u8>::Empty.try_cast::<Leaf<u8>>().is_err());
    assert_eq!(Tagged(puppy()).convert::<u8>(), 4);
}
