//! `names` agrees with serde's `rename_all` in every style.

use convert_core::Convert;

macro_rules! styles {
    ($($test:ident $quoted:literal [$($style:tt)*])*) => {$(
        #[test]
        fn $test() {
            #[derive(Convert, Clone, Copy, Debug, PartialEq, serde::Serialize)]
            #[serde(rename_all = $quoted)]
            #[conversion(explicit from = &str, names($($style)*), implicit to = &'static str, names($($style)*))]
            #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
            enum Awkward { A, HTTPServer, IOError2, Utf8, V1Beta2, r#type, r#Match, Snake_Case, lowerCamel, X86_64, CaféÉclair }

            use Awkward::*;
            for variant in [A, HTTPServer, IOError2, Utf8, V1Beta2, r#type, Match, Snake_Case, lowerCamel, X86_64, CaféÉclair] {
                let name: &str = variant.convert();
                assert_eq!(name, serde_json::to_value(variant).unwrap());
                assert_eq!(name.try_cast::<Awkward>().unwrap(), variant);
            }
        }
    )*};
}

styles! {
    lowercase_is_serdes "lowercase" [lowercase]
    uppercase_is_serdes "UPPERCASE" [UPPERCASE]
    pascal_case_is_serdes "PascalCase" [PascalCase]
    camel_case_is_serdes "camelCase" [camelCase]
    snake_case_is_serdes "snake_case" [snake_case]
    screaming_snake_case_is_serdes "SCREAMING_SNAKE_CASE" [SCREAMING_SNAKE_CASE]
    kebab_case_is_serdes "kebab-case" [kebab-case]
    screaming_kebab_case_is_serdes "SCREAMING-KEBAB-CASE" [SCREAMING-KEBAB-CASE]
}
