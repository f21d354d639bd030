//! What generated code names. It is no part of the public interface.

pub use core::convert::Infallible;
pub use core::marker::PhantomData;
pub use core::option::Option::{self, None, Some};
pub use core::result::Result::{self, Err, Ok};

pub use crate::body::chain::{Behind, FOLLOW, Hop, HopProbe, HopsByCastTo, HopsTo, OtherwiseSafe};
pub use crate::body::cloning::{
    AsBorrowed, AsCloned, AsClonedAnyway, AsEntered, IsBorrowedOrClone, TheField,
};
pub use crate::body::collect::{HasItems, IsCollectedFrom};
pub use crate::body::default::{
    CanLeave, GoesInto, IsReadable, MoveOut, Narrow, OtherwiseFree, apply, narrowed, never_failing,
};
pub use crate::body::discriminant::{
    HoldsEveryDiscriminant, IsAnInteger, KeepsTheUnknown, OtherwiseUnbounded, RangeOf, holds,
};
pub use crate::body::expected::{Expected, unreached};
pub use crate::body::field::{
    Hint, MapsByCastTo, MapsTo, at_field, check_target, no_counterpart, same_variant, try_function,
    try_hops,
};
pub use crate::body::inside::{ToAnItem, ToDescribe, ToTheItems};
pub use crate::body::leaf::{Repeats, Walk};
pub use crate::body::naming::{Checked, IsAnEnum, IsNamed, Naming};
pub use crate::body::patch::{
    Change, IsPatchedBy, IsPatchedImplicitlyBy, Phase, Stages, pass_on, patch, staged, swap_in,
    try_patch, within,
};
pub use crate::body::reading::{Got, HasNoOptionOnItsPath, IsAnOption, Passing};
pub use crate::body::signature::{Elided, Never};
pub use crate::body::std_hop::{HopsByFromTo, HopsByTryFromTo};
pub use crate::body::std_impl::{IsMadeFromACastFailure, Narrowing, runs_operator};
pub use crate::body::text::{IsMadeFromText, IsReadFromText, IsText, IsWrittenAsText, TextError};
pub use crate::body::witness::{Witness, Witnessed, Witnesses, can_fail};
pub use crate::calls::access::grant;
pub use crate::calls::asking::IsAnArgumentFor;
pub use crate::graph::gateway::Gateway;
pub use crate::plan::hints::Promise;
// Rustdoc shows the bounds of the inherent methods as they are written, so these have the names of
// the public bounds that they stand for.
pub use crate::calls::inherent::{
    HasACastTo as Explicit, HasAConversionTo as Implicit, HasATryCastTo as TryExplicit,
    TryCastError, cast, convert, try_cast,
};
pub use crate::diagnostics::words::{
    by_cast, by_try_cast, explicit, implicit, implicitly, in_a_call, in_a_field, in_a_hop,
    in_a_nested_field, with_the_same_items,
};
pub use crate::error::failure::Failure;
pub use crate::error::gathering::Failures;
pub use crate::error::ladder::{AsDisplay, AsSendableError};
pub use crate::error::nested::NestedError;
pub use crate::graph::ancestry::{BasesIf, BasesOf, Linked, Links, NextInSight, Root, links_end};
pub use crate::graph::binding::{ByLoan, ByMut, ByRef, ByValue};
pub use crate::graph::body::{
    Call, Checks, ExplicitHops, ExplicitParts, Extracts, Fallible, FallibleParts, Gives,
    ImplicitHops, InRange, Narrows, NarrowsFrom, NarrowsTo, Raises, Selects, Total, TryCall,
    Unchecked,
};
pub use crate::graph::builtin::{AnyType, Str, StringSlice};
pub use crate::graph::depth::{CanBeABase, ChecksItsBase, HasFewBases};
pub use crate::graph::entry::{Mistaken, Record, Seen};
pub use crate::graph::foreign::{DerefsTo, Foreign, Opaque};
pub use crate::graph::link::{
    ContainsBase, Derived, FieldLink, PackedLink, VariantLink, VariantOfBase,
};
pub use crate::graph::manner::Stated;
pub use crate::graph::node::{AsReferent, AsSource, Declared, Held, Node, Role};
pub use crate::graph::operand::{
    AnyOption, Borrowing, Familiar, Named, Names, Placed, Plain, Template, Written,
};
pub use crate::graph::operator::{Line, OpFrom, OpTo};
pub use crate::graph::operators::{Chaining, HasPart, Part};
pub use crate::graph::place::{Everywhere, OwnPlace};
pub use crate::graph::probe::{Otherwise, Probe, Vec};
pub use crate::graph::sieve::{Before, Buckets, HasLink, HasSieve, Link, Sifted};
pub use crate::graph::sieve_table::Table;
pub use crate::graph::sight::{Finds, MaySee, Relayed, Relays, Sees};
pub use crate::graph::vertex::Vertex;
#[cfg(feature = "alloc")]
pub use crate::inspect::{
    explain::{ExplainResolved, ExplainRival, ExplainUnrelated, Question},
    export::{Drawn, draw},
};
pub use crate::logic::boolean::{False, Flag, IfAny, True, Untrue};
pub use crate::logic::salt::{Salt, salt};
pub use crate::logic::same::Is;
pub use crate::plan::perform::never_built;
pub use crate::resolve::request::RuleSet;
pub use crate::resolve::risk::{Hops, MappingRisk};
pub use crate::resolve::route::Twice;
