use convert_core::rules::Cpp;

mod auth {
    #[derive(convert_core::Convert)]
    #[conversion(implicit to = u64, private)]
    pub struct Token(pub u64);
}

fn main() {
    auth::Token(1).convert::<u64>();
    Cpp::cast::<bool>(auth::Token(1));
    auth::Token::private_access(auth::Token(1));
}
