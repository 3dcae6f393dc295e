//! A reading is certain, or it is told as a guess, or the file is refused for its real cause.

use relayline::{Error, Instance, ReadOptions, Reading};

use crate::program::run;

const PLAIN: &str = "t=4&agents=1:2,2:5";

fn read(text: &str, columns: Option<&str>) -> Result<Reading, Error> {
    Reading::new(text.as_bytes(), ReadOptions::default().target("4").columns(columns))
}

fn numbers(instance: &Instance) -> Vec<(i128, i128)> {
    instance.agents().iter().map(|agent| (agent.position, agent.range)).collect()
}

/// Each holds the agents of `PLAIN`.
const CERTAIN: [&str; 14] = [
    "name,position,range\ntarget,4,\na1,1,2\na2,2,5\n",
    r#"{"version": 1, "target": 4, "agents": [{"position": 1, "range": 2}, {"position": 2, "range": 5}]}"#,
    "#t=4&agents=1:2,2:5",
    "range;load;position\n2;7;1\n5;7;2",
    "Energy (km)\tPosition (km)\n2\t1\n5\t2",
    "# range position\n2.0e+00 1.0e+00\n5.0e+00 2.0e+00",
    "| range | position |\n|--|--|\n| 2 | 1 |\n| 5 | 2 |",
    r#"{"range": [2, 5], "position": [1, 2]}"#,
    "position,1,2\nrange,2,5",
    ",position,range\n0,1,2\n1,2,5",
    "      name  position  range\n0  Drone 1         1      2\n1  Drone 2         2      5",
    "   top speed  position  range  load\n0          9         1      2     7\n1          9         2      5     7",
    "top speed  position  range  load\n9  1  2  7\n9  2  5  7",
    "rec.array([(2, 1), (5, 2)], dtype=[('range', '<i8'), ('position', '<i8')])",
];

#[test]
fn a_header_that_lines_up_makes_a_reading_certain() {
    for text in CERTAIN {
        let reading = read(text, None).unwrap_or_else(|error| panic!("{text}: {error}"));
        assert_eq!(numbers(&reading.instance), [(1, 2), (2, 5)], "{text}");
        assert_eq!((reading.guess, reading.warnings), (None, vec![]), "{text}");
    }
}

