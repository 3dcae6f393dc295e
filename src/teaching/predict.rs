//! Questions about a column that has not appeared yet, and the checking of a student's answers.

use crate::base::dice::Dice;
use crate::model::line::Line;
use crate::paper::{
    refine::Refinement,
    table::{Table, listing::Pointer},
};

/// Larger sets are tiresome to check by hand.
const LARGEST_ASKED: usize = 3;

/// An agent that a guess at `X_p` gets wrong.
#[derive(serde::Serialize, tsify::Tsify)]
pub(crate) struct Miss {
    agent: usize,
    standing: Standing,
    /// The furthest point towards the source that it can walk to.
    back: i128,
}

#[derive(serde::Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
enum Standing {
    Crosses,
    /// It starts on the source's side of `p`.
    Behind,
    /// It cannot walk back past `p`.
    TooShort,
}

pub(crate) fn check_crossing(line: Line, p: i128, guess: &[usize]) -> Vec<Miss> {
    let (refinement, p) = (Refinement::of(line), line.to_line(p));
    let misses = line.reaches().filter_map(|(agent, reach)| {
        let crosses = refinement.crosses(agent, p);
        let standing = match (crosses, reach.left < p) {
            (true, _) => Standing::Crosses,
            (false, true) => Standing::Behind,
            (false, false) => Standing::TooShort,
        };
        let back = line.to_user(reach.left);
        (crosses != guess.contains(&agent)).then_some(Miss { agent, standing, back })
    });
    misses.collect()
}

#[derive(serde::Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct EntryCheck {
    is_right: bool,
    /// Why the entry is true, if it is.
    pointer: Option<Pointer>,
    /// If it is false, why no agent of its set can go first.
    starts: Vec<Start>,
}

#[derive(serde::Serialize, tsify::Tsify)]
struct Start {
    agent: usize,
    /// How far it carries from `p`.
    reach: i128,
    /// The nearest true entry that spends exactly the set's other agents, of those that cross `p`.
    onward: Option<usize>,
}

impl Table {
    /// A set to ask about. Where both kinds exist, it is as likely true as false.
    pub(crate) fn set_to_ask(&self, line: Line, column: usize) -> Vec<usize> {
        let p = line.target - column as i128;
        let crossing = Refinement::of(line).crossing(p);
        let mut dice = Dice::new(column as u64);
        let wants_true = dice.between(0, 1) == 1;
        let mut set = Vec::new();
        for _ in 0..100 {
            set.clone_from(&crossing);
            let size = dice.between(1, LARGEST_ASKED.min(self.cap) as u64) as usize;
            while set.len() > size {
                set.remove(dice.between(1, set.len() as u64) as usize - 1);
            }
            if self.find(column, &set).is_some() == wants_true {
                break;
            }
        }
        set
    }

    pub(crate) fn check_entry(
        &self,
        line: Line,
        column: usize,
        set: &[usize],
        guess: bool,
    ) -> EntryCheck {
        let p = line.target - column as i128;
        let entries = &self.listing.entries;
        let pointer = self.find(column, set).and_then(|entry| entries[entry].pointer);
        let start = |&agent: &usize| {
            let others = || set.iter().filter(|&&other| other != agent);
            let onward = entries[..self.listing.columns[column].first].iter().rposition(|entry| {
                entry.set.iter().filter(|&&other| line.reach(other).left < p).eq(others())
            });
            let reach = line.reach(agent).carry(p).map_or(p, |end| end.min(line.target));
            Start { agent, reach: line.to_user(reach), onward }
        };
        let starts = if pointer.is_some() { Vec::new() } else { set.iter().map(start).collect() };
        EntryCheck { is_right: guess == pointer.is_some(), pointer, starts }
    }
}
