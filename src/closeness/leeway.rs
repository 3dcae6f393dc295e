//! From where one agent makes the instance feasible, and how little range would do where it stands.

use super::{
    errands::Errand,
    splits::Splits,
    stand_in::{StandIn, patience},
};
use crate::base::{
    bisect::descend,
    budget::{Budget, Limit},
    stretches::Stretches,
};
use crate::model::{
    decimal::MAX_UNITS,
    instance::Instance,
    line::{Line, Reach},
};

/// What one agent may do while the others stay as they are. Stretches ascend, and have both ends.
#[derive(Debug, Clone, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
#[cfg_attr(feature = "wasm", serde(rename_all = "camelCase"))]
#[non_exhaustive]
pub struct Leeway {
    /// The others deliver without it. Then the least range is 0, and both lists are empty.
    pub is_needless: bool,
    /// The least range that delivers from where it stands, or `None` if the budget ran out.
    pub least_range: Option<i128>,
    /// The longest stretches from which its present range is proven to deliver.
    pub positions: Vec<(i128, i128)>,
    /// The stretches that the budget left open.
    pub unknown: Vec<(i128, i128)>,
}

/// Finds the leeway of the agent at this index, exactly and without trying each position.
///
/// ```
/// use relayline::{Budget, Instance, leeway};
///
/// let instance = Instance::from_link("t=11&agents=1:3,4:1,5:6,11:11")?;
/// let found = leeway(&instance, 1, &mut Budget::default());
/// assert_eq!(found.least_range, Some(1));
/// assert_eq!(found.positions, [(0, 0), (2, 2), (4, 5), (10, 10)]);
/// # Ok::<(), relayline::Error>(())
/// ```
///
/// # Panics
/// If the instance has no such agent.
pub fn leeway(instance: &Instance, agent: usize, budget: &mut Budget) -> Leeway {
    let line = Line::of(instance);
    let search = |budget: &mut Budget| by_searches(line, agent, patience(line), budget);
    let Some((splits, effort)) = Splits::of(line, Some(agent), budget) else {
        return search(budget);
    };
    let searched = budget.at_most(effort, search);
    if searched.least_range.is_some() && searched.unknown.is_empty() {
        return searched;
    }
    by_tables(line, agent, splits, budget).unwrap_or(searched)
}

impl Leeway {
    const NEEDLESS: Self = Self {
        is_needless: true,
        least_range: Some(0),
        positions: Vec::new(),
        unknown: Vec::new(),
    };
}

/// Goes through every errand. `splits` are those of the other agents.
pub(super) fn by_tables(
    line: Line,
    agent: usize,
    splits: Splits,
    budget: &mut Budget,
) -> Result<Leeway, Limit> {
    let own = line.reach(agent);
    let (position, range) = (own.position(), own.range());
    let (mut is_needless, mut least_range) = (false, i128::MAX);
    let mut positions = Stretches::default();
    splits.fill(budget)?.visit_errands(agent, budget, |errand| {
        is_needless |= errand.q <= errand.p;
        least_range = least_range.min(errand.range_from(position));
        if !is_needless && errand.q - errand.p <= range {
            positions.add(errand.positions_for(range));
        }
    })?;
    if is_needless {
        return Ok(Leeway::NEEDLESS);
    }
    let positions = for_user(line, positions.into_vec());
    Ok(Leeway { is_needless, least_range: Some(least_range), positions, unknown: Vec::new() })
}

