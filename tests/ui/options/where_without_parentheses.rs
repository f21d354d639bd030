use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit to = String, where T: Into<String>)]
struct Name<T>(T);

fn main() {}
