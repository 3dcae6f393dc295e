//! Numbers, names and links as people write them.

use relayline::{Agent, Instance};

fn target(text: &str) -> Result<String, String> {
    Instance::parse("0", text, [] as [(&str, &str, &str); 0])
        .map(|instance| instance.decimal(instance.target()).to_string())
        .map_err(|error| error.to_string())
}

fn link_error(link: &str) -> String {
    Instance::from_link(link).unwrap_err().to_string()
}

#[test]
fn numbers_are_read_exactly() {
    let nines = "9".repeat(36);
    for (text, value) in [
        ("9007199254740993", "9007199254740993"),
        (" +12.50 ", "12.5"),
        ("-.5", "-0.5"),
        ("−3", "-3"),
        ("7.", "7"),
        ("1.5E3", "1500"),
        ("25e-3", "0.025"),
        ("-0.000", "0"),
        ("0e999999999999", "0"),
        (&format!("000{nines}.000"), &nines),
    ] {
        assert_eq!(target(text).as_deref(), Ok(value));
    }
}

#[test]
fn a_bad_number_is_named_with_its_cause() {
    for text in ["x", "1,5", "1.2.3", "--1", ".", "e5", "1e", "0x10", "NaN", "1 000", "١"] {
        assert!(
            target(text).unwrap_err().starts_with(&format!("The target is “{text}”, which is not"))
        );
    }
    for text in ["1e36", "1e-37", "1e999999999", "1e-99999999999999999999", &"9".repeat(5000)] {
        let message = target(text).unwrap_err();
        assert!(message.contains("limit of 36 digits") && message.len() < 200, "{message}");
    }
    assert!(target(" ").unwrap_err().starts_with("The target is empty"));
}

#[test]
fn the_digit_limit_counts_shared_decimal_places() {
    assert!(Instance::from_link("t=1e34&agents=0.5:1").is_ok());
    assert!(link_error("t=1e35&agents=0.5:1").contains("same count of decimal places (1)"));
    assert!(Instance::new(0, i128::MIN, vec![]).is_err());
}

#[test]
fn names_are_present_and_unique() {
    let error = |names: [&str; 2]| {
        Instance::new(0, 1, names.map(|name| Agent::new(name, 0, 1)).into())
            .unwrap_err()
            .to_string()
    };
    assert_eq!(error(["Zoë", "Zoë"]), "Two agents cannot both be called “Zoë”.");
    assert_eq!(error(["a1", " "]), "An agent's name cannot be empty.");
}

#[test]
fn a_link_may_be_written_loosely() {
    let plain = Instance::from_link("s=0&t=4&agents=1:2,2:5").unwrap();
    for link in [
        "https://example.org/relayline/#t=4&agents=1:2,2:5&view=scan&step=3",
        "#agents=1%3A2%2C2%3A5&t=4&later=field",
        "T=4.0&agents=1:2,%202:5,&",
    ] {
        assert_eq!(Instance::from_link(link).unwrap(), plain);
    }
}

#[test]
fn a_bad_link_is_named_with_its_cause() {
    assert!(link_error("agents=1:2").contains("no target"));
    assert!(link_error("t=4&agents=1:2,3").starts_with("Agent 2 of the link is “3”"));
    assert!(link_error("t=4&agents=1:2,3:").starts_with("The range of a2 is empty"));
    assert!(link_error("t=4&agents=1:-2").ends_with("a range cannot be negative."));
    assert!(link_error("t=4&step=two").contains("step is “two”"));
    assert!(link_error("t=4&t=5").contains("“t” twice"));
    assert!(
        link_error(&format!("t=4&agents={}", "1:1,".repeat(200_001))).contains("limit of 200,000")
    );
}
