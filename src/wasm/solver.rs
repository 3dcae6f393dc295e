//! A solver keeps a copy of the instance, so that a drag sends only what moved.

use std::{cell::OnceCell, iter::zip, mem, time::Duration};

use wasm_bindgen::prelude::*;

use super::{from_js, to_js};
use crate::base::{budget::DEFAULT_BYTES, clock};
use crate::model::{line::Line, verify::delivers};
use crate::paper::table::{Bars, Crossing, Route, Size, listing::Listing};
use crate::search::{Search, solve_with, trace::Trace};
use crate::{Agent, Budget, Instance, Leg, Limit, Table, Verdict, best_attempt};

/// An edit: the agents `start..start + removed` are replaced by `added`.
#[derive(serde::Deserialize, tsify::Tsify)]
struct Patch {
    source: i128,
    target: i128,
    start: usize,
    removed: usize,
    added: Vec<Agent>,
}

/// A verdict whose schedule lacks the first `head` and the last `tail` legs of the one before.
#[derive(serde::Serialize, tsify::Tsify)]
struct VerdictChange {
    verdict: Verdict,
    head: usize,
    tail: usize,
}

/// The largest table, the most bars and the longest sparse scan that the page draws.
pub(super) const DRAWN_TABLE: Size = Size { columns: 2_500, entries: 50_000 };
const DRAWN_BARS: Size = Size { columns: 0, entries: 5_000 };
const DRAWN_TRACE: usize = 20_000;

#[derive(serde::Serialize, tsify::Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
enum TableResult {
    Filled { listing: Listing, crossings: Vec<Crossing>, cap: usize },
    OverBudget { limit: Limit, most: Size },
}

#[derive(serde::Serialize, tsify::Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
enum BarsResult {
    Filled { bars: Bars, route: Option<Route> },
    OverBudget { limit: Limit, most: Size },
}

#[wasm_bindgen]
pub struct Solver {
    pub(super) instance: Instance,
    /// Kept through a drag, because sorting the agents is half the work on an easy line.
    search: Option<Search>,
    verdict: Option<Verdict>,
    /// The last schedule that went to the page as a change.
    sent: Vec<Leg>,
    /// Kept only for questions about its entries.
    pub(super) table: OnceCell<Table>,
    /// How long the last verdict took, without handing it to JavaScript.
    #[wasm_bindgen(readonly)]
    pub seconds: f64,
    /// The most memory that a search may take.
    #[wasm_bindgen(js_name = searchBytes)]
    pub search_bytes: usize,
    on_progress: js_sys::Function,
}

