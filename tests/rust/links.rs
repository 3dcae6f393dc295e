//! Links as they arrive after mail, chat or a course page has had them.

use proptest::prelude::*;
use relayline::{Agent, Instance};

use crate::seeded;

const PAGE: &str = "https://example.org/relayline/";
const BY_HAND: &str = "t=4&agents=1:2,2:5";

fn two_agents() -> Instance {
    Instance::new(0, 4, vec![Agent::new("a1", 1, 2), Agent::new("a2", 2, 5)]).unwrap()
}

fn percent(text: &str, signs: &str) -> String {
    let escape = |sign: char| {
        if signs.contains(sign) { format!("%{:02X}", u32::from(sign)) } else { sign.into() }
    };
    text.chars().map(escape).collect()
}

const ESCAPERS: [fn(&str) -> String; 10] = [
    |link| link.into(),
    |link| link.replace('&', "&amp;"),
    |link| link.replace('&', "&#38;"),
    |link| link.replace('&', "&#x26;").replace('=', "&#x3D;"),
    |link| link.replace('&', "\\u0026"),
    |link| percent(link, "="),
    |link| percent(link, "&"),
    |link| percent(link, "%:,~"),
    |link| percent(link, "%:,&=;#\\"),
    |link| percent(link, "%:,&=;#\\").to_lowercase(),
];

const PUNCTUATION: [&str; 18] = [
    "",
    ".",
    ",",
    ";",
    ":",
    "!",
    "?",
    ")",
    ").",
    "]",
    ">",
    "%3E",
    "\",",
    "%22",
    "%E2%80%9D.",
    "**",
    "。",
    "&gt;",
];

#[test]
fn a_link_survives_two_escapes_and_punctuation() {
    for link in [BY_HAND.into(), two_agents().to_link(), "agents=1:2,2:5&t=4".into()] {
        for (first, second) in ESCAPERS.iter().flat_map(|a| ESCAPERS.iter().map(move |b| (a, b))) {
            for stuck in PUNCTUATION {
                let link = format!("{PAGE}#{}{stuck}", second(&first(&link)));
                assert_eq!(Instance::from_link(&link), Ok(two_agents()), "{link}");
            }
        }
    }
}

#[test]
fn a_link_is_found_in_what_holds_it() {
    let link = format!("{PAGE}#{BY_HAND}");
    let escaped = link.replace('&', "&amp;");
    for text in [
        format!("<{link}>"),
        format!("Try this one: {link}. Good luck!\n"),
        format!("[{link}]({link})"),
        format!("{link}?utm_source=mail"),
        format!("[InternetShortcut]\r\nURL={link}\r\nIconIndex=0\r\n"),
        format!("<plist version=\"1.0\">\n<key>URL</key>\n<string>{escaped}</string>\n</plist>"),
        format!("<iframe src=\"{escaped}&amp;embed=1\" height=\"640\"></iframe>"),
        format!("https://filter.example/?url={}&data=05", percent(&link, ":/#&=,")),
        format!("{PAGE}#t=4&agents=1:2,\n2:5\n"),
        format!("{PAGE}#t=3D4&agents=3D1:2,2=\n:5\n"),
        format!("See {PAGE}#t=4&agents=1:2, 2:5"),
    ] {
        assert_eq!(Instance::from_link(&text), Ok(two_agents()), "{text}");
    }
}

#[test]
fn a_name_keeps_its_own_signs() {
    let last = |agents: &str| {
        let instance = Instance::from_link(&format!("#t=4&agents={agents}")).unwrap();
        instance.agents().last().unwrap().name.clone()
    };
    assert_eq!(last("1:2:Bo%20(spare))."), "Bo (spare)");
    assert_eq!(last("1:2:R%26D%3D50%25"), "R&D=50%");
    assert_eq!(last("1:2:Who%3F"), "Who?");
    assert_eq!(last("1:2:Jr~2E."), "Jr.");
    assert_eq!(last("1:2:Bo,2:5:Bo!"), "Bo!");
}

#[test]
fn agents_outside_their_field_are_an_error() {
    for link in ["t=4&agnets=1:2,2:5", "t=4&agents=1:2&2:5", "t=4&agents:1:2"] {
        assert!(Instance::from_link(link).unwrap_err().to_string().contains("looks like agents"));
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_written_link_gives_its_instance_or_an_error_but_never_another(
        name in "[a-z&=%;,:.()~# ]{0,6}[a-z.)!%]",
        escapers in [0..9_usize, 0..9],
        stuck in 0..PUNCTUATION.len(),
        cut in 1..12_usize,
    ) {
        let agents = vec![Agent::new("first", -1, 20), Agent::new(name, 2, 55)];
        let instance = Instance::new(0, 40, agents).unwrap();
        let arriving = |link: &str| {
            let link = escapers.iter().fold(link.into(), |link: String, &one| ESCAPERS[one](&link));
            Instance::from_link(&format!("#{link}{}", PUNCTUATION[stuck]))
        };
        let link = instance.to_link();
        prop_assert_eq!(arriving(&link), Ok(instance));
        prop_assert!(arriving(&link[..link.len() - cut]).is_err());
    }
}
