//! An instance of the problem, and what makes one valid.

use rustc_hash::FxHashSet;

use crate::model::{
    decimal::{Decimal, MAX_DIGITS},
    error::{Cause, Error, Field, excerpt},
};

pub(crate) const MAX_AGENTS: usize = 200_000;
pub(crate) const MAX_NAME_LENGTH: usize = 200;

/// An agent, where it starts and how far it can walk in all.
#[derive(Debug, Clone, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, serde::Deserialize, tsify::Tsify))]
#[non_exhaustive]
pub struct Agent {
    /// Unique within an instance.
    pub name: String,
    /// Where it starts.
    pub position: i128,
    /// The longest walk that its battery allows.
    pub range: i128,
}

impl Agent {
    /// An agent at `position` that can walk `range`.
    pub fn new(name: impl Into<String>, position: i128, range: i128) -> Self {
        Self { name: name.into(), position, range }
    }
}

/// A source, a target and agents, all within the limits.
#[derive(Debug, Clone, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, serde::Deserialize, tsify::Tsify))]
pub struct Instance {
    pub(crate) decimals: u32,
    pub(crate) source: i128,
    pub(crate) target: i128,
    #[cfg_attr(feature = "wasm", tsify(type = "readonly Agent[]"))]
    pub(crate) agents: Vec<Agent>,
}

impl Instance {
    /// An instance in whole numbers. The target may lie on either side of the source.
    ///
    /// # Errors
    /// A negative range, a number past 36 digits, an empty or repeated name, or more than 200,000
    /// agents.
    pub fn new(source: i128, target: i128, agents: Vec<Agent>) -> Result<Self, Error> {
        let whole = |units| Decimal { units, decimals: 0 };
        let mut draft = Draft::new(whole(source), whole(target));
        for agent in agents {
            draft.agents.push((Some(agent.name), whole(agent.position), whole(agent.range)));
        }
        Ok(draft.finish(|_, cause| cause)?)
    }

    /// An instance from decimal text: the agents are `(name, position, range)`.
    ///
    /// ```
    /// let instance = relayline::Instance::parse("0", "2.5", [("a1", "1", "0.25")])?;
    /// assert_eq!(instance.target(), 250);
    /// assert_eq!(instance.decimal(instance.target()).to_string(), "2.5");
    /// # Ok::<(), relayline::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`Instance::new`], and text that is not a number.
    pub fn parse<'a>(
        source: &str,
        target: &str,
        agents: impl IntoIterator<Item = (impl Into<String>, &'a str, &'a str)>,
    ) -> Result<Self, Error> {
        let agents =
            agents.into_iter().map(|(name, position, range)| (Some(name.into()), position, range));
        Ok(Self::from_text(source, target, agents.collect())?)
    }

    pub(crate) fn from_text(
        source: &str,
        target: &str,
        agents: Vec<(Option<String>, &str, &str)>,
    ) -> Result<Self, Cause> {
        let source = Decimal::read(source, || Field::Source)?;
        let mut draft = Draft::new(source, Decimal::read(target, || Field::Target)?);
        for (index, (name, position, range)) in agents.into_iter().enumerate() {
            let label = || label(name.as_deref(), index);
            let position = Decimal::read(position, || Field::Position(label()))?;
            let range = Decimal::read(range, || Field::Range(label()))?;
            draft.agents.push((name, position, range));
        }
        draft.finish(|_, cause| cause)
    }

    /// Where the message starts.
    pub fn source(&self) -> i128 {
        self.source
    }

    /// Where the message must go.
    pub fn target(&self) -> i128 {
        self.target
    }

    /// The agents, in the order given.
    pub fn agents(&self) -> &[Agent] {
        &self.agents
    }

    /// The value of a position or length that is given in this instance's units.
    pub fn decimal(&self, units: i128) -> Decimal {
        Decimal { units, decimals: self.decimals }
    }
}

/// An instance whose numbers do not share a unit yet.
pub(crate) struct Draft {
    pub source: Decimal,
    pub target: Decimal,
    /// Name, position and range. An agent without a name gets one.
    pub agents: Vec<(Option<String>, Decimal, Decimal)>,
}

impl Draft {
    fn new(source: Decimal, target: Decimal) -> Self {
        Self { source, target, agents: Vec::new() }
    }

    /// Names that count up, as most do, cannot repeat. That is far quicker to see than to hash them.
    fn has_ascending_names(&self) -> bool {
        let names = self.agents.iter().map(|(name, ..)| name.as_deref().map(trim));
        names.is_sorted_by(|a, b| a.zip(*b).is_some_and(|(a, b)| (a.len(), a) < (b.len(), b)))
    }

