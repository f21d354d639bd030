use convert_core::Convert;

#[derive(Convert)]
struct Id<T>(T);

#[derive(Convert)]
#[conversion(implicit from = Id<u8>, with = |id| Self(id.0))]
struct Owner(u8);

fn main() {
    let _ = Id(1_u16).exact_cast::<Owner>();
    let _ = Some(Id(1_u16)).try_cast::<Owner>();
}
