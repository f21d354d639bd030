//! A library whose users see its own conversions, and nothing else.

use convert_core::Convert;

/// It derives nothing.
pub struct Plain;

/// A type that others can name.
pub struct Wire {
    pub count: u64,
}

struct Secret(u64);

#[derive(Convert)]
#[conversion(
    /// Counts whole items.
    ///
    /// ```
    /// assert_eq!(library::Count::from(3_u64).count, 3);
    /// ```
    implicit from = u64, std(u8),
    /// Reads the message.
    implicit from = Wire, fields,
    implicit from = Secret, with = |it| Self { count: it.0 },
    #[doc(hidden)]
    implicit to = u128, std,
    explicit from = &str, std, try_with = |it| it.parse().map(|count| Self { count }), error = std::num::ParseIntError,
)]
pub struct Count {
    pub count: u64,
}

pub fn secret() -> Count {
    Secret(1).convert()
}
