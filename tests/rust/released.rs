//! What the releases offered to programs and scripts. Later versions may add to it, and no more.

use std::time::Duration;

use relayline::*;
use serde_json::Value;

use crate::program::run;

/// Whether `now` has everything that `then` had. An object may have gained keys.
fn keeps(now: &Value, then: &Value) -> bool {
    match (now, then) {
        (Value::Object(now), Value::Object(then)) => {
            then.iter().all(|(key, then)| now.get(key).is_some_and(|now| keeps(now, then)))
        }
        (Value::Array(now), Value::Array(then)) => {
            now.len() == then.len() && now.iter().zip(then).all(|(now, then)| keeps(now, then))
        }
        _ => now == then,
    }
}

#[test]
fn the_program_reads_and_prints_what_it_did() {
    let recordings = [
        include_str!("../data/released/program.jsonl"),
        include_str!("../data/released/program-566bacc.jsonl"),
        include_str!("../data/released/program-1160a1e.jsonl"),
    ];
    for line in recordings.into_iter().flat_map(str::lines) {
        let case: Value = serde_json::from_str(line).unwrap();
        let args: Vec<_> =
            case["args"].as_array().unwrap().iter().flat_map(Value::as_str).collect();
        let mut result = run(&args, case["input"].as_str().unwrap());
        if result.output.starts_with("agents,range,") {
            // The experiment's last column is the search's effort, which may change.
            let counts = result.output.lines().map(|row| row.rsplit_once(',').unwrap().0);
            result.output = counts.flat_map(|row| [row, "\n"]).collect();
        }
        assert_eq!(result.status, case["status"], "{line}\n{}", result.errors);
        let output = if case["output"].is_string() { result.output.into() } else { result.json() };
        assert!(keeps(&output, &case["output"]), "{line}\nnow gives {output}");
    }
}

#[test]
fn the_crate_keeps_its_names_and_signatures() -> Result<(), Box<dyn std::error::Error>> {
    let budget = &mut Budget::default()
        .time(Duration::MAX)
        .memory(1 << 30)
        .on_progress(|Progress { seconds, .. }| assert!(seconds >= 0.0));
    let instance = Instance::new(0, 4, vec![Agent::new("a1", 1, 2), Agent::new("a2", 2, 5)])?;
    let options = ReadOptions::default().source("0").target(None);
    assert_eq!(Instance::read(instance.to_csv().as_bytes(), options)?, instance);
    assert_eq!(Instance::read(instance.to_json().as_bytes(), options)?, instance);
    assert_eq!(Instance::from_link(&instance.to_link())?, instance);
    assert_eq!(Instance::parse("0", "4", [("a1", "1", "2"), ("a2", "2", "5")])?, instance);
    let error: Error = Instance::read(b"1,2", options).unwrap_err();
    assert!(error.is_missing_target());

    let Verification { legs, failure, .. } = verify(&instance, &[0, 1]);
    let legs: Vec<Leg> = legs;
    assert_eq!(failure, None::<Failure>);
    assert_eq!(solve(&instance, budget), Verdict::Feasible { schedule: legs.clone() });
    assert_eq!(Table::new(&instance, budget)?.verdict(), &Verdict::Feasible { schedule: legs });
    assert!(twice_the_range(&instance).is_some());
    let Attempt { furthest, proven, .. } = best_attempt(&instance, budget);
    assert_eq!((furthest, proven), (5, true));
    let gamma: Result<Option<Decimal>, Limit> = least_gamma(&instance, budget);
    assert_eq!(gamma?.map(Decimal::to_json).as_deref(), Some("0.889"));
    let repair: Option<Repair> = smallest_repair(&Instance::from_link("t=4&agents=0:3")?, budget)?;
    assert_eq!(repair.map(|repair| (repair.agent, repair.extra)), Some((0, 1)));

    let Threshold { feasible, .. } = Family::Hubs.generate(5, 1)?;
    assert_eq!((feasible.agents().len(), Level::Easy.exercise(1).agents().len()), (5, 3));
    assert_eq!(Reduction::from_items(vec![1, 2, 3, 4], 49)?.instance().agents().len(), 6);

    let (_, warnings): (Instance, Vec<String>) =
        Instance::read_with_warnings(instance.to_csv().as_bytes(), options)?;
    assert!(warnings.is_empty());
    let bars: Vec<Bar> = Table::bars(&instance, budget)?;
    assert!(bars.iter().any(|Bar { set, from, to, .. }| (&set[..], *from, *to) == (&[1], 1, 2)));
    assert_eq!(Level::Expert.exercise(1).agents().len(), 7);
    let experiment = Experiment::new("100", "0.01,0.5", "20", "1")?;
    assert_eq!((experiment.cells(), experiment.trials()), (2, 20));
    assert_eq!(experiment.instance(1, 0).agents().len(), 100);
    let cells = [(1, Tally::default() + experiment.run(1, 0))];
    assert!(experiment.to_csv(&cells).contains("\n100,0.5,1,1,0,"));
    assert_eq!(
        serde_json::from_str::<Value>(&experiment.to_json(&cells))?["cells"][0]["trials"],
        1
    );
    Ok(())
}

#[test]
fn the_crate_keeps_its_readings_leeway_and_bottleneck() -> Result<(), Box<dyn std::error::Error>> {
    let options = ReadOptions::default().target("4");
    let Reading { guess, columns, warnings, .. } = Reading::new(b"2,1\n5,2", options)?;
    let told: (Option<String>, String, Vec<String>) = (guess, columns, warnings);
    assert!(told.0.is_some() && told.1 == "position,range" && told.2.is_empty());
    let Reading { instance, .. } = Reading::new(b"2,1\n5,2", options.columns("range,position"))?;
    assert_eq!(instance, Instance::from_link("t=4&agents=1:2,2:5")?);
    assert!(Reading::new(b"wo,weit\n1,2", options.columns(None)).unwrap_err().needs_columns());

    let budget = &mut Budget::default();
    let Leeway { is_needless, least_range, positions, unknown, .. } = leeway(&instance, 0, budget);
    assert_eq!((is_needless, least_range), (false, Some(2)));
    assert_eq!((positions, unknown), (vec![(-1, 4)], vec![]));
    let found: Option<Bottleneck> =
        bottleneck(&Instance::from_link("t=9&agents=0:4,6:3")?, budget)?;
    assert_eq!(found.map(|it| (it.from, it.to, it.agents)), Some((4, 6, vec![1])));
    Ok(())
}
