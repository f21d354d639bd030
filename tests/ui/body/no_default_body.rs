use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit from = f64)]
struct Point {
    x: f64,
    y: f64,
}

#[derive(Convert)]
#[conversion(implicit from = i64, explicit to = String)]
struct Small(i32);

#[derive(Convert)]
#[conversion(implicit to = String, by = ref)]
struct Name(String);

fn main() {}
