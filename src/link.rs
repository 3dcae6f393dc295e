//! The link form: `#s=0&t=4&agents=1:2,2:5&view=scan&step=3`.

use percent_encoding::percent_decode_str;

use crate::{
    error::{Cause, Error, excerpt},
    instance::{Instance, check_count, default_name},
};

/// What a link asks the page to show.
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
#[cfg_attr(not(feature = "wasm"), expect(dead_code))]
pub(crate) struct Link {
    /// Absent when the link only picks a view.
    instance: Option<Instance>,
    view: Option<String>,
    step: u32,
    embed: bool,
    /// Whether Scan shows the sparse scan.
    sparse: bool,
}

impl Link {
    /// Reads a whole URL or just its fragment. Unknown fields are ignored.
    pub(crate) fn read(link: &str) -> Result<Self, Error> {
        let fragment = link.split_once('#').map_or(link, |(_, fragment)| fragment);
        let field = |key| field(fragment, key);
        let is_on = |key| field(key).map(|value| value.is_some_and(|value| value == "1"));
        let instance = match (field("s")?, field("t")?, field("agents")?) {
            (None, None, None) => None,
            (_, None, _) => return Err(Cause::LinkWithoutTarget.into()),
            (source, Some(target), agents) => Some(Instance::parse(
                source.as_deref().unwrap_or("0"),
                &target,
                split_agents(agents.as_deref().unwrap_or(""))?,
            )?),
        };
        Ok(Self {
            instance,
            view: field("view")?.map(|view| view.to_lowercase()),
            step: field("step")?.map_or(Ok(0), |step| read_step(&step))?,
            embed: is_on("embed")?,
            sparse: is_on("sparse")?,
        })
    }
}

impl Instance {
    /// The instance in a link to the page.
    ///
    /// ```
    /// let instance = relayline::Instance::from_link("#s=0&t=4&agents=1:2,2:5")?;
    /// assert_eq!(instance.agents()[1], relayline::Agent::new("a2", 2, 5));
    /// # Ok::<(), relayline::Error>(())
    /// ```
    ///
    /// # Errors
    /// A link without a target, with a malformed field, or with an invalid instance.
    pub fn from_link(link: &str) -> Result<Self, Error> {
        Ok(Link::read(link)?.instance.ok_or(Cause::LinkWithoutTarget)?)
    }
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

fn split_agents(list: &str) -> Result<Vec<(String, &str, &str)>, Cause> {
    check_count(list.split_terminator(',').count())?;
    let split = |(index, text)| match str::split_once(text, ':') {
        Some((position, range)) => Ok((default_name(index), position, range)),
        None => Err(Cause::LinkAgent { number: index + 1, text: excerpt(text) }),
    };
    list.split_terminator(',').enumerate().map(split).collect()
}

fn read_step(text: &str) -> Result<u32, Cause> {
    if text.is_empty() || !text.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(Cause::LinkStep(excerpt(text)));
    }
    // A step past the end means the last one.
    Ok(text.parse().unwrap_or(u32::MAX))
}
