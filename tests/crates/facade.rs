pub use renamed as conversions;

#[derive(renamed::Convert)]
#[conversion(crate = renamed, implicit to = u8)]
pub struct Own(pub u8);

#[macro_export]
macro_rules! child {
    ($name:ident) => {
        #[derive($crate::conversions::Convert)]
        #[conversion(crate = $crate::conversions, implicit from = $crate::Own, implicit to = [u8; 1], with = |_| [0])]
        struct $name(#[conversion(base)] $crate::Own);
    };
}
