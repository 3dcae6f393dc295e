//! Random instances. A seed gives the same instance on every machine.

use crate::base::{bisect::bisect, budget::Budget, dice::Dice};
use crate::model::{
    error::Error,
    instance::{Agent, Instance, check_count, default_name},
};
use crate::search;

/// Ranges are scaled in steps of `2^-SCALE_BITS`.
const SCALE_BITS: u32 = 22;
const BLOCK_BITS: u32 = 20;
const BLOCK_AGENTS: u64 = 20;
const DEPOT_AGENTS: u64 = 12;

/// A kind of random instance.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(
    feature = "wasm",
    derive(serde::Deserialize, tsify::Tsify),
    serde(rename_all = "camelCase")
)]
#[non_exhaustive]
pub enum Family {
    /// Like `Uniform`, in numbers small enough for the paper's table.
    Small,
    /// Uniform positions and ranges.
    Uniform,
    /// Heavy-tailed ranges.
    Multiscale,
    /// Half the agents have long ranges and share a few positions.
    Hubs,
    /// Blocks of twelve near-equal long-range agents and eight short-range ones.
    Depots,
}

/// The same agents twice, with all ranges scaled to either side of the threshold.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Threshold {
    /// The ranges only just deliver, provided that there is an agent at all.
    pub feasible: Instance,
    /// They only just fail.
    pub infeasible: Instance,
}

impl Family {
    /// Every family.
    pub const ALL: &[Self] =
        &[Self::Small, Self::Uniform, Self::Multiscale, Self::Hubs, Self::Depots];

    /// Its name in the program's options.
    pub fn name(self) -> &'static str {
        match self {
            Self::Small => "small",
            Self::Uniform => "uniform",
            Self::Multiscale => "multiscale",
            Self::Hubs => "hubs",
            Self::Depots => "depots",
        }
    }

    /// Draws agents, and finds the scale at which their ranges begin to deliver.
    ///
    /// ```
    /// use relayline::{Budget, Family, Verdict, solve};
    ///
    /// let pair = Family::Hubs.generate(1000, 7)?;
    /// assert_eq!(solve(&pair.infeasible, &mut Budget::default()), Verdict::Infeasible);
    /// # Ok::<(), relayline::Error>(())
    /// ```
    ///
    /// # Errors
    /// More than 200,000 agents.
    pub fn generate(self, agents: usize, seed: u64) -> Result<Threshold, Error> {
        check_count(agents)?;
        let (length, drawn) = self.draw(agents as u64, &mut Dice::new(seed));
        let agent = |(index, &(position, _)): (usize, &(u64, u64))| {
            Agent::new(default_name(index), position.into(), 0)
        };
        let agents = drawn.iter().enumerate().map(agent).collect();
        let mut instance = Instance { decimals: 0, source: 0, target: length.into(), agents };
        let rescale = |instance: &mut Instance, scale: i128| {
            for (agent, &(_, range)) in instance.agents.iter_mut().zip(&drawn) {
                // Rounded up, so that no agent is without range.
                agent.range = (i128::from(range) * scale + (1 << SCALE_BITS) - 1) >> SCALE_BITS;
            }
        };
        let mut delivers = |scale| {
            rescale(&mut instance, scale);
            search::delivers(&instance, &mut Budget::endless()) == Ok(true)
        };

        let (mut short, mut enough) = (0, 1 << SCALE_BITS);
        while !drawn.is_empty() && !delivers(enough) {
            (short, enough) = (enough, 2 * enough);
        }
        let enough = bisect(short, enough, |scale| Ok(delivers(scale))).expect("no limit is set");
        let mut infeasible = instance.clone();
        rescale(&mut infeasible, enough - 1);
        rescale(&mut instance, enough);
        Ok(Threshold { feasible: instance, infeasible })
    }

    /// The line's length, and each agent's position and unscaled range.
    fn draw(self, agents: u64, dice: &mut Dice) -> (u64, Vec<(u64, u64)>) {
        let length = match self {
            Self::Small => 3 * agents.max(1),
            Self::Depots => agents.div_ceil(BLOCK_AGENTS).max(1) << BLOCK_BITS,
            _ => 1000 * agents.max(1),
        };
        let hubs: Vec<_> = (0..=agents / 20).map(|_| dice.between(1, length)).collect();
        let mut agent = |index: u64| match self {
            Self::Small => (dice.between(1, length - 1), dice.between(1, 1000)),
            Self::Uniform => (dice.between(1, length), dice.between(1, 10_000)),
            Self::Multiscale => (dice.between(1, length), (1000 << 20) / dice.between(1, 1 << 20)),
            Self::Hubs if index % 2 == 1 => (
                hubs[dice.between(1, hubs.len() as u64) as usize - 1],
                dice.between(10_000, 20_000),
            ),
            Self::Hubs => (dice.between(1, length), dice.between(1, 1500)),
            Self::Depots => depot_agent(index, dice),
        };
        let mut drawn: Vec<_> = (0..agents).map(&mut agent).collect();
        if self == Self::Small {
            drawn.sort_by_key(|&(position, _)| position);
        }
        (length, drawn)
    }
}

/// The long-range agents stand at a block's end and only just reach its start. The others stand at
/// distances from the start that are spread over every power of two.
fn depot_agent(index: u64, dice: &mut Dice) -> (u64, u64) {
    let (start, block) = ((index / BLOCK_AGENTS) << BLOCK_BITS, 1 << BLOCK_BITS);
    if index % BLOCK_AGENTS < DEPOT_AGENTS {
        return (start + block, block + dice.between(0, 30));
    }
    let power = 1 << dice.between(4, u64::from(BLOCK_BITS) - 1);
    let offset = dice.between(power, 2 * power - 1);
    (start + offset, offset * dice.between(20, 75) / 100)
}
