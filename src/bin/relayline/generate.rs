//! `generate` and `reduce`: the commands that write instances.

use std::{io, path::Path};

use relayline::{Budget, Instance, Level, Reduction, Verdict, solve};

use crate::{Report, Status, args::Recipe, input::read, output, print::json_text};

pub fn generate(recipe: &Recipe) -> Result<Report, String> {
    match (recipe.level, recipe.count) {
        (_, Some(count)) if recipe.seed.checked_add(u64::from(count) - 1).is_none() => {
            return Err(format!(
                "{count} seeds from {} on would pass the last, {}.",
                recipe.seed,
                u64::MAX
            ));
        }
        (Some(level), Some(count)) => {
            let report = exercises(level, recipe.seed, count, recipe.json);
            return Ok(report.unwrap_or_else(Report::unwritten));
        }
        (Some(level), None) => return Ok(written(&level.exercise(recipe.seed), recipe.json)),
        (None, Some(2..)) => {
            return Err(
                "--count lists exercises, so it needs --level. A file holds one instance: for \
                        several of a family, run this once for each --seed."
                    .into(),
            );
        }
        (None, _) => {}
    }
    if recipe.agents == 0 && !recipe.infeasible {
        return Err(
            "Without agents nothing delivers. Ask for at least one, or add --infeasible.".into()
        );
    }
    let pair =
        recipe.family.generate(recipe.agents, recipe.seed).map_err(|error| error.to_string())?;
    Ok(written(if recipe.infeasible { &pair.infeasible } else { &pair.feasible }, recipe.json))
}

pub fn reduce(file: &Path, json: bool) -> Result<Report, String> {
    Ok(written(read(file, Reduction::read)?.instance(), json))
}

fn written(instance: &Instance, json: bool) -> Report {
    Report::new(Status::Answered, if json { instance.to_json() } else { instance.to_csv() })
}

/// One line per exercise, with its answer and the link that hands it out.
fn exercises(level: Level, first: u64, count: u32, json: bool) -> io::Result<Report> {
    let line = |seed| {
        let (instance, level) = (level.exercise(seed), level.name());
        let (verdict, legs) = match solve(&instance, &mut Budget::default()) {
            Verdict::Feasible { schedule } => ("feasible", schedule),
            Verdict::Infeasible => ("infeasible", Vec::new()),
            Verdict::Unknown { .. } => ("unknown", Vec::new()),
        };
        let link = format!("#view=try&exercise=1&{}", instance.to_link());
        if json {
            let (schedule, link) = (instance.legs_to_json(&legs), json_text(&link));
            // The names of an exercise's agents have no spaces.
            let instance = instance.to_json().split_whitespace().collect::<Vec<_>>().join(" ");
            let fields = instance.trim_matches(['{', ' ', '}']);
            format!(
                "{{\"level\": \"{level}\", \"seed\": {seed}, {fields}, \"verdict\": \"{verdict}\", \
                 \"schedule\": {schedule}, \"link\": {link}}}\n"
            )
        } else {
            let order: Vec<_> =
                legs.iter().map(|leg| instance.agents()[leg.agent].name.as_str()).collect();
            format!("{level},{seed},{verdict},{},\"{link}\"\n", order.join(" "))
        }
    };
    output::write(if json { "" } else { "level,seed,verdict,order,link\n" })?;
    for seed in (first..=u64::MAX).take(count as usize) {
        output::write(&line(seed))?;
    }
    Ok(Report::new(Status::Answered, String::new()))
}
