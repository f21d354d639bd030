//! With `chain`, "a `from` operator takes whatever converts to its operand".

use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit from = Vec<u32>, chain)]
struct Ids(Vec<u32>);

#[test]
fn holds() {
    assert_eq!(vec![1_u8].convert::<Vec<u32>>().convert::<Ids>().0, [1]);
    assert_eq!(vec![1_u8].convert::<Ids>().0, [1]);
}
