use convert_core::Convert;

#[derive(Convert)]
struct V0;

macro_rules! versions {
    ($last:ident) => {};
    ($older:ident $newer:ident $($rest:ident)*) => {
        #[derive(Convert)]
        #[conversion(implicit from = $older, with = |_| Self, chain)]
        struct $newer;
        versions!($newer $($rest)*);
    };
}

versions!(V0 V1 V2 V3 V4 V5 V6 V7 V8 V9 V10 V11 V12 V13 V14 V15 V16 V17);

fn main() {
    V0.convert::<V17>();
}
