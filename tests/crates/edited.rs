//! Prints the keys of twelve types. Most share their name, and their text, with another.

mod earlier;

use convert_core::__private::{Node, Role};

#[path = "id.rs"]
mod new;
#[path = "id.rs"]
mod old;

mod first {
    include!("id.rs");
}
mod second {
    include!("id.rs");
}

macro_rules! twice {
    ($($item:tt)*) => { pub mod v1 { $($item)* } pub mod v2 { $($item)* } };
}

macro_rules! id {
    ($name:ident) => {
        #[derive(convert_core::Convert)]
        pub struct $name;
    };
}

mod passed_on {
    twice!(#[derive(convert_core::Convert)] pub struct Id;);
}
mod named {
    twice!(id!(Id););
}
mod one {
    twice!(pub mod ab { include!("id.rs"); });
}
mod other {
    twice!(pub mod ba { include!("id.rs"); });
}

fn print_key<T: Node<(), Role<()>>>() {
    let entry = std::any::type_name::<T::Entry>();
    println!("{}", entry.replace(std::any::type_name::<T>(), ""));
}

macro_rules! print_keys {
    ($($id:ty),*) => { $(print_key::<$id>();)* };
}

fn main() {
    print_keys!(new::Id, old::Id, first::Id, second::Id, passed_on::v1::Id, passed_on::v2::Id);
    print_keys!(named::v1::Id, named::v2::Id);
    print_keys!(one::v1::ab::Id, one::v2::ab::Id, other::v1::ba::Id, other::v2::ba::Id);
}
