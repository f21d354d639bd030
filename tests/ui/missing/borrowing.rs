use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit to = String, implicit to = u8, by = mut, with = |_| 0)]
struct Name(String);

fn main() {
    let name = Name(String::new());
    (&name).convert::<String>();
    (&name).cast::<Name>();
    name.convert::<u8>();
}
