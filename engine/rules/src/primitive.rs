//! The operations that the solver provides. Each language's library builds its own built-ins from them.

macro_rules! primitives {
    ($($(#[$doc:meta])* $variant:ident $name:literal $arity:literal,)*) => {
        /// Each primitive has at most one answer.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Primitive {
            $($(#[$doc])* $variant,)*
        }

        impl Primitive {
            /// The primitive that a library calls by this name and arity.
            pub fn named(name: &str, arity: usize) -> Option<Primitive> {
                match (name, arity) {
                    $(($name, $arity) => Some(Primitive::$variant),)*
                    _ => None,
                }
            }
        }
    };
}

primitives! {
    Unify "unify" 2,
    NotUnifiable "not_unifiable" 2,
    Identical "identical" 2,
    NotIdentical "not_identical" 2,
    /// The first term comes before the second in the standard order.
    Precedes "precedes" 2,
    PrecedesOrIdentical "precedes_or_identical" 2,
    /// Unifies the first argument with the value of the second.
    Evaluate "evaluate" 2,
    /// This and the next five compare the values of two expressions.
    Equal "equal" 2,
    NotEqual "not_equal" 2,
    Less "less" 2,
    LessOrEqual "less_or_equal" 2,
    Greater "greater" 2,
    GreaterOrEqual "greater_or_equal" 2,
    /// Neither true nor false.
    Undefined "undefined" 0,
    /// `(List, Order, Sorted)`. The order is `asc` or `desc`, or a list of `asc(N)` and `desc(N)`, where part 1 of a
    /// compound term is its functor. The sort is stable and keeps repeats.
    SortBy "sort_by" 3,
}

/// What an expression can compute. A language's library says which of its names stands for which.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Function {
    Add,
}
