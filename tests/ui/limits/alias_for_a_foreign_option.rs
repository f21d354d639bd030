use convert_core::Convert;

type MaybeBytes = Option<Vec<u8>>;

#[derive(Convert)]
#[conversion(implicit from = MaybeBytes)]
struct Body(MaybeBytes);

fn main() {}
