//! A CSV that version 0.1.0 saved opens whole, whatever its agents are called.

use proptest::{collection::vec, prelude::*, sample::select};
use relayline::{Instance, ReadOptions};

/// The writer of version 0.1.0. It shares no code with the crate, and must not follow its changes.
fn released_csv(instance: &Instance) -> String {
    let number = |units| instance.decimal(units);
    let (source, target) = (number(instance.source()), number(instance.target()));
    let mut text = format!("name,position,range\nsource,{source},\ntarget,{target},\n");
    for agent in instance.agents() {
        let bare = agent.name.trim_start_matches('\'').to_ascii_lowercase();
        let is_among = |words: &str, word| words.split(' ').any(|known| known == word);
        let ends = "source s start origin target t destination goal end";
        let has_guard = bare.starts_with(['=', '+', '-', '@'])
            || is_among(ends, bare.trim_end_matches([':', '=', ' ']))
            || is_among("total totals sum average mean", bare.trim_end_matches(':'));
        let mut name = format!("{}{}", if has_guard { "'" } else { "" }, agent.name);
        if name.contains([',', '"', '\n', '\r']) {
            name = format!("\"{}\"", name.replace('"', "\"\""));
        }
        text += &format!("{name},{},{}\n", number(agent.position), number(agent.range));
    }
    text
}

fn instances() -> impl Strategy<Value = Instance> {
    let pieces: Vec<_> =
        "#_# _ #_'_\"_,_;_|_\t_ _\n_\r_\r\n_\0_\u{FEFF}_[_]_{_(_:_=_-_1_25_1,2_1;2_1 2_\
        ,1,2\n_|---|_..._```_s_t_t=4_source_Total_name_position_range_é_٣_#t=4&agents=1:2_items=1"
            .split('_')
            .collect();
    let piece = prop_oneof![9 => select(pieces).prop_map(String::from), 1 => any::<char>().prop_map(String::from)];
    let name = vec(piece, 1..6).prop_map(|pieces| pieces.concat());
    let (signed, range) = ("-?[0-9]{1,4}(\\.[0-9]{1,3})?", "[0-9]{1,4}(\\.[0-9]{1,3})?");
    (signed, signed, vec((name, signed, range), 0..6)).prop_filter_map(
        "names must differ, and not be empty",
        |(source, target, agents)| {
            let agents = agents.iter().map(|(name, position, range)| (name, &**position, &**range));
            Instance::parse(&source, &target, agents).ok()
        },
    )
}

fn read(text: &str) -> (Instance, Vec<String>) {
    Instance::read_with_warnings(text.as_bytes(), ReadOptions::default()).expect(text)
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn any_name_comes_back(instance in instances()) {
        prop_assert_eq!(&read(&released_csv(&instance)).0, &instance);
        prop_assert_eq!(&read(&instance.to_csv()).0, &instance);
    }
}

#[test]
fn a_name_like_a_comment_gets_a_warning_unless_it_is_saved_in_quotes() {
    for name in ["# Bo", "#Bo", "#", "#2"] {
        let instance = Instance::parse("0", "4", [("Ada", "1", "2"), (name, "2", "5")]).unwrap();
        let warning = format!(
            "Row 5, “{name},2,5”, was read as an agent. If it is meant as a comment, remove the row."
        );
        for (text, warnings) in
            [(released_csv(&instance), vec![warning]), (instance.to_csv(), vec![])]
        {
            // Also after a trip through Windows, and after an edit by hand.
            for text in [text.replace('\n', "\r\n"), format!("{text}# the end\n"), text] {
                assert_eq!(read(&text), (instance.clone(), warnings.clone()));
            }
        }
    }
}
