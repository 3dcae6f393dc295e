//! The `relayline` program, run as a user runs it.

use std::{
    io::Write,
    process::{Command, Stdio},
};

use serde_json::{Value, json};

const TWO_AGENTS: &str = "name,position,range\ntarget,4,\na1,1,2\n\"b, c\",2,5\n";

pub struct Run {
    pub status: i32,
    pub output: String,
    pub errors: String,
}

impl Run {
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.output).unwrap()
    }
}

pub fn run(args: &[&str], input: &str) -> Run {
    let mut command = Command::new(env!("CARGO_BIN_EXE_relayline"));
    command.args(args).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    // A command that refuses its arguments never reads.
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let result = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run {
        status: result.status.code().unwrap(),
        output: text(result.stdout),
        errors: text(result.stderr),
    }
}

#[test]
fn solve_gives_the_schedule_with_either_engine() {
    for engine in ["search", "table"] {
        let answer = run(&["solve", "-", "--json", "--engine", engine], TWO_AGENTS).json();
        assert_eq!(answer["verdict"], "feasible");
        let legs = json!([{"agent": "a1", "pickup": 0, "dropoff": 1}, {"agent": "b, c", "pickup": 1, "dropoff": 4}]);
        assert_eq!(answer["schedule"], legs);
        assert!(answer["seconds"].is_number());
    }
    let expected = "\
feasible: the message can get from 0 to 4

agent  starts at  picks up at  drops off at  walks  of range
a1             1            0             1      2         2
b, c           2            1             4      4         5
";
    assert_eq!(run(&["solve", "-"], TWO_AGENTS).output, expected);
}

#[test]
fn infeasible_is_an_answer_and_the_ends_can_be_replaced() {
    let result = run(&["solve", "-", "--json", "--source", "-1.5", "--target", "4"], TWO_AGENTS);
    assert_eq!((result.status, &result.json()["verdict"]), (0, &json!("infeasible")));
}

#[test]
fn long_numbers_are_written_as_strings() {
    let result =
        run(&["solve", "-", "--json", "--target", "9007199254740993"], "0,9007199254740993");
    assert_eq!(result.json()["schedule"][0]["dropoff"], "9007199254740993");
}

#[test]
fn table_lists_the_columns_from_the_target() {
    let columns = &run(&["table", "-", "--json"], TWO_AGENTS).json()["columns"];
    assert_eq!(columns[0], json!({"p": 4, "sets": [[]]}));
    assert_eq!(columns[1], json!({"p": 3, "sets": []}));
    assert!(run(&["table", "-"], TWO_AGENTS).output.ends_with("0  {a1, b, c}\n"));
}

#[test]
fn verify_accepts_or_says_where_the_order_fails() {
    let verify = |order| run(&["verify", "-", "--json", "--order", order], TWO_AGENTS);
    assert_eq!(verify("a1,\"b, c\"").status, 0);
    let short = verify("\"b, c\"");
    assert_eq!((short.status, &short.json()["failure"]["at"]), (1, &json!(3)));
    assert_eq!(verify("a1,a1").status, 1);
    assert_eq!(verify("a9").status, 2);
}

#[test]
fn generate_makes_both_sides_of_the_threshold() {
    for family in ["small", "uniform", "multiscale", "hubs", "depots"] {
        for (flag, verdict) in [("--json", "feasible"), ("--infeasible", "infeasible")] {
            let instance =
                run(&["generate", "--family", family, "--agents", "300", flag], "").output;
            assert_eq!(run(&["solve", "-", "--json"], &instance).json()["verdict"], verdict);
        }
    }
}

#[test]
fn bad_input_has_status_2_and_a_spent_budget_status_3() {
    for (args, input, status, message) in [
        (&["solve", "-"][..], "1,2", 2, "--target"),
        (&["solve", "-"], "target,3\n1,-2", 2, "Row 2: The range of a1 is -2"),
        (&["solve", "-"], "target,3\n1,\u{1B}[2J", 2, "\\u{1b}[2J"),
        (&["solve", "no-such-file"], "", 2, "no-such-file"),
        (&["solve", "-", "--timeout", "-1"], TWO_AGENTS, 2, "from 0 up"),
        (&["generate", "--agents", "0"], "", 2, "at least one"),
        (&["generate", "--agents", "200001"], "", 2, "200,000"),
        (&["table", "-", "--target", "1e9"], TWO_AGENTS, 3, "columns"),
        (&["solve", "tests/data/bench/hubs-10000-yes.csv", "--timeout", "0"], "", 3, "--timeout"),
    ] {
        let result = run(args, input);
        assert_eq!(result.status, status, "{args:?}");
        assert!(result.errors.contains(message), "{}", result.errors);
    }
    let unknown =
        run(&["solve", "-", "--json", "--engine", "table", "--target", "1e9"], TWO_AGENTS);
    assert_eq!((unknown.status, &unknown.json()["verdict"]), (3, &json!("unknown")));
}

