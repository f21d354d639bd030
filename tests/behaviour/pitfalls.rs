//! Inputs that have broken other conversion and derive crates. Those that must be refused are in
//! `tests/ui`, and those that need a crate of their own are in `tests/crates.rs`.

use std::collections::HashMap;
use std::fmt::Debug;

use convert_core::{Convert, Verdict, explain};

#[test]
fn number_variants_rank() {
    #[derive(Convert, Debug, PartialEq)]
    enum Number {
        #[conversion(implicit from)]
        Signed(i64),
        #[conversion(implicit from)]
        Unsigned(u64),
        #[conversion(implicit from)]
        Float(f64),
    }
    assert_eq!(1_i32.convert::<Number>(), Number::Signed(1));
    assert_eq!(1_f32.convert::<Number>(), Number::Float(1.0));
    assert_eq!(explain!(implicit u8 => Number).verdict(), Verdict::Ambiguous);
}

#[test]
fn unit_and_unmarked_variants_declare_nothing() {
    #[derive(Convert, Debug, PartialEq)]
    enum Value {
        Unit,
        Unmarked(bool),
    }
    assert_ne!(Value::Unit.convert::<Value>(), Value::Unmarked(true));
    assert_eq!(explain!(explicit bool => Value).verdict(), Verdict::Missing);
    assert_eq!(explain!(explicit () => Value).verdict(), Verdict::Missing);
}

#[test]
fn identity_comes_before_any_operator() {
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = u8, with = |_| Self(0), implicit to = u8)]
    struct Byte(u8);
    assert_eq!(Byte(1).convert::<Byte>().cast::<Byte>().try_cast::<Byte>(), Ok(Byte(1)));
    assert_eq!(1_u32.convert::<u32>(), 1);
}

#[test]
fn a_type_may_have_its_own_methods() {
    #[derive(Convert)]
    #[conversion(no_methods, implicit to = u8)]
    struct Rod(u8);
    impl Rod {
        fn cast(&self) -> &'static str {
            "splash"
        }
    }
    assert_eq!(Rod::cast(&Rod(1)), "splash");
    assert_eq!(Convert::cast::<u16>(Rod(1)), 1);
    assert_eq!(<Rod as Convert>::convert::<u16>(Rod(1)), 1);
}

#[test]
fn a_borrow_need_not_be_static() {
    struct Entity(u8);
    #[derive(Convert)]
    #[conversion(implicit from = &'a Entity)]
    struct View<'a>(&'a Entity);
    #[derive(Convert)]
    #[conversion(implicit from = &str)]
    struct Name(String);
    fn view(entity: &Entity) -> View<'_> {
        entity.convert()
    }
    assert_eq!(view(&Entity(1)).0.0, 1);
    let name = { String::from("a").as_str().convert::<Name>() };
    assert_eq!(name.0, "a");
}

#[test]
fn any_type_parses_unquoted() {
    #[derive(Convert)]
    #[conversion(implicit from = HashMap<K, V>, with = |it| Self(it.len(), None))]
    #[conversion(implicit from = &'a [u8], with = |it| Self(it.len(), None))]
    #[conversion(implicit from = fn(u8) -> u8, with = |it| Self(it(1).into(), None))]
    #[conversion(implicit from = Box<dyn Debug + Send>, with = |_| Self(4, None))]
    #[conversion(implicit from = &(dyn Debug + Sync), with = |_| Self(5, None))]
    struct Size<'a, K, V>(usize, Option<&'a (K, V)>);
    type Of<'a> = Size<'a, u8, u8>;
    assert_eq!(HashMap::<u8, u8>::new().convert::<Of>().0, 0);
    assert_eq!(vec![1_u8].as_slice().convert::<Of>().0, 1);
    assert_eq!(((|it| it + 1) as fn(u8) -> u8).convert::<Of>().0, 2);
    assert!((Box::new(()) as Box<dyn Debug + Send>).convert::<Of>().1.is_none());
    assert_eq!((&() as &(dyn Debug + Sync)).convert::<Of>().0, 5);
}

#[test]
fn variants_may_be_named_like_associated_types() {
    #[derive(Convert, Debug, PartialEq)]
    enum Part {
        #[conversion(implicit from, explicit to, std)]
        Error(u8),
        #[conversion(implicit from)]
        Source(bool),
        Target,
        Output,
    }
    assert_eq!(u8::try_from(1_u8.convert::<Part>()), Ok(1));
    assert!(
        [Part::Target, Part::Output, true.convert()]
            .into_iter()
            .all(|it| it.try_cast::<u8>().is_err())
    );
}

#[test]
fn self_means_the_annotated_type() {
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = Vec<Self>, std, implicit to = Vec<Self>, std)]
    #[conversion(implicit from = (), with = |()| Self(Vec::new()), implicit to = Box<Self>, with = Box::new)]
    struct Tree(Vec<Self>);
    let tree = vec![().convert::<Tree>()].convert::<Tree>();
    assert_eq!(Vec::from(*tree.convert::<Box<Tree>>()), [Tree(Vec::new())]);
}

