//! How agents move, in the paper's coordinates: the source is 0 and the target lies to its right.

use crate::base::sort::ascending;
use crate::model::instance::Instance;

/// The stretch that an agent can walk to: `left = a − R` and `right = a + R`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Reach {
    pub left: i128,
    pub right: i128,
}

impl Reach {
    #[inline(always)]
    pub fn around(position: i128, range: i128) -> Self {
        Self { left: position - range, right: position + range }
    }

    #[inline(always)]
    pub fn position(self) -> i128 {
        (self.left + self.right) >> 1
    }

    #[inline(always)]
    pub fn range(self) -> i128 {
        (self.right - self.left) >> 1
    }

    /// How far the agent can bring a message that lies at `p`, if it can get to `p` at all.
    #[inline(always)]
    pub fn carry(self, p: i128) -> Option<i128> {
        // `2 * p` would be a checked 128-bit product, which is slow in WebAssembly.
        (self.left..=self.right).contains(&p).then(|| (p + (p - self.left)).min(self.right))
    }

    /// Whether the agent can get to a message at `p` with range to spare.
    pub fn advances(self, p: i128) -> bool {
        self.left < p && p < self.right
    }

    /// Whether the agent can move the message on from some point of `from..to`.
    pub fn helps_between(self, from: i128, to: i128) -> bool {
        from.max(self.left + 1) < to.min(self.right)
    }

    /// Whether the agent starts at `p` or right of it, and can walk back past `p`.
    pub fn crosses(self, p: i128) -> bool {
        self.left < p && p <= self.position()
    }

    /// The earliest point from which the agent can bring the message to `q`, for `left ≤ q ≤ right`.
    #[inline(always)]
    pub fn need(self, q: i128) -> i128 {
        // ⌈(q + left) / 2⌉. The shift rounds negative sums the right way, which division would not.
        (q + self.left + 1) >> 1
    }
}

/// An instance seen from its source, mirrored if the target lies to the left.
#[derive(Clone, Copy)]
pub(crate) struct Line<'a> {
    instance: &'a Instance,
    mirrored: bool,
    pub target: i128,
}

impl<'a> Line<'a> {
    pub fn of(instance: &'a Instance) -> Self {
        let distance = instance.target - instance.source;
        Self { instance, mirrored: distance < 0, target: distance.abs() }
    }

    /// The same line with another target, at or right of the source.
    pub fn towards(self, target: i128) -> Self {
        Self { target, ..self }
    }

    pub fn agent_count(self) -> usize {
        self.instance.agents.len()
    }

    #[inline(always)]
    pub fn reach(self, agent: usize) -> Reach {
        let agent = &self.instance.agents[agent];
        Reach::around(self.to_line(agent.position), agent.range)
    }

    /// The agents in ascending order of their reach's left end. A tie goes to the first in the list.
    pub fn by_left_end(self) -> Vec<u32> {
        ascending(self.agent_count(), |agent| self.reach(agent).left)
    }

    /// The reaches of agents that lie all over memory. A loop that only copies fetches many at once.
    pub fn reaches_of(self, agents: impl Iterator<Item = usize>) -> Vec<Reach> {
        let agents = agents.map(|agent| &self.instance.agents[agent]);
        let numbers: Vec<_> = agents.map(|agent| (agent.position, agent.range)).collect();
        let reach = |(position, range)| Reach::around(self.to_line(position), range);
        numbers.into_iter().map(reach).collect()
    }

    /// Every agent's index and reach.
    pub fn reaches(self) -> impl Iterator<Item = (usize, Reach)> + use<'a> {
        (0..self.agent_count()).map(move |agent| (agent, self.reach(agent)))
    }

    #[inline(always)]
    pub fn to_line(self, x: i128) -> i128 {
        if self.mirrored { self.instance.source - x } else { x - self.instance.source }
    }

    #[inline(always)]
    pub fn to_user(self, p: i128) -> i128 {
        if self.mirrored { self.instance.source - p } else { self.instance.source + p }
    }
}
