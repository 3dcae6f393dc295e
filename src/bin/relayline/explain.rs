//! `explain` and `augment`: how close an instance is, and what more range would do.

use relayline::{
    Attempt, Decimal, Instance, Limit, Repair, best_attempt, least_gamma, smallest_repair,
    twice_the_range,
};

use crate::{
    Report, Status,
    args::Limits,
    print::{Printer, json_text, printable},
    progress::within,
};

/// Longer lists of names end in a count.
const MOST_NAMED: usize = 8;

struct Explanation<'a> {
    instance: &'a Instance,
    attempt: Attempt,
    gamma: Result<Option<Decimal>, Limit>,
    repair: Result<Option<Repair>, Limit>,
}

/// Each answer has a budget of its own, so that a hard one does not cost the others.
pub fn explain(instance: &Instance, limits: &Limits, json: bool) -> Report {
    let attempt = within(limits, |budget| best_attempt(instance, budget));
    let gamma = within(limits, |budget| least_gamma(instance, budget));
    let mut explanation = Explanation { instance, attempt, gamma, repair: Ok(None) };
    if explanation.margin() < 0 {
        explanation.repair = within(limits, |budget| smallest_repair(instance, budget));
    }
    let output = if json { explanation.json() } else { explanation.text() };
    let complaint = match (gamma, explanation.attempt.proven) {
        (Err(Limit::Digits), _) => format!("Gamma is unknown, because {}.", Limit::Digits),
        (Err(_), _) | (_, false) => {
            "A budget ran out. Allow more with --timeout or --memory.".into()
        }
        _ => return Report::new(Status::Answered, output),
    };
    Report { output, ..Report::failure(Status::OverBudget, complaint) }
}

impl Explanation<'_> {
    fn name(&self, agent: usize) -> &str {
        &self.instance.agents()[agent].name
    }

    fn json(&self) -> String {
        let number = |units| self.instance.decimal(units).to_json();
        let (unknown, null) = (|| json_text("unknown"), || "null".to_owned());
        let furthest = if self.attempt.proven { number(self.attempt.furthest) } else { unknown() };
        let gamma = self.gamma.map_or(unknown(), |gamma| gamma.map_or(null(), Decimal::to_json));
        let repair = match self.repair {
            Ok(Some(Repair { agent, extra, proven, .. })) => {
                let (agent, extra) = (json_text(self.name(agent)), number(extra));
                format!(
                    ", \"repair\": {{\"agent\": {agent}, \"extra\": {extra}, \"smallest\": {proven}}}"
                )
            }
            Ok(None) => String::new(),
            Err(_) => format!(", \"repair\": {}", unknown()),
        };
        format!("{{\"furthest\": {furthest}, \"gamma\": {gamma}{repair}}}\n")
    }

    fn text(&self) -> String {
        let gamma = match self.gamma {
            Ok(Some(gamma)) => format!(
                "{gamma}, the least factor on all ranges that delivers, rounded up to 0.001"
            ),
            Ok(None) => "none, because no agent has any range to multiply".into(),
            Err(limit) => format!("unknown, because {limit}"),
        };
        let lines = [
            ("furthest", Some(self.furthest())),
            ("gamma", Some(gamma)),
            ("fails", self.failure()),
            ("repair", self.repair()),
        ];
        let line =
            |(key, text): (&str, Option<String>)| Some(format!("{key}: {}\n", printable(&text?)));
        lines.into_iter().filter_map(line).collect()
    }

    /// How far past the target the message can get. Negative if it falls short.
    fn margin(&self) -> i128 {
        let past = self.attempt.furthest - self.instance.target();
        if self.instance.target() < self.instance.source() { -past } else { past }
    }

    fn furthest(&self) -> String {
        let [furthest, margin] =
            [self.attempt.furthest, self.margin().abs()].map(|units| self.instance.decimal(units));
        match self.margin() {
            _ if !self.attempt.proven => format!("unknown, but the message can get to {furthest}"),
            0 => format!("{furthest}, which is the target"),
            1.. => format!("{furthest}, which is {margin} past the target"),
            _ => format!("{furthest}, which is {margin} short of the target"),
        }
    }

    fn failure(&self) -> Option<String> {
        let Attempt { furthest, proven, spent, .. } = &self.attempt;
        let mut names: Vec<_> =
            spent.iter().take(MOST_NAMED).map(|&agent| self.name(agent).to_owned()).collect();
        names.extend(
            (spent.len() > MOST_NAMED).then(|| format!("{} more", spent.len() - MOST_NAMED)),
        );
        let why = if names.is_empty() {
            "no agent arrives with range to spare".into()
        } else {
            format!("every agent that could carry on has moved already ({})", names.join(", "))
        };
        (*proven && self.margin() < 0)
            .then(|| format!("at {}, where {why}", self.instance.decimal(*furthest)))
    }

    fn repair(&self) -> Option<String> {
        Some(match self.repair {
            Ok(repair) => {
                let Repair { agent, extra, proven, .. } = repair?;
                let rank = if proven {
                    format!("the least for any one agent, in steps of {}", self.instance.decimal(1))
                } else {
                    "though less may do".into()
                };
                format!(
                    "{} more range for {}, {rank}",
                    self.instance.decimal(extra),
                    self.name(agent)
                )
            }
            Err(limit) => format!("unknown, because {limit}"),
        })
    }
}

pub fn augment(instance: &Instance, json: bool) -> Report {
    let legs = twice_the_range(instance);
    let (word, meaning) = match legs {
        Some(_) => {
            ("augmented", "the message arrives, and no agent walks more than twice its range")
        }
        None => {
            ("infeasible", "the rule gets stuck, so no order delivers with the ranges as given")
        }
    };
    let legs = legs.unwrap_or_default();
    let output = if json {
        format!("{{\"verdict\": \"{word}\", \"schedule\": {}}}\n", instance.legs_to_json(&legs))
    } else {
        format!("{word}: {meaning}\n{}", Printer(instance).legs(&legs))
    };
    Report::new(Status::Answered, output)
}
