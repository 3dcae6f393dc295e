//! The agents in the two orders that the scan needs.

use crate::base::sort::ascending;
use crate::model::line::{Line, Reach};

/// An agent's place when all are sorted by their left end. A lower rank is a stronger agent.
pub(super) type Rank = u32;

#[cfg_attr(test, derive(Debug, PartialEq))]
pub(super) struct SortedAgents {
    /// By rank.
    reaches: Vec<Reach>,
    agents: Vec<u32>,
    /// Ranks in the order of their right ends.
    by_right: Vec<Rank>,
}

impl SortedAgents {
    pub fn of(line: Line) -> Self {
        let agents = line.by_left_end();
        let reaches = line.reaches_of(agents.iter().map(|&agent| agent as usize));
        Self::new(reaches, agents)
    }

    /// `reaches` are in the order of their left ends, and `agents` says whose they are.
    pub fn new(reaches: Vec<Reach>, agents: Vec<u32>) -> Self {
        let by_right = ascending(reaches.len(), |rank| reaches[rank].right);
        Self { reaches, agents, by_right }
    }

    /// Gives one agent another reach. The result is what `of` would give, without sorting again.
    pub fn change(&mut self, agent: usize, reach: Reach) {
        let agent = agent as u32;
        let from = self.agents.iter().position(|&it| it == agent).expect("every agent has a rank");
        self.agents.remove(from);
        self.reaches.remove(from);
        let ties = self.reaches.partition_point(|it| it.left < reach.left)
            ..self.reaches.partition_point(|it| it.left <= reach.left);
        let to = ties.start + self.agents[ties].partition_point(|&it| it < agent);
        self.agents.insert(to, agent);
        self.reaches.insert(to, reach);

        let (from, to) = (from as Rank, to as Rank);
        self.by_right.retain(|&rank| rank != from);
        for rank in &mut self.by_right {
            *rank -= Rank::from(*rank > from);
            *rank += Rank::from(*rank >= to);
        }
        let is_before = |&rank: &Rank| (self.reach(rank).right, rank) < (reach.right, to);
        self.by_right.insert(self.by_right.partition_point(is_before), to);
    }

    /// By rank.
    pub fn reaches(&self) -> &[Reach] {
        &self.reaches
    }

    #[inline(always)]
    pub fn reach(&self, rank: Rank) -> Reach {
        self.reaches[rank as usize]
    }

    #[inline(always)]
    pub fn left(&self, rank: Rank) -> i128 {
        self.reach(rank).left
    }

    #[inline(always)]
    pub fn agent(&self, rank: Rank) -> usize {
        self.agents[rank as usize] as usize
    }

    /// All ranks, in the order of their right ends.
    #[inline(always)]
    pub fn by_right(&self) -> &[Rank] {
        &self.by_right
    }

    /// The stretch around `q` that holds the right ends of `count` agents on either side.
    pub fn window(&self, q: i128, count: usize) -> (i128, i128) {
        let middle = self.by_right.partition_point(|&rank| self.reach(rank).right < q);
        let right = |index: usize| Some(self.reach(*self.by_right.get(index)?).right);
        let left = middle.checked_sub(count).and_then(right);
        (left.unwrap_or(i128::MIN), right(middle + count).unwrap_or(i128::MAX))
    }

    /// Whether the agent walks far enough left to move a message to `q`. One unit is not enough:
    /// it would have to come back.
    #[inline(always)]
    pub fn helps_at(&self, rank: Rank, q: i128) -> bool {
        self.left(rank) + 1 < q
    }

    /// The agents of this order that it needs to get from `source` to `target`, if it gets there.
    pub fn replayed(&self, order: &[Rank], source: i128, target: i128) -> Option<Vec<Rank>> {
        let (mut q, mut needed) = (target, Vec::new());
        for &rank in order.iter().rev() {
            if q > source && self.helps_at(rank, q) && q <= self.reach(rank).right {
                q = self.reach(rank).need(q);
                needed.push(rank);
            }
        }
        needed.reverse();
        (q <= source).then_some(needed)
    }

    /// The first rank with this agent's left end.
    pub fn first_equal(&self, rank: Rank) -> Rank {
        let (left, before) = (self.left(rank), &self.reaches[..rank as usize]);
        if before.last().is_none_or(|other| other.left < left) {
            return rank;
        }
        before.partition_point(|other| other.left < left) as Rank
    }

    /// The first rank whose left end lies right of this agent's.
    pub fn first_weaker(&self, rank: Rank) -> Rank {
        let left = self.left(rank);
        if self.reaches.get(rank as usize + 1).is_none_or(|other| other.left > left) {
            return rank + 1;
        }
        self.reaches.partition_point(|other| other.left <= left) as Rank
    }
}
