//! Writing links.

use super::{Place, checksum, names};
use crate::instance::{Agent, Instance, default_name};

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

impl Place {
    pub(crate) fn to_link(&self) -> String {
        let step = (self.step > 0).then(|| self.step.to_string());
        let switch = |is_on: bool| is_on.then_some("1");
        let fields = [
            ("v", Some("1")),
            ("lesson", self.lesson.as_deref()),
            ("view", self.view.as_deref()),
            ("mode", self.mode.as_deref()),
            ("step", step.as_deref()),
            ("p", self.p.as_deref()),
            ("sparse", switch(self.sparse)),
            ("atonce", switch(self.all_at_once)),
            ("exercise", switch(self.exercise)),
            ("embed", switch(self.embed)),
            ("groups", self.groups.as_deref()),
            ("sum", self.sum.as_deref()),
            ("items", self.items.as_deref()),
            ("sets", self.sets.as_deref()),
        ];
        let given = fields.into_iter().filter_map(|(key, value)| Some(format!("{key}={}", value?)));
        given.collect::<Vec<_>>().join("&")
    }
}
