//! Writing links.

use super::{Place, checksum, names};
use crate::model::instance::{Agent, Instance, default_name};

impl Instance {
    /// The part of a link to the page that follows `#`.
    pub fn to_link(&self) -> String {
        self.to_link_at(&Place::default())
    }

    pub(crate) fn to_link_at(&self, place: &Place) -> String {
        let agent = |(index, agent): (usize, &Agent)| {
            let numbers = format!("{}:{}", self.decimal(agent.position), self.decimal(agent.range));
            if agent.name == default_name(index) {
                numbers
            } else {
                format!("{numbers}:{}", names::escape(&agent.name))
            }
        };
        let agents = self.agents.iter().enumerate().map(agent).collect::<Vec<_>>().join(",");
        let [source, target] =
            [self.source, self.target].map(|units| self.decimal(units).to_string());
        let checksum = checksum([Some(&source), Some(&target), Some(&agents)]);
        format!("c={checksum}&{}&s={source}&t={target}&agents={agents}", place.to_link())
    }
}
