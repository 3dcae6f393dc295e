//! Files as people save them.

use std::fs;

use proptest::{collection::vec, prelude::*, sample::select};
use relayline::{Budget, Error, Instance, ReadOptions, Verdict, solve};

fn read(text: impl AsRef<[u8]>) -> Result<Instance, Error> {
    Instance::read(text.as_ref(), ReadOptions::default())
}

fn sample(name: &str) -> Vec<u8> {
    fs::read(format!("tests/data/files/{name}")).unwrap()
}

fn link(link: &str) -> Instance {
    Instance::from_link(link).unwrap()
}

fn is_feasible(instance: &Instance) -> bool {
    solve(instance, &mut Budget::default()) != Verdict::Infeasible
}

#[test]
fn the_samples_give_their_known_results() {
    let figure = read(sample("figure1.json")).unwrap();
    for name in ["same-clean.csv", "same-excel-unicode.txt", "same-title-and-gaps.csv"] {
        assert_eq!(read(sample(name)).unwrap(), figure, "{name}");
    }
    let tenths = link("t=2.2&agents=.2:.3,.7:.2,1.1:.3,1.2:.5,1.5:1.6,1.6:1,1.8:2");
    assert_eq!(read(sample("tenths-semicolon.csv")).unwrap(), tenths);
    let towards = |target| {
        Instance::read(&sample("tenths-no-header.csv"), ReadOptions::default().target(target))
    };
    assert!(towards(None).unwrap_err().is_missing_target());
    assert!(
        is_feasible(&towards(Some("2.6")).unwrap())
            && !is_feasible(&towards(Some("2.61")).unwrap())
    );
    assert!(!is_feasible(&read(sample("beyond-2-53.json")).unwrap()));
    let named = read(sample("names-stay-text.csv")).unwrap();
    assert_eq!(named.agents()[0].name, "<b>Zoë</b>");
    assert!(named.to_csv().contains("\"'=1+1, 50% & $x_1$\""));
}

#[test]
fn every_dialect_gives_the_same_instance() {
    let expected = link("s=-1&t=4000&agents=1.5:2,2:1250");
    for text in [
        "source,-1\ntarget,4000\n1.5,2\n2,1250",
        "# source=-1\nt: 4000\nposition,range\n1.5,2\n2,1250",
        "source,target,position (m),range (m),name\n-1,4000,1.5,2,a1\n-1,,2,1250,a2\n,,1.75,626,Average",
        r#"{"s": -1, "t": 4000, "agents": [{"position": 1.5, "range": 2}, {"position": 2, "range": 1250}]}"#,
        "```csv\nname,position,range\n-,km,km\nsource,-1,\ntarget,4000,\na1,1.5,2\na2,2,1250\nTotal,3.5,1252\n```\n",
        "a1,1.5,2\ra2,2,1250\rsource,-1,\rtarget,4e3,\r",
        "Week 4, part 2 of the course\n\nEnergy (km),Notes,Start position,Robot\n2,slow,1.5,a1\n1250,,2,a2\n,,-1,Source\n,,4000,TARGET",
        "sep=;\nName;Pos;Battery\ns;-1;\nt;4.000;\na1;1,5;2\na2;2;1.250,0",
        "source;-1\ntarget;4 000\nposition;range\n1,5;2\n2;1,25E3",
        "name,position,range\nsource,-1,0\ntarget,\"4,000\",0\na1,1.5,2\n,2,\"1,250\"",
        "\tname\tposition\trange\t\n\tsource\t−1\t\n\ttarget\t4000\n# a comment\n\ta1\t1,5\t2\n\t\t\n\ta2\t2\t'1250\n\u{1A}",
        "position  range\nsource -1\ntarget 4000\n1.5   2\n2     1250",
        "\"name\",\"position\",\"range\"\n\"source\",\"-1\",\"\"\n\"target\",\"4000\",\"\"\n\"a1\",\"1.5\",\"2\"\n\"a2\", 2, 1250",
        r#"{"Source": "-1", "target": 4e3, "note": [], "agents": [{"pos": 1.50, "energy": "2", "name": null}, {"position": 2, "range": 1250, "x": 9}]}"#,
    ] {
        let marked = format!("\u{FEFF}{text}");
        let little: Vec<_> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let big: Vec<_> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
        for bytes in [text.as_bytes(), marked.as_bytes(), &little, &big] {
            assert_eq!(read(bytes), Ok(expected.clone()), "{text}");
        }
    }
}

