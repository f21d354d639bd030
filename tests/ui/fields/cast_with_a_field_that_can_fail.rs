use convert_core::Convert;

struct Wire {
    id: Option<u8>,
}

#[derive(Convert)]
#[conversion(explicit from = Wire, fields)]
struct User {
    id: u8,
}

fn main() {
    Wire { id: None }.cast::<User>();
}
