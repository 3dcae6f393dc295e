//! The textbook table over subsets. It decides any line of few agents, in a time known beforehand.
//!
//! For each set of agents, a cell holds how far their best order gets. That order ends with some
//! agent of the set. Up to that agent it may as well be the best order of the rest, because a message
//! that has come further is never worse off. So each cell follows from those with one agent less.

use std::{
    array,
    iter::zip,
    ops::{Add, Shr, Sub},
};

use Direction::{Backward, Forward};

use crate::base::{
    budget::{Budget, Limit},
    sort::ascending,
};
use crate::model::line::Reach;

/// More agents than this are never put in a table. These take about two seconds.
pub(crate) const MOST_AGENTS: usize = 26;
/// This many turns of an agent are one unit of [`Budget::effort`].
const TURNS_PER_EFFORT: usize = 512;
/// The budget is asked again after this many cells, which take about a millisecond.
const CELLS_BETWEEN_CHECKS: usize = 1 << 16;
const ROW_BITS: usize = 3;
const ROW: usize = 1 << ROW_BITS;

/// Which way the orders of a table grow.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Direction {
    /// A cell says how far its agents can bring the message from the source.
    Forward,
    /// A cell says where its agents must find the message, in order to bring it to the target.
    Backward,
}

/// A stretch of the line, and all agents that can matter on it. In a set, bit `k` is the `k`-th.
pub(crate) struct SmallLine {
    pub reaches: Vec<Reach>,
    pub source: i128,
    pub target: i128,
}

impl SmallLine {
    /// The effort of [`Self::best_order`], unless the agents are too many for it or for the budget.
    pub fn effort_of_order(&self, budget: &Budget) -> Option<u64> {
        self.effort(self.reaches.len(), budget)
    }

    /// The same for [`Self::tables`]. These have four times the cells, as two more agents would.
    pub fn effort_of_tables(&self, budget: &Budget) -> Option<u64> {
        self.effort(self.reaches.len() + 2, budget).map(|effort| effort / 2)
    }

    /// The order of all agents that gets furthest in this direction, as they move.
    pub fn best_order(&self, way: Direction, budget: &mut Budget) -> Result<Vec<usize>, Limit> {
        let mut order = if self.is_narrow() {
            best_order(self.agents::<i64>(way), way, budget)?
        } else {
            best_order(self.agents::<i128>(way), way, budget)?
        };
        if way == Backward {
            order.reverse();
        }
        Ok(order)
    }

    /// The forward table and the backward one.
    pub fn tables(&self, budget: &mut Budget) -> Result<(Table, Table), Limit> {
        let mut table = |way| {
            let cells = if self.is_narrow() {
                Cells::Narrow(filled(&self.agents(way), way, budget)?)
            } else {
                Cells::Wide(filled(&self.agents(way), way, budget)?)
            };
            let start = if way == Forward { self.source } else { self.target };
            Ok(Table { way, start, cells })
        };
        Ok((table(Forward)?, table(Backward)?))
    }

    fn effort(&self, agents: usize, budget: &Budget) -> Option<u64> {
        let cells = (agents <= MOST_AGENTS).then(|| (1_usize << agents).div_ceil(2))?;
        let width = if self.is_narrow() { size_of::<i64>() } else { size_of::<i128>() };
        budget.has_room_for(cells * width).then(|| (cells * agents / TURNS_PER_EFFORT) as u64)
    }

    /// Whether all sums in a turn fit 64 bits. That halves the memory, and the time too.
    fn is_narrow(&self) -> bool {
        let ends = self.reaches.iter().flat_map(|reach| [reach.left, reach.right]);
        ends.chain([self.target]).all(|end| (end - self.source).abs() < 1 << 60)
    }

    fn agents<N: Distance>(&self, way: Direction) -> Vec<Agent<N>> {
        let agent = |(index, &Reach { left, right })| {
            let ends = match way {
                Forward => [left - self.source, right - self.source],
                Backward => [self.target - right, self.target - left],
            };
            let [near, far] = ends.map(|end| N::try_from(end).ok().expect("the width suits"));
            Agent { index, near, far }
        };
        self.reaches.iter().enumerate().map(agent).collect()
    }
}

pub(crate) struct Table {
    way: Direction,
    start: i128,
    cells: Cells,
}

enum Cells {
    Narrow(Vec<i64>),
    Wide(Vec<i128>),
}

impl Table {
    /// The point that the best order of the set gets to.
    #[inline(always)]
    pub fn point(&self, set: usize) -> i128 {
        let distance = match &self.cells {
            Cells::Narrow(cells) => cells[set].into(),
            Cells::Wide(cells) => cells[set],
        };
        if self.way == Forward { self.start + distance } else { self.start - distance }
    }
}

/// A cell counts from the end at which its orders start. So more is better in both directions.
trait Distance:
    Copy
    + Ord
    + Default
    + TryFrom<i128>
    + Into<i128>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Shr<u32, Output = Self>
{
}

