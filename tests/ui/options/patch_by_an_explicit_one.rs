use convert_core::{Convert, Patch};

struct Book {
    pages: u8,
}

#[derive(Convert)]
#[conversion(explicit to = Book, fields(patch))]
struct Edit {
    pages: Option<i64>,
}

fn main() {
    Book { pages: 1 }.patch(Edit { pages: None });
}
