//! The tiers of the step at an operator's operand. Only the first tier that has a candidate counts.
//! `docs/rules.md` has the table.

use crate::branches::{IfComparison, IfLevel};
use crate::graph::number::{Kind, Number};
use crate::graph::operator::Operator;
use crate::graph::step::Step;
use crate::logic::boolean::{And, Bool, If, Not, Or};
use crate::logic::comparison::{
    Apart, Compared, Comparison, Even, Having, IsAhead, LazyComparison, LazyLevel, Level, Lower,
    Reversed, Rung, Then,
};
use crate::logic::functions;
use crate::resolve::candidate::{Candidate, IsOutgoing, OperatorOf};
use crate::resolve::candidates::Ranking;
use crate::rules::csharp::{HasChar, MoreSpecific, Related};

/// No step between numbers; a lossless one; or its reverse, between integers or between floats.
type Faithful = Rung<0>;
/// Text and slices. These never meet a step between numbers, and yield to the exact type.
type Textual = Rung<1>;
/// To an integer at least as wide, where the call's own type is unsigned.
type WideEnough = Rung<2>;
/// Between an integer and a float that C# relates.
type ThroughFloat = Rung<3>;
/// Between `char` and a number.
type ThroughChar = Rung<4>;
/// Any other step between numbers.
type AnyOther = Rung<5>;

/// The tier of the step `S`, which follows a `to` operator or precedes a `from` operator.
pub type Tier<S, IsOutgoing> =
    IfLevel<<Inner<S> as Step>::Numeric, NumberTier<S, IsOutgoing>, PlainTier<S>>;

type Inner<S> = <S as Step>::Inner;
type From<S> = <S as Step>::From;
type To<S> = <S as Step>::To;
type IsFloat<N> = <N as Kind>::IsFloat;
type IsUnsigned<N> = <N as Kind>::IsUnsigned;
type Alike<A, B> = If<A, B, Not<B>>;
type Narrower<A, B> = Lower<<A as Kind>::Width, <B as Kind>::Width>;

functions! {
    PlainTier<S: Step>: LazyLevel = IfLevel<<Inner<S> as Step>::Textual, Textual, Faithful>;

    NumberTier<S: Step, IsOutgoing: Bool>: LazyLevel =
        IfLevel<HasChar<S>, ThroughChar, CharlessTier<S, IsOutgoing>>;

    CharlessTier<S: Step, IsOutgoing: Bool>: LazyLevel =
        IfLevel<S::Lossless, Faithful, LossyTier<S, IsOutgoing>>;

    LossyTier<S: Step, IsOutgoing: Bool>: LazyLevel =
        IfLevel<Related<S>, RelatedTier<S>, UnrelatedTier<S, IsOutgoing>>;

    RelatedTier<S: Step>: LazyLevel =
        IfLevel<Alike<IsFloat<From<S>>, IsFloat<To<S>>>, Faithful, ThroughFloat>;

    UnrelatedTier<S: Step, IsOutgoing: Bool>: LazyLevel = IfLevel<
        And<
            And<Not<Or<IsFloat<From<S>>, IsFloat<To<S>>>>, Not<IsAhead<Narrower<To<S>, From<S>>>>>,
            If<IsOutgoing, IsUnsigned<To<S>>, IsUnsigned<From<S>>>,
        >,
        WideEnough,
        AnyOther,
    >;
}

type TierOf<C> = Tier<<C as Candidate>::Step, IsOutgoing<C>>;
type IsGeneric<C> = <OperatorOf<C> as Operator>::Generic;
type IsTier<L, Wanted> = <Lower<L, Wanted> as Comparison>::IsEven;

functions! {
    /// An operator that is not generic comes first, then the lower tier, then that tier's ranking.
    ByTier: Ranking<A: Candidate, B: Candidate> =
        Then<Having<IsGeneric<B>, IsGeneric<A>>, InTiers<A, B, TierOf<A>, TierOf<B>>>;

    InTiers<A: Candidate, B: Candidate, OfA: Level, OfB: Level>: LazyComparison =
        Then<Lower<OfA, OfB>, InOneTier<A, B, OfA>>;

    InOneTier<A: Candidate, B: Candidate, L: Level>: LazyComparison = IfComparison<
        Or<IsTier<L, WideEnough>, IsTier<L, AnyOther>>,
        ByLikeness<A, B>,
        MoreSpecific<A, B>,
    >;

    /// Candidates in these tiers are all `to` operators or all `from` operators. Between two with
    /// one operand, the usual ranking decides.
    ByLikeness<A: Candidate, B: Candidate>: LazyComparison = Then<
        IfComparison<
            IsOutgoing<A>,
            Likeness<To<A::Step>, From<A::Step>, From<B::Step>>,
            Likeness<From<A::Step>, To<A::Step>, To<B::Step>>,
        >,
        MoreSpecific<A, B>,
    >;

    /// An operand of the call's own kind comes first, then the wider, then one of fixed width.
    Likeness<Own: Number, A: Number, B: Number>: LazyComparison = Then<
        Then<
            Then<Having<SameKind<Own, A>, SameKind<Own, B>>, Compared<Reversed<Narrower<A, B>>>>,
            Compared<Having<A::IsFixed, B::IsFixed>>,
        >,
        Compared<IfComparison<SameKind<A, B>, Even, Apart>>,
    >;
}

type SameKind<A, B> = And<Alike<IsFloat<A>, IsFloat<B>>, Alike<IsUnsigned<A>, IsUnsigned<B>>>;
