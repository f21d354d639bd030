//! Where one way gives way to another. The next trait solver asks for annotations here.

#![cfg(not(next_solver))]

use std::collections::{BTreeMap, HashMap};

use convert_core::{Convert, implicit};

#[implicit]
fn outcome(#[implicit] it: Result<i64, String>) -> Option<i64> {
    it.ok()
}

#[implicit]
fn first(#[implicit] it: Option<Box<[i64]>>) -> Option<i64> {
    it?.first().copied()
}

#[test]
fn a_result_or_a_boxed_slice_that_can_be_the_parameter_is_inferred_from_it() {
    assert_eq!(outcome(Ok(1 << 31)), Some(2_147_483_648));
    assert_eq!(outcome(Some(1 << 31).ok_or(String::new())), Some(2_147_483_648));
    assert_eq!(outcome(Err("a".into())), None);
    assert_eq!(first(Some(vec![1 << 31].into_boxed_slice())), Some(2_147_483_648));
    assert_eq!(first(Some(Box::from([]))), None);
}

#[test]
fn any_other_converts_item_by_item() {
    assert_eq!(outcome(Ok::<u8, &str>(1)), Some(1));
    assert_eq!(first(Box::<[u8]>::from([2])), Some(2));
}

#[test]
fn so_is_an_item_inferred() {
    let pair: (u16, Box<[i64]>) = (1_u8, vec![1 << 31].into_boxed_slice()).convert();
    assert_eq!(pair.1[0], 2_147_483_648);
}

#[test]
fn a_field_prefers_an_operator_to_the_guess_that_a_type_is_a_map() {
    #[derive(Convert)]
    #[conversion(implicit from = HashMap<u8, u8>, with = |it| Self(it, true))]
    #[conversion(implicit to = HashMap<u8, u16>, with = |_| HashMap::new())]
    struct Scores(HashMap<u8, u8>, bool);

    impl IntoIterator for Scores {
        type Item = (u8, u8);
        type IntoIter = std::collections::hash_map::IntoIter<u8, u8>;

        fn into_iter(self) -> Self::IntoIter {
            self.0.into_iter()
        }
    }

    impl FromIterator<(u8, u8)> for Scores {
        fn from_iter<I: IntoIterator<Item = (u8, u8)>>(entries: I) -> Self {
            Self(entries.into_iter().collect(), false)
        }
    }

    impl std::ops::Index<&u8> for Scores {
        type Output = u8;

        fn index(&self, key: &u8) -> &u8 {
            &self.0[key]
        }
    }

    struct Before(Vec<HashMap<u8, u8>>);
    struct After(Vec<HashMap<u8, u16>>);

    #[derive(Convert)]
    #[conversion(implicit from = Before, fields, implicit to = After, fields)]
    struct Row(Vec<Scores>);

    let row: Row = Before(vec![[(1, 1)].into()]).convert();
    assert!(row.0[0].1);
    assert!(row.convert::<After>().0[0].is_empty());
}

#[test]
fn so_do_a_call_and_an_item() {
    type Plain = BTreeMap<u8, u8>;

    #[derive(Convert)]
    #[conversion(implicit from = Plain, with = |_| Self([(0, 100)].into()))]
    struct Table(BTreeMap<u8, u32>);

    impl IntoIterator for Table {
        type Item = (u8, u32);
        type IntoIter = std::collections::btree_map::IntoIter<u8, u32>;

        fn into_iter(self) -> Self::IntoIter {
            self.0.into_iter()
        }
    }

    impl FromIterator<(u8, u32)> for Table {
        fn from_iter<I: IntoIterator<Item = (u8, u32)>>(entries: I) -> Self {
            Self(entries.into_iter().collect())
        }
    }

    impl std::ops::Index<&u8> for Table {
        type Output = u32;

        fn index(&self, key: &u8) -> &u32 {
            &self.0[key]
        }
    }

    let plain = || Plain::from([(0, 1)]);
    assert_eq!(plain().convert::<Table>()[&0], 100);
    assert_eq!((plain(), 1_u8).convert::<(Table, u8)>().0[&0], 100);
    assert_eq!(BTreeMap::from([(1_u8, plain())]).convert::<BTreeMap<u8, Table>>()[&1][&0], 100);
}
