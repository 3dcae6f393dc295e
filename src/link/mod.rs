//! The link form: `#s=0&t=4&agents=1:2,2:5&view=scan&step=3`.

mod names;
mod write;

use crc::{CRC_32_ISO_HDLC, Crc, NoTable};
use percent_encoding::percent_decode_str;

use crate::{
    error::{Cause, Error, excerpt},
    instance::{Instance, check_count},
};

/// What a link asks the page to show, apart from the instance.
#[derive(Default)]
#[cfg_attr(
    feature = "wasm",
    derive(serde::Serialize, serde::Deserialize, tsify::Tsify),
    serde(rename_all = "camelCase")
)]
pub(crate) struct Place {
    #[cfg_attr(feature = "wasm", tsify(optional))]
    view: Option<String>,
    step: u32,
    embed: bool,
    /// Whether Scan shows the sparse scan.
    sparse: bool,
    /// Whether in Deliver every agent sets off at once.
    all_at_once: bool,
    /// The depth that a view shows on request.
    #[cfg_attr(feature = "wasm", tsify(optional))]
    mode: Option<String>,
    /// The point at which Lemma 1 is shown.
    #[cfg_attr(feature = "wasm", tsify(optional))]
    p: Option<String>,
    /// Whether the verdict is hidden until the student answers.
    exercise: bool,
    /// The step of the lesson, from 1.
    #[cfg_attr(feature = "wasm", tsify(optional))]
    lesson: Option<String>,
    /// The input of the reductions: items or sets, and the sum. And the items, group by group.
    #[cfg_attr(feature = "wasm", tsify(optional))]
    items: Option<String>,
    #[cfg_attr(feature = "wasm", tsify(optional))]
    sets: Option<String>,
    #[cfg_attr(feature = "wasm", tsify(optional))]
    sum: Option<String>,
    #[cfg_attr(feature = "wasm", tsify(optional))]
    groups: Option<String>,
}

#[cfg_attr(
    feature = "wasm",
    derive(serde::Serialize, tsify::Tsify),
    serde(rename_all = "camelCase")
)]
pub(crate) struct Link {
    /// Absent when the link only picks a view, or when too little is left of it.
    instance: Option<Instance>,
    #[cfg_attr(not(feature = "wasm"), expect(dead_code))]
    place: Place,
    /// Whether the checksum fails. `instance` is then what can still be read.
    is_damaged: bool,
}

impl Link {
    /// Reads a whole URL or just its fragment. Unknown fields are ignored.
    pub(crate) fn read(link: &str) -> Result<Self, Error> {
        if link.len() > Instance::MAX_FILE_BYTES {
            return Err(Cause::LongLink.into());
        }
        let fragment = link.split_once('#').map_or(link, |(_, fragment)| fragment);
        let field = |key| field(fragment, key);
        if let Some(version) = field("v")?.filter(|version| !matches!(version.as_str(), "1" | "")) {
            return Err(Cause::LinkVersion(excerpt(&version)).into());
        }
        let fields = [field("s")?, field("t")?, field("agents")?];
        let [source, target, agents] = fields.each_ref().map(Option::as_deref);
        if field("c")?
            .is_some_and(|given| !given.eq_ignore_ascii_case(&checksum([source, target, agents])))
        {
            // A cut is likely to have hit the last agent.
            let whole_agents =
                agents.map(|list| list.rsplit_once(',').map_or("", |(whole, _)| whole));
            let instance = read_instance(source, target, agents)
                .or_else(|_| read_instance(source, target, whole_agents));
            return Ok(Self {
                instance: instance.ok().flatten(),
                place: read_place(fragment).unwrap_or_default(),
                is_damaged: true,
            });
        }
        Ok(Self {
            instance: read_instance(source, target, agents)?,
            place: read_place(fragment)?,
            is_damaged: false,
        })
    }
}

