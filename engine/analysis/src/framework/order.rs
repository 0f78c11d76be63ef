//! Finds an order in which conjuncts can run.

/// No conjunct that is left can run.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Stuck {
    /// In written order.
    pub(crate) left: Vec<usize>,
}

/// Orders the conjuncts numbered below `count`. At each step `rate` gives the cost of each one that can run in the
/// state, and `run` is told of the cheapest, or of the first written among equals.
pub(crate) fn greedy_order<State, Cost: Ord>(
    count: usize,
    state: &mut State,
    mut rate: impl FnMut(&State, usize) -> Option<Cost>,
    mut run: impl FnMut(&mut State, usize),
) -> Result<Vec<usize>, Stuck> {
    let mut left: Vec<usize> = (0..count).collect();
    let mut order = Vec::with_capacity(count);
    while !left.is_empty() {
        let rated = left.iter().enumerate().filter_map(|(place, &conjunct)| Some((rate(state, conjunct)?, place)));
        let Some((_, place)) = rated.min() else { return Err(Stuck { left }) };
        let conjunct = left.remove(place);
        run(state, conjunct);
        order.push(conjunct);
    }
    Ok(order)
}
