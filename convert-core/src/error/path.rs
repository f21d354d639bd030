//! Where in a container a failure lies.

use core::fmt;

/// One level of a container.
#[derive(Clone, Copy, PartialEq)]
pub enum Segment {
    Index(usize),
    /// An entry of a map, whose key need not be printable.
    Entry,
}

impl fmt::Display for Segment {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Index(index) => write!(formatter, "[{index}]"),
            Self::Entry => formatter.write_str("[..]"),
        }
    }
}

/// The levels from the outermost container to the item.
#[derive(Clone, Default, PartialEq)]
pub struct Path {
    outermost: Option<Segment>,
    /// The rest, from the innermost on.
    #[cfg(feature = "alloc")]
    inner: alloc::vec::Vec<Segment>,
    /// Without an allocator, just how many more there are.
    #[cfg(not(feature = "alloc"))]
    inner: usize,
}

impl Path {
    pub fn is_empty(&self) -> bool {
        self.outermost.is_none()
    }

    pub fn start_with(&mut self, segment: Segment) {
        let former = self.outermost.replace(segment);
        #[cfg(feature = "alloc")]
        self.inner.extend(former);
        #[cfg(not(feature = "alloc"))]
        {
            self.inner += usize::from(former.is_some());
        }
    }
}

impl fmt::Display for Path {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        #[cfg(feature = "alloc")]
        let inner = self.inner.iter().rev();
        #[cfg(not(feature = "alloc"))]
        let inner = core::iter::repeat_n(&Segment::Entry, self.inner);
        self.outermost.iter().chain(inner).try_for_each(|segment| segment.fmt(formatter))
    }
}