#[test]
fn names_survive_a_legacy_code_page_and_never_collide_with_default_ones() {
    let instance = read(b"target,4,\nZo\xEB \x80,1,2\n,2,5\na2,3,1\nt,3,1").unwrap();
    let names: Vec<_> = instance.agents().iter().map(|agent| &agent.name).collect();
    assert_eq!(names, ["Zoë €", "a2.2", "a2", "t"]);
    let stray = read(["target,4\nZoë Müller ".as_bytes(), b"\x80,1,2"].concat()).unwrap();
    assert_eq!(stray.agents()[0].name, "Zoë Müller €");
}

#[test]
fn a_fault_is_named_with_its_place() {
    let header = "name,position,range\ntarget,4,\n";
    let agents = |count| "1,1\n".repeat(count);
    for (bytes, message) in [
        (sample("bad-empty-cell.csv"), "Row 7: The position of a4 is empty"),
        (sample("bad-negative-range.csv"), "Row 7: The range of a4 is -5"),
        (
            sample("bad-huge-exponent.json"),
            "The target is “1e999999999”, which has more than the limit of 36",
        ),
        (format!("{header}\n\r\n\na,1,x").into(), "Row 6: The range of a is “x”"),
        (format!("{header}a,0,2,0,3").into(), "Row 3: The number 0 stands past the last column"),
        (format!("{header}a,1,2\na,2,3").into(), "Row 4: Two agents cannot both be called “a”"),
        (format!("{header}target,5,").into(), "Row 3: The target was already given"),
        (format!("{header}source,1,5").into(), "Row 3: The source has a range"),
        (format!("{header}a,\"1,250\",2").into(), "Row 3: In “1,250”, the mark could be"),
        (format!("{header}a,1e35,2\nb,0.01,2").into(), "Row 3: The position of a is 1000"),
        ("a1,,5\na2,2,5".into(), "Row 1: The position of a1 is empty"),
        ("wer,wo,wieweit\na2,2,5".into(), "Row 1: “wer,wo,wieweit” stands where a header would"),
        ("name,position,colour\na,1,2".into(), "Row 1: There is no column called “range”"),
        (
            "pos,energy,battery\n1,2,3".into(),
            "Row 1: Both “energy” and “battery” could be the range",
        ),
        ("n/a,3\n7,2".into(), "Row 1: The position of a1 is “n/a”"),
        ("Position (km),Range (m)\n1,500".into(), "Row 1: Positions are in km and ranges in m"),
        (
            "position,range,,source,3\n3,2,,target,5".into(),
            "Row 1: The source or target stands beside",
        ),
        ("1,2,3,4".into(), "Row 1: Without a header"),
        ("hello".into(), "no agents and no target"),
        (" \n".into(), "empty"),
        ("abc\0d,1,2\n".into(), "not text"),
        (b"PK\x03\x04".into(), "Save the sheet as CSV"),
        (b"\x89PNG\r\n\x1a\n\0".into(), "not text"),
        (
            r#"{"target": 4, "agents": [{"position": 1}]}"#.into(),
            "Agent 1 of the list: There is no column called “range”",
        ),
        (r#"{"target": 4, "target": 5, "agents": []}"#.into(), "“target” is given twice"),
        (r#"{"version": 2, "target": 4, "agents": []}"#.into(), "format version 2"),
        (r#"{"target": true, "agents": []}"#.into(), "The target is “true”"),
        ("{\"target\": 4,\n\"agents\": [".into(), "line 2"),
        (agents(200_001).into(), "limit of 200,000"),
        (format!("[{}{{}}]", "{},".repeat(200_000)).into(), "limit of 200,000"),
        (",".repeat(2 << 20).into(), "Row 1: The row is longer"),
        (vec![b' '; (32 << 20) + 1], "32 MiB"),
    ] {
        let error = read(bytes).unwrap_err().to_string();
        assert!(error.contains(message), "“{error}” should contain “{message}”");
    }
}

/// Users keep these, so they must open as they are in every later release.
#[test]
fn version_1_stays_readable() {
    let expected =
        Instance::parse("-1", "4.5", [("a1", "1", "2"), ("Zoë, 50%", "2", "5")]).unwrap();
    assert_eq!(
        link("#c=234dc290&v=1&view=scan&s=-1&t=4.5&agents=1:2,2:5:Zo~C3~AB~2C~2050~25"),
        expected
    );
    let json = r#"{"version": 1, "source": -1, "target": 4.5,
        "agents": [{"name": "a1", "position": 1, "range": 2}, {"name": "Zoë, 50%", "position": 2, "range": 5}]}"#;
    assert_eq!(read(json).unwrap(), expected);
    assert!(Instance::from_link("v=2&t=4").unwrap_err().to_string().contains("version 2"));
}

#[test]
fn json_uses_strings_past_15_digits() {
    let json = link("s=0.000123456789012345&t=1234567890123456").to_json();
    assert!(
        json.contains(r#""source": 0.000123456789012345,"#)
            && json.contains(r#""target": "1234567890123456","#)
    );
}

fn instances() -> impl Strategy<Value = Instance> {
    let name = prop_oneof![
        "[a-c=+@'\"#,;|\t\n é0-9.-]{1,6}",
        "'?(source|Target|Total|s|t|position|range|1,250)"
    ];
    let number = || prop_oneof!["[0-9]{1,4}", "[0-9]{1,3}\\.[0-9]{3}", "[0-9]{1,20}\\.[0-9]{0,12}"];
    let signed = move || ("-?", number()).prop_map(|(sign, number)| sign + &number);
    (signed(), signed(), vec((name, signed(), number()), 0..5)).prop_filter_map(
        "names must differ",
        |(source, target, agents)| {
            Instance::parse(
                &source,
                &target,
                agents.iter().map(|(name, position, range)| (name, &**position, &**range)),
            )
            .ok()
        },
    )
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn what_is_written_is_read_back_exactly(instance in instances()) {
        assert_eq!(read(instance.to_json()).unwrap(), instance);
        assert_eq!(read(instance.to_csv()).unwrap(), instance);
        assert_eq!(link(&instance.to_link()), instance);
        assert_eq!(link(&instance.to_link().replace(',', "%2C").replace('~', "%7E")), instance);
    }

    #[test]
    fn every_cut_of_a_link_is_noticed(instance in instances()) {
        let whole = instance.to_link();
        for end in 1..whole.trim_end_matches('=').len() {
            let error = Instance::from_link(&whole[..end]).unwrap_err();
            assert!(error.to_string().contains("cut off"), "{}: {error}", &whole[..end]);
        }
    }

    #[test]
    fn damaged_files_give_an_instance_or_a_sentence(
        name in select(["figure1.json", "same-excel-unicode.txt", "same-title-and-gaps.csv", "tenths-semicolon.csv"].as_slice()),
        damage in vec((any::<prop::sample::Index>(), prop_oneof![any::<u8>(), select(b"\",;\n\t.-e[{ ".as_slice())]), 0..8),
        length: prop::sample::Index,
    ) {
        let mut bytes = sample(name);
        for (place, byte) in damage {
            *place.get_mut(&mut bytes) = byte;
        }
        for bytes in [&bytes[..], &bytes[..length.index(bytes.len())], &bytes[length.index(bytes.len())..]] {
            if let Err(error) = read(bytes) {
                assert!(error.to_string().ends_with('.'));
            }
        }
    }
}
