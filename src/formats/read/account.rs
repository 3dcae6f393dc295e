//! What the reader made of a file: what it skipped, and what it had to guess.

use super::{Contents, FileFault, numerals::has_digits, sample::Sample, sums};
use crate::formats::link::Place;
use crate::model::{
    error::{Cause, excerpt},
    instance::{Agent, Instance},
};

/// More parts with the same remark are only counted.
const MOST_QUOTED: usize = 5;
/// Rows in doubt are each named, so that all can be left out. Any more show once those are gone.
const MOST_SUSPECTS: usize = 50;
/// The page shows a table of so few agents whole, and of a longer one the first and the last rows.
const FEW_ROWS: usize = 7;

/// Where in a file something stands. Rows and columns count from 1, as an editor counts.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Spot {
    #[error("Row {0}")]
    Row(u64),
    #[error("Column {0}")]
    Column(usize),
    /// The index in a list of agents.
    #[error("Agent {} of the list", .0 + 1)]
    Item(usize),
    /// An entry of an object or a link, which its own text identifies.
    #[error("The entry")]
    Key,
}

impl Spot {
    /// The number in its name, by which the user leaves it out.
    pub fn number(self) -> Option<u64> {
        match self {
            Self::Row(row) => Some(row),
            Self::Column(column) => Some(column as u64),
            Self::Item(index) => Some(index as u64 + 1),
            Self::Key => None,
        }
    }

    pub fn locate(self, cause: impl Into<Cause>) -> Cause {
        if self == Self::Key { cause.into() } else { FileFault::At(self, cause.into()).into() }
    }
}

/// What became of a part of the file that is not plainly an agent, the header, s or t.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Remark {
    Title,
    Comment,
    EndComment,
    Units,
    Summary,
    RepeatedHeader,
    Caption,
    OtherRow,
    OtherKey,
    OtherField,
    Joined,
    StrayQuote,
    NotAgent,
    LetterEnd,
    AmidAgents,
    MaybeComment,
    MaybeEnd,
    MaybeEndColumn,
}

impl Remark {
    /// Whether the part is left out, so that agents may have been lost with it.
    fn is_skip(self) -> bool {
        use Remark::*;
        matches!(self, Title | Comment | EndComment | Summary | Caption | OtherRow | OtherKey)
    }

    fn predicate(self) -> &'static str {
        match self {
            Self::Title => "was skipped as a title.",
            Self::Comment => "was skipped as a comment.",
            Self::EndComment => "was skipped as a comment at the end of the row.",
            Self::Units => "was skipped as part of the header.",
            Self::Summary => "was skipped as a summary. If it is an agent, rename it.",
            Self::RepeatedHeader => "was skipped, because it repeats the header.",
            Self::Caption => "was skipped as text below the table.",
            Self::OtherRow => "was skipped, because it holds no names, positions or ranges.",
            Self::OtherKey => "was skipped, because it is not part of an instance.",
            Self::OtherField => "was skipped, because it means nothing in a link.",
            Self::Joined => "has quotes that join several lines into one cell.",
            Self::StrayQuote => "has a quote without a partner, which may have joined cells.",
            Self::NotAgent | Self::LetterEnd => "was read as an end of the line, not as an agent.",
            Self::AmidAgents => "was read as an end of the line, though it stands between agents.",
            Self::MaybeComment => {
                "was read as an agent. If it is meant as a comment, remove the row."
            }
            Self::MaybeEndColumn => "has a word that is one letter off “source” or “target”.",
            Self::MaybeEnd => {
                "was read as an agent. To make it an end of the line, empty its range."
            }
        }
    }
}

/// The parts that have one remark.
struct Group {
    remark: Remark,
    is_warning: bool,
    sentences: Vec<String>,
    count: usize,
}

#[derive(Default)]
pub(super) struct Remarks {
    groups: Vec<Group>,
    /// The first part with numbers that gave neither an agent nor an end of the line.
    pub first_unread: Option<(Spot, String)>,
}

