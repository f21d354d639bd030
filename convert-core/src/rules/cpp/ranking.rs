//! Which viable function is better.

use crate::graph::operator::Operator;
use crate::graph::step::{Rise, Step};
use crate::graph::vertex::{Equal, Vertex};
use crate::logic::boolean::{And, Not, Or};
use crate::logic::functions;
use crate::resolve::candidate::{BindsExactly, Candidate, IsOutgoing, OperatorOf};
use crate::resolve::candidates::Order;
use crate::resolve::request::Query;

pub type DerivesFrom<A, B> = <Rise<A, B> as Step>::Upcast;
pub type ReturnsTarget<C> = <<C as Candidate>::After as Step>::Identity;

type IsFunction<C> = IsOutgoing<C>;
type From<C> = <C as Candidate>::From;
type To<C> = <C as Candidate>::To;

/// [conv.prom], [conv.fpprom]: `bool` and the small integers to `i32`, and `f32` to `f64`.
type Promotes<A, B> = Or<
    And<Equal<B, i32>, Or<Equal<A, bool>, <Rise<A, B> as Step>::Lossless>>,
    And<Equal<A, f32>, Equal<B, f64>>,
>;

/// [over.ics.rank]/3.2, 4.4: the standard conversion `A` to `B` is better than `C` to `D`, where
/// the two share an end. Exact match beats promotion, which beats conversion; and within a
/// hierarchy the shorter way wins.
pub type BetterSequence<A, B, C, D> = And<
    Not<Equal<C, D>>,
    Or<
        Or<Equal<A, B>, And<Promotes<A, B>, Not<Promotes<C, D>>>>,
        Or<DerivesFrom<B, D>, DerivesFrom<C, A>>,
    >,
>;

/// [over.ics.rank]/3.2: a `Source` goes better to `A`'s parameter than to `B`'s.
///
/// [over.match.funcs]/4: a conversion function, even an inherited one, takes the source exactly.
type BetterParameter<Source, A, B> = And<
    Not<IsFunction<B>>,
    Or<
        And<IsFunction<A>, Not<Equal<Source, From<B>>>>,
        And<Not<IsFunction<A>>, BetterSequence<Source, From<A>, Source, From<B>>>,
    >,
>;

/// [over.ics.rank]/3.2.3, 3.2.6: `&&` beats `const&` for an rvalue, and `&` does for an lvalue.
/// Between different numbers, binding decides nothing.
type BetterBinding<A, B> = And<
    And<BindsExactly<A>, Not<BindsExactly<B>>>,
    Or<<From<A> as Vertex>::IsClass, Equal<From<A>, From<B>>>,
>;

/// [over.match.best]/1.3: the argument's conversion is better for `A`.
pub type BetterArgument<Source, A, B> =
    Or<BetterParameter<Source, A, B>, And<Not<BetterParameter<Source, B, A>>, BetterBinding<A, B>>>;

/// [over.match.best]/1.4: between conversion functions, the way from the result to the target.
type BetterResult<Target, A, B> =
    And<And<IsFunction<A>, IsFunction<B>>, BetterSequence<To<A>, Target, To<B>, Target>>;

/// [over.match.best]/1.6: a function that is no template beats one that is.
type LessGeneric<A, B> =
    And<Not<<OperatorOf<A> as Operator>::Generic>, <OperatorOf<B> as Operator>::Generic>;

/// The argument decides, and `Otherwise` only where it does not.
type ArgumentOr<Source, A, B, Otherwise> =
    Or<BetterArgument<Source, A, B>, And<Not<BetterArgument<Source, B, A>>, Otherwise>>;

functions! {
    /// [over.match.best]/1
    BetterViable<Q: Query>: Order<A: Candidate, B: Candidate> =
        ArgumentOr<
            Q::Source,
            A,
            B,
            Or<BetterResult<Q::Target, A, B>, And<Not<BetterResult<Q::Target, B, A>>, LessGeneric<A, B>>>,
        >;

    /// In a cast to a class, a constructor wins a tie with a conversion function.
    BetterInCast<Q: Query>: Order<A: Candidate, B: Candidate> =
        ArgumentOr<Q::Source, A, B, Or<LessGeneric<A, B>, And<Not<LessGeneric<B, A>>, And<Not<IsFunction<A>>, IsFunction<B>>>>>;
}
