//! An experiment's counts as text, for the program and the page alike.

use super::{Experiment, Tally};
use crate::rules::greedy::Greedy;

impl Experiment {
    /// A header, and then a row for each cell and its tally.
    pub fn to_csv(&self, cells: &[(usize, Tally)]) -> String {
        let row = |&(cell, Tally { trials, feasible, unknown, rules, entries, .. })| {
            let (agents, range) = self.cell(cell);
            let rules = rules.map(|count| count.to_string()).join(",");
            format!("{agents},{range},{trials},{feasible},{unknown},{rules},{entries}\n")
        };
        let names = Greedy::ALL.map(|(_, name)| name).join(",");
        let rows: String = cells.iter().map(row).collect();
        format!("agents,range,trials,feasible,unknown,{names},entries\n{rows}")
    }

    /// The same as `{"cells": […]}`, with a line for each cell.
    pub fn to_json(&self, cells: &[(usize, Tally)]) -> String {
        let object = |&(cell, Tally { trials, feasible, unknown, rules, entries, .. })| {
            let (agents, range) = self.cell(cell);
            let rule = |((_, name), count)| format!("\"{name}\": {count}");
            let rules = Greedy::ALL.into_iter().zip(rules).map(rule).collect::<Vec<_>>().join(", ");
            format!(
                "\n  {{\"agents\": {agents}, \"range\": {range}, \"trials\": {trials}, \
                 \"feasible\": {feasible}, \"unknown\": {unknown}, \"rules\": {{{rules}}}, \
                 \"entries\": {entries}}}"
            )
        };
        format!("{{\"cells\": [{}\n]}}\n", cells.iter().map(object).collect::<Vec<_>>().join(","))
    }
}
