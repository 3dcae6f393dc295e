//! Reading a schedule off the bars, by following the pointers from the source to the target.

use super::Bars;
use crate::model::{instance::Instance, line::Line, schedule::Leg};
use crate::paper::{
    normalize::{normalize, refined_legs, turns_of},
    refine::Refinement,
    table::fill::extended,
};

#[derive(serde::Serialize, tsify::Tsify)]
pub(crate) struct Route {
    hops: Vec<Hop>,
    /// The normalized schedule of the user's instance that the hops stand for.
    schedule: Vec<Leg>,
}

/// The leg's pick-up lies on `bar`, and its drop-off on the bar of the next hop, or on the target.
#[derive(serde::Serialize, tsify::Tsify)]
struct Hop {
    leg: Leg,
    bar: usize,
}

impl Bars {
    /// Along `preferred` if all its entries are minimal, so that every view shows one schedule.
    pub(crate) fn route(&self, instance: &Instance, preferred: Option<&[Leg]>) -> Option<Route> {
        let line = Line::of(instance);
        let refinement = Refinement::of(line);
        let along = |schedule: &[Leg]| {
            Some(Route {
                hops: self.along(line, &refinement, schedule)?,
                schedule: schedule.into(),
            })
        };
        preferred.and_then(along).or_else(|| {
            let hops = self.by_causes(line)?;
            let turns = turns_of(line, hops.iter().map(|hop| hop.leg.agent));
            let schedule = normalize(line, &refinement, turns);
            along(&schedule).or(Some(Route { hops, schedule }))
        })
    }

    fn along(&self, line: Line, refinement: &Refinement, schedule: &[Leg]) -> Option<Vec<Hop>> {
        let legs = refined_legs(line, refinement, schedule);
        let mut set = Vec::new();
        let hop = |leg: Leg| {
            set = extended(line, &set, leg.agent, leg.pickup);
            let bar = self.bars.iter().position(|bar| {
                (line.to_line(bar.last)..=line.to_line(bar.first)).contains(&leg.pickup)
                    && bar.set == set
            })?;
            let (pickup, dropoff) = (line.to_user(leg.pickup), line.to_user(leg.dropoff));
            Some(Hop { leg: Leg { pickup, dropoff, ..leg }, bar })
        };
        let mut hops: Vec<_> = legs.into_iter().rev().map(hop).collect::<Option<_>>()?;
        hops.reverse();
        Some(hops)
    }

    /// A cause leads to the last point of a bar, where that bar's own last cause takes over.
    fn by_causes(&self, line: Line) -> Option<Vec<Hop>> {
        let at_source = (0..self.bars.len()).filter(|&bar| self.bars[bar].last == self.source);
        let mut bar = at_source.min_by_key(|&bar| self.bars[bar].set.len())?;
        let mut hops = Vec::new();
        while let Some(cause) = self.bars[bar].causes.last() {
            let (pickup, dropoff) = (self.bars[bar].last, self.bars[cause.bar].last);
            debug_assert!(
                line.reach(cause.agent).need(line.to_line(dropoff)) <= line.to_line(pickup)
            );
            hops.push(Hop { leg: Leg { agent: cause.agent, pickup, dropoff }, bar });
            bar = cause.bar;
        }
        Some(hops)
    }
}
