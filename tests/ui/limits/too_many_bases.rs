use convert_core::Convert;

macro_rules! hierarchy {
    ($base:ident) => {};
    ($base:ident $name:ident $($rest:ident)*) => {
        #[derive(Convert)]
        struct $name(#[conversion(base)] $base);
        hierarchy!($name $($rest)*);
    };
}

#[derive(Convert)]
struct A;

hierarchy!(A B C D E F G H I J K L M N O P Q R S T U V W X Y);

#[derive(Convert)]
struct Z(#[conversion(base)] Y);

fn main() {}