    /// If the limit of digits is passed mostly by decimal places, blames the number that has them.
    /// The numbers that it stretches are not at fault.
    fn check_noise(
        &self,
        decimals: u32,
        locate: impl Fn(usize, Cause) -> Cause,
    ) -> Result<(), Cause> {
        if decimals <= MAX_DIGITS / 2 {
            return Ok(());
        }
        let numbers = self.agents.iter().flat_map(|&(_, position, range)| [position, range]);
        let mut numbers = numbers.chain([self.source, self.target]);
        let is_long = |number: &Decimal| number.in_units_of(decimals, || Field::Item).is_err();
        let Some(other) = numbers.find(is_long) else { return Ok(()) };
        let fault = |field, finest: Decimal| Cause::TooFine {
            field,
            text: finest.to_string(),
            other: other.to_string(),
        };
        for (index, (name, position, range)) in self.agents.iter().enumerate() {
            let label = || label(name.as_deref(), index);
            if position.decimals == decimals {
                return Err(locate(index, fault(Field::Position(label()), *position)));
            } else if range.decimals == decimals {
                return Err(locate(index, fault(Field::Range(label()), *range)));
            }
        }
        Err(if self.source.decimals == decimals {
            fault(Field::Source, self.source)
        } else {
            fault(Field::Target, self.target)
        })
    }

    /// `locate` may add to a fault of the agent at an index where in the input that agent stands.
    pub fn finish(self, locate: impl Fn(usize, Cause) -> Cause) -> Result<Instance, Cause> {
        check_count(self.agents.len())?;
        let mut names = FxHashSet::default();
        let needs_set = !self.has_ascending_names();
        let mut decimals = self.source.decimals.max(self.target.decimals);
        for (index, (name, position, range)) in self.agents.iter().enumerate() {
            if let Some(name) = name.as_deref().map(trim) {
                let is_taken = needs_set && !names.insert(name);
                check_name(name, is_taken).map_err(|cause| locate(index, cause))?;
            }
            decimals = decimals.max(position.decimals).max(range.decimals);
        }
        self.check_noise(decimals, &locate)?;
        let unnamed = self.agents.iter().enumerate().filter(|(_, (name, ..))| name.is_none());
        let free_names: Vec<_> = unnamed.map(|(index, _)| free_name(index, &names)).collect();
        let mut free_names = free_names.into_iter();
        let mut agent = |(name, position, range): (Option<String>, Decimal, Decimal)| {
            let name = name.map(trimmed).or_else(|| free_names.next()).expect("each has a name");
            check_range(range, &name)?;
            let position = position.in_units_of(decimals, || Field::Position(name.clone()))?;
            let range = range.in_units_of(decimals, || Field::Range(name.clone()))?;
            Ok(Agent { name, position, range })
        };
        let agents = self.agents.into_iter().enumerate();
        let agents = agents
            .map(|(index, drafted)| agent(drafted).map_err(|cause| locate(index, cause)))
            .collect::<Result<_, _>>()?;
        Ok(Instance {
            decimals,
            source: self.source.in_units_of(decimals, || Field::Source)?,
            target: self.target.in_units_of(decimals, || Field::Target)?,
            agents,
        })
    }
}

/// As `str::trim`, but quick for the usual text that has nothing to trim.
#[inline]
pub(crate) fn trim(text: &str) -> &str {
    let is_solid = |end: Option<&u8>| end.is_some_and(u8::is_ascii_graphic);
    if is_solid(text.as_bytes().first()) && is_solid(text.as_bytes().last()) {
        text
    } else {
        text.trim()
    }
}

fn trimmed(name: String) -> String {
    if trim(&name).len() == name.len() { name } else { name.trim().into() }
}

/// The default name, or a variant of it if another agent was given that name.
fn free_name(index: usize, taken: &FxHashSet<&str>) -> String {
    let variants = (2..).map(|count| format!("{}.{count}", default_name(index)));
    let mut names = std::iter::once(default_name(index)).chain(variants);
    names.find(|name| !taken.contains(name.as_str())).expect("there is no last variant")
}

/// What a message calls an agent that is still being read.
pub(crate) fn label(name: Option<&str>, index: usize) -> String {
    name.map_or_else(|| default_name(index), excerpt)
}

/// The name of the agent at `index` when the input gives none.
pub(crate) fn default_name(index: usize) -> String {
    ["a", itoa::Buffer::new().format(index + 1)].concat()
}

pub(crate) fn check_count(agents: usize) -> Result<(), Cause> {
    if agents > MAX_AGENTS { Err(Cause::TooManyAgents) } else { Ok(()) }
}

pub(crate) fn check_name(name: &str, taken: bool) -> Result<(), Cause> {
    if trim(name).is_empty() {
        Err(Cause::EmptyName)
    } else if name.len() > MAX_NAME_LENGTH && name.chars().count() > MAX_NAME_LENGTH {
        Err(Cause::LongName(excerpt(name)))
    } else if taken {
        Err(Cause::NameTaken(excerpt(name)))
    } else {
        Ok(())
    }
}

pub(crate) fn check_range(range: Decimal, name: &str) -> Result<(), Cause> {
    if range.units < 0 {
        let field = Field::Range(name.to_owned());
        return Err(Cause::NegativeRange { field, text: range.to_string() });
    }
    Ok(())
}
