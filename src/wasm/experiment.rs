//! Random instances, for the view "Experiment".

use wasm_bindgen::prelude::*;

use super::{from_js, to_js};
use crate::experiment::{Experiment, Tally};
use crate::rules::greedy::{Greedy, PerRule};

/// An experiment as it was typed.
#[derive(serde::Deserialize, tsify::Tsify)]
struct Plan {
    agents: String,
    ranges: String,
    trials: String,
    seed: String,
}

#[derive(serde::Serialize, tsify::Tsify)]
struct Grid {
    cells: Vec<Cell>,
    trials: u32,
    /// How a list was read, if it could be meant in another way.
    warnings: Vec<String>,
    /// In the order in which a tally lists them.
    #[tsify(type = "Greedy[]")]
    rules: PerRule<&'static str>,
    /// The tally of no trials.
    blank: Tally,
}

#[derive(serde::Serialize, tsify::Tsify)]
struct Cell {
    agents: usize,
    range: String,
}

#[wasm_bindgen]
pub struct Trials(Experiment);

#[wasm_bindgen]
impl Trials {
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "Plan")] plan: JsValue,
    ) -> Result<Self, JsValue> {
        let Plan { agents, ranges, trials, seed } = from_js(plan)?;
        Ok(Self(Experiment::new(&agents, &ranges, &trials, &seed)?))
    }

    #[wasm_bindgen(unchecked_return_type = "Grid")]
    pub fn grid(&self) -> Result<JsValue, JsValue> {
        let cells = (0..self.0.cells()).map(|cell| self.0.cell(cell));
        to_js(&Grid {
            cells: cells.map(|(agents, range)| Cell { agents, range: range.to_string() }).collect(),
            trials: self.0.trials(),
            warnings: self.0.warnings().to_vec(),
            rules: Greedy::ALL.map(|(_, name)| name),
            blank: Tally::default(),
        })
    }

    /// Adds a cell's next trials to its tally, until that has `goal` of them.
    #[wasm_bindgen(unchecked_return_type = "Tally")]
    pub fn extend(
        &self,
        cell: usize,
        #[wasm_bindgen(unchecked_param_type = "Tally")] tally: JsValue,
        goal: u32,
    ) -> Result<JsValue, JsValue> {
        let tally: Tally = from_js(tally)?;
        to_js(&(tally.trials..goal).fold(tally, |sum, trial| sum + self.0.run(cell, trial)))
    }

    #[wasm_bindgen(unchecked_return_type = "Instance")]
    pub fn instance(&self, cell: usize, trial: u32) -> Result<JsValue, JsValue> {
        to_js(&self.0.instance(cell, trial))
    }

    /// `tallies` has one for each cell.
    pub fn csv(
        &self,
        #[wasm_bindgen(unchecked_param_type = "readonly Tally[]")] tallies: JsValue,
    ) -> Result<String, JsValue> {
        let cells: Vec<_> = from_js::<Vec<Tally>>(tallies)?.into_iter().enumerate().collect();
        Ok(self.0.to_csv(&cells))
    }
}
