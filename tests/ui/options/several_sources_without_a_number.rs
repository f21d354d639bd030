use convert_core::Convert;

struct User {
    name: String,
}

struct Wire {
    id: u8,
}

#[derive(Convert)]
#[conversion(implicit from = (Wire, User), fields)]
struct Row {
    name: String,
}

fn main() {}
