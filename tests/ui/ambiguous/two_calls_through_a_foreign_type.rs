use convert_core::Convert;

struct Raw;

#[derive(Convert)]
#[conversion(implicit to = Raw, with = |_| Raw, implicit to = i32, with = |_| 0)]
struct Sent;

#[derive(Convert)]
#[conversion(explicit from = Raw, with = |_| Self, explicit from = i32, with = |_| Self)]
struct Received;

fn main() {
    convert_core::rules::Cpp::cast::<Received>(Sent);
}
