use std::borrow::Cow;
use std::path::{Path, PathBuf};

use convert_core::rules::{CSharp, Cpp};
use convert_core::{Convert, Implicit};
use uuid::Uuid;

#[derive(Convert, Debug, PartialEq)]
enum Value {
    #[conversion(implicit from)]
    Bytes(Vec<u8>),
    #[conversion(implicit from)]
    Lines(Vec<String>),
    #[conversion(implicit from)]
    Path(PathBuf),
    #[conversion(implicit from)]
    Pair((u8, u8)),
    #[conversion(implicit from)]
    Short([u8; 2]),
    #[conversion(implicit from)]
    Long([u8; 3]),
}

#[test]
fn foreign_operands_need_no_marker() {
    assert_eq!(vec![1_u8].convert::<Value>(), Value::Bytes(vec![1]));
    assert_eq!(vec![String::new()].convert::<Value>(), Value::Lines(vec![String::new()]));
    assert_eq!(PathBuf::new().convert::<Value>(), Value::Path(PathBuf::new()));
    assert_eq!((1, 2).convert::<Value>(), Value::Pair((1, 2)));
    assert_eq!(CSharp::convert::<Value>([1_u8, 2]), Value::Short([1, 2]));
    assert_eq!(Cpp::cast::<Value>([1_u8, 2, 3]), Value::Long([1, 2, 3]));
}

#[derive(Convert, Debug, PartialEq)]
#[conversion(implicit from = Uuid, implicit to = Uuid)]
#[conversion(implicit to = PathBuf, by = ref, with = |_| "entity".into())]
struct Entity(Uuid);

#[derive(Convert)]
struct User(#[conversion(base)] Entity);

#[derive(Convert)]
#[conversion(implicit to = PathBuf, by = ref, with = |_| "admin".into())]
#[conversion(implicit from = Uuid, with = |id| Self(User(Entity(id))))]
struct Admin(#[conversion(base)] User);

#[test]
fn they_are_inherited_and_may_be_declared_again() {
    fn path(value: impl Implicit<PathBuf>) -> PathBuf {
        value.convert()
    }
    let admin = Uuid::max().convert::<Admin>();
    assert_eq!(path(&admin), Path::new("admin"));
    assert_eq!(path(&admin.0), Path::new("entity"));
    assert_eq!(admin.convert::<Uuid>(), Uuid::max());
}

#[test]
fn a_cast_finds_the_foreign_operand_of_the_targets_base() {
    #[derive(Convert, Debug)]
    #[conversion(explicit from = &Path, with = |it| if it.is_absolute() { Self::Root(Root) } else { Self::Other })]
    enum Place {
        Root(Root),
        Other,
    }
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(base = Place::Root)]
    struct Root;

    assert_eq!(Path::new("/").try_cast::<Root>(), Ok(Root));
    assert!(Path::new("a").try_cast::<Root>().is_err());
}

#[test]
fn they_lift() {
    let id = Uuid::nil();
    assert_eq!(id.convert::<Option<Entity>>(), Some(Entity(id)));
    assert_eq!(Some(id).convert::<Option<Entity>>(), Some(Entity(id)));
    assert_eq!(Some(id).try_cast::<Entity>(), Ok(Entity(id)));
    assert_eq!(User(Entity(id)).convert::<Option<Uuid>>(), Some(id));
    assert_eq!(Some(User(Entity(id))).convert::<Option<Uuid>>(), Some(id));
    assert_eq!(CSharp::try_cast::<Uuid>(Some(User(Entity(id)))), Ok(id));
}

#[test]
fn one_type_may_be_spelt_in_two_ways() {
    type Bytes = Vec<u8>;
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = Vec<u8>, implicit to = std::vec::Vec<u8>)]
    #[conversion(implicit from = &Bytes, with = |_| Self(Vec::new()))]
    struct Blob(Bytes);
    assert_eq!(vec![1_u8].convert::<Blob>().convert::<Bytes>(), [1]);
    assert_eq!((&vec![1_u8]).convert::<Blob>(), Blob(Vec::new()));
}

#[test]
fn lifetimes_inside_an_operand_may_be_elided() {
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = Cow<'_, str>, implicit from = (&str, usize), with = |(it, n)| Self(it.repeat(n)))]
    struct Text(String);
    let text = String::from("a");
    assert_eq!(Cow::from(&text).convert::<Text>(), Text("a".into()));
    assert_eq!((text.as_str(), 2_usize).convert::<Text>(), Text("aa".into()));
}

#[test]
fn text_converts_to_itself() {
    assert_eq!(String::from("a").convert::<String>(), "a");
    assert_eq!("a".convert::<Option<&str>>(), Some("a"));
}
