use convert_core::Convert;

struct Wire(u8, u8, u8);

#[derive(Convert)]
#[conversion(implicit from = Wire, fields, implicit to = Wire, fields)]
struct Both(
    #[conversion(with = |it| it + 1)] u8,
    #[conversion(from = Other, default)] u8,
    u8,
);

#[derive(Convert)]
#[conversion(implicit from = Wire, fields)]
struct Twice(#[conversion(from = Wire, default, with = |it| it)] u8);

#[derive(Convert)]
#[conversion(implicit from = Wire, fields, implicit from = u8, fields)]
struct Implicit(#[conversion(from = Wire, try_with = u8::try_from, error = ())] u8);

fn main() {}
