//! Small programs that are easy to get wrong, each named for the mistake that it guards against.

#![allow(dead_code)]

mod alias_nan;
mod borrowed_string_argument;
mod byte_takes_char;
mod cast_ambiguous_where_convert_works;
mod error_lacks_index;
mod explicit_nested_option;
mod graph_merges_same_name;
mod implicit_async_holds_source;
mod implicit_expect;
mod implicit_foreign_self;
mod implicit_hidden_lifetime;
mod implicit_self_in_body;
mod implicit_target_feature;
mod implicit_ties_lifetimes;
mod int_cast_rounds_through_float;
mod int_cast_takes_float_operator;
mod key_collision_refusal;
mod macro_expression_regrouped;
mod macro_names_two_blocks;
mod mermaid_style_path;
mod nested_option_field;
mod option_is_an_enum;
mod option_of_container_field;
mod option_source_not_handed_back;
mod own_convert_method;
mod scoped_rename_loses_to_default;
mod sign_and_usize_refused;
mod text_and_containers;
mod variant_rename_steals;
