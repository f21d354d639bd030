//! Wire bytes should map to a fixed array, failing on a wrong length, and back.

use convert_core::Convert;

struct Message {
    digest: Vec<u8>,
}

#[derive(Convert, Debug)]
#[conversion(explicit from = Message, fields, implicit to = Message, fields)]
struct Block {
    #[conversion(via_std)]
    digest: [u8; 4],
}

#[test]
fn holds() {
    assert_eq!(
        Message { digest: vec![1, 2, 3, 4] }.try_cast::<Block>().unwrap().digest,
        [1, 2, 3, 4]
    );
    assert!(Message { digest: vec![1] }.try_cast::<Block>().is_err());
    assert_eq!(Block { digest: [0; 4] }.convert::<Message>().digest.len(), 4);
}
