use convert_core::Convert;

macro_rules! many {
    ($($high:literal)*; $lows:tt) => { many!(@ $($high $lows)*); };
    (@ $($high:literal [$($low:literal)*])*) => {
        #[derive(Convert)]
        $(#[conversion($(implicit from = [[(); $high]; $low], with = |_| Self),*)])*
        #[conversion(implicit from = u8, with = |_| Self)]
        struct Many;
    };
}

many!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15; [0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15]);

fn main() {}
