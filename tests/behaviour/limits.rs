//! The stated limits hold under the default `recursion_limit`.

use convert_core::Convert;
use convert_core::rules::{CSharp, Cpp};

macro_rules! hierarchy {
    ($base:ident) => {};
    ($base:ident $name:ident $($rest:ident)*) => {
        #[derive(Convert, Default)]
        #[conversion(implicit to = &'static str, by = ref, with = |_| stringify!($name))]
        struct $name(#[conversion(base)] $base);
        hierarchy!($name $($rest)*);
    };
}

#[derive(Convert, Default)]
#[conversion(implicit to = u8, by = ref, implicit to = Vec<u8>, with = |_| vec![7])]
struct L0(u8);

hierarchy!(L0 L1 L2 L3 L4 L5 L6 L7 L8 L9 L10 L11 L12 L13 L14 L15 L16 L17 L18 L19 L20 L21 L22 L23 L24);

#[test]
fn twenty_four_field_bases() {
    assert_eq!(L24::default().convert::<L0>().0, 0);
    assert_eq!((&L24::default()).convert::<u64>(), 0);
    assert_eq!(Some(L24::default()).try_cast::<Option<Vec<u8>>>(), Ok(Some(vec![7])));
    assert_eq!(CSharp::cast::<&str>(L24::default()), "L24");
    assert_eq!(Cpp::convert::<&str>(L24::default()), "L24");
    assert!(!Cpp::cast::<bool>(L24::default()));
}

macro_rules! enums {
    ($base:ident $name:ident) => {
        #[derive(Convert)]
        #[conversion(base = $base::Next)]
        struct $name;
    };
    ($base:ident $name:ident $next:ident $($rest:ident)*) => {
        #[derive(Convert)]
        #[conversion(base = $base::Next)]
        enum $name {
            Next($next),
        }
        enums!($name $next $($rest)*);
    };
}

#[derive(Convert)]
#[conversion(explicit from = u8, with = |_| Self::Other)]
enum E0 {
    Next(E1),
    Other,
}

enums!(E0 E1 E2 E3 E4 E5 E6 E7 E8 E9 E10 E11 E12 E13 E14 E15 E16 E17 E18 E19 E20 E21 E22 E23 E24);

#[test]
fn twenty_four_enum_bases() {
    assert!(E24.convert::<E0>().try_cast::<E24>().is_ok());
    assert!(1_u8.try_cast::<E24>().is_err());
}

macro_rules! many {
    ($($high:literal)*) => {
        many!(@ $(($high, 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15))*);
    };
    (@ $(($high:literal, $($low:literal)*))*) => {
        #[derive(Convert)]
        $(#[conversion($(implicit from = [(); 16 * $high + $low], with = |it| Self(it.len())),*)])*
        struct Many(usize);
    };
}

many!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15);

#[test]
fn two_hundred_and_fifty_six_operators() {
    assert_eq!([(); 0].convert::<Many>().0, 0);
    assert_eq!([(); 200].cast::<Many>().0, 200);
    assert_eq!(Cpp::cast::<Many>([(); 255]).0, 255);
}