#[wasm_bindgen]
impl Solver {
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "(progress: Progress) => void")]
        on_progress: js_sys::Function,
    ) -> Self {
        let instance = Instance { decimals: 0, source: 0, target: 0, agents: Vec::new() };
        Self {
            instance,
            search: None,
            verdict: None,
            sent: Vec::new(),
            table: OnceCell::new(),
            seconds: 0.0,
            search_bytes: DEFAULT_BYTES,
            on_progress,
        }
    }

    /// The page has passed every value through the checks in `input` already.
    pub fn patch(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Patch")] patch: JsValue,
    ) -> Result<(), JsValue> {
        let Patch { source, target, start, removed, added } = from_js(patch)?;
        // A search sees the line from its source, and towards its target.
        let Instance { source: old_source, target: old_target, .. } = self.instance;
        let is_seen_alike = (source, target < source) == (old_source, old_target < old_source);
        self.search.take_if(|_| !is_seen_alike || removed != added.len() || removed > 1);
        (self.instance.source, self.instance.target) = (source, target);
        self.instance.agents.splice(start..start + removed, added);
        if let Some(search) = self.search.as_mut().filter(|_| removed == 1) {
            search.change(start, Line::of(&self.instance).reach(start));
        }
        (self.verdict, self.table) = (None, OnceCell::new());
        Ok(())
    }

    #[wasm_bindgen(unchecked_return_type = "Verdict")]
    pub fn verdict(&mut self, seconds: f64) -> Result<JsValue, JsValue> {
        to_js(self.decide(seconds))
    }

    /// A drag changes few legs, and handing over a long schedule takes longer than finding it.
    #[wasm_bindgen(js_name = verdictChange, unchecked_return_type = "VerdictChange")]
    pub fn verdict_change(&mut self, seconds: f64) -> Result<JsValue, JsValue> {
        let mut change = VerdictChange { verdict: self.decide(seconds).clone(), head: 0, tail: 0 };
        if let Verdict::Feasible { schedule } = &mut change.verdict {
            let (old, new) = (&self.sent, &*schedule);
            let is_same = |(old, new): &(&Leg, &Leg)| old == new;
            let head = zip(old, new).take_while(is_same).count();
            let rests = zip(old[head..].iter().rev(), new[head..].iter().rev());
            let tail = rests.take_while(is_same).count();
            let changed = new[head..new.len() - tail].to_vec();
            self.sent = mem::replace(schedule, changed);
            (change.head, change.tail) = (head, tail);
        }
        to_js(&change)
    }

    fn decide(&mut self, seconds: f64) -> &Verdict {
        let started = clock::now();
        let line = Line::of(&self.instance);
        let search = self.search.take().unwrap_or_else(|| Search::new(line));
        let verdict = solve_with(&search, line, &mut self.budget(seconds));
        self.search = Some(search);
        self.seconds = clock::now() - started;
        self.verdict.insert(verdict)
    }

    /// Takes a schedule that was found elsewhere as its verdict, if the verifier accepts it.
    pub fn adopt(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "readonly Leg[]")] schedule: JsValue,
    ) -> Result<bool, JsValue> {
        let schedule: Vec<Leg> = from_js(schedule)?;
        let is_sound = schedule.iter().all(|leg| leg.agent < self.instance.agents.len())
            && delivers(Line::of(&self.instance), &schedule);
        if is_sound {
            self.verdict = Some(Verdict::Feasible { schedule });
        }
        Ok(is_sound)
    }

    /// The solver counts in whole units, so it must be told how large they are.
    pub fn link(&self, decimals: u32) -> String {
        Instance { decimals, ..self.instance.clone() }.to_link()
    }

    #[wasm_bindgen(unchecked_return_type = "Attempt")]
    pub fn attempt(&self, seconds: f64) -> Result<JsValue, JsValue> {
        to_js(&best_attempt(&self.instance, &mut self.budget(seconds)))
    }

    #[wasm_bindgen(unchecked_return_type = "TableResult")]
    pub fn table(&self, seconds: f64) -> Result<JsValue, JsValue> {
        let mut budget = self.budget(seconds);
        to_js(&match Table::within(&self.instance, DRAWN_TABLE, &mut budget) {
            Ok(mut table) => {
                if let Some(schedule) = self.schedule() {
                    table.point_along(&self.instance, schedule);
                }
                TableResult::Filled {
                    listing: table.listing,
                    crossings: table.crossings,
                    cap: table.cap,
                }
            }
            Err(limit) => TableResult::OverBudget { limit, most: DRAWN_TABLE },
        })
    }

    #[wasm_bindgen(unchecked_return_type = "BarsResult")]
    pub fn bars(&self, seconds: f64) -> Result<JsValue, JsValue> {
        let mut budget = self.budget(seconds);
        to_js(&match Bars::new(&self.instance, DRAWN_BARS.entries, &mut budget) {
            Ok(bars) => {
                let route = bars.route(&self.instance, self.schedule());
                BarsResult::Filled { bars, route }
            }
            Err(limit) => BarsResult::OverBudget { limit, most: DRAWN_BARS },
        })
    }

    /// The schedule that the page shows with the verdict. A scan never searches for one.
    fn schedule(&self) -> Option<&[Leg]> {
        match &self.verdict {
            Some(Verdict::Feasible { schedule }) => Some(schedule),
            _ => None,
        }
    }

    #[wasm_bindgen(unchecked_return_type = "Trace")]
    pub fn trace(&self) -> Result<JsValue, JsValue> {
        to_js(&Trace::new(&self.instance, DRAWN_TRACE))
    }

    pub(super) fn budget(&self, seconds: f64) -> Budget<'_> {
        let time = Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX);
        Budget::default().time(time).memory(self.search_bytes).on_progress(|progress| {
            // A lost report harms nothing.
            let _ =
                to_js(&progress).and_then(|value| self.on_progress.call1(&JsValue::NULL, &value));
        })
    }
}
