//! Truth values and branches.

use core::convert::Infallible;

use crate::diagnostics::{Clear, Obstacle};
use crate::graph::{LazyStep, Step};
use crate::resolve::{Candidate, Candidates, LazyOutcome, One, Outcome};

pub struct Flag<const VALUE: bool>;
pub type True = Flag<true>;
pub type False = Flag<false>;

/// A branch must promise the bound of its result, so there is one for each kind of result.
pub trait Bool {
    const VALUE: bool;

    type Not: Bool;
    type And<Other: Bool>: Bool;
    type Or<Other: Bool>: Bool;
    type AndThen<Other: LazyBool>: Bool;
    type If<Yes: Bool, No: Bool>: Bool;
    type IfStep<Yes: Step, No: LazyStep>: Step;
    type IfCandidate<Yes: Candidate, No: Candidate>: Candidate;
    type IfCandidates<Yes: Candidates, No: Candidates>: Candidates;
    type IfOutcome<Yes: LazyOutcome, No: LazyOutcome>: Outcome;
    type IfAny<Yes, No>;

    /// `C` alone, or no candidate.
    type Keep<C: Candidate>: Candidates;
    /// `O`, or no obstacle.
    type Raise<O: Obstacle>: Obstacle;
    /// `T`, or a type with no values.
    type Slot<T>;

    fn fill<T>(value: Option<T>) -> Option<Self::Slot<T>>;
}

impl Bool for True {
    const VALUE: bool = true;

    type Not = False;
    type And<Other: Bool> = Other;
    type Or<Other: Bool> = True;
    type AndThen<Other: LazyBool> = Other::Of;
    type If<Yes: Bool, No: Bool> = Yes;
    type IfStep<Yes: Step, No: LazyStep> = Yes;
    type IfCandidate<Yes: Candidate, No: Candidate> = Yes;
    type IfCandidates<Yes: Candidates, No: Candidates> = Yes;
    type IfOutcome<Yes: LazyOutcome, No: LazyOutcome> = Yes::Of;
    type IfAny<Yes, No> = Yes;
    type Keep<C: Candidate> = One<C>;
    type Raise<O: Obstacle> = O;
    type Slot<T> = T;

    #[inline]
    fn fill<T>(value: Option<T>) -> Option<T> {
        value
    }
}

impl Bool for False {
    const VALUE: bool = false;

    type Not = True;
    type And<Other: Bool> = False;
    type Or<Other: Bool> = Other;
    type AndThen<Other: LazyBool> = False;
    type If<Yes: Bool, No: Bool> = No;
    type IfStep<Yes: Step, No: LazyStep> = No::Of;
    type IfCandidate<Yes: Candidate, No: Candidate> = No;
    type IfCandidates<Yes: Candidates, No: Candidates> = No;
    type IfOutcome<Yes: LazyOutcome, No: LazyOutcome> = No::Of;
    type IfAny<Yes, No> = No;
    type Keep<C: Candidate> = ();
    type Raise<O: Obstacle> = Clear;
    type Slot<T> = Infallible;

    #[inline]
    fn fill<T>(_: Option<T>) -> Option<Infallible> {
        None
    }
}

/// A truth value that is computed only when it is needed.
pub trait LazyBool {
    type Of: Bool;
}

pub type Not<A> = <A as Bool>::Not;
pub type And<A, B> = <A as Bool>::And<B>;
pub type Or<A, B> = <A as Bool>::Or<B>;
pub type AndThen<A, B> = <A as Bool>::AndThen<B>;
pub type If<Test, Yes, No> = <Test as Bool>::If<Yes, No>;
pub type IfStep<Test, Yes, No> = <Test as Bool>::IfStep<Yes, No>;
pub type IfCandidates<Test, Yes, No> = <Test as Bool>::IfCandidates<Yes, No>;
pub type IfOutcome<Test, Yes, No> = <Test as Bool>::IfOutcome<Yes, No>;
pub type IfAny<Test, Yes, No> = <Test as Bool>::IfAny<Yes, No>;
pub type Keep<Test, C> = <Test as Bool>::Keep<C>;
pub type Raise<Test, O> = <Test as Bool>::Raise<O>;
pub type Slot<Test, T> = <Test as Bool>::Slot<T>;
