//! What the page asks about the instance that a solver holds, beyond the verdict and the scan.

use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::{
    from_js,
    solver::{DRAWN_TABLE, Solver},
    to_js,
};
use crate::closeness::{BottleneckStart, end_leeway};
use crate::model::line::Line;
use crate::paper::{
    direction::{Memory, MemoryStretch},
    lemma::{Bounds, Lemma},
    refine::End,
};
use crate::rules::{augment::legs_with_twice_the_range, greedy::Greedy};
use crate::teaching::{
    predict::check_crossing,
    review::{Review, Run},
};
use crate::{Budget, Leg, Limit, Table, bottleneck, least_gamma, leeway, smallest_repair};

/// How many ways to start across a bottleneck the page tells.
const TOLD_STARTS: usize = 4;
/// They are a detail, for which the reason should not wait long. This is enough for 24 agents.
const EFFORT_FOR_STARTS: u64 = 3_000_000;

/// The answer to a question that a budget can cut short.
#[derive(Serialize, tsify::Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
enum Outcome<T> {
    Known { value: T },
    Unknown { limit: Limit },
}

fn outcome(result: Result<impl Serialize, Limit>) -> Result<JsValue, JsValue> {
    to_js(&result.map_or_else(|limit| Outcome::Unknown { limit }, |value| Outcome::Known { value }))
}

#[derive(Serialize, tsify::Tsify)]
struct ReviewedRun {
    run: Run,
    review: Review,
}

/// A bottleneck, and why the first few agents that could go first do not get the message across.
#[derive(Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
struct Bottleneck {
    from: i128,
    to: i128,
    agents: Vec<usize>,
    starts: Vec<BottleneckStart>,
    start_count: usize,
}

/// These may search for a long time, so they belong in a worker.
#[wasm_bindgen]
impl Solver {
    #[wasm_bindgen(unchecked_return_type = "Outcome<Decimal | undefined>")]
    pub fn gamma(&self, seconds: f64) -> Result<JsValue, JsValue> {
        outcome(least_gamma(&self.instance, &mut self.budget(seconds)))
    }

    #[wasm_bindgen(unchecked_return_type = "Outcome<Repair | undefined>")]
    pub fn repair(&self, seconds: f64) -> Result<JsValue, JsValue> {
        outcome(smallest_repair(&self.instance, &mut self.budget(seconds)))
    }

    #[wasm_bindgen(unchecked_return_type = "Leeway")]
    pub fn leeway(&self, seconds: f64, agent: usize) -> Result<JsValue, JsValue> {
        to_js(&leeway(&self.instance, agent, &mut self.budget(seconds)))
    }

    #[wasm_bindgen(js_name = endLeeway, unchecked_return_type = "Outcome<bigint>")]
    pub fn end_leeway(
        &self,
        seconds: f64,
        #[wasm_bindgen(unchecked_param_type = "End")] end: JsValue,
    ) -> Result<JsValue, JsValue> {
        outcome(end_leeway(&self.instance, from_js::<End>(end)?, &mut self.budget(seconds)))
    }

    #[wasm_bindgen(unchecked_return_type = "Outcome<Bottleneck | undefined>")]
    pub fn bottleneck(&self, seconds: f64) -> Result<JsValue, JsValue> {
        let (instance, mut budget) = (&self.instance, self.budget(seconds));
        outcome(bottleneck(instance, &mut budget).map(|found| {
            let found = found?;
            let (starts, start_count) = budget
                .at_most(EFFORT_FOR_STARTS, |budget| found.starts(instance, TOLD_STARTS, budget));
            let crate::Bottleneck { from, to, agents } = found;
            Some(Bottleneck { from, to, agents, starts, start_count })
        }))
    }

    #[wasm_bindgen(unchecked_return_type = "Outcome<ReviewedRun>")]
    pub fn greedy(
        &self,
        seconds: f64,
        #[wasm_bindgen(unchecked_param_type = "Greedy")] rule: JsValue,
    ) -> Result<JsValue, JsValue> {
        let (instance, mut budget) = (&self.instance, self.budget(seconds));
        let run = Run::of_rule(instance, from_js::<Greedy>(rule)?, &mut budget);
        outcome(
            run.and_then(|run| Ok(ReviewedRun { review: run.review(instance, &mut budget)?, run })),
        )
    }

    #[wasm_bindgen(js_name = twiceTheRange, unchecked_return_type = "Run")]
    pub fn twice_the_range(&self) -> Result<JsValue, JsValue> {
        to_js(&Run::new(&self.instance, legs_with_twice_the_range(Line::of(&self.instance))))
    }

