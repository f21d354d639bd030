//! A record in four versions. Each knows only the one before it; `chain` finds the rest.

use convert_core::Convert;

#[derive(Convert, Debug)]
pub struct V1 {
    pub name: String,
    pub age: u8,
}

#[derive(Convert, Debug)]
#[conversion(implicit from = V1, fields, chain)]
pub struct V2 {
    #[conversion(rename = name)]
    pub full_name: String,
    pub age: u16,
}

#[derive(Convert, Debug)]
#[conversion(implicit from = V2, fields, chain)]
pub struct V3 {
    pub full_name: String,
    pub age: Option<u16>,
    #[conversion(default = "en".into())]
    pub language: String,
}

#[derive(Convert, Debug, PartialEq)]
#[conversion(implicit from = V3, fields, chain)]
pub struct V4 {
    pub full_name: String,
    pub age: Option<u32>,
    #[conversion(rename = language, with = |language| vec![language])]
    pub languages: Vec<String>,
}
