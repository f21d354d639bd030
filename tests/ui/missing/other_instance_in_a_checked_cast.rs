use convert_core::Convert;

#[derive(Convert)]
struct Id<T>(T);

#[derive(Convert)]
#[conversion(implicit from = Id<u8>, with = |id| Self(id.0))]
struct Owner(u8);

fn exactly() {
    let _ = Id(1_u16).exact_cast::<Owner>();
}

fn main() {
    exactly();
    let _ = Some(Id(1_u16)).try_cast::<Owner>();
}
