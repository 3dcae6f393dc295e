//! A complete sparse scan that records what it does and why, for the page to play back.

use super::{
    active::ActiveAgents,
    frontier::{Entry, Frontier},
    sorted::SortedAgents,
};
use crate::model::{instance::Instance, line::Line, schedule::Leg};
use crate::paper::{
    normalize::{normalize, turns_of},
    refine::Refinement,
    table::listing::{self, Column, Listing, Pointer},
};

const LISTED_AGENTS: usize = 9;

#[derive(serde::Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Trace {
    /// Within a column, entries are in the order in which they were made.
    listing: Listing,
    #[serde(serialize_with = "listing::as_json")]
    #[tsify(type = "string")]
    events: Vec<ScanEvent>,
    schedule: Option<Vec<Leg>>,
    /// Whether the recording ended before the scan did.
    is_cut: bool,
}

#[derive(serde::Serialize, tsify::Tsify)]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
enum ScanEvent {
    /// The scan takes an entry, and will extend it with each agent in `tried`.
    Take {
        entry: usize,
        /// Weakest first, and cut short if `has_more`.
        available: Vec<usize>,
        has_more: bool,
        tried: Vec<usize>,
        /// The agent for whose sake more than the weakest is tried.
        #[serde(skip_serializing_if = "Option::is_none")]
        rival: Option<usize>,
    },
    Make {
        entry: usize,
    },
    /// `at_once` if the entry never had to wait.
    Drop {
        entry: usize,
        by: usize,
        at_once: bool,
    },
}

/// An entry before it has a column.
struct Made {
    q: i128,
    set: Vec<usize>,
    pointer: Option<Pointer>,
}

impl Trace {
    pub fn new(instance: &Instance, most_entries: usize) -> Self {
        let line = Line::of(instance);
        let refinement = Refinement::of(line);
        let mut recorder = Recorder {
            made: vec![Made { q: line.target, set: Vec::new(), pointer: None }],
            events: Vec::new(),
        };
        let is_cut = refinement.source < line.target
            && !recorder.scan(&SortedAgents::of(line), refinement.source, most_entries);
        let (listing, events) = recorder.into_columns(line, &refinement);
        let schedule = listing
            .order()
            .map(|order| normalize(line, &refinement, turns_of(line, order.into_iter())));

        Self { listing, events, schedule, is_cut }
    }
}

struct Recorder {
    made: Vec<Made>,
    events: Vec<ScanEvent>,
}

impl Recorder {
    /// Tells whether the scan came to its end.
    fn scan(&mut self, sorted: &SortedAgents, source: i128, most_entries: usize) -> bool {
        let mut active = ActiveAgents::new(sorted);
        let mut frontier = Frontier::new(sorted, &Entry::at(self.made[0].q));
        // The frontier numbers only the entries that it accepts.
        let mut accepted = vec![0];
        while let Some(entry) = frontier.pop() {
            let from = accepted[entry.id as usize];
            if self.made.len() >= most_entries {
                return false;
            }
            if let Some(by) = frontier.better_than(&entry) {
                self.events.push(ScanEvent::Drop {
                    entry: from,
                    by: accepted[by as usize],
                    at_once: false,
                });
                continue;
            }
            active.move_to(entry.q);
            self.events.push(take(sorted, &active, &entry, from));
            for rank in active.worth_trying(&entry) {
                let next = entry.extended(sorted, rank);
                let index = self.made.len();
                let mut set: Vec<_> = next.spent.iter().map(|&rank| sorted.agent(rank)).collect();
                set.sort_unstable();
                let pointer = Some(Pointer { agent: sorted.agent(rank), entry: from });
                self.made.push(Made { q: next.q.max(source), set, pointer });
                self.events.push(ScanEvent::Make { entry: index });
                if next.q <= source {
                    return true;
                }
                match frontier.push(next, rank, entry.id) {
                    None => accepted.push(index),
                    Some(by) => self.events.push(ScanEvent::Drop {
                        entry: index,
                        by: accepted[by as usize],
                        at_once: true,
                    }),
                }
            }
        }
        true
    }

    fn into_columns(self, line: Line, refinement: &Refinement) -> (Listing, Vec<ScanEvent>) {
        let Self { made, mut events } = self;
        let order = crate::base::sort::ascending(made.len(), |index| -made[index].q);
        let mut place = vec![0; made.len()];
        for (new, &old) in order.iter().enumerate() {
            place[old as usize] = new;
        }
        let (mut columns, mut entries) = (Vec::new(), Vec::new());
        for run in order.chunk_by(|&a, &b| made[a as usize].q == made[b as usize].q) {
            let (column, p) = (columns.len(), line.to_user(made[run[0] as usize].q));
            columns.push(Column { p, first: entries.len(), count: run.len(), gap: None });
            entries.extend(run.iter().map(|&old| &made[old as usize]).map(
                |Made { set, pointer, .. }| listing::Entry {
                    column,
                    set: set.clone(),
                    pointer:
                        pointer.map(|pointer| Pointer { entry: place[pointer.entry], ..pointer }),
                },
            ));
        }
        for event in &mut events {
            let (ScanEvent::Take { entry, .. }
            | ScanEvent::Make { entry }
            | ScanEvent::Drop { entry, .. }) = event;
            *entry = place[*entry];
            if let ScanEvent::Drop { by, .. } = event {
                *by = place[*by];
            }
        }
        let start =
            made.last().filter(|last| last.q == refinement.source).map(|_| entries.len() - 1);
        (Listing { refinement: refinement.steps(), columns, entries, start }, events)
    }
}

fn take(sorted: &SortedAgents, active: &ActiveAgents, entry: &Entry, index: usize) -> ScanEvent {
    let agent = |rank| sorted.agent(rank);
    let mut available = active.available(entry);
    let tried: Vec<_> = active.worth_trying(entry).collect();
    ScanEvent::Take {
        entry: index,
        available: available.by_ref().take(LISTED_AGENTS).map(agent).collect(),
        has_more: available.next().is_some(),
        rival: tried.get(1).and_then(|_| active.rival_of(tried[0])).map(agent),
        tried: tried.into_iter().map(agent).collect(),
    }
}
