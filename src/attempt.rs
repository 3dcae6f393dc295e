//! How far the message can get when it cannot get all the way.

use crate::{
    budget::Budget, instance::Instance, line::Line, schedule::Leg, search::Search,
    solve::find_schedule,
};

/// A schedule that brings the message as far as possible in the direction of the target.
#[derive(Debug, Clone, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
#[non_exhaustive]
pub struct Attempt {
    /// Where the message ends up. This may be past the target.
    pub furthest: i128,
    /// A normalized schedule that brings it there.
    pub schedule: Vec<Leg>,
    /// False if the budget ran out before every further point was ruled out.
    pub proven: bool,
}

/// Finds the furthest point that the message can reach, by bisection.
///
/// ```
/// use relayline::{Budget, Instance, best_attempt};
///
/// let instance = Instance::from_link("t=9&agents=1:2,2:5")?;
/// assert_eq!(best_attempt(&instance, &mut Budget::default()).furthest, 5);
/// # Ok::<(), relayline::Error>(())
/// ```
pub fn best_attempt(instance: &Instance, budget: &mut Budget) -> Attempt {
    let line = Line::of(instance);
    let search = Search::new(line);
    let (mut reached, mut schedule) = (0, Vec::new());
    let mut beyond = line.reaches().map(|(_, reach)| reach.right).fold(0, i128::max) + 1;
    let mut just_reached = false;
    while reached + 1 < beyond {
        // A schedule that is run to its end is often the best one, and one more probe proves it.
        let probe = if just_reached { reached + 1 } else { reached.midpoint(beyond) };
        match find_schedule(line.towards(probe), &search, budget) {
            Ok(Some(legs)) => {
                schedule = legs;
                reached = run_out(line, &mut schedule);
                just_reached = !just_reached;
            }
            Ok(None) => (beyond, just_reached) = (probe, false),
            Err(_) => break,
        }
    }
    Attempt { furthest: line.to_user(reached), schedule, proven: reached + 1 >= beyond }
}

/// Lets the last agent walk on until its battery is empty, and returns where it stops.
fn run_out(line: Line, schedule: &mut [Leg]) -> i128 {
    let last = schedule.last_mut().expect("a probe lies past the source");
    let end = line.reach(last.agent).carry(line.to_line(last.pickup)).expect("it was verified");
    last.dropoff = line.to_user(end);
    end
}