#[test]
fn explain_says_how_close_it_is() {
    assert_eq!(
        run(&["explain", "-", "--json"], TWO_AGENTS).json(),
        json!({"furthest": 5, "gamma": 0.889})
    );
    let short = run(&["explain", "-", "--json", "--target", "9"], TWO_AGENTS).json();
    assert_eq!(short["repair"], json!({"agent": "b, c", "extra": 4, "smallest": true}));
    let text = run(&["explain", "-", "--target", "9"], TWO_AGENTS).output;
    assert!(
        text.contains("furthest: 5, which is 4 short") && text.contains("4 more range for b, c"),
        "{text}"
    );
    let idle = run(&["explain", "-", "--json"], r#"{"target": -2, "agents": []}"#);
    assert_eq!(
        (idle.status, idle.json()),
        (
            0,
            json!({"furthest": 0, "gamma": null, "bottleneck": {"from": 0, "to": -1, "agents": []}})
        )
    );
    let hurried = run(&["explain", "-", "--json", "--timeout", "0"], TWO_AGENTS);
    assert_eq!((hurried.status, &hurried.json()["gamma"]), (3, &json!("unknown")));
}

#[test]
fn explain_gives_the_known_leeways_and_bottlenecks() {
    for line in include_str!("../data/leeway.jsonl").lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let agent = case["leeway"]["agent"].as_str().unwrap();
        let answer =
            run(&["explain", "-", "--json", "--agent", agent], &case["instance"].to_string())
                .json();
        assert_eq!(answer["leeway"], case["leeway"], "{line}");
        for end in ["from", "to"] {
            assert_eq!(answer["bottleneck"][end], case["bottleneck"][end], "{line}");
        }
    }
}

#[test]
fn explain_tells_the_leeway_in_the_users_coordinates() {
    let link = "#t=-2.2&agents=-0.2:0.3,-0.7:0.2,-1.1:0.3,-1.2:0.5,-1.5:1.6,-1.6:0.9,-1.8:1.9";
    let explain = |more: &[&str]| run(&[&["explain", link, "--agent"], more].concat(), "");
    let expected = "\
bottleneck: from 0 to -2.2, which no order crosses, even with every agent there unspent (a1, a2, a3, a4, a5, a6, a7)
leeway: with its range of 0.9, a6 delivers from -1.5 to -1.3, -0.8 to 0.8
least range: 1 for a6, where it stands
";
    let text = explain(&["a6"]).output;
    assert!(text.ends_with(expected), "{text}");
    assert_eq!(
        explain(&["a6", "--json"]).json()["leeway"],
        json!({"agent": "a6", "leastRange": 1, "positions": [[-1.5, -1.3], [-0.8, 0.8]]})
    );
    let hurried = explain(&["a6", "--json", "--timeout", "0"]);
    let unknown = &json!("unknown");
    assert_eq!(
        (hurried.status, &hurried.json()["leeway"], &hurried.json()["bottleneck"]),
        (3, unknown, unknown)
    );
    let nobody = explain(&["a9"]);
    assert_eq!((nobody.status, &nobody.output[..]), (2, ""));
    assert!(nobody.errors.contains("--agent names “a9”"), "{}", nobody.errors);
}

#[test]
fn augment_delivers_with_twice_the_range_or_refutes() {
    let answer = |target| run(&["augment", "-", "--json", "--target", target], TWO_AGENTS).json();
    assert_eq!(answer("7")["schedule"][1], json!({"agent": "b, c", "pickup": 2, "dropoff": 7}));
    assert_eq!(answer("8"), json!({"verdict": "infeasible", "schedule": []}));
}

#[test]
fn reduce_writes_an_instance_that_solve_reads() {
    let input = r#"{"items": [1, 2, 3, 4], "sum": 49}"#;
    let line = run(&["reduce", "-", "--json"], input).json();
    assert_eq!(line["agents"][2], json!({"name": "a3", "position": 882, "range": 883}));
    assert!(
        run(&["solve", "-"], &run(&["reduce", "-"], input).output).output.starts_with("feasible")
    );
    let refused = run(&["reduce", "-"], &input.replace("49", "48"));
    assert!(
        refused.status == 2
            && refused.output.is_empty()
            && refused.errors.contains("promises at most 48")
    );
}

