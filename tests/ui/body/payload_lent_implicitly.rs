use convert_core::Convert;

#[derive(Convert)]
enum Token {
    #[conversion(implicit to, by = ref)]
    Word(String),
    End,
}

fn main() {}
