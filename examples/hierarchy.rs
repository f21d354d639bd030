//! Bases of both kinds, and operators that depend on the run-time variant.

use convert_core::{Convert, explain};

#[derive(Convert)]
#[conversion(implicit to = String, by = ref, with = |person| person.name.clone())]
struct Person {
    name: String,
}

#[derive(Convert)]
struct Employee {
    #[conversion(base)]
    person: Person,
}

/// Its own operator is more specific than the one it inherits.
#[derive(Convert)]
#[conversion(implicit to = String, by = ref, with = |it| format!("{} (manager)", it.employee.person.name))]
struct Manager {
    #[conversion(base)]
    employee: Employee,
}

/// An operator on an enum base is the counterpart of a virtual conversion function.
#[derive(Convert, Debug)]
#[conversion(implicit to = f64, by = ref, with = Shape::area)]
enum Shape {
    Circle(Circle),
    Square(Square),
}

#[derive(Convert, Debug)]
#[conversion(base = Shape::Circle)]
struct Circle(f64);

#[derive(Convert, Debug)]
#[conversion(base = Shape::Square)]
struct Square(f64);

impl Shape {
    fn area(&self) -> f64 {
        match self {
            Self::Circle(Circle(radius)) => std::f64::consts::PI * radius * radius,
            Self::Square(Square(side)) => side * side,
        }
    }
}

fn main() {
    let employee = |name: &str| Employee { person: Person { name: name.into() } };
    println!("{}", employee("Clerk").convert::<String>());
    println!("{}", Manager { employee: employee("Chief") }.convert::<String>());
    println!("{}", explain!(implicit &Employee => String));

    let shapes: [Shape; 2] = [Circle(1.0).convert(), Square(2.0).convert()];
    println!("areas: {:.2?}", shapes.iter().map(|it| it.convert()).collect::<Vec<f64>>());
    for shape in shapes {
        match shape.try_cast::<Circle>() {
            Ok(circle) => println!("{circle:?} is a circle"),
            Err(error) => println!("{:?} is not", error.into_value()),
        }
    }
}
