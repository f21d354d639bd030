//! A declared operator should apply even if its type also implements IntoIterator and Index.

use convert_core::Convert;
use std::collections::{HashMap, hash_map};

#[derive(Convert)]
#[conversion(implicit from = HashMap<String, u8>, with = |it| Self(it.convert()))]
struct Scores(HashMap<String, u32>);

impl IntoIterator for Scores {
    type Item = (String, u32);
    type IntoIter = hash_map::IntoIter<String, u32>;
    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}
impl std::ops::Index<&String> for Scores {
    type Output = u32;
    fn index(&self, key: &String) -> &u32 {
        &self.0[key]
    }
}

#[test]
fn holds() {
    assert_eq!(HashMap::from([("a".to_owned(), 1_u8)]).convert::<Scores>().0["a"], 1);
}
