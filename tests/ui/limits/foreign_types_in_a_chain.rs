use convert_core::Convert;

struct Raw;

#[derive(Convert)]
#[conversion(implicit to = Raw, with = |_| Raw)]
struct Sent;

#[derive(Convert)]
#[conversion(implicit from = Raw, with = |_| Received, chain)]
struct Received;

#[derive(Convert)]
#[conversion(implicit from = Received, with = |_| Stored, chain)]
#[conversion(implicit from = u8, with = |_| Stored, chain)]
struct Stored;

fn main() {
    Sent.convert::<Received>();
    Raw.convert::<Stored>();
}
