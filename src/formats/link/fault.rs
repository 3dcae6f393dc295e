//! What can be wrong with a link as such.

use crate::model::error::Fault;

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub(crate) enum LinkFault {
    #[error("The link has no target. Add one, such as t=10.")]
    NoTarget,
    #[error("Agent {number} of the link is “{text}”. Write it as position:range, such as 3:5.")]
    Agent { number: usize, text: String },
    #[error(
        "The link's part “{0}” looks like agents. They belong in one field, such as agents=1:2,2:5."
    )]
    StrayAgents(String),
    #[error("The link's step is “{0}”, which is not a whole number from 0 up.")]
    Step(String),
    #[error("The link gives “{0}” twice. Keep one of them.")]
    Repeats(String),
    #[error("The link is longer than the limit of 32 MiB.")]
    TooLong,
    #[error("The link has format version {0}, and this Relayline reads version 1.")]
    Version(String),
    #[error("The link was cut off or changed on its way: its checksum does not match.")]
    Damaged,
}

impl Fault for LinkFault {}