    #[wasm_bindgen(unchecked_return_type = "Outcome<Review>")]
    pub fn review(
        &self,
        seconds: f64,
        #[wasm_bindgen(unchecked_param_type = "readonly number[]")] order: &[usize],
    ) -> Result<JsValue, JsValue> {
        outcome(Run::of(&self.instance, order).review(&self.instance, &mut self.budget(seconds)))
    }
}

/// These need no search, so the page's own thread can ask them.
#[wasm_bindgen]
impl Solver {
    #[wasm_bindgen(unchecked_return_type = "Run")]
    pub fn run(
        &self,
        #[wasm_bindgen(unchecked_param_type = "readonly number[]")] order: &[usize],
    ) -> Result<JsValue, JsValue> {
        to_js(&Run::of(&self.instance, order))
    }

    /// The agents that can move the message on after `order`.
    #[wasm_bindgen(unchecked_return_type = "number[]")]
    pub fn options(
        &self,
        #[wasm_bindgen(unchecked_param_type = "readonly number[]")] order: &[usize],
    ) -> Result<JsValue, JsValue> {
        to_js(&Run::of(&self.instance, order).options(&self.instance))
    }

    #[wasm_bindgen(unchecked_return_type = "Memory")]
    pub fn memory(
        &self,
        #[wasm_bindgen(unchecked_param_type = "readonly Leg[]")] schedule: JsValue,
        p: i128,
    ) -> Result<JsValue, JsValue> {
        to_js(&Memory::at(Line::of(&self.instance), &from_js::<Vec<Leg>>(schedule)?, p))
    }

    #[wasm_bindgen(js_name = memoryStretches, unchecked_return_type = "MemoryStretch[]")]
    pub fn memory_stretches(
        &self,
        #[wasm_bindgen(unchecked_param_type = "readonly Leg[]")] schedule: JsValue,
    ) -> Result<JsValue, JsValue> {
        to_js(&MemoryStretch::all(Line::of(&self.instance), &from_js::<Vec<Leg>>(schedule)?))
    }

    #[wasm_bindgen(unchecked_return_type = "Bounds")]
    pub fn bounds(&self) -> Result<JsValue, JsValue> {
        to_js(&Bounds::of(Line::of(&self.instance)))
    }

    #[wasm_bindgen(unchecked_return_type = "Lemma")]
    pub fn lemma(
        &self,
        #[wasm_bindgen(unchecked_param_type = "readonly Leg[]")] schedule: JsValue,
        p: i128,
    ) -> Result<JsValue, JsValue> {
        to_js(&Lemma::at(Line::of(&self.instance), &from_js::<Vec<Leg>>(schedule)?, p))
    }

    #[wasm_bindgen(js_name = tightestPoint, unchecked_return_type = "bigint | undefined")]
    pub fn tightest_point(
        &self,
        #[wasm_bindgen(unchecked_param_type = "readonly Leg[]")] schedule: JsValue,
    ) -> Result<JsValue, JsValue> {
        to_js(&Lemma::tightest_point(Line::of(&self.instance), &from_js::<Vec<Leg>>(schedule)?))
    }

    #[wasm_bindgen(js_name = checkCrossing, unchecked_return_type = "Miss[]")]
    pub fn check_crossing(
        &self,
        p: i128,
        #[wasm_bindgen(unchecked_param_type = "readonly number[]")] guess: &[usize],
    ) -> Result<JsValue, JsValue> {
        to_js(&check_crossing(Line::of(&self.instance), p, guess))
    }

    #[wasm_bindgen(js_name = setToAsk, unchecked_return_type = "number[]")]
    pub fn set_to_ask(&self, column: usize) -> Result<JsValue, JsValue> {
        to_js(&self.drawn_table().set_to_ask(Line::of(&self.instance), column))
    }

    #[wasm_bindgen(js_name = checkEntry, unchecked_return_type = "EntryCheck")]
    pub fn check_entry(
        &self,
        column: usize,
        #[wasm_bindgen(unchecked_param_type = "readonly number[]")] set: &[usize],
        guess: bool,
    ) -> Result<JsValue, JsValue> {
        to_js(&self.drawn_table().check_entry(Line::of(&self.instance), column, set, guess))
    }

    fn drawn_table(&self) -> &Table {
        self.table.get_or_init(|| {
            Table::within(&self.instance, DRAWN_TABLE, &mut Budget::endless())
                .expect("the page asks only about a table that it shows")
        })
    }
}
