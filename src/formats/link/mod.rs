//! The link form: `#s=0&t=4&agents=1:2,2:5&view=scan&step=3`.

mod fault;
mod fields;
mod find;
mod names;
mod place;
mod write;

use crc::{CRC_32_ISO_HDLC, Crc};
pub(crate) use fault::LinkFault;
use fields::Fields;
pub(crate) use find::is_meant;
#[cfg(feature = "wasm")]
pub(crate) use names::unescape;
pub(crate) use place::Place;

use crate::model::{
    error::{Cause, Error, excerpt},
    instance::{Instance, check_count},
};

/// `large` marks an address that had no room for its instance.
const INSTANCE_KEYS: [&str; 6] = ["v", "c", "s", "t", "agents", "large"];
/// What sites append to a link in order to count its readers.
const TRACKERS: [&str; 4] = ["utm_", "fbclid", "gclid", "mc_"];

#[cfg_attr(
    feature = "wasm",
    derive(serde::Serialize, tsify::Tsify),
    serde(rename_all = "camelCase")
)]
#[cfg_attr(not(feature = "wasm"), allow(dead_code))]
pub(crate) struct Link {
    /// Absent when the link only picks a view, or when too little is left of it.
    pub instance: Option<Instance>,
    pub place: Place,
    /// Whether the checksum fails. `instance` is then what can still be read.
    pub is_damaged: bool,
    /// The parts that mean nothing here. Whoever opens the link must be told of them.
    pub not_understood: Vec<String>,
}

impl Link {
    /// Reads a whole URL, just its fragment, or a text that holds either.
    pub(crate) fn read(text: &str) -> Result<Self, Error> {
        if text.len() > Instance::MAX_FILE_BYTES {
            return Err(Cause::from(LinkFault::TooLong).into());
        }
        let as_it_came = Fields::of(find::find(text).as_deref().unwrap_or(text));
        let trimmed = as_it_came.trimmed();
        // The punctuation was the link's own if the link is only whole with it.
        Ok(match Self::of(&trimmed) {
            Ok(link) if !link.is_damaged => link,
            link if trimmed == as_it_came => link?,
            link => match Self::of(&as_it_came) {
                Ok(other) if other.is_damaged => link?,
                other => other?,
            },
        })
    }

    fn of(fields: &Fields) -> Result<Self, Cause> {
        if let Some(version) = fields.get("v")?.filter(|&version| !matches!(version, "1" | "")) {
            return Err(LinkFault::Version(excerpt(version)).into());
        }
        let [source, target, agents] = [fields.get("s")?, fields.get("t")?, fields.get("agents")?];
        let is_wrong =
            |given: &str| !given.eq_ignore_ascii_case(&checksum([source, target, agents]));
        if fields.get("c")?.is_some_and(is_wrong) {
            // A cut is likely to have hit the last agent.
            let whole_agents =
                agents.map(|list| list.rsplit_once(',').map_or("", |(whole, _)| whole));
            let instance = read_instance(source, target, agents)
                .or_else(|_| read_instance(source, target, whole_agents));
            return Ok(Self {
                instance: instance.ok().flatten(),
                place: Place::read(fields).unwrap_or_default(),
                is_damaged: true,
                not_understood: Vec::new(),
            });
        }
        Ok(Self {
            not_understood: not_understood(fields, agents.is_some())?,
            instance: read_instance(source, target, agents)?,
            place: Place::read(fields)?,
            is_damaged: false,
        })
    }
}

/// A part that may hold agents is an error, because the verdict would be wrong without them.
fn not_understood(fields: &Fields, has_agents: bool) -> Result<Vec<String>, LinkFault> {
    let is_known = |&(key, _): &(&str, &str)| {
        INSTANCE_KEYS.contains(&key)
            || place::KEYS.contains(&key)
            || TRACKERS.iter().any(|tracker| key.starts_with(tracker))
    };
    let describe = |(key, value): (&str, &str)| {
        let part = excerpt(format!("{key}={value}").trim_end_matches('='));
        if looks_like_agents(key) || !has_agents && looks_like_agents(value) {
            return Err(LinkFault::StrayAgents(part));
        }
        Ok(part)
    };
    fields.iter().filter(|field| !is_known(field)).map(describe).collect()
}

/// Whether the text has two numbers with a colon between them.
fn looks_like_agents(text: &str) -> bool {
    let is_pair = |three: &[u8]| matches!(three, [b'0'..=b'9', b':', b'0'..=b'9' | b'.']);
    text.as_bytes().windows(3).any(is_pair)
}

impl Instance {
    /// The instance in a link to the page. The link may be escaped, and have punctuation stuck to it.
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
            Link { is_damaged: true, .. } => Err(Cause::from(LinkFault::Damaged).into()),
            Link { instance, .. } => Ok(instance.ok_or(Cause::from(LinkFault::NoTarget))?),
        }
    }
}

/// Covers only the instance, so that `view`, `step` and `embed` can be changed by hand. The
/// instance comes last in a written link, so every cut is noticed.
fn checksum(fields: [Option<&str>; 3]) -> String {
    const CRC: Crc<u32> = Crc::<u32>::new(&CRC_32_ISO_HDLC);
    let mut digest = CRC.digest();
    for field in fields.into_iter().flatten() {
        digest.update(field.as_bytes());
        digest.update(b"&");
    }
    format!("{:08x}", digest.finalize())
}

fn read_instance(
    source: Option<&str>,
    target: Option<&str>,
    agents: Option<&str>,
) -> Result<Option<Instance>, Cause> {
    let Some(target) = target else {
        return if source.or(agents).is_some() {
            Err(LinkFault::NoTarget.into())
        } else {
            Ok(None)
        };
    };
    let list = || agents.unwrap_or("").split_terminator(',');
    check_count(list().count())?;
    let split = |(index, text)| {
        let mut parts = str::splitn(text, 3, ':');
        match (parts.next(), parts.next()) {
            (Some(position), Some(range)) => {
                Ok((parts.next().map(names::unescape), position, range))
            }
            _ => Err(LinkFault::Agent { number: index + 1, text: excerpt(text) }),
        }
    };
    let agents: Vec<_> = list().enumerate().map(split).collect::<Result<_, _>>()?;
    Instance::from_text(source.unwrap_or("0"), target, agents).map(Some)
}
