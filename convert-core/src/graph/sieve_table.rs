//! The links of a [`sieve`](super::sieve), as its constants compute them.

/// What an operand is to a declared type that has no base.
#[derive(Clone, Copy)]
pub enum Mark {
    /// It has no base either, and its key begins with these two digits.
    Digits(u8, u8),
    /// It may be related, whatever its key.
    Kept,
    Unrelated,
}

/// The link that ends a bucket.
pub const LAST: u16 = 256;
/// The link that stands for the whole list.
pub const TOO_MANY: u16 = 257;

/// The trait solver goes deeper for each link.
const LONGEST: u16 = 12;

/// A bucket links its own operators, and then those that are kept.
pub struct Table {
    /// The number of the first operator of each bucket.
    pub first: [u16; 256],
    /// The number of the operator after each.
    pub next: [u16; 256],
}

impl Table {
    /// It has a bucket for each first digit, or for each two if it is `wide`.
    pub const fn new(marks: &[Mark], wide: bool) -> Self {
        let (mut next, mut kept, mut count) = ([LAST; 256], LAST, 0);
        let mut number = marks.len();
        while number > 0 {
            number -= 1;
            if let Mark::Kept = marks[number] {
                (next[number], kept, count) = (kept, number as u16, count + 1);
            }
        }

        let mut first = [if count > LONGEST { TOO_MANY } else { kept }; 256];
        let mut counts = [count; 256];
        let mut number = marks.len();
        while number > 0 {
            number -= 1;
            let Mark::Digits(high, low) = marks[number] else { continue };
            let bucket = if wide { high * 16 + low } else { high } as usize;
            counts[bucket] += 1;
            next[number] = first[bucket];
            first[bucket] = if counts[bucket] > LONGEST { TOO_MANY } else { number as u16 };
        }
        Self { first, next }
    }
}
