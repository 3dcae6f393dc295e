//! The verdict on an instance.

use std::borrow::Borrow;

use crate::base::budget::Budget;
use crate::model::{instance::Instance, line::Line, schedule::Verdict};
use crate::paper::{normalize::normalize, refine::Refinement};
use crate::search::Search;

/// Decides an instance exactly. The cost does not depend on the size of the coordinates.
pub fn solve(instance: &Instance, budget: &mut Budget) -> Verdict {
    let line = Line::of(instance);
    solve_with(Search::new(line), line, budget)
}

/// `search` must be about this very line. If it is handed over, its memory goes to the schedule.
pub(crate) fn solve_with(search: impl Borrow<Search>, line: Line, budget: &mut Budget) -> Verdict {
    let refinement = Refinement::of(line);
    let order = search.borrow().run(refinement.source, line.target, budget);
    drop(search);
    match order {
        Ok(Some(order)) => Verdict::Feasible { schedule: normalize(line, &refinement, order) },
        Ok(None) => Verdict::Infeasible,
        Err(limit) => Verdict::Unknown { limit },
    }
}
