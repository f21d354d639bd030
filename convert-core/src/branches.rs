//! The one file that looks upward.
//!
//! A type function must promise the bound of its result. So a branch is needed for each kind of
//! result, up to the rule sets', and the walk over a type's operators must name the resolver's sets.
//! Both are gathered here, so that no layer imports a higher one.

use crate::graph::entry::Lists;
use crate::graph::lead::{LazyLead, Lead};
use crate::graph::obstacle::{Clear, Obstacle};
use crate::graph::operator::Operator;
use crate::graph::operators::Operators;
use crate::graph::sieve::{Bucket, Buckets};
use crate::graph::step::{LazyStep, Step};
use crate::graph::vertex::Vertex;
use crate::logic::boolean::{False, True};
use crate::logic::comparison::{Comparison, LazyComparison, LazyLevel, Level};
use crate::resolve::candidate::Candidate;
pub use crate::resolve::candidates::{Candidates, Join};
use crate::resolve::candidates::{LazyCandidates, One};
use crate::resolve::outcome::LazyOutcome;
pub use crate::resolve::outcome::Missing;
use crate::resolve::route::Route;
pub use crate::rules::rust::layers::{Layer, Merged, Trailing};
use crate::rules::rust::search::Meetings;
pub use crate::rules::rust::search::{Done, Search};

/// Each row is a branch: its arguments, its kind of result, and that result if true and if false.
macro_rules! branches {
    ($(
        $(#[$doc:meta])*
        $name:ident<$($argument:ident: $bound:ident),*>: $kind:ident = $yes:ty, else $no:ty;
    )*) => {
        pub trait Branch {
            $($(#[$doc])* type $name<$($argument: $bound),*>: $kind;)*
        }

        impl Branch for True {
            $(type $name<$($argument: $bound),*> = $yes;)*
        }

        impl Branch for False {
            $(type $name<$($argument: $bound),*> = $no;)*
        }

        $(pub type $name<Test, $($argument),*> = <Test as Branch>::$name<$($argument),*>;)*
    };
}

branches! {
    IfLevel<Yes: LazyLevel, No: LazyLevel>: Level = Yes::Of, else No::Of;
    IfComparison<Yes: LazyComparison, No: LazyComparison>: Comparison = Yes::Of, else No::Of;
    /// It leaves its choice unevaluated, so that several choices in a row do not nest.
    IfLazyComparison<Yes: LazyComparison, No: LazyComparison>: LazyComparison = Yes, else No;
    IfLead<Yes: Lead, No: Lead>: Lead = Yes, else No;
    IfLazyLead<Yes: LazyLead, No: LazyLead>: Lead = Yes::Of, else No::Of;
    IfBucket<Yes: Bucket, No: Bucket>: Bucket = Yes, else No;
    IfStep<Yes: Step, No: LazyStep>: Step = Yes, else No::Of;
    IfVertex<Yes: Vertex, No: Vertex>: Vertex = Yes, else No;
    IfRoute<Yes: Route, No: Route>: Route = Yes, else No;
    IfCandidate<Yes: Candidate, No: Candidate>: Candidate = Yes, else No;
    IfCandidates<Yes: Candidates, No: Candidates>: Candidates = Yes, else No;
    /// It too leaves its choice unevaluated.
    IfLazyOutcome<Yes: LazyOutcome, No: LazyOutcome>: LazyOutcome = Yes, else No;
    IfLayer<Yes: Layer, No: Layer>: Layer = Yes, else No;
    IfMeetings<Yes: Meetings, No: Meetings>: Meetings = Yes, else No;
    IfSearch<Yes: Search, No: Search>: Search = Yes, else No;
    /// `C` alone, or no candidate.
    Keep<C: Candidate>: Candidates = One<C>, else ();
    /// `Set`, or no candidate.
    KeepAll<Set: LazyCandidates>: Candidates = Set::Of, else ();
    /// `O`, or no obstacle.
    Raise<O: Obstacle>: Obstacle = O, else Clear;
}

/// The choice is evaluated after the branch and not inside it, which nests one level less.
pub type IfOutcome<Test, Yes, No> = <IfLazyOutcome<Test, Yes, No> as LazyOutcome>::Of;

/// The branch on a digit.
pub trait Picks {
    type Bucket<Among: Buckets<Outgoing>, Outgoing>: Bucket;
}

/// The branch on the digit of a built-in key, for the step from text to that key's type.
pub trait Text {
    type Step<ToString: Step, ToSlice: Step>: Step;
}

/// Turns the operators of a type and of its bases into candidates.
pub trait Gather {
    /// Which of a type's operators to look at.
    type Operators<L: Lists>: Operators;
    /// What `O` contributes. `Climb` leads from the type that was asked to `O`'s owner.
    type Of<O: Operator, Climb: Step>: Candidates;
}

/// Takes the search for a chain on, by the operators that are marked at one type.
pub trait Follows {
    /// There is just `O`, whose operand has the vertex `Far` and the type `Stop`.
    type One<O: Operator, Far: Vertex, Stop>: Search;
    type Several: Search;
}
