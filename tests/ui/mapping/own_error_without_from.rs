use convert_core::Convert;

struct Wire {
    id: u64,
    name: String,
}

struct AppError;

#[derive(Convert)]
#[conversion(explicit from = Wire, fields, std, error = AppError)]
struct Row {
    id: u8,
}

fn main() {}
