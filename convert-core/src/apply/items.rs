//! The loops of a checked cast over the items of a container.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;

use crate::error::cast::RouteError;
use crate::error::path::Segment;

/// Whether every item passes. The loop has no exit, so that it can be vectorised. A long container
/// that fails at its start, as one of wholly wrong data does, is not read to its end.
#[inline]
pub fn all_pass<A>(
    items: impl ExactSizeIterator<Item = A> + Clone,
    passes: impl Fn(A) -> bool,
) -> bool {
    const LONG: usize = 128;
    const START: usize = 16;
    (items.len() < LONG || items.clone().take(START).all(&passes))
        && items.fold(true, |all, item| all & passes(item))
}

/// Adds the failures of the items after the one that failed first.
fn with_the_rest<A, B, E: RouteError>(
    mut first: E,
    rest: impl Iterator<Item = (Segment, A)>,
    mut map: impl FnMut(A) -> Result<B, E>,
) -> E {
    for (segment, item) in rest {
        if let Err(error) = map(item) {
            first.follow_with(error.within(segment));
        }
    }
    first
}

/// Into a new `Vec`, which is allocated once.
#[cfg(feature = "alloc")]
#[inline]
pub fn try_collect<A, B, E: RouteError>(
    mut items: impl ExactSizeIterator<Item = A>,
    mut map: impl FnMut(A) -> Result<B, E>,
) -> Result<Vec<B>, E> {
    let mut done = Vec::with_capacity(items.len());
    while let Some(item) = items.next() {
        match map(item) {
            Ok(value) => done.push(value),
            Err(error) if !E::GOES_ON => return Err(error.within(Segment::Index(done.len()))),
            Err(error) => {
                let rest = (done.len() + 1..).map(Segment::Index).zip(items);
                return Err(with_the_rest(error.within(Segment::Index(done.len())), rest, map));
            }
        }
    }
    Ok(done)
}

/// The same for items that are owned. Their memory is used again where `collect` can do that.
#[cfg(feature = "alloc")]
#[inline]
pub fn try_collect_in_place<A, B, E: RouteError>(
    items: impl ExactSizeIterator<Item = A>,
    mut map: impl FnMut(A) -> Result<B, E>,
) -> Result<Vec<B>, E> {
    if const { E::GOES_ON || align_of::<A>() != align_of::<B>() || size_of::<A>() < size_of::<B>() }
    {
        return try_collect(items, map);
    }
    let mut failure = None;
    let done: Vec<B> = items
        .map_while(|item| match map(item) {
            Ok(value) => Some(value),
            Err(error) => {
                failure = Some(error);
                None
            }
        })
        .collect();
    match failure {
        None => Ok(done),
        Some(error) => Err(error.within(Segment::Index(done.len()))),
    }
}

/// The collection of these items. A `Vec` hands its memory to a `Vec`, a deque or a boxed slice.
#[cfg(feature = "alloc")]
#[inline]
pub fn into_collection<B, T: FromIterator<B>>(items: Vec<B>) -> T {
    items.into_iter().collect()
}

/// Stable Rust has no `try_map` for arrays.
#[inline]
pub fn try_map_array<A, B, E: RouteError, const N: usize>(
    items: [A; N],
    mut map: impl FnMut(A) -> Result<B, E>,
) -> Result<[B; N], E> {
    let mut done = [const { None }; N];
    let mut items = (0..N).map(Segment::Index).zip(items);
    for place in &mut done {
        let Some((segment, item)) = items.next() else { break };
        match map(item) {
            Ok(value) => *place = Some(value),
            Err(error) if !E::GOES_ON => return Err(error.within(segment)),
            Err(error) => return Err(with_the_rest(error.within(segment), items, map)),
        }
    }
    Ok(done.map(|item| item.unwrap_or_else(|| unreachable!("no item failed"))))
}

/// Through the values of a map.
#[inline]
pub fn try_map_values<K, A, B, E: RouteError, T: FromIterator<(K, B)>>(
    mut entries: impl Iterator<Item = (K, A)>,
    mut map: impl FnMut(A) -> Result<B, E>,
) -> Result<T, E> {
    let mut entry = |(key, value)| Ok((key, map(value)?));
    if !E::GOES_ON {
        let done: Result<T, E> = entries.map(entry).collect();
        return done.map_err(|error| error.within(Segment::Entry));
    }
    let done: Result<T, E> = entries.by_ref().map(&mut entry).collect();
    done.map_err(|error| {
        with_the_rest(error.within(Segment::Entry), entries.map(|it| (Segment::Entry, it)), entry)
    })
}

/// From any iterator into whatever `gather` builds, which is dropped if an item fails.
#[inline]
pub fn try_gather<A, B, E: RouteError, Whole>(
    items: impl Iterator<Item = A>,
    mut map: impl FnMut(A) -> Result<B, E>,
    gather: impl FnOnce(&mut dyn Iterator<Item = B>) -> Whole,
) -> Result<Whole, E> {
    let (mut items, mut failure) = ((0..).map(Segment::Index).zip(items), None);
    let passed = items.by_ref().map_while(|(segment, item)| {
        map(item).map_err(|error| failure = Some(error.within(segment))).ok()
    });
    let whole = gather(&mut passed.fuse());
    failure.map_or(Ok(whole), |first| Err(with_the_rest(first, items, map)))
}
