//! What a link asks the page to show, apart from the instance.

use super::{LinkFault, fields::Fields};
use crate::model::error::excerpt;

#[derive(Default)]
#[cfg_attr(
    feature = "wasm",
    derive(serde::Serialize, serde::Deserialize, tsify::Tsify),
    serde(rename_all = "camelCase")
)]
pub(crate) struct Place {
    #[cfg_attr(feature = "wasm", tsify(optional))]
    view: Option<String>,
    /// What one step of Scan is.
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pace: Option<String>,
    step: u32,
    embed: bool,
    /// Whether Scan shows the sparse scan.
    sparse: bool,
    /// Whether in Deliver every agent sets off at once.
    all_at_once: bool,
    /// The depth that a view shows on request.
    #[cfg_attr(feature = "wasm", tsify(optional))]
    mode: Option<String>,
    /// What is chosen in that mode, such as a rule or some numbers.
    #[cfg_attr(feature = "wasm", tsify(optional))]
    with: Option<String>,
    /// The point at which Lemma 1 is shown.
    #[cfg_attr(feature = "wasm", tsify(optional))]
    p: Option<String>,
    /// Whether the verdict is hidden until the student answers.
    exercise: bool,
    /// The name of a step of the lesson, or a number that stands for one.
    #[cfg_attr(feature = "wasm", tsify(optional))]
    lesson: Option<String>,
    /// Agents by their places from 1, for Deliver to play and Try it to resume.
    #[cfg_attr(feature = "wasm", tsify(optional))]
    order: Option<String>,
    /// Which answers wait to be revealed: 1 for all, or their names.
    #[cfg_attr(feature = "wasm", tsify(optional))]
    hide: Option<String>,
    /// Whether the page opens in Present.
    present: bool,
    /// A deck of scenes: the name of a built-in one, or the deck itself.
    #[cfg_attr(feature = "wasm", tsify(optional))]
    deck: Option<String>,
    /// The input of the reductions: items or sets, and the sum. And the items, group by group.
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub items: Option<String>,
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub sets: Option<String>,
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub sum: Option<String>,
    #[cfg_attr(feature = "wasm", tsify(optional))]
    groups: Option<String>,
    /// The experiment: its numbers of agents, its ranges, its trials and seed, and what it plots.
    #[cfg_attr(feature = "wasm", tsify(optional))]
    n: Option<String>,
    #[cfg_attr(feature = "wasm", tsify(optional))]
    r: Option<String>,
    #[cfg_attr(feature = "wasm", tsify(optional))]
    trials: Option<String>,
    #[cfg_attr(feature = "wasm", tsify(optional))]
    seed: Option<String>,
    #[cfg_attr(feature = "wasm", tsify(optional))]
    plot: Option<String>,
}

const PACES: [&str; 3] = ["sets", "columns", "entries"];
const SWITCHES: [&str; 5] = ["sparse", "atonce", "exercise", "embed", "present"];

impl Place {
    pub(super) fn read(fields: &Fields) -> Result<Self, LinkFault> {
        let is_on = |key| Ok(fields.get(key)?.is_some_and(|value| value.starts_with('1')));
        // These may stand in a link for some other purpose, so they never stop it from opening.
        let optional = |key| fields.get(key).ok().flatten().map(String::from);
        Ok(Self {
            view: fields.get("view")?.map(str::to_ascii_lowercase),
            // Before there were paces, every step was an entry.
            pace: (optional("pace").map(|pace| pace.to_ascii_lowercase()))
                .or_else(|| optional("step").map(|_| "entries".into())),
            step: fields.get("step")?.map_or(Ok(0), read_step)?,
            embed: is_on("embed")?,
            sparse: is_on("sparse")?,
            all_at_once: is_on("atonce")?,
            mode: optional("mode").map(|mode| mode.to_ascii_lowercase()),
            with: optional("with"),
            p: optional("p"),
            // In doubt the answer stays hidden, because that can be undone.
            exercise: !matches!(fields.get("exercise"), Ok(None | Some("0" | ""))),
            lesson: optional("lesson"),
            order: fields.get("order")?.map(String::from),
            hide: fields.get("hide").map_or(Some("1".into()), |hide| hide.map(String::from)),
            present: is_on("present")?,
            deck: optional("deck"),
            items: optional("items"),
            sets: optional("sets"),
            sum: optional("sum"),
            groups: optional("groups"),
            n: optional("n"),
            r: optional("r"),
            trials: optional("trials"),
            seed: optional("seed"),
            plot: optional("plot"),
        })
    }

    /// Whether this is one of a place's fields, with a value that it can have.
    pub(super) fn understands(key: &str, value: &str) -> bool {
        let is_field = Self::default().fields().iter().any(|&(known, _)| known == key);
        match key {
            "pace" => PACES.iter().any(|pace| value.eq_ignore_ascii_case(pace)),
            _ if SWITCHES.contains(&key) => matches!(value, "0" | "1"),
            _ => is_field,
        }
    }

    pub(crate) fn to_link(&self) -> String {
        let given = self.fields().into_iter();
        let given = given.filter_map(|(key, value)| Some(format!("{key}={}", value?)));
        given.collect::<Vec<_>>().join("&")
    }

    fn fields(&self) -> [(&'static str, Option<String>); 25] {
        let switch = |is_on: bool| is_on.then(|| "1".to_owned());
        [
            ("v", Some("1".into())),
            ("lesson", self.lesson.clone()),
            ("view", self.view.clone()),
            ("mode", self.mode.clone()),
            ("with", self.with.clone()),
            ("pace", self.pace.clone()),
            ("step", (self.step > 0).then(|| self.step.to_string())),
            ("p", self.p.clone()),
            ("sparse", switch(self.sparse)),
            ("atonce", switch(self.all_at_once)),
            ("exercise", switch(self.exercise)),
            ("order", self.order.clone()),
            ("hide", self.hide.clone()),
            ("present", switch(self.present)),
            ("deck", self.deck.clone()),
            ("embed", switch(self.embed)),
            ("groups", self.groups.clone()),
            ("sum", self.sum.clone()),
            ("items", self.items.clone()),
            ("sets", self.sets.clone()),
            ("n", self.n.clone()),
            ("r", self.r.clone()),
            ("trials", self.trials.clone()),
            ("seed", self.seed.clone()),
            ("plot", self.plot.clone()),
        ]
    }
}

fn read_step(text: &str) -> Result<u32, LinkFault> {
    if text.is_empty() || !text.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(LinkFault::Step(excerpt(text)));
    }
    // A step past the end means the last one.
    Ok(text.parse().unwrap_or(u32::MAX))
}
