//! Every line of a file is read, or named with the reason why it is not.

use std::fs;

use proptest::{
    prelude::*,
    sample::{Index, select},
};
use relayline::{Agent, Error, Instance, ReadOptions, Reading, Reduction};

const PLAIN: &str = "t=4&agents=1:2,2:5";
const NAMED: &str = "t=4&agents=1:2:Ada,2:5:Bo";

/// Leaves out the guess, which `guesses.rs` tests.
fn read(text: impl AsRef<[u8]>) -> Result<(Instance, Vec<String>), Error> {
    let reading = Reading::new(text.as_ref(), ReadOptions::default().target("4"))?;
    Ok((reading.instance, reading.warnings))
}

fn link(link: &str) -> Instance {
    Instance::from_link(link).unwrap()
}

/// Each text gives the instance of `expected`, and no warning.
fn check_quiet(expected: &str, texts: &[&str]) {
    let wrong = texts.iter().map(|text| (text, read(text)));
    let wrong: Vec<_> =
        wrong.filter(|(_, result)| *result != Ok((link(expected), vec![]))).collect();
    assert!(
        wrong.is_empty(),
        "{}",
        wrong.iter().map(|each| format!("{each:?}\n")).collect::<String>()
    );
}

#[test]
fn the_files_that_are_easily_misread() {
    let sample = |name| read(fs::read(format!("tests/data/files/misread/{name}")).unwrap());
    for (name, expected) in [
        ("comment-with-comma.csv", PLAIN),
        ("numpy-savetxt.txt", PLAIN),
        ("python-pairs.txt", PLAIN),
        ("r-row-names.txt", NAMED),
        ("table.md", PLAIN),
        ("transposed.csv", "t=4&agents=1:3,1:5"),
        ("utf16-no-mark.txt", PLAIN),
    ] {
        assert_eq!(sample(name), Ok((link(expected), vec![])), "{name}");
    }
    let error = |name| sample(name).unwrap_err().to_string();
    assert!(error("open-quote.csv").starts_with("Row 3: A quote"));
    assert!(error("first-row-mistyped.csv").starts_with("Row 1: “1 2” looks like an agent"));
}

#[test]
fn what_r_and_pandas_write() {
    check_quiet(
        PLAIN,
        &[
            "\"position\" \"range\"\n\"1\" 1 2\n\"2\" 2 5",
            "\"position\",\"range\"\n\"7\",1,2\n\"3\",2,5",
            "\"\",\"position\",\"range\"\n\"1\",1,2\n\"2\",2,5",
            "\"\" \"position\" \"range\"\n\"1\" 1 2\n\"2\" 2 5",
            "\"V1\" \"V2\"\n\"1\" 1 2\n\"2\" 2 5",
            "\"V1\",\"V2\"\n1,2\n2,5",
            "\"\",\"V1\",\"V2\"\n\"1\",1,2\n\"2\",2,5",
            "  position range\n1        1     2\n2        2     5",
            "     [,1] [,2]\n[1,]    1    2\n[2,]    2    5",
            "     range position\n[1,]     2        1\n[2,]     5        2",
            "   position range\n      <num> <num>\n1:        1     2\n2:        2     5",
            ",position,range\n0,1,2\n1,2,5",
            ",0,1\n0,1,2\n1,2,5",
            "   0  1\n0  1  2\n1  2  5",
            "    position  range\n17       1.0      2\n4        2.0      5",
            " position  range\n        1      2\n        2      5",
        ],
    );
    check_quiet(
        NAMED,
        &[
            "\"position\" \"range\"\n\"Ada\" 1 2\n\"Bo\" 2 5",
            "\"name\" \"position\" \"range\"\n\"1\" \"target\" 4 NA\n\"2\" \"Ada\" 1 2\n\"3\" \"Bo\" 2 5",
            "\"\";\"name\";\"position\";\"range\"\n\"1\";\"Ada\";1,0;2\n\"2\";\"Bo\";2;5",
            "  name  position  range\n0  Ada         1      2\n1   Bo         2      5",
            "   position  range name\n0         1      2  Ada\n1         2      5   Bo",
            "      position  range\nname                 \nAda          1      2\nBo           2      5",
            ",name,position,range\n0,target,4.0,\n1,Ada,1.0,2.0\n2,Bo,2.0,5.0",
        ],
    );
    check_quiet(
        "t=4&agents=1:2:Ada Lee,2:5:Bo",
        &[
            "      name  position  range\n0  Ada Lee         1      2\n1       Bo         2      5",
            "name position range\nAda Lee 1 2\nBo 2 5",
        ],
    );
}

