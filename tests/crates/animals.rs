use std::path::PathBuf;

use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit to = u8)]
struct Legs(u8);

/// Its base is private.
#[derive(Convert)]
#[conversion(implicit to = PathBuf, with = |_| "animal".into())]
#[conversion(implicit to = Vec<u8>, by = ref, with = |_| vec![0])]
#[conversion(implicit from = [u8; 1], with = |[legs]| Self(Legs(legs)))]
pub struct Animal(#[conversion(base)] Legs);

#[derive(Convert)]
pub struct Id;