#[test]
fn exercises_in_bulk_are_the_single_ones_with_their_answers() {
    let bulk =
        run(&["generate", "--level", "hard", "--seed", "5", "--count", "4", "--json"], "").output;
    assert_eq!(bulk.lines().count(), 4);
    for (line, seed) in bulk.lines().zip(["5", "6", "7", "8"]) {
        let listed: Value = serde_json::from_str(line).unwrap();
        let single = run(&["generate", "--level", "hard", "--seed", seed, "--json"], "");
        assert_eq!(listed["agents"], single.json()["agents"]);
        assert_eq!(listed["verdict"], run(&["solve", "-", "--json"], line).json()["verdict"]);
        let linked = relayline::Instance::from_link(listed["link"].as_str().unwrap()).unwrap();
        assert_eq!(linked.to_json(), single.output);
    }
}

#[test]
fn verify_takes_its_order_from_a_file() {
    let verify =
        |order: &str| run(&["verify", "tests/data/files/figure1.json", "--order-file", "-"], order);
    let solved = run(&["solve", "tests/data/files/figure1.json", "--json"], "").output;
    for order in [
        &solved,
        "a5\na1\na7\na2\na4\na3\na6",
        "\u{FEFF}a5\r\n\"a1\"\r\n\r\na7\r\na2\ra4\n a3\na6\n",
    ] {
        assert!(verify(order).output.starts_with("accepted"), "{order}");
    }
    assert_eq!(verify("a1\n").status, 1);
    for (order, cause) in [
        ("a5\n\nAda\n", "Line 3 names “Ada”"),
        (r#"{"verdict": "unknown", "schedule": []}"#, "no order to check"),
        (r#"{"verdict": "feas"#, "not the output of `solve --json`"),
    ] {
        let result = verify(order);
        assert!(result.status == 2 && result.errors.contains(cause), "{}", result.errors);
    }
    assert!(run(&["verify", "-", "--order-file", "-"], TWO_AGENTS).errors.contains("cannot both"));
}

#[test]
fn verify_takes_an_order_that_no_command_line_could_hold() {
    let file = format!("{}/chain.csv", env!("CARGO_TARGET_TMPDIR"));
    let rows: String = (0..100_000).map(|position| format!("{position},1\n")).collect();
    std::fs::write(&file, format!("target,100000\n{rows}")).unwrap();
    let solved = run(&["solve", &file, "--json", "--timeout", "1e9"], "").output;
    let answer = run(&["verify", &file, "--order-file", "-", "--json"], &solved).json();
    assert_eq!(
        (&answer["delivers"], answer["legs"].as_array().unwrap().len()),
        (&json!(true), 100_000)
    );
}

#[test]
fn skipped_lines_with_numbers_are_reported_beside_the_answer() {
    let result = run(&["solve", "-", "--json"], &format!("Robots\n{TWO_AGENTS}# 3,9\n"));
    assert_eq!((result.status, &result.json()["verdict"]), (0, &json!("feasible")));
    assert_eq!(
        result.errors,
        "relayline: standard input: Row 6, “# 3,9”, was skipped as a comment.\n"
    );
}

#[test]
fn a_link_stands_for_a_file() {
    let verdict =
        |args: &[&str]| run(&[&["solve", "--json"], args].concat(), "").json()["verdict"].clone();
    let long = format!("https://example.org/#t=4&agents={}1:2,2:5", "9:0,".repeat(2000));
    assert_eq!(verdict(&[&long]), "feasible");
    assert_eq!(verdict(&["#t=4&agents=1:2,2:5", "--target", "5,5"]), "infeasible");
    assert!(run(&["solve", "#agents=1:2"], "").errors.contains("Give one with --target"));
    assert!(run(&["solve", "no#such.csv"], "").errors.contains("no#such.csv: "));
    let built = run(&["reduce", "-"], r#"{"items": [1, 2, 3, 4], "sum": 49}"#).output;
    assert_eq!(run(&["reduce", "#items=1,2,3,4&sum=49"], "").output, built);

    let file = format!("{}/#t=4&agents=1", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&file, TWO_AGENTS).unwrap();
    assert_eq!(verdict(&[&file]), "feasible");
}