impl Distance for i64 {}
impl Distance for i128 {}

/// `near` and `far` are the ends of its reach, as distances.
#[derive(Clone, Copy, Default)]
struct Agent<N> {
    index: usize,
    near: N,
    far: N,
}

impl<N: Distance> Agent<N> {
    /// [`Reach::carry`] and [`Reach::need`] for distances. An agent that cannot help changes nothing.
    #[inline(always)]
    fn turn(self, way: Direction, distance: N) -> N {
        distance.max(match way {
            Forward => self.far.min(distance + distance - self.near),
            Backward if distance < self.near => distance,
            Backward => (distance + self.far) >> 1,
        })
    }
}

fn filled<N: Distance>(
    agents: &[Agent<N>],
    way: Direction,
    budget: &mut Budget,
) -> Result<Vec<N>, Limit> {
    let (mut cells, count) = (Vec::new(), ROW.max(1 << agents.len()));
    cells.try_reserve_exact(count).map_err(|_| Limit::Memory)?;
    cells.resize(count, N::default());
    add_turns(&mut cells, agents, way, budget)?;
    Ok(cells)
}

/// Raises each cell to what a smaller set achieves if the missing agents have their turns after it.
fn add_turns<N: Distance>(
    cells: &mut [N],
    agents: &[Agent<N>],
    way: Direction,
    budget: &mut Budget,
) -> Result<(), Limit> {
    // Each direction gets a loop of its own, which then need not ask for it.
    match way {
        Forward => sweep(cells, agents, |agent, distance| agent.turn(Forward, distance), budget),
        Backward => sweep(cells, agents, |agent, distance| agent.turn(Backward, distance), budget),
    }
}

/// The sets that differ only in their lowest `k` bits lie side by side. Once such a block is final,
/// agent `k` extends all of it at once, so memory is read in order. The smallest blocks are not worth
/// a loop each, and are done a row at a time.
fn sweep<N: Distance>(
    cells: &mut [N],
    agents: &[Agent<N>],
    turn: impl Fn(Agent<N>, N) -> N,
    budget: &mut Budget,
) -> Result<(), Limit> {
    // An agent that is missing here has no reach, and so changes nothing.
    let lowest: [_; ROW_BITS] = array::from_fn(|bit| agents.get(bit).copied().unwrap_or_default());
    for first in (0..cells.len()).step_by(ROW) {
        if first > 0 {
            let bit = first.trailing_zeros() as usize;
            let (agent, size) = (agents[bit], 1 << bit);
            let (without, with) = cells[first - size..first + size].split_at_mut(size);
            for (&before, cell) in zip(&*without, with) {
                *cell = turn(agent, before).max(*cell);
            }
        }
        let row = &mut cells[first..first + ROW];
        for set in 1..ROW {
            for (bit, &agent) in lowest.iter().enumerate() {
                if set >> bit & 1 == 1 {
                    row[set] = turn(agent, row[set ^ 1 << bit]).max(row[set]);
                }
            }
        }
        if (first + ROW).is_multiple_of(CELLS_BETWEEN_CHECKS) {
            budget.charge(CELLS_BETWEEN_CHECKS * agents.len() / 2 / TURNS_PER_EFFORT);
            budget.check(0)?;
        }
    }
    Ok(())
}

/// The indices of the agents, from the start on.
///
/// One agent, the pivot, gets no bit, which halves the memory. The cells first hold the sets without
/// it. Then it has its turn in each, and the others may follow it. That overwrites the order of those
/// before the pivot, so they get a table of their own. They are few if the pivot's reach ends first.
fn best_order<N: Distance>(
    agents: Vec<Agent<N>>,
    way: Direction,
    budget: &mut Budget,
) -> Result<Vec<usize>, Limit> {
    let by_far_end = ascending(agents.len(), |index| agents[index].far.into());
    let agents: Vec<_> = by_far_end.iter().map(|&index| agents[index as usize]).collect();
    let Some((pivot, others)) = agents.split_first() else { return Ok(Vec::new()) };
    let mut cells = filled(others, way, budget)?;
    cells.iter_mut().for_each(|cell| *cell = pivot.turn(way, *cell));
    add_turns(&mut cells, others, way, budget)?;

    let members = |set: usize| (0..others.len()).filter(move |bit| set >> bit & 1 == 1);
    let can_be_last =
        |set: usize, bit: usize| others[bit].turn(way, cells[set ^ 1 << bit]) == cells[set];
    let (mut set, mut after) = ((1 << others.len()) - 1, Vec::new());
    while let Some(last) = members(set).find(|&bit| can_be_last(set, bit)) {
        after.push(others[last].index);
        set ^= 1 << last;
    }
    drop(cells);
    let before = best_order(members(set).map(|bit| others[bit]).collect(), way, budget)?;
    Ok(before.into_iter().chain([pivot.index]).chain(after.into_iter().rev()).collect())
}
