//! `solve`, `table` and `verify`: the commands that decide an instance or check an order.

use std::time::Instant;

use relayline::{Failure, Instance, Table, Verdict, solve, verify};

use crate::{
    Report, Status,
    args::{Engine, Limits},
    print::{Printer, json_text},
    progress::within,
};

pub fn run_solve(instance: &Instance, engine: Engine, limits: &Limits, json: bool) -> Report {
    let started = Instant::now();
    let verdict = within(limits, |budget| match engine {
        Engine::Search => solve(instance, budget),
        Engine::Table => Table::new(instance, budget)
            .map_or_else(|limit| Verdict::Unknown { limit }, |table| table.verdict().clone()),
    });
    let seconds = started.elapsed().as_secs_f64();
    let printer = Printer(instance);
    let (source, target) =
        (instance.decimal(instance.source()), instance.decimal(instance.target()));
    let (word, meaning, legs) = match &verdict {
        Verdict::Feasible { schedule } => {
            ("feasible", format!("the message can get from {source} to {target}"), &schedule[..])
        }
        Verdict::Infeasible => (
            "infeasible",
            format!("no order of the agents gets the message from {source} to {target}"),
            &[][..],
        ),
        Verdict::Unknown { limit } => ("unknown", limit.to_string(), &[][..]),
    };
    let output = if json {
        format!(
            "{{\"verdict\": \"{word}\", \"schedule\": {}, \"seconds\": {seconds:.9}}}\n",
            instance.legs_to_json(legs)
        )
    } else {
        format!("{word}: {meaning}\n{}", printer.legs(legs))
    };
    match verdict {
        Verdict::Unknown { limit } => Report { output, ..Report::over_budget(limit) },
        _ => Report::new(Status::Answered, output),
    }
}

pub fn run_table(instance: &Instance, limits: &Limits, json: bool) -> Report {
    let printer = Printer(instance);
    within(limits, |budget| Table::new(instance, budget)).map_or_else(
        Report::over_budget,
        |table| {
            Report::new(
                Status::Answered,
                if json { printer.table_json(&table) } else { printer.table(&table) },
            )
        },
    )
}

pub fn run_bars(instance: &Instance, limits: &Limits, json: bool) -> Report {
    let printer = Printer(instance);
    within(limits, |budget| Table::bars(instance, budget)).map_or_else(
        Report::over_budget,
        |bars| {
            Report::new(
                Status::Answered,
                if json { printer.bars_json(&bars) } else { printer.bars(&bars) },
            )
        },
    )
}

/// `impossible` says what is wrong with the pickups and dropoffs that came with the order.
pub fn run_verify(
    instance: &Instance,
    order: &[usize],
    impossible: Option<String>,
    json: bool,
) -> Report {
    let verification = verify(instance, order);
    let printer = Printer(instance);
    let number = |units| instance.decimal(units);
    let name = |agent: usize| &instance.agents()[agent].name;
    let target = instance.target();
    let failure = verification.failure.map(|failure| match failure {
        Failure::Repeated { agent } => (Some(agent), format!("{} is named twice, and an agent moves only once", name(agent))),
        Failure::OutOfReach { agent, at } => {
            let (position, range) = (instance.agents()[agent].position, instance.agents()[agent].range);
            let (at, distance, range) = (number(at), number((position - at).abs()), number(range));
            (Some(agent), format!("{} cannot reach the message at {at}, which is {distance} away, with range {range}", name(agent)))
        }
        Failure::Short { at } => {
            (None, format!("the message stops at {}, which is {} short of the target", number(at), number((target - at).abs())))
        }
        other => unreachable!("every name was found, yet the verifier says {other:?}"),
    });
    let legs = &verification.legs;
    let output = match (&failure, json) {
        (None, false) => {
            format!("accepted: the message gets to {}\n{}", number(target), printer.legs(legs))
        }
        (Some((_, reason)), false) => {
            format!("rejected: {}\n{}", crate::print::printable(reason), printer.legs(legs))
        }
        (_, true) => {
            let at = number(legs.last().map_or(instance.source(), |leg| leg.dropoff)).to_json();
            let described = failure.as_ref().map_or("null".into(), |(agent, reason)| {
                let agent = agent.map_or("null".into(), |agent| json_text(name(agent)));
                format!("{{\"agent\": {agent}, \"at\": {at}, \"reason\": {}}}", json_text(reason))
            });
            let remark =
                impossible.as_ref().map(|it| format!(", \"impossible\": {}", json_text(it)));
            let remark = remark.unwrap_or_default();
            format!(
                "{{\"delivers\": {}, \"legs\": {}, \"failure\": {described}{remark}}}\n",
                failure.is_none(),
                instance.legs_to_json(legs)
            )
        }
    };
    let status = if failure.is_some() { Status::Rejected } else { Status::Answered };
    let complaint = impossible.map(|fault| {
        format!("Only the order was checked, with each agent carrying as far as it can. {fault}")
    });
    Report { status, output, complaint }
}
