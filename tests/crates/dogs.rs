use std::ffi::OsString;

use convert_core::Convert;

pub type Beast = animals::Animal;

#[derive(Convert)]
#[conversion(implicit to = std::path::PathBuf, with = |_| "dog".into())]
#[conversion(implicit to = OsString, with = |_| "bark".into())]
pub struct Dog(#[conversion(base)] pub Beast);

#[derive(Convert)]
pub struct Id;
