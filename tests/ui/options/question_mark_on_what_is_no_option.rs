use convert_core::Convert;

struct User {
    name: String,
}

struct Wire {
    owner: User,
}

#[derive(Convert)]
#[conversion(implicit from = Wire, fields)]
struct Row {
    #[conversion(rename = owner?.name)]
    name: Option<String>,
}

fn main() {}