impl Remarks {
    pub fn add(&mut self, spot: Spot, text: &str, remark: Remark) {
        if remark.is_skip() {
            self.pass_over(spot, text);
        }
        let is_warning = match remark {
            Remark::OtherField | Remark::MaybeEndColumn => true,
            Remark::LetterEnd => false,
            _ => has_digits(text),
        };
        let groups = &mut self.groups;
        let known = groups
            .iter()
            .position(|group| (group.remark, group.is_warning) == (remark, is_warning));
        let index = known.unwrap_or_else(|| {
            groups.push(Group { remark, is_warning, sentences: Vec::new(), count: 0 });
            groups.len() - 1
        });
        let group = &mut groups[index];
        group.count += 1;
        if group.count <= MOST_QUOTED {
            group.sentences.push(format!("{spot}, “{}”, {}", one_line(text), remark.predicate()));
        }
    }

    /// For a part that is not read. That needs no remark if it is the header.
    pub fn pass_over(&mut self, spot: Spot, text: &str) {
        if self.first_unread.is_none() && has_digits(text) {
            self.first_unread = Some((spot, one_line(text)));
        }
    }

    pub fn count(&self) -> usize {
        self.groups.iter().map(|group| group.count).sum()
    }

    /// The sentences about parts that could change the answer, or those about the other parts.
    pub fn sentences(&self, are_warnings: bool) -> Vec<String> {
        let mut sentences = Vec::new();
        for group in self.groups.iter().filter(|group| group.is_warning == are_warnings) {
            sentences.extend_from_slice(&group.sentences);
            if let (more @ 1.., Some(last)) =
                (group.count - group.sentences.len(), sentences.last_mut())
            {
                *last += &format!(" The same goes for {more} more.");
            }
        }
        sentences
    }
}

/// The start of a user's text, to be quoted in a sentence of one line.
pub(super) fn one_line(text: &str) -> String {
    excerpt(text.trim()).replace(['\n', '\t'], " ")
}

/// An agent as it was understood, so that the user can check it against the file.
pub(super) fn described(instance: &Instance, agent: &Agent) -> String {
    let [position, range] = [agent.position, agent.range].map(|units| instance.decimal(units));
    format!("“{}”, with position {position} and range {range}", one_line(&agent.name))
}

/// What the reader made of a file.
#[cfg_attr(
    feature = "wasm",
    derive(serde::Serialize, tsify::Tsify),
    serde(rename_all = "camelCase")
)]
#[cfg_attr(not(feature = "wasm"), expect(dead_code))]
pub(crate) struct Account {
    /// Why the columns are a guess, and the first agent as it was read. Absent if they are certain.
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub guess: Option<String>,
    pub sample: Sample,
    pub suspects: Vec<Suspect>,
    /// The rows of the last agents, or of all if they are few.
    #[cfg_attr(feature = "wasm", serde(skip))]
    pub last_rows: Vec<u64>,
    /// Sentences about what holds numbers and was skipped, or could be read in another way.
    pub warnings: Vec<String>,
    /// Sentences about what else was skipped, or is worth a look.
    pub notes: Vec<String>,
    /// Of all remarks, those without a sentence of their own too.
    pub count: usize,
    /// What the page should show, if the file is a link.
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub place: Option<Place>,
}

/// A row that was read as an agent, but may be none.
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
pub(crate) struct Suspect {
    pub row: u64,
    pub sentence: String,
}

impl Account {
    pub(super) fn new(contents: Contents, instance: &Instance) -> Self {
        let Contents { doubt, sample, remarks, place, spots, .. } = contents;
        let suspect = |agent: usize, what: &str| {
            let (spot, read) = (spots[agent], described(instance, &instance.agents[agent]));
            let sentence = format!("{spot} {what}. It was read as the agent {read}.");
            Some(Suspect { row: spot.number()?, sentence })
        };
        let header = (contents.may_begin_with_header && spots.len() > 1)
            .then_some((0, "may be a header that only numbers the columns"));
        let sums = if contents.is_own_format { Vec::new() } else { sums::find(instance) };
        let sums = sums.into_iter().map(|found| (found.agent, found.what));
        let suspects =
            header.into_iter().chain(sums).filter_map(|(agent, what)| suspect(agent, what));
        let last = if spots.len() <= FEW_ROWS { &spots } else { &spots[spots.len() - 2..] };
        Self {
            guess: doubt.and_then(|doubt| doubt.sentence(instance)),
            sample,
            suspects: suspects.take(MOST_SUSPECTS).collect(),
            last_rows: last.iter().filter_map(|spot| spot.number()).collect(),
            warnings: remarks.sentences(true),
            notes: remarks.sentences(false),
            count: remarks.count(),
            place,
        }
    }
}