#[test]
fn macro_rules_may_supply_any_part() {
    macro_rules! newtype {
        ($name:ident, $field:ty, $operand:ty, $body:expr, $kind:ident, $($by:tt)*) => {
            #[derive(Convert)]
            #[conversion(implicit from = $field, $kind from = $operand, with = $body)]
            #[conversion(explicit to = u8, $($by)*)]
            struct $name($field);
        };
    }
    newtype!(Length, u64, &str, |text| Length(text.len() as u64), implicit, by = ref);
    newtype!(Maybe, u64, Option<Vec<u8>>, |it| Self(it.is_some().into()), explicit,);
    assert_eq!((&String::from("ab").as_str().convert::<Length>()).cast::<u8>(), 2);
    assert_eq!(Some(vec![1_u8]).cast::<Maybe>().0, 1);
    assert!(256_u16.convert::<Maybe>().try_cast::<u8>().is_err());
}

#[test]
fn identifiers_may_be_raw() {
    struct Wire {
        r#type: i8,
    }
    #[derive(Convert, Debug)]
    #[conversion(implicit to = u8, explicit from = Wire, fields)]
    struct r#Match {
        r#type: u8,
    }
    assert_eq!(Wire { r#type: 1 }.cast::<r#Match>().convert::<u8>(), 1);
    let error = Wire { r#type: -1 }.try_cast::<r#Match>().unwrap_err();
    assert_eq!(error.operator_error().unwrap().field(), Some("type"));
}

#[test]
fn bounds_defaults_and_where_clauses_are_carried() {
    #[derive(Convert)]
    #[conversion(implicit from = [T; N], std, explicit to = Vec<T>)]
    struct Sorted<T: Ord, const N: usize = 4>([T; N])
    where
        T: Clone + AsRef<str>;
    assert_eq!(["a"; 4].convert::<Sorted<&str>>().cast::<Vec<&str>>().len(), 4);
}

#[test]
fn attributes_merge() {
    #[derive(Convert)]
    #[conversion(implicit from = u8)]
    #[cfg_attr(test, conversion(implicit to = u16))]
    #[cfg_attr(not(test), conversion(implicit to = i16))]
    struct Byte(u8);
    assert_eq!(1_u8.convert::<Byte>().convert::<i32>(), 1);
}

pub mod public {
    use convert_core::Convert;

    #[derive(Convert)]
    #[conversion(implicit to = u8)]
    struct Inner(u8);

    struct Dto(u8);
    struct Invalid;

    #[derive(Convert)]
    #[conversion(implicit from = Dto, with = |it| Self(Inner(it.0)), implicit to = Dto, with = |it| Dto(it.0.0))]
    #[conversion(explicit to = bool, try_with = |_| Err(Invalid), error = Invalid)]
    #[conversion(implicit to = u32, via(Inner))]
    pub struct Outer(#[conversion(base)] Inner);

    pub fn outer() -> Outer {
        Dto(3).convert::<Outer>().convert::<Dto>().convert()
    }
}

#[test]
fn operands_and_bases_may_be_private() {
    assert_eq!(public::outer().convert::<u16>(), 3);
    assert_eq!(public::outer().convert::<u32>(), 3);
}

#[test]
fn types_of_one_name_stay_distinct() {
    macro_rules! module {
        ($($name:ident)*) => {$(
            mod $name {
                #[derive(convert_core::Convert)]
                pub struct Id;
            }
        )*};
    }
    module!(old new);
    #[derive(Convert)]
    struct Id;
    type Outer = Id;
    {
        #[derive(Convert)]
        struct Id;
        #[derive(Convert)]
        #[conversion(implicit from = old::Id, with = |_| Self(0), implicit from = new::Id, with = |_| Self(1))]
        #[conversion(implicit from = Outer, with = |_| Self(2), implicit from = Id, with = |_| Self(3))]
        struct Which(u8);
        let all: [Which; 4] =
            [old::Id.convert(), new::Id.convert(), Outer {}.convert(), Id.convert()];
        assert_eq!(all.map(|it| it.0), [0, 1, 2, 3]);
    }
}

#[test]
fn copy_fields_come_out_of_drop_and_packed_types() {
    #[derive(Convert, Clone, Copy)]
    #[conversion(implicit to = u64, by = ref)]
    struct Raw(u64);
    #[derive(Convert)]
    #[conversion(implicit to = Raw)]
    struct Handle(Raw);
    impl Drop for Handle {
        fn drop(&mut self) {}
    }
    #[derive(Convert)]
    #[conversion(implicit to = u64, by = ref)]
    #[repr(C, packed)]
    struct Packed(u64);
    #[derive(Convert)]
    #[repr(C, packed)]
    struct Header(u8, #[conversion(base)] Raw);
    assert_eq!(Handle(Raw(1)).convert::<Raw>().0, 1);
    assert_eq!((&Packed(2)).convert::<u64>(), 2);
    assert_eq!(Header(0, Raw(3)).convert::<u64>(), 3);
}