/// With the first agent as it is understood.
const GUESSED: [(&str, &str); 19] = [
    ("1,2\n2,5", "“a1”, with position 1 and range 2"),
    ("Ada 1 2\nBo 2 5", "“Ada”, with position 1 and range 2"),
    ("0 2 4\n2 2 2", "“0”, with position 2 and range 4"),
    ("[[1, 2], [2, 5]]", "“a1”, with position 1 and range 2"),
    ("[[1. 2.]\n [2. 5.]]", "“a1”, with position 1 and range 2"),
    ("{'Ada': (1, 2), 'Bo': (2, 5)}", "“Ada”, with position 1 and range 2"),
    (r#"{"target": 4, "agents": [[1, 2], [2, 5]]}"#, "“a1”, with position 1 and range 2"),
    (
        "     [,1] [,2] [,3]\n[1,]    1    2    3\n[2,]    2    5    7",
        "“1”, with position 2 and range 3",
    ),
    ("\"V1\",\"V2\"\n1,2\n2,5", "“a1”, with position 1 and range 2"),
    ("   0  1\n0  1  2\n1  2  5", "“a1”, with position 1 and range 2"),
    ("# rnage position\n2 1\n5 2", "“a1”, with position 2 and range 1"),
    ("position,range\n1,1,2\n2,2,5", "“a1”, with position 1 and range 2"),
    ("name,position,range\n1,Ada,1,2\n2,Bo,2,5", "“Ada”, with position 1 and range 2"),
    ("# radius,centre\n2,1\n5,2", "“a1”, with position 2 and range 1"),
    ("range.position\n2,5", "“a1”, with position 2 and range 5"),
    ("a,r,5\n1,2", "“a1”, with position 1 and range 2"),
    ("0,1\n1,2", "“a1”, with position 0 and range 1"),
    ("x,1,1\nr,3,5", "“x”, with position 1 and range 1"),
    ("position\trange\n1\t1\t2\n2\t2\t5", "“a1”, with position 1 and range 2"),
];

#[test]
fn any_other_reading_is_told_with_its_first_agent() {
    for (text, agent) in GUESSED {
        let reading = read(text, None).unwrap_or_else(|error| panic!("{text}: {error}"));
        let guess = reading.guess.unwrap_or_else(|| panic!("{text}: no guess"));
        assert!(guess.contains(agent), "{text}: {guess}");
    }
}

#[test]
fn the_list_that_comes_with_a_guess_confirms_it() {
    for (text, _) in GUESSED {
        let guessed = read(text, None).unwrap();
        let confirmed = read(text, Some(&guessed.columns));
        let confirmed = confirmed.unwrap_or_else(|error| panic!("{text}: {error}"));
        assert_eq!((confirmed.instance, confirmed.guess), (guessed.instance, None), "{text}");
    }
}

#[test]
fn listed_columns_overrule_any_header() {
    for (text, columns) in [
        ("2,1\n5,2", "range,position"),
        ("[[2, 1], [5, 2]]", "range, Position"),
        ("7,1,9,2\n7,2,9,5", "skip,position,skip,range"),
        ("wo;wieweit\n1;2\n2;5", "position,range"),
        ("position,range\n2,1\n5,2", "range,position"),
        ("pos,energy,battery\n1,9,2\n2,9,5", "position,skip,range"),
        (r#"{"0":{"0":1,"1":2},"1":{"0":2,"1":5}}"#, "position,range"),
        (r#"[{"wo": 1, "weit": 2}, {"wo": 2, "weit": 5}]"#, "position,range"),
    ] {
        let reading = read(text, Some(columns)).unwrap_or_else(|error| panic!("{text}: {error}"));
        assert_eq!(reading.instance, Instance::from_link(PLAIN).unwrap(), "{text}");
        assert_eq!((reading.guess, reading.warnings), (None, vec![]), "{text}");
    }
    for (columns, message) in [
        ("position,colour", "has “colour”"),
        ("position,position", "“position” twice"),
        ("position,skip", "lacks “range”"),
        ("name,position,range", "There are 2 columns, but the list of columns has 3"),
    ] {
        let error = read("1,2\n2,5", Some(columns)).unwrap_err().to_string();
        assert!(error.contains(message), "{columns}: {error}");
    }
}

#[test]
fn a_refusal_names_the_real_cause_and_the_way_out() {
    const AS_CSV: &str = "save the data as CSV";
    for (text, cause, way_out) in [
        ("[[1. 2. 3.]\n [2. 5. 7.]]", "Agent 1 of the list", "Each item of the list is one agent"),
        ("[[1 2 3]\n [2 5 7]]", "Agent 1 of the list", "Each item of the list is one agent"),
        ("target: 4\nagents:\n  - [1, 2]\n  - [2, 5]", "“- [1, 2]”", AS_CSV),
        ("t = 4\nagents = [1 2; 2 5]", "Row 2", AS_CSV),
        ("t = 4\nposition = c(1, 2)\nrange = c(2, 5)", "Row 2", AS_CSV),
        ("t = 4\n# 1,2\n# 2,5", "No agent was read", AS_CSV),
        (r#"{"0":{"0":1,"1":2},"1":{"0":2,"1":5}}"#, "only numbered", AS_CSV),
        ("ans =\n\n     1     2\n     2     5\n", "“ans =” stands where a header would", AS_CSV),
        ("name position range\nDrone 1 1 2", "4 cells for 3 columns", "needs quotes"),
        ("5.551115123125782702e-17 2\n1 12", "Row 1", "round the numbers"),
    ] {
        let error = read(text, None).expect_err(text).to_string();
        assert!(error.contains(cause) && error.contains(way_out), "{text}: {error}");
    }
}

#[test]
fn the_program_tells_a_guess_in_one_line() {
    let solve = |text, more: &[&str]| run(&[&["solve", "-", "--target", "4"], more].concat(), text);
    let guessed = solve("2,1\n5,2", &[]);
    assert!(guessed.output.starts_with("infeasible"));
    assert_eq!((guessed.status, guessed.errors.lines().count()), (0, 1));
    assert!(guessed.errors.contains("position 2 and range 1"), "{}", guessed.errors);
    assert!(guessed.errors.contains("--columns position,range"), "{}", guessed.errors);

    let listed = solve("2,1\n5,2", &["--columns", "range,position"]);
    assert!(listed.output.starts_with("feasible"));
    assert_eq!(listed.errors, "");

    let refused = solve("wo,weit\n1,2", &[]);
    assert_eq!((refused.status, &*refused.output), (2, ""));
    assert!(refused.errors.contains("--columns"), "{}", refused.errors);

    let unread = solve("agents:\n  - [1, 2]", &[]);
    assert_eq!((unread.status, &*unread.output), (2, ""));
}
