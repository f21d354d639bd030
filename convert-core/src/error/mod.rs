//! What `try_cast` gives when it fails.

pub mod cast;
pub mod failure;
pub mod nested;
pub mod path;
pub mod reason;
pub mod report;
pub mod type_name;
pub mod unified;
