use std::ffi::OsString;
use std::path::{Path, PathBuf};

use convert_core::rules::Cpp;
use convert_core::{Convert, Verdict, explain};

#[derive(Convert)]
#[conversion(implicit to = Vec<u8>, by = ref, with = |_| vec![2])]
#[conversion(implicit to = (bool, bool), with = |_| (true, true))]
struct Puppy(#[conversion(base)] dogs::Dog);

#[derive(Convert)]
#[conversion(implicit from = animals::Animal, with = |_| Self("animal"))]
#[conversion(implicit from = dogs::Dog, with = |_| Self("dog"))]
#[conversion(implicit from = animals::Id, with = |_| Self("animal id"))]
#[conversion(implicit from = dogs::Id, with = |_| Self("dog id"))]
#[conversion(explicit from = [u8; 1], via(animals::Animal))]
struct Label(&'static str);

fn puppy() -> Puppy {
    Puppy(dogs::Dog([4_u8].convert()))
}

fn main() {
    assert_eq!(puppy().convert::<i64>(), 4);
    assert_eq!(puppy().try_cast::<u8>(), Ok(4));
    assert_eq!(puppy().convert::<PathBuf>(), Path::new("dog"));
    assert_eq!(Cpp::convert::<PathBuf>(puppy()), Path::new("dog"));
    assert_eq!(puppy().convert::<OsString>(), "bark");
    assert_eq!(puppy().convert::<(bool, bool)>(), (true, true));
    assert_eq!((&puppy()).convert::<Vec<u8>>(), [2]);
    assert_eq!((&puppy().0).convert::<Vec<u8>>(), [0]);
    assert_eq!(puppy().convert::<Label>().0, "dog");
    assert_eq!([4_u8].cast::<Label>().0, "animal");
    assert_eq!(animals::Id.convert::<Label>().0, "animal id");
    assert_eq!(dogs::Id.convert::<Label>().0, "dog id");
    assert_eq!(explain!(explicit [u8; 1] => Puppy).verdict(), Verdict::NeedsDowncast);
    println!("done");
}
