//! Maps. They are known by what they can do, so that `HashMap` needs no `std`.

use core::ops::Index;

use crate::logic::boolean::{False, True};

/// What gives entries and looks up keys. No `Vec` or set can do both.
pub trait Map: IntoIterator<Item = (Self::Key, Self::Value)> {
    type Key;
    type Value;
}

impl<M: IntoIterator<Item = (K, V)> + for<'a> Index<&'a K>, K, V> Map for M {
    type Key = K;
    type Value = V;
}

/// A map that can be built. A type that only wraps a map seldom can, and so is left to its operators.
pub trait Collects: Map + FromIterator<(Self::Key, Self::Value)> {}

impl<M: Map + FromIterator<(M::Key, M::Value)>> Collects for M {}

/// A map that has all that those of std have. An operator from a reference to any other type is
/// then never mistaken for a borrowed map.
pub trait FullMap: Collects {}

impl<M: Collects<Key = K, Value = V> + Default + Extend<(K, V)>, K, V> FullMap for M {}

/// A map, or if `IsLent` a reference to one, that converts to the map `Target` if its values do.
pub trait Entries<Target, IsLent> {
    type Key;
    type Value;
    type TargetValue;

    fn entries(self) -> impl Iterator<Item = (Self::Key, Self::Value)>;
}

impl<M: Map, T: Collects<Key = M::Key>> Entries<T, False> for M {
    type Key = M::Key;
    type Value = M::Value;
    type TargetValue = T::Value;

    #[inline]
    fn entries(self) -> impl Iterator<Item = (M::Key, M::Value)> {
        self.into_iter()
    }
}

impl<'a, M: FullMap<Key = K, Value = V>, T: FullMap<Key = K>, K: Copy + 'a, V: 'a> Entries<T, True>
    for &'a M
where
    &'a M: IntoIterator<Item = (&'a K, &'a V)>,
{
    type Key = K;
    type Value = &'a V;
    type TargetValue = T::Value;

    #[inline]
    fn entries(self) -> impl Iterator<Item = (K, &'a V)> {
        self.into_iter().map(|(key, value)| (*key, value))
    }
}