/// No answer depends on `patience`, only the time that it takes.
pub(super) fn by_searches(line: Line, agent: usize, patience: u64, budget: &mut Budget) -> Leeway {
    let own = line.reach(agent);
    let mut stand_in = match StandIn::new(line, agent, patience, budget) {
        Ok(Some(stand_in)) => stand_in,
        Ok(None) => return Leeway::NEEDLESS,
        // The others may yet deliver alone, so not even a far position is ruled out.
        Err(_) => {
            let unknown = vec![(-MAX_UNITS, MAX_UNITS)];
            return Leeway {
                is_needless: false,
                least_range: None,
                positions: Vec::new(),
                unknown,
            };
        }
    };
    let mut map = Map::new(own.range(), line.target);
    let x = own.position();
    let alone = Errand { p: 0, q: line.target }.range_from(x);
    let least_range = descend(0, alone, &mut |range| {
        let errand = stand_in.errand(Reach::around(x, range), range, budget)?;
        Ok(errand.inspect(|&errand| map.learn(errand)).map(|errand| errand.range_from(x)))
    });
    // What the budget cuts short stays open on the map.
    let _ = map.explore(&mut stand_in, budget);
    Leeway {
        is_needless: false,
        least_range: least_range.ok(),
        positions: for_user(line, map.stretches(State::Works)),
        unknown: for_user(line, map.stretches(State::Open)),
    }
}

/// Ascending stretches of the line, so that they ascend in the user's coordinates.
fn for_user(line: Line, mut stretches: Vec<(i128, i128)>) -> Vec<(i128, i128)> {
    for stretch in &mut stretches {
        let [a, b] = [stretch.0, stretch.1].map(|end| line.to_user(end));
        *stretch = (a.min(b), a.max(b));
    }
    if stretches.first() > stretches.last() {
        stretches.reverse();
    }
    stretches
}

#[derive(Clone, Copy, PartialEq)]
enum State {
    Open,
    Works,
    Fails,
}

/// The positions from `first` up to the next piece.
#[derive(Clone, Copy)]
struct Piece {
    first: i128,
    state: State,
}

/// What is known of each position. All before the first piece fail, and so does the last piece.
struct Map {
    range: i128,
    pieces: Vec<Piece>,
}

impl Map {
    fn new(range: i128, target: i128) -> Self {
        // An agent without range is of no use anywhere.
        let state = if range == 0 { State::Fails } else { State::Open };
        let end = Piece { first: target + range, state: State::Fails };
        Self { range, pieces: vec![Piece { first: -range, state }, end] }
    }

    /// Decides the open pieces, from right to left.
    ///
    /// An agent that reaches as far as from any position of a piece stands in for them all. If it
    /// fails, they all do. If not, its errand is learnt. That cuts the piece, so no errand comes twice.
    fn explore(&mut self, stand_in: &mut StandIn, budget: &mut Budget) -> Result<(), Limit> {
        let mut is_slow = false;
        while let Some(index) = self.pieces.iter().rposition(|piece| piece.state == State::Open) {
            let (first, last) = (self.pieces[index].first, self.pieces[index + 1].first - 1);
            let reach = Reach { left: first - self.range, right: last + self.range };
            if let Some(errand) = stand_in.errand(reach, self.range, budget)? {
                self.learn(errand);
                // Errands may gain only a little each, so every second one also halves the piece.
                if is_slow {
                    self.cut(first.midpoint(last + 1));
                }
                is_slow = !is_slow;
            } else {
                self.pieces[index].state = State::Fails;
            }
        }
        Ok(())
    }

    /// Marks the positions from which the agent can do the errand. If there are none, it cuts where
    /// the agent starts to get far enough, so that no stand-in can do the errand either.
    fn learn(&mut self, errand: Errand) {
        let (first, last) = errand.positions_for(self.range);
        let start = self.cut(first);
        if first <= last {
            let end = self.cut(last + 1);
            self.pieces[start].state = State::Works;
            self.pieces.drain(start + 1..end);
        }
    }

    /// Makes a piece begin at `first`, and returns its index.
    fn cut(&mut self, first: i128) -> usize {
        let index = self.pieces.partition_point(|piece| piece.first < first);
        if self.pieces.get(index).is_none_or(|piece| piece.first > first) {
            let state = self.pieces[..index].last().map_or(State::Fails, |piece| piece.state);
            self.pieces.insert(index, Piece { first, state });
        }
        index
    }

    /// The longest stretches in this state, in ascending order.
    fn stretches(&self, state: State) -> Vec<(i128, i128)> {
        let mut stretches = Stretches::default();
        for pair in self.pieces.windows(2).filter(|pair| pair[0].state == state) {
            stretches.add((pair[0].first, pair[1].first - 1));
        }
        stretches.into_vec()
    }
}