#[test]
fn what_numpy_and_python_write() {
    for delimiter in [" ", ",", ", ", "\t", ";", "|", ":", " & "] {
        let rows = "2.000000000000000000e+00_1.000000000000000000e+00\n5.0e+00_2.0e+00";
        for header in
            ["# range_position", "# range position", "# range, position", "range position"]
        {
            check_quiet(
                PLAIN,
                &[&format!("{header}\n{rows}\n# the end\n").replace('_', delimiter)],
            );
        }
    }
    check_quiet(
        PLAIN,
        &[
            "# range (km) position (km)\n2 1\n5 2",
            "[[1 2]\n [2 5]]",
            "[[1. 2.]\n [2. 5.]]",
            "array([[1.e+00, 2.e+00],\n       [2.e+00, 5.e+00]], dtype=float32)",
            "[[1, 2], [2, 5]]",
            "((1, 2), (2, 5),)",
            "(1, 2), (2, 5)",
            "[1, 2]\n[2, 5]",
            "[(np.int64(1), np.int64(2)), (np.float64(2.0), Decimal('5'))]",
            "import numpy as np\nt = 4\nrobots = np.array([\n  [1, 2],  # the slow one's\n  [2, 5],\n])",
            "positions = [1, 2]\nranges = [2, 5]",
            "{'target': 4, 'agents': [(1, 2), (2, 5)]}",
            r#"{"target": 4, "agents": [[1, 2], [2, 5]]}"#,
        ],
    );
    check_quiet(
        NAMED,
        &[
            "[('Ada', 1, 2), (\"Bo\", 2, 5), ('target', 4)]",
            "[[1, 2, 'Ada'], [2, 5, 'Bo']]",
            "[{'name': 'Ada', 'position': 1, 'range': 2}, {'name': 'Bo', 'position': 2, 'range': 5}]",
            "[Agent(name='Ada', position=1, range=2), Agent(name='Bo', position=2, range=5)]",
            "{'Ada': (1, 2), 'Bo': (2, 5)}",
            r#"{"name": ["Ada", "Bo"], "position": [1, 2], "range": [2, 5]}"#,
        ],
    );
}

#[test]
fn markdown_and_transposed_tables_and_comments() {
    check_quiet(
        PLAIN,
        &[
            "position | range\n:-- | --:\n1 | 2\n2 | 5",
            "## Agents\n\n|    |   position |   range |\n|---:|---:|---:|\n|  0 | 1 | 2 |\n|  1 | 2 | 5 |\n\nThat is all.",
            "position 1 2\nrange 2 5\ntarget 4",
            "Energy (km);2;5,0\nStart;1;2",
            ",0,1\nposition,1,2\nrange,2,5",
            "         [,1] [,2]\nposition    1    2\nrange       2    5",
            "# a \"quote, a; b\nposition,range\n# it's,\"open\n1,2\n#tight, too\n# source: my notes\n2,5",
            "position,range\n1,2\n\u{FEFF}Position,Range\n2,5",
            "s = 0\nt: 4\n1 2 # slow\n2 5",
            "1,2 # slow,\"old\n2,5",
            "１，２\n２，５",
        ],
    );
    check_quiet(
        NAMED,
        &[
            "| **Name** | `position` | _range_ |\n|:-:|--|--|\n| **Ada** | `1` | **2** |\nBo | 2 | 5",
            "name,Ada,Bo\nposition,1,2\nrange,2,5",
            "\tAda\tBo\nrange\t2\t5\nposition\t1\t2",
            "          Ada  Bo\nposition    1   2\nrange       2   5",
            "name,s,t,Ada,Bo\nposition,0,4,1,2\nrange,,,2,5",
            "| agent | Ada | Bo |\n|-|-|-|\n| x | 1 | 2 |\n| r | 2 | 5 |",
            "name,position,range,note\nAda,1,2,\"slow,\nand old\"\nBo,2,5,5\" wheels",
        ],
    );
    check_quiet("t=4&agents=1:2:~231,2:5:~232", &["name,position,range\n#1,1,2\n#2,2,5"]);
    check_quiet("t=4&agents=1:2:s,2:5:t", &["s,1,2\nt,2,5"]);
    check_quiet("t=4&agents=1:2:a,2:5:r,3:1:b", &["a,1,2\nr,2,5\nb,3,1"]);
}

