//! Random instances. A seed gives the same instance on every machine.

use rand_core::{Rng, SeedableRng};
use rand_pcg::Pcg64;

use crate::{
    budget::Budget,
    error::Error,
    instance::{Agent, Instance, check_count, default_name},
    solve::{Verdict, solve},
};

/// Agents spread evenly at random, with ranges scaled until they only just deliver.
///
/// # Errors
/// More than 200,000 agents.
pub fn random(agents: usize, seed: u64) -> Result<Instance, Error> {
    check_count(agents)?;
    let mut rng = Pcg64::seed_from_u64(seed);
    let length = 3 * agents.max(1) as u64;
    let mut draw = |most: u64| i128::from(1 + rng.next_u64() % most);
    let mut drawn: Vec<_> = (0..agents).map(|_| (draw(length - 1), draw(1000))).collect();
    drawn.sort_unstable();
    let scaled = |longest: i128| {
        let agent = |(index, &(position, share)): (usize, &(i128, i128))| {
            Agent::new(default_name(index), position, 1 + share * longest / 1000)
        };
        let agents = drawn.iter().enumerate().map(agent).collect();
        Instance { decimals: 0, source: 0, target: length.into(), agents }
    };
    let delivers = |longest| solve(&scaled(longest), &mut Budget::default()) != Verdict::Infeasible;
    let (mut short, mut enough) = (0, 1);
    while agents > 0 && !delivers(enough) {
        (short, enough) = (enough, 2 * enough);
    }
    while short + 1 < enough {
        let middle = i128::midpoint(short, enough);
        *(if delivers(middle) { &mut enough } else { &mut short }) = middle;
    }
    Ok(scaled(enough))
}
