use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit from = u8, implicit from = Vec<u8>, wiht = |it| Self(it[0]))]
#[conversion(explicit from = u8)]
#[conversion(implicit to = Self)]
struct Byte(u8);

#[derive(Convert)]
#[conversion(implicit from = Byte, with = |it| Self(it))]
struct Word(#[conversion(base)] Byte);

// None of these gives a further error.
fn main() {
    1_u8.convert::<Byte>().cast::<i64>();
    let _ = Byte(1).try_cast::<String>();
    vec![1_u8].convert::<Byte>();
    Word(Byte(1)).convert::<u8>();
}