#[test]
fn a_data_frame_as_json() {
    check_quiet(
        PLAIN,
        &[
            r#"{"position":{"0":1,"1":2},"range":{"0":2,"1":5}}"#,
            r#"{"agents":{"x":{"7":1.0,"3":2.0},"r":{"7":2,"3":5}}}"#,
            r#"{"position":[1,2],"range":[2,5]}"#,
            "{'position': {0: 1, 1: 2}, 'range': {0: 2, 1: 5}}",
        ],
    );
    check_quiet(
        NAMED,
        &[
            r#"{"position":{"Ada":1,"Bo":2},"range":{"Ada":2,"Bo":5}}"#,
            r#"{"name":{"0":"target","1":"Ada","2":"Bo"},"position":{"0":4,"1":1,"2":2},"range":{"0":null,"1":2.0,"2":5.0}}"#,
        ],
    );
    check_quiet("t=4&agents=1:2:a,2:5:r", &[r#"{"a":{"x":1,"r":2},"r":{"x":2,"r":5}}"#]);
}

#[test]
fn a_quoted_cell_may_have_several_lines_in_any_row() {
    for separator in [",", ";", "\t", "|", " "] {
        for (name, link_name) in [("Ada", "Ada"), ("#1", "~231")] {
            for table in [
                "name_position_range_note\nNAME_1_2_\"slow\nold\"\n",
                "name_position_note_range\nNAME_1_\"slow\nold\"_2\n",
                "name_note_position_range\nNAME_\"slow\n#old\"_1_2\n",
            ] {
                let text = table.replace('_', separator).replace("NAME", name);
                let texts = [&*text, &format!("# {text}"), &format!("#{text}")];
                check_quiet(&format!("t=4&agents=1:2:{link_name}"), &texts);
            }
        }
    }
}

#[test]
fn an_end_of_one_letter_is_no_warning_where_it_is_in_no_doubt() {
    check_quiet(
        PLAIN,
        &["s,0\nt,4\n1,2\n2,5", "1,2\n2,5\nt,4", "1,2\nt = 4\n2,5", "1,2\ntarget,4\n2,5"],
    );
}

#[test]
fn what_is_in_no_doubt_gets_no_warning() {
    check_quiet(
        PLAIN,
        &[
            "# my two agents\n1 2\n2 5",
            "# my agents\n1,2\n2,5",
            "position,range,sort\n1,2,7\n2,5,7",
        ],
    );
    check_quiet("t=4&agents=1:2:1,2:5:2", &["1,1,2\n2,2,5"]);
}

#[test]
fn utf16_needs_no_mark_whatever_it_begins_with() {
    for title in ["Агенты", "一览", "😀", "Ā\u{3000}\u{3000}"] {
        let text = format!("{title}\n1\t2\n2\t5");
        for order in [u16::to_le_bytes, u16::to_be_bytes] {
            let bytes: Vec<_> = text.encode_utf16().flat_map(order).collect();
            assert_eq!(read(bytes), Ok((link(PLAIN), vec![])), "{title}");
        }
    }
}

#[test]
fn a_line_with_numbers_is_never_skipped_in_silence() {
    for (text, agents, warning) in [
        ("name,position,range\nAda,1,2\n# Bo,2,5", 2, "Row 3, “# Bo,2,5”, was read as an agent."),
        ("# name;position;range\n# Bo;2;5", 1, "Row 2, “# Bo;2;5”, was read as an agent."),
        ("name,position,range\n#1,1,2\n# Bo,2,5", 2, "Row 3, “# Bo,2,5”, was read as an agent."),
        ("name,position,range\nAda,1,2\n# Bo,2,5,7", 1, "was skipped as a comment."),
        ("Ada,1,2\n# Bo,2,5", 1, "Row 2, “# Bo,2,5”, was skipped as a comment."),
        (
            "position,range\n1,2\ns,5\n3,1",
            2,
            "Row 3, “s,5”, was read as an end of the line, though",
        ),
        ("1 2\nT 5\n3 1", 2, "Row 2, “T 5”, was read as an end of the line, though"),
        (
            "range;position\n1;2\nt;5\n3;1",
            2,
            "Row 3, “t;5”, was read as an end of the line, though",
        ),
        (
            "name,x,range\nr,0,2\nt,2,\nu,4,2",
            2,
            "Row 3, “t,2,”, was read as an end of the line, though",
        ),
        ("position,range,sorce\n1,2,-3", 1, "one letter off"),
        ("position,range,Traget\n1,2,9", 1, "one letter off"),
        ("1,2\n#2,5", 1, "Row 2, “#2,5”, was skipped as a comment."),
        ("Ada,1,2\n#Bo,2,5", 2, "Row 2, “#Bo,2,5”, was read as an agent."),
        ("Ada,1,2\nTotal,2,5", 1, "Row 2, “Total,2,5”, was skipped as a summary."),
        ("# https://example.org/#t=9&agents=7:7\n\"1\",\"2\"\n\"2\",\"5\"", 2, "as a comment"),
        ("1,2 # 2,5", 1, "Row 1, “# 2,5”, was skipped as a comment at the end"),
        ("1,2\n2,t", 1, "Row 2, “2,t”, was read as an end of the line"),
        ("1x2\n2,5", 1, "Row 1, “1x2”, was skipped as a title."),
        (
            "Week 4 part 2\nposition range\n2 5",
            1,
            "Row 1, “Week 4 part 2”, was skipped as a title.",
        ),
        ("s,0,0\nAda,1,2", 2, "Row 1, “s,0,0”, was read as an agent."),
        ("position,range,note\n1,2,\"a\n2;5\"", 1, "Row 2, “a 2;5”, has quotes that join"),
        ("position,1,2\nrange,2,5\nweight,3,3", 2, "Row 3, “weight,3,3”, was skipped"),
        ("[(1, 2),\n# (2, 5),\n]", 1, "Row 2, “# (2, 5),”, was skipped as a comment."),
        (r#"{"agents": [[1, 2]], "agents2": [[2, 5]]}"#, 1, "“agents2: [[2, 5]]”, was skipped"),
        (r#"{"target": 4, "t": 5, "agents": [[1, 2]]}"#, 1, "“t: 5”, was skipped"),
        (r#"[{"position": 1, "range": 2, "next": {"position": 2, "range": 5}}]"#, 1, "“next: {"),
        ("#t=4&agents=1:2&colour=red", 1, "“colour=red”, was skipped"),
    ] {
        let (instance, warnings) = read(text).unwrap_or_else(|error| panic!("{text}: {error}"));
        assert_eq!(instance.agents().len(), agents, "{text}");
        assert!(warnings.concat().contains(warning), "{text}: {warnings:?}");
    }
    let (_, warnings) = read(format!("1,2\n{}", "# 2,5\n".repeat(3000))).unwrap();
    assert_eq!(warnings.len(), 5);
    assert!(warnings[4].ends_with("The same goes for 2995 more."));
}

#[test]
fn a_line_that_cannot_be_read_is_named_with_its_cause() {
    for (text, message) in [
        (
            "name,position,range,note\nAda,1,2,\"slow\nBo,2,5,fast\"",
            "Row 2: A quote (\") opens a cell that only ends in row 3",
        ),
        ("\"Ada,1,2\nBo\",2,5\nCy,3,1", "Row 1: A quote"),
        ("position,range,\"note\n1,2,x\"\n2,5,y", "Row 1: A quote"),
        ("\"Title\n1,2", "Row 1: A quote"),
        ("1,2\n\"2,5", "Row 2: A quote"),
        ("Ada;1;2\nBo,2,5\nCy,3,1", "Row 1: “Ada;1;2” looks like an agent"),
        ("1,2\nposition,range\n2,5", "Row 1: “1,2” looks like an agent, but stands above"),
        ("position,range\n1,2\nrange,position\n5,2", "Row 3: This header differs"),
        ("name,position,range\n\"Ada\",1,2,5", "Row 2: The number 5 stands past"),
        ("position,range\n1.5,2,7", "Row 2: The number 7 stands past"),
        ("name,position,range\nt,3,5x", "Row 2: The range of t is “5x”"),
        ("name,position,range\n-,km,m\nAda,1,2", "Row 2: Positions are in km"),
        (
            "    position  range\n0          1      2\n..       ...    ...\n99         2      5",
            "Row 3: The rest of the data",
        ),
        (
            "     position range\n  1:        0     1\n ---\n120:      119     1",
            "Row 4: The rest of the data",
        ),
        ("[[1 2]\n ...\n [2 5]]", "Row 2: The rest of the data"),
        ("position,1,2\nrange,2", "Column 3: The range of a2 is empty"),
        ("position,1,2\nrange,2,5\nposition,3,4", "Row 3: An earlier row gives the positions"),
        ("[(1, 2),\n (2, 5) (3, 1)]", "Row 2: The list cannot be read from “(3, 1)]”"),
        ("[(1, 2), (2, 5)", "before all its brackets are closed"),
        ("[(1, 2, 3), (2, 5, 1)]", "Agent 1 of the list: It is [1,2,3]"),
        (r#"{"position":{"0":1,"1":2},"range":{"1":5,"0":2}}"#, "must have the same labels"),
        (r#"{"position":{"0":1,"1":2},"range":{"0":2}}"#, "There are 1 values for “range”"),
        (r#"{"position":{"0":1},"range":{"0":null}}"#, "Agent 1 of the list: The range of a1"),
        ("a = [(1, 2)]\nb = [(2, 5)]", "“agents” is missing"),
        (r#"{"agents": [[1, 2]], "Agents": [[2, 5]]}"#, "“agents” is given twice"),
        (&"[(".repeat(100_000), "The list cannot be read"),
    ] {
        let error = read(text).expect_err(text).to_string();
        assert!(error.contains(message), "“{error}” should contain “{message}”");
    }
}

#[test]
fn a_typed_number_may_be_written_as_in_a_file_and_in_any_script() {
    let target = |text| {
        Instance::read(b"1,1", ReadOptions::default().target(text))
            .map(|instance| instance.decimal(instance.target()).to_string())
            .map_err(|error| error.to_string())
    };
    for (text, value) in [
        ("３", "3"),
        ("٣", "3"),
        ("۴۲", "42"),
        ("१०", "10"),
        ("𝟗𝟘", "90"),
        ("2,5", "2.5"),
        ("－２．５", "-2.5"),
        ("\u{61C}-١٫٢٥٠", "-1.25"),
        ("١٬٢٥٠", "1250"),
        ("1.250", "1.25"),
        ("1 250,5", "1250.5"),
        ("1,250,000", "1250000"),
    ] {
        assert_eq!(target(text).as_deref(), Ok(value));
    }
    for text in ["1,250", "１，２５０"] {
        assert!(
            target(text).unwrap_err().contains("could be a decimal mark or separate thousands")
        );
    }
    for text in ["2²", "½", "Ⅳ", "1,2,3", "1 2"] {
        assert!(target(text).unwrap_err().contains("not a number"), "{text}");
    }
    check_quiet(PLAIN, &["١;٢\n۲;５", r#"[["１", "2,0"], [2, "٥"]]"#]);
}

#[test]
fn a_file_may_hold_a_link() {
    check_quiet(
        PLAIN,
        &[
            "#t=4.5&agents=1:2,2:5",
            "#agents=1:2,2:5",
            "https://example.org/#view=scan&t=4&agents=1:2,2:5\n",
            "[InternetShortcut]\r\nURL=https://example.org/#t=4&agents=1:2,2:5\r\n",
        ],
    );
    assert!(read("#c=00000000&t=4&agents=1:2").unwrap_err().to_string().contains("cut off"));
    let built = |text: &str| Reduction::read(text.as_bytes()).unwrap().instance().clone();
    assert_eq!(
        built("#view=hardness&items=1,2,3,4&sum=49"),
        built(r#"{"items": [1, 2, "３", 4], "sum": 49}"#)
    );
}

/// Three agents each.
const GOOD: [&str; 14] = [
    "name,position,range,note\ntarget,4,,\nAda,1,2,slow\nBo,2.5,15,\"fast, new\"\nCy,30,1,old\n",
    "position,range,note\n1,2,\"slow\"\n2.5,15,\"fast\"\n30,1,\"old\"\n",
    "1,2\n2.5,15\n30,1\n",
    "Ada\t1\t2\nBo\t2,5\t15\nCy\t30\t1\n",
    "Robots\nname;position;range\nAda;1;2\nBo;2,5;15\nCy;30;1\n",
    "# position range\n1.0e+00 2.0e+00\n2.5e+00 1.5e+01\n3.0e+01 1.0e+00\n",
    "\"position\" \"range\" \"name\"\n\"1\" 1 2 \"Ada\"\n\"2\" 2.5 15 \"Bo\"\n\"3\" 30 1 \"Cy\"\n",
    "   position  range\n0       1.0      2\n1       2.5     15\n2      30.0      1\n",
    "| position | range |\n|---|---|\n| 1 | 2 |\n| 2.5 | 15 |\n| 30 | 1 |\n",
    "name,Ada,Bo,Cy\nposition,1,2.5,30\nrange,2,15,1\n",
    "position 1 2.5 30\nrange 2 15 1\n",
    "[('Ada', 1, 2), ('Bo', 2.5, 15), ('Cy', 30, 1)]",
    "[[ 1.   2. ]\n [ 2.5 15. ]\n [30.   1. ]]",
    r#"{"agents": [{"position": 1, "range": 2}, {"position": 2.5, "range": 15}, {"position": 30, "range": 1}]}"#,
];

#[test]
fn the_files_that_get_a_slip_are_good_without_it() {
    for text in GOOD {
        let (instance, warnings) = read(text).unwrap();
        let numbers: Vec<_> =
            instance.agents().iter().map(|agent| (agent.position, agent.range)).collect();
        assert_eq!((numbers, warnings), (vec![(10, 20), (25, 150), (300, 10)], vec![]), "{text}");
    }
}

proptest! {
    #![proptest_config(proptest::test_runner::Config { cases: 5000, ..crate::seeded() })]

    #[test]
    fn one_typing_slip_never_loses_an_agent_in_silence(
        good in select(GOOD.as_slice()),
        place: Index,
        typed in select(["", "\"", "'", ",", ";", " ", "\t", "|", "\n", "#", ".", "l", "O", "x"].as_slice()),
        replaces: bool,
    ) {
        let (mut text, place) = (good.to_owned(), place.index(good.len()));
        text.replace_range(place..place + usize::from(replaces), typed);
        let read = |text: &str| Reading::new(text.as_bytes(), ReadOptions::default().target("4"));
        if let Ok(Reading { instance, guess, warnings, .. }) = read(&text) {
            let is_told = !warnings.is_empty() || guess.is_some() && guess != read(good)?.guess;
            // The slip may change the numbers of the agent that it hits, but of no other.
            let numbers = |agent: &Agent| [agent.position, agent.range].map(|units| instance.decimal(units).to_string());
            let is_kept = |pair: &&[&str; 2]| instance.agents().iter().any(|agent| numbers(agent) == **pair);
            let kept = [["1", "2"], ["2.5", "15"], ["30", "1"]].iter().filter(is_kept).count();
            prop_assert!(instance.agents().len() >= 3 && kept >= 2 || is_told, "{text}");
        }
    }
}
