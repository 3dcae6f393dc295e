//! The program says how it understood what it was given, and what its answer rests on.

use serde_json::json;

use crate::program::run;

const LINE: &str = "#t=11&agents=1:3,4:1,5:6,11:11";

#[test]
fn verify_says_which_written_hand_off_is_impossible() {
    let errors = |link, legs: &[(&str, &str, &str)]| {
        let leg = |(agent, pickup, dropoff): &(_, _, _)| {
            format!(r#"{{"agent": "{agent}", "pickup": {pickup}, "dropoff": {dropoff}}}"#)
        };
        let file =
            format!(r#"{{"schedule": [{}]}}"#, legs.iter().map(leg).collect::<Vec<_>>().join(","));
        let result = run(&["verify", link, "--order-file", "-"], &file);
        assert!(result.status == 0 && result.output.starts_with("accepted"));
        assert!(result.errors.is_empty() || result.errors.contains("Only the order was checked"));
        let said = run(&["verify", link, "--order-file", "-", "--json"], &file).json();
        assert_eq!(said["impossible"].is_string(), !result.errors.is_empty());
        result.errors
    };
    let good = [("a1", "0", "2"), ("a4", "2.0", "4"), ("a2", "4", "\"5\""), ("a3", "5", "11")];
    assert_eq!(errors(LINE, &good), "");
    for (index, leg, fault) in [
        (
            0,
            ("a1", "77", "500"),
            "Leg 1 is impossible as written: a1 picks up at 77, but the message lies at 0.",
        ),
        (
            1,
            ("a4", "2", "4.5"),
            "Leg 2 is impossible as written: a4 would walk 11.5 to carry from 2 to 4.5",
        ),
        (
            2,
            ("a2", "\"far\"", "5"),
            "Leg 3 is impossible as written: a2 has a pickup or a dropoff that is no",
        ),
        (3, ("a3", "5", "10"), "the last leg ends at 10, short of the target"),
    ] {
        let mut legs = good;
        legs[index] = leg;
        let errors = errors(LINE, &legs);
        assert!(errors.contains(fault), "{errors}");
    }
    assert_eq!(errors("#s=4&t=0&agents=4:3,2:3", &[("a1", "4", "1.5"), ("a2", "1.5", "0")]), "");
}

#[test]
fn an_order_has_names_or_places_and_a_name_wins() {
    let legs = |link, order| {
        let legs = run(&["verify", link, "--order", order, "--json"], "").json()["legs"].clone();
        json!(legs.as_array().unwrap().iter().map(|leg| &leg["agent"]).collect::<Vec<_>>())
    };
    assert_eq!(legs(LINE, "1,4"), json!(["a1", "a4"]));
    assert_eq!(legs(LINE, "a1, 4"), json!(["a1", "a4"]));
    assert_eq!(legs("#t=4&agents=1:2:2,2:5:1", "2,1"), json!(["2", "1"]));
    assert_eq!(run(&["verify", LINE, "--order-file", "-"], "1\n4\n2\n3\n").status, 0);
    for order in ["0", "5"] {
        let refused = run(&["verify", LINE, "--order", order], "");
        assert!(
            refused.status == 2 && refused.errors.contains("from 1 to 4"),
            "{}",
            refused.errors
        );
    }
}

#[test]
fn a_count_is_met_or_refused() {
    for args in [
        "--family hubs --agents 9 --count 5",
        "--infeasible --count 2",
        "--count 5",
        "--level easy --seed 18446744073709551615 --count 2",
    ] {
        let refused = run(&[&["generate"][..], &args.split(' ').collect::<Vec<_>>()].concat(), "");
        assert_eq!((refused.status, &*refused.output), (2, ""), "{args}");
    }
    assert_eq!(run(&["generate", "--family", "hubs", "--count", "1"], "").status, 0);
}

#[test]
fn a_list_past_the_limit_is_not_miscounted() {
    let list = format!("[{}1]", "1,".repeat(200_003));
    for file in [
        format!(r#"{{"items": {list}, "sum": 15}}"#),
        format!(r#"{{"sets": [{list}, [1], [1], [1]], "sum": 4}}"#),
    ] {
        assert!(run(&["reduce", "-"], &file).errors.contains("too many items"));
    }
    let columns = format!(r#"{{"target": 1, "position": {list}, "range": [1]}}"#);
    let link = format!("#t=5&agents={}", "1:3,".repeat(300_000));
    for file in [columns, link] {
        assert!(run(&["solve", "-"], &file).errors.contains("more agents than the limit"));
    }
}

#[test]
fn figures_in_whole_steps_say_so() {
    let explained = run(&["explain", "#t=10&agents=6:5,0:1,8:7", "--agent", "a1"], "").output;
    assert!(explained.contains("least range: 10 for a1"), "{explained}");
    assert!(explained.contains("the figures below count in steps of 1\nbottleneck"), "{explained}");
    let tenths = run(&["explain", "#t=1&agents=0.6:1.7", "--agent", "a1"], "").output;
    assert!(tenths.contains("steps of 0.1\nleeway"), "{tenths}");
}

#[test]
fn an_experiment_says_how_it_read_a_comma_that_could_be_part_of_a_number() {
    let errors = |agents, ranges| {
        run(&["experiment", "--agents", agents, "--ranges", ranges, "--trials", "1"], "").errors
    };
    let told = errors("100, 1,500", "0,05");
    assert!(told.contains("agents was read as 3 numbers: “1,500” is 1 and 500"), "{told}");
    assert!(told.contains("ranges was read as 2 numbers: “0,05” is 0 and 5"), "{told}");
    assert!(errors("100,12,500", "0.1").contains("“12,500” is 12 and 500"));
    assert_eq!(errors("10,20,300,1000", "0.05,0.5,1"), "");
    assert!(errors("10, 1.000", "0.1").contains("“1.000” was read as 1,"));
    assert_eq!(errors("100, 500", "1, 5"), "");
}
