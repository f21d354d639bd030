use convert_core::Convert;

#[derive(Convert)]
enum Token {
    #[conversion(implicit from = bool)]
    Word(String),
}

fn main() {}
