//! Where in a value a failure lies.

use core::fmt;

/// One step of the way from a source to the value that failed.
///
/// ```
/// use convert_core::{CastFailure, Convert, PathSegment};
///
/// let failure = CastFailure::from([1_i32, -1].try_cast::<[u8; 2]>().unwrap_err());
/// assert!(failure.segments().eq([PathSegment::Index(1)]));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PathSegment {
    /// A field, as the annotated type names it. That of a variant is `Variant.field`, and that of
    /// a tuple is its number.
    Field(&'static str),
    /// An item of a sequence.
    Index(usize),
    /// An entry of a map, whose key need not be printable.
    Entry,
    /// A level of a container for which the error had no room. There is room for 37 levels directly
    /// inside each other if the indices are below 126, and for 12 if they are below two million.
    Unknown,
}

/// Writes segments as `items[2].price`.
pub fn write_path(
    segments: impl Iterator<Item = PathSegment>,
    formatter: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    segments.enumerate().try_for_each(|(position, segment)| match segment {
        PathSegment::Field(name) if position == 0 => formatter.write_str(name),
        PathSegment::Field(name) => write!(formatter, ".{name}"),
        PathSegment::Index(index) => write!(formatter, "[{index}]"),
        PathSegment::Entry => formatter.write_str("[..]"),
        PathSegment::Unknown => formatter.write_str("[?]"),
    })
}

/// One level of a container.
#[derive(Clone, Copy)]
pub enum Segment {
    Index(usize),
    Entry,
}

/// The levels from the outermost container to the item. They are stored inline, so that an error
/// needs neither an allocator nor a destructor.
///
/// Each level is a number: [`ENTRY`], or an index plus [`FIRST_INDEX`]. It takes a byte for each
/// seven bits, the lowest first, and all of its bytes but the last have the bit [`MORE`].
#[derive(Clone, Copy, PartialEq)]
pub struct Path {
    bytes: [u8; ROOM],
    /// The number of levels, with those that have been pushed out of `bytes`.
    depth: u8,
}

/// With the depth, the step and the reason, this fills five words.
const ROOM: usize = 37;
const MORE: u8 = 0x80;
const ENTRY: u128 = 1;
const FIRST_INDEX: u128 = 2;

impl Path {
    pub const EMPTY: Self = Self { bytes: [0; ROOM], depth: 0 };

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.depth == 0
    }

    #[cold]
    pub fn start_with(&mut self, segment: Segment) {
        let number = match segment {
            Segment::Index(index) => index as u128 + FIRST_INDEX,
            Segment::Entry => ENTRY,
        };
        let length = number.ilog2() as usize / 7 + 1;
        if !self.is_empty() {
            self.bytes.copy_within(..ROOM - length, length);
        }
        for (place, byte) in self.bytes[..length].iter_mut().enumerate() {
            *byte = (number >> (7 * place)) as u8 | MORE;
        }
        self.bytes[length - 1] &= !MORE;
        self.depth = self.depth.saturating_add(1);
    }

    pub fn segments(&self) -> impl Iterator<Item = PathSegment> + Clone {
        let mut levels = self.bytes.split_inclusive(|byte| byte & MORE == 0);
        (0..self.depth).map(move |_| levels.next().and_then(unpack).unwrap_or(PathSegment::Unknown))
    }
}

/// The level in these bytes, unless its end has been pushed out.
fn unpack(bytes: &[u8]) -> Option<PathSegment> {
    if bytes.last()? & MORE != 0 {
        return None;
    }
    match bytes.iter().rfold(0, |number, byte| number << 7 | u128::from(byte & !MORE)) {
        ENTRY => Some(PathSegment::Entry),
        number => number.checked_sub(FIRST_INDEX)?.try_into().ok().map(PathSegment::Index),
    }
}

impl fmt::Display for Path {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_path(self.segments(), formatter)
    }
}

#[cfg(test)]
mod tests {
    use super::{Path, PathSegment, Segment};

    fn nested(index: usize, depth: usize) -> Path {
        let mut path = Path::EMPTY;
        (0..depth).for_each(|_| path.start_with(Segment::Index(index)));
        path
    }

    #[test]
    fn the_promised_depths_fit() {
        let promised = [(0, 37), (125, 37), (126, 18), (2_000_000, 12), (usize::MAX, 3)];
        for (index, depth) in promised {
            let expected = core::iter::repeat_n(PathSegment::Index(index), depth);
            assert!(nested(index, depth).segments().eq(expected), "{index}");
        }
    }

    #[test]
    fn a_level_that_does_not_fit_is_unknown_and_never_wrong() {
        let known = core::iter::repeat_n(PathSegment::Index(2_000_000), 12);
        assert!(nested(2_000_000, 14).segments().eq(known.chain([PathSegment::Unknown; 2])));
    }
}
