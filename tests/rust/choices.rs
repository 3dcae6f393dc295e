//! Doubt that comes from the shape of a table, and the choices by which its user settles it.

use proptest::{collection::vec, prelude::*, sample::Index};
use relayline::{Error, Instance, ReadOptions, Reading};

use crate::program::run;

fn read_with(text: &str, options: ReadOptions) -> Result<Reading, Error> {
    Reading::new(text.as_bytes(), options.target("18"))
}

fn read(text: &str) -> Reading {
    read_with(text, ReadOptions::default()).unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn numbers(reading: &Reading) -> String {
    let Reading { instance, .. } = reading;
    let pairs = instance.agents().iter().map(|agent| {
        format!("{}:{}", instance.decimal(agent.position), instance.decimal(agent.range))
    });
    pairs.collect::<Vec<_>>().join(",")
}

#[test]
fn one_letter_is_a_guess_while_other_numbers_go_unused() {
    for (text, heading, columns) in [
        ("\"X\",\"a_i\",\"R\"\n1,10,12\n2,20,15", "X", "skip,position,range"),
        ("X;a_i;R;note\n1;10;12;\n2;20;15;", "X", "skip,position,range"),
        ("name,distance,battery,x\nAda,10,12,1\nBo,20,15,2", "x", "name,position,range,skip"),
        ("position,R (km),Akku\n10,1,12\n20,1,15", "R (km)", "position,skip,range"),
        (
            "| x | d | range |\n|-|-|-|\n| 1 | 10 | 12 |\n| 2 | 20 | 15 |",
            "x",
            "skip,position,range",
        ),
        ("  X a_i  R\n1 1  10 12\n2 2  20 15", "X", "skip,skip,position,range"),
        (r#"{"X": [1, 2], "a_i": [10, 20], "range": [12, 15]}"#, "X", "skip,position,range"),
        (
            r#"[{"note": null, "X": 1, "a_i": 10, "R": 12}, {"R": 15, "a_i": 20, "X": 2}]"#,
            "X",
            "skip,skip,position,range",
        ),
    ] {
        let guess = read(text).guess.unwrap_or_else(|| panic!("{text}: no guess"));
        assert!(guess.contains(&format!("“{heading}” is only one letter")), "{text}: {guess}");
        let chosen = read_with(text, ReadOptions::default().columns(columns)).unwrap();
        assert_eq!((&*numbers(&chosen), chosen.guess), ("10:12,20:15", None), "{text}");
    }
    for text in
        ["x,r\n1,2", "id,x,r,note\n7,1,2,slow", "X,position,range\n1,1,2", "pos,fuel,y\n1,2,3"]
    {
        assert_eq!(read(text).guess, None, "{text}");
    }
}

#[test]
fn a_heading_that_only_mentions_its_role_or_has_a_rival_is_a_guess() {
    for text in [
        "position,range error\n1,2",
        "position,energy,battery level\n1,2,3",
        r#"[{"start time": 1, "range": 2}]"#,
    ] {
        assert!(read(text).guess.unwrap().contains("could mean something else"), "{text}");
    }
    for text in ["position,max range,load\n1,2,3", "position,range,battery\n1,2,3"] {
        assert_eq!(read(text).guess, None, "{text}");
    }
}

#[test]
fn any_row_of_a_transposed_table_can_be_chosen() {
    let text = "X,1,2,3\na_i,10,20,30\nrange,12,15,1";
    let Reading { guess, columns, .. } = read(text);
    assert!(guess.unwrap().contains("“X” is only one letter") && columns == "position,skip,range");
    let chosen = read_with(text, ReadOptions::default().columns("skip,position,range")).unwrap();
    assert_eq!((&*numbers(&chosen), chosen.warnings), ("10:12,20:15,30:1", vec![]));
}

#[test]
fn an_end_from_a_column_of_one_letter_is_a_guess() {
    let without_target = |text: &str| Reading::new(text.as_bytes(), ReadOptions::default());
    for text in ["t,position,range\n0,1,2\n0,2,5", "t,0,0\nposition,1,2\nrange,2,5"] {
        let Reading { guess, columns, .. } = without_target(text).unwrap();
        assert!(guess.unwrap().contains("“t” was taken for the target"), "{text}");
        assert_eq!(columns, "target,position,range");
        let skipped = ReadOptions::default().columns("skip,position,range");
        assert!(Reading::new(text.as_bytes(), skipped).unwrap_err().is_missing_target());
    }
    assert!(read("position,range,s\n1,2,9").guess.unwrap().contains("taken for the source"));
    assert!(without_target("t,position,range\n0,1,2\n1,2,5").unwrap_err().needs_columns());
    assert_eq!(without_target("target,position,range\n4,1,2").unwrap().guess, None);
}

#[test]
fn a_spare_heading_between_single_spaces_is_a_guess() {
    // The rows have labels, and "top speed" is one heading.
    let guess = read("position range top speed\n1 10 12 9\n2 20 15 9").guess;
    assert!(guess.unwrap().contains("may have two words"));
}

const FIVE: &str = "Name,Position,Range\nAda,2,4\nBo,6,5\nCy,9,4\nDi,10,13\nEve,14,5\n";

#[test]
fn a_row_of_sums_is_remarked_on_whatever_it_is_called() {
    for name in ["", "Grand Total", "All", "Summe", "合計"] {
        let text = format!("{FIVE}{name},41,31");
        let solve = |more: &[&str]| run(&[&["solve", "-", "--target", "18"], more].concat(), &text);
        let told = solve(&[]);
        assert!(told.output.starts_with("feasible"));
        assert!(told.errors.contains("Row 7 is the sum of the others."), "{}", told.errors);
        assert!(told.errors.ends_with("--leave-out 7\n"), "{}", told.errors);
        let left_out = solve(&["--leave-out", "7"]);
        assert!(left_out.output.starts_with("infeasible") && left_out.errors.is_empty());
    }
}

#[test]
fn sums_are_found_in_every_shape_and_can_be_left_out() {
    for (text, rows, rest) in [
        ("position,range\n8,9\n2,4\n6,5", &[2][..], "2:4,6:5"),
        ("-2 4\n6 5\n4 9", &[3], "-2:4,6:5"),
        (
            "name,position,range\nsource,0,\ntarget,18,\nAda,2,4\nBo,6,5\nAll,26,9\n",
            &[6],
            "2:4,6:5",
        ),
        (
            "position,range\n0.1,0.1\n0.2,0.7\n0.30000000000000004,0.7999999999999999",
            &[4],
            "0.1:0.1,0.2:0.7",
        ),
        ("position;range\n33,33;10,01\n33,33;10,01\n66,67;20,01", &[4], "33.33:10.01,33.33:10.01"),
        ("x,r\n2,4\n6,5\n10,3\n18,12\n10,5", &[5], "2:4,6:5,10:3,10:5"),
        ("x,r\n2,4\n6,5\n10,3\n6,4\n18,12", &[5, 6], "2:4,6:5,10:3"),
        ("x,r\n2,4\n6,5\n11,4\n6.333333333333333,4.333333333333333", &[5], "2:4,6:5,11:4"),
        ("x,r\n2,4\n6,5\n11,4\n19,13\n6.33,4.33", &[5, 6], "2:4,6:5,11:4"),
        ("x,r\n2,4\n6,5\n8,9\n9,4\n10,13\n19,17\n27,26", &[4, 7, 8], "2:4,6:5,9:4,10:13"),
        ("name,Ada,Bo,All\nposition,2,6,8\nrange,4,5,9", &[4], "2:4,6:5"),
        ("x,r\n8,9\n2,4\n6,5\n19,17\n9,4\n10,13", &[2, 5], "2:4,6:5,9:4,10:13"),
        ("x,r\n8,9\n2,4\n6,5\n19,17\n9,4\n10,13\n27,26", &[2, 5, 8], "2:4,6:5,9:4,10:13"),
        ("x,r\n2,4\n6,5\n10,3\n0,12", &[5], "2:4,6:5,10:3"),
        ("x,r\n2,4\n6,5\n10,3\n3,12", &[5], "2:4,6:5,10:3"),
        ("x,r\n2,4\n6,5\n10,3\n6,12", &[5], "2:4,6:5,10:3"),
        ("x,r\n11.1,6.6\n11.1,6.6\n22.3,13.3", &[4], "11.1:6.6,11.1:6.6"),
        ("[[2, 4], [6, 5], [8, 9]]", &[3], "2:4,6:5"),
        (
            r#"{"position":{"Ada":2,"Bo":6,"All":8},"range":{"Ada":4,"Bo":5,"All":9}}"#,
            &[3],
            "2:4,6:5",
        ),
    ] {
        let Reading { doubted_rows, warnings, .. } = read(text);
        assert_eq!(doubted_rows, rows, "{text}");
        assert!(
            warnings.iter().all(|it| it.contains(" the sum of ") || it.contains(" the mean of ")),
            "{text}: {warnings:?}"
        );
        let left_out = read_with(text, ReadOptions::default().leave_out(rows)).unwrap();
        assert_eq!((&*numbers(&left_out), left_out.warnings), (rest, vec![]), "{text}");
    }
}

#[test]
fn a_total_gives_away_subtotals_of_any_layout() {
    for (text, total) in [
        ("x,r\n27,26\n8,9\n2,4\n6,5\n19,17\n9,4\n10,13", 2),
        ("x,r\n2,4\n2,4\n9,4\n10,13\n19,17\n21,21", 7),
    ] {
        let Reading { doubted_rows, warnings, .. } = read(text);
        assert_eq!(doubted_rows, [total], "{text}");
        assert!(warnings[0].contains("the total of a table with subtotals"), "{warnings:?}");
    }
}

#[test]
fn what_is_no_sum_gets_no_remark() {
    let huge = "9".repeat(36);
    for text in [
        &format!("{FIVE}Flo,41,30"),
        &format!("{FIVE}Flo,40,31"),
        "x,r\n0.2,0.4\n0.6,0.5\n0.8,1",
        "x,r\n1e30,1e30\n1e30,1e30\n2e30,2000000000000000000000000000001",
        &format!("x,r\n{}", format!("{huge},{huge}\n").repeat(400)),
        "x,r\n3,5\n3,5",
        "x,r\n0,0\n0,0\n0,0",
        "x,r\n3,5\n3,5\n3,5\n3,5",
        "x,r\n2,4\n6,5\n10,3\n6,4\n7,1",
        "x,r\n1,1\n2,2\n3,3\n4,4\n5,5",
        "#t=4&agents=2:4,6:5,8:9",
        &Instance::from_link("t=4&agents=2:4,6:5,8:9").unwrap().to_json(),
    ] {
        assert_eq!(read(text).warnings, [""; 0], "{text}");
    }
}

#[test]
fn the_numbered_header_of_pandas_can_be_left_out() {
    let text = "0,1\n2,4\n6,5";
    let Reading { doubted_rows, warnings, .. } = read(text);
    assert!(doubted_rows == [1] && warnings[0].starts_with("Row 1 may be a header"));
    assert_eq!(
        numbers(&read_with(text, ReadOptions::default().leave_out(&[1])).unwrap()),
        "2:4,6:5"
    );
}

#[test]
fn a_row_that_is_refused_can_be_left_out_but_no_row_that_is_not_there() {
    for (text, row) in
        [("x,r\n2,4\n,4", 3), ("x,r\n2,4\n3,-1", 3), ("7,8,9,0\n2,4", 1), ("[[2, 4], [1]]", 2)]
    {
        assert!(read_with(text, ReadOptions::default()).is_err(), "{text}");
        let rest = read_with(text, ReadOptions::default().leave_out(&[row])).unwrap();
        assert_eq!(numbers(&rest), "2:4", "{text}");
        let error = read_with(text, ReadOptions::default().leave_out(&[row, 9])).unwrap_err();
        assert!(error.to_string().starts_with("Row 9 cannot be left out"), "{text}: {error}");
    }
}

#[test]
fn a_number_with_two_readings_is_asked_about() {
    for (text, question, with_point, with_comma) in [
        ("position,range\n\"2,000\",3", "Is 2000 meant, or 2?", "2000:3", "2:3"),
        ("position;range\n3;2.000", "Is 2 meant, or 2000?", "3:2", "3:2000"),
        (
            "position\t1,250\t7\t8\nrange\t3\t4\t5",
            "Is 1250 meant, or 1.25?",
            "1250:3,7:4,8:5",
            "1.25:3,7:4,8:5",
        ),
        (r#"[{"position": "2,000", "range": 3}]"#, "Is 2000 meant, or 2?", "2000:3", "2:3"),
    ] {
        let asked = run(&["solve", "-", "--target", "4"], text);
        assert!(asked.status == 2 && asked.errors.contains(question), "{}", asked.errors);
        assert!(asked.errors.contains("--decimal-mark point for the first"), "{}", asked.errors);
        for (mark, word, expected) in [('.', "point", with_point), (',', "comma", with_comma)] {
            let reading = read_with(text, ReadOptions::default().decimal_mark(mark)).unwrap();
            assert_eq!(numbers(&reading), expected, "{text}");
            assert_eq!(
                run(&["solve", "-", "--target", "4", "--decimal-mark", word], text).status,
                0
            );
        }
    }
    assert!(read_with("1,2", ReadOptions::default().decimal_mark(';')).is_err());
}

#[test]
fn a_number_that_cannot_be_read_is_named_even_without_a_header() {
    for (text, cell) in [
        ("(1)\t3\n(2)\t5", "(1)"),
        ("(1)\t3\n2\t5", "(1)"),
        ("(1);3", "(1)"),
        ("(1),3\n(2),5", "(1)"),
        ("(1) 3\n(2) 5", "(1)"),
        ("Ada\t(1)\t3", "(1)"),
        ("1-\t3", "1-"),
        ("$1\t$3", "$1"),
        ("1 km\t3 km\n2 km\t5 km", "1 km"),
        ("1\t30%", "30%"),
    ] {
        let error = read_with(text, ReadOptions::default()).expect_err(text).to_string();
        let is_named = error.starts_with("Row 1: ")
            && error.contains(&format!("“{cell}”, which is not a number"));
        assert!(is_named, "{text}: {error}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 500, ..crate::seeded() })]

    #[test]
    fn a_sum_is_found_wherever_it_stands(
        agents in vec((-10_i128.pow(30)..10_i128.pow(30), 1..10_i128.pow(30)), 2..20),
        place: Index,
    ) {
        let sum = agents.iter().fold((0, 0), |sum, agent| (sum.0 + agent.0, sum.1 + agent.1));
        let (mut rows, place) = (agents.clone(), place.index(agents.len() + 1));
        rows.insert(place, sum);
        let table = |rows: &[(i128, i128)]| {
            rows.iter().fold("position,range".to_owned(), |text, (at, range)| format!("{text}\n{at},{range}"))
        };
        let doubted = read(&table(&rows)).doubted_rows;
        prop_assert_eq!(&doubted, &[place as u64 + 2]);
        let left_out = read_with(&table(&rows), ReadOptions::default().leave_out(&doubted))?;
        prop_assert_eq!(left_out.instance, read(&table(&agents)).instance);
    }
}