impl Instance {
    /// The instance in a link to the page.
    ///
    /// ```
    /// let instance = relayline::Instance::from_link("#s=0&t=4&agents=1:2,2:5")?;
    /// assert_eq!(instance.agents()[1], relayline::Agent::new("a2", 2, 5));
    /// assert_eq!(relayline::Instance::from_link(&instance.to_link())?, instance);
    /// # Ok::<(), relayline::Error>(())
    /// ```
    ///
    /// # Errors
    /// A link that was cut, has no target or a malformed field, or holds an invalid instance.
    pub fn from_link(link: &str) -> Result<Self, Error> {
        match Link::read(link)? {
            Link { is_damaged: true, .. } => Err(Cause::LinkDamaged.into()),
            Link { instance, .. } => Ok(instance.ok_or(Cause::LinkWithoutTarget)?),
        }
    }
}

/// Covers only the instance, so that `view`, `step` and `embed` can be changed by hand. The
/// instance comes last in a written link, so every cut is noticed.
fn checksum(fields: [Option<&str>; 3]) -> String {
    // Without a table, which would be the larger part of the code.
    const CRC: Crc<u32, NoTable> = Crc::<u32, NoTable>::new(&CRC_32_ISO_HDLC);
    let mut digest = CRC.digest();
    for field in fields.into_iter().flatten() {
        digest.update(field.as_bytes());
        digest.update(b"&");
    }
    format!("{:08x}", digest.finalize())
}

fn field(fragment: &str, key: &str) -> Result<Option<String>, Cause> {
    let pairs = fragment.split('&').map(|pair| pair.split_once('=').unwrap_or((pair, "")));
    let mut values = pairs.filter(|(name, _)| name.eq_ignore_ascii_case(key));
    match (values.next(), values.next()) {
        (_, Some(_)) => Err(Cause::LinkRepeats(key.to_owned())),
        (pair, None) => {
            Ok(pair.map(|(_, value)| percent_decode_str(value).decode_utf8_lossy().trim().into()))
        }
    }
}

fn read_instance(
    source: Option<&str>,
    target: Option<&str>,
    agents: Option<&str>,
) -> Result<Option<Instance>, Cause> {
    let Some(target) = target else {
        return if source.or(agents).is_some() { Err(Cause::LinkWithoutTarget) } else { Ok(None) };
    };
    let list = || agents.unwrap_or("").split_terminator(',');
    check_count(list().count())?;
    let split = |(index, text)| {
        let mut parts = str::splitn(text, 3, ':');
        match (parts.next(), parts.next()) {
            (Some(position), Some(range)) => {
                Ok((parts.next().map(names::unescape), position, range))
            }
            _ => Err(Cause::LinkAgent { number: index + 1, text: excerpt(text) }),
        }
    };
    let agents: Vec<_> = list().enumerate().map(split).collect::<Result<_, _>>()?;
    Instance::from_text(source.unwrap_or("0"), target, agents).map(Some)
}

fn read_place(fragment: &str) -> Result<Place, Cause> {
    let is_on = |key| field(fragment, key).map(|value| value.is_some_and(|value| value == "1"));
    // These may stand in a link for some other purpose, so they never stop it from opening.
    let optional = |key| field(fragment, key).ok().flatten();
    Ok(Place {
        view: field(fragment, "view")?.map(|view| view.to_ascii_lowercase()),
        step: field(fragment, "step")?.map_or(Ok(0), |step| read_step(&step))?,
        embed: is_on("embed")?,
        sparse: is_on("sparse")?,
        all_at_once: is_on("atonce")?,
        mode: optional("mode"),
        p: optional("p"),
        exercise: is_on("exercise").unwrap_or(true),
        lesson: optional("lesson"),
        items: optional("items"),
        sets: optional("sets"),
        sum: optional("sum"),
        groups: optional("groups"),
    })
}

fn read_step(text: &str) -> Result<u32, Cause> {
    if text.is_empty() || !text.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(Cause::LinkStep(excerpt(text)));
    }
    // A step past the end means the last one.
    Ok(text.parse().unwrap_or(u32::MAX))
}
