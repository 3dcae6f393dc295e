//! `explain` and `augment`: how close an instance is, and what more range would do.

use std::io;

use relayline::{
    Attempt, Bottleneck, Decimal, Instance, Leeway, Limit, Repair, best_attempt, bottleneck,
    least_gamma, leeway, smallest_repair, twice_the_range,
};

use crate::{
    Report, Status,
    args::Limits,
    output,
    print::{Printer, json_list, json_text, printable},
    progress::within,
};

/// Longer lists of names end in a count.
const MOST_NAMED: usize = 8;
const UNKNOWN: &str = "\"unknown\"";

struct Explanation<'a> {
    instance: &'a Instance,
    attempt: Attempt,
    json: bool,
}

/// Each answer has a budget of its own, so that a hard one does not cost the others. Each is
/// written before the next is sought.
pub fn explain(
    instance: &Instance,
    agent: Option<usize>,
    limits: &Limits,
    json: bool,
) -> io::Result<Report> {
    let attempt = within(limits, |budget| best_attempt(instance, budget));
    let explanation = Explanation { instance, attempt, json };
    output::write(&explanation.of_furthest())?;
    let gamma = within(limits, |budget| least_gamma(instance, budget));
    output::write(&explanation.of_gamma(gamma))?;
    if explanation.margin() < 0 {
        let repair = within(limits, |budget| smallest_repair(instance, budget));
        output::write(&repair.transpose().map(|it| explanation.of_repair(it)).unwrap_or_default())?;
        output::write(&explanation.of_steps())?;
        let found = within(limits, |budget| bottleneck(instance, budget));
        output::write(
            &found.transpose().map(|it| explanation.of_bottleneck(it)).unwrap_or_default(),
        )?;
    } else if agent.is_some() {
        output::write(&explanation.of_steps())?;
    }
    let mut is_proven = explanation.attempt.proven;
    if let Some(agent) = agent {
        let leeway = within(limits, |budget| leeway(instance, agent, budget));
        output::write(&explanation.of_leeway(agent, &leeway))?;
        is_proven &= leeway.least_range.is_some() && leeway.unknown.is_empty();
    }
    let output = if json { "}\n".into() } else { String::new() };
    let complaint = match (gamma, is_proven) {
        (Err(Limit::Digits), _) => format!("Gamma is unknown, because {}.", Limit::Digits),
        (Err(_), _) | (_, false) => {
            "A budget ran out. Allow more with --timeout or --memory.".into()
        }
        _ => return Ok(Report::new(Status::Answered, output)),
    };
    Ok(Report { output, ..Report::failure(Status::OverBudget, complaint) })
}

fn line(key: &str, text: &str) -> String {
    format!("{key}: {}\n", printable(text))
}

impl Explanation<'_> {
    fn name(&self, agent: usize) -> &str {
        &self.instance.agents()[agent].name
    }

    fn of_furthest(&self) -> String {
        if !self.json {
            return line("furthest", &self.furthest());
        }
        let furthest = self.instance.decimal(self.attempt.furthest).to_json();
        format!("{{\"furthest\": {}", if self.attempt.proven { &furthest } else { UNKNOWN })
    }

    fn of_gamma(&self, gamma: Result<Option<Decimal>, Limit>) -> String {
        if self.json {
            let known = |gamma: Option<Decimal>| gamma.map_or("null".into(), Decimal::to_json);
            return format!(", \"gamma\": {}", gamma.map_or(UNKNOWN.into(), known));
        }
        let text = match gamma {
            Ok(Some(gamma)) => format!(
                "{gamma}, the least factor on all ranges that delivers, rounded up to 0.001"
            ),
            Ok(None) => "none, because no agent has any range to multiply".into(),
            Err(limit) => format!("unknown, because {limit}"),
        };
        line("gamma", &text) + &self.failure().map(|text| line("fails", &text)).unwrap_or_default()
    }

    fn of_repair(&self, repair: Result<Repair, Limit>) -> String {
        let Repair { agent, extra, proven, .. } = match repair {
            Ok(repair) => repair,
            Err(_) if self.json => return format!(", \"repair\": {UNKNOWN}"),
            Err(limit) => return line("repair", &format!("unknown, because {limit}")),
        };
        let (name, extra) = (self.name(agent), self.instance.decimal(extra));
        if self.json {
            let (agent, extra) = (json_text(name), extra.to_json());
            return format!(
                ", \"repair\": {{\"agent\": {agent}, \"extra\": {extra}, \"smallest\": {proven}}}"
            );
        }
        let rank = if proven {
            format!("the least for any one agent, in steps of {}", self.instance.decimal(1))
        } else {
            "though less may do".into()
        };
        line("repair", &format!("{extra} more range for {name}, {rank}"))
    }

    fn of_bottleneck(&self, bottleneck: Result<Bottleneck, Limit>) -> String {
        let Bottleneck { from, to, agents, .. } = match bottleneck {
            Ok(bottleneck) => bottleneck,
            Err(_) if self.json => return format!(", \"bottleneck\": {UNKNOWN}"),
            Err(limit) => return line("bottleneck", &format!("unknown, because {limit}")),
        };
        let [from, to] = [from, to].map(|units| self.instance.decimal(units));
        if self.json {
            let (from, to) = (from.to_json(), to.to_json());
            let agents = json_list(agents.iter().map(|&agent| json_text(self.name(agent))));
            return format!(
                ", \"bottleneck\": {{\"from\": {from}, \"to\": {to}, \"agents\": {agents}}}"
            );
        }
        let why = match agents[..] {
            [] => "where no agent can move the message".into(),
            [agent] => {
                format!("where only {} can move the message, and not all the way", self.name(agent))
            }
            _ => format!(
                "which no order crosses, even with every agent there unspent ({})",
                self.names(&agents)
            ),
        };
        line("bottleneck", &format!("from {from} to {to}, {why}"))
    }

    fn of_leeway(&self, agent: usize, leeway: &Leeway) -> String {
        let Leeway { is_needless, least_range, positions, unknown, .. } = leeway;
        let name = self.name(agent);
        if self.json {
            let Some(least) = least_range.filter(|_| unknown.is_empty()) else {
                return format!(", \"leeway\": {UNKNOWN}");
            };
            let number = |units| self.instance.decimal(units).to_json();
            let pairs = positions.iter().map(|&(a, b)| format!("[{}, {}]", number(a), number(b)));
            let positions = if *is_needless { "\"anywhere\"".into() } else { json_list(pairs) };
            let (agent, least) = (json_text(name), number(least));
            return format!(
                ", \"leeway\": {{\"agent\": {agent}, \"leastRange\": {least}, \"positions\": {positions}}}"
            );
        }
        let range = self.instance.decimal(self.instance.agents()[agent].range);
        let found = self.stretches(positions);
        let places = match (positions.is_empty(), unknown.is_empty()) {
            _ if *is_needless => {
                format!("{name} may stand anywhere, because the others deliver without it")
            }
            (true, true) => format!("with its range of {range}, {name} delivers from nowhere"),
            (false, true) => format!("with its range of {range}, {name} delivers from {found}"),
            (true, false) => "unknown, because a budget ran out".into(),
            (false, false) => format!("unknown, but {name} delivers at least from {found}"),
        };
        let least = least_range.map_or("unknown, because a budget ran out".into(), |least| {
            format!("{} for {name}, where it stands", self.instance.decimal(least))
        });
        line("leeway", &places) + &line("least range", &least)
    }

    /// The bottleneck and the leeway are exact in whole steps, and a part of a step may do too.
    fn of_steps(&self) -> String {
        let text = format!("the figures below count in steps of {}", self.instance.decimal(1));
        if self.json { String::new() } else { line("steps", &text) }
    }

    fn stretches(&self, stretches: &[(i128, i128)]) -> String {
        let stretch = |&(first, last): &(i128, i128)| {
            let [from, to] = [first, last].map(|units| self.instance.decimal(units));
            if first == last { from.to_string() } else { format!("{from} to {to}") }
        };
        stretches.iter().map(stretch).collect::<Vec<_>>().join(", ")
    }

    fn names(&self, agents: &[usize]) -> String {
        let mut names: Vec<_> =
            agents.iter().take(MOST_NAMED).map(|&agent| self.name(agent).to_owned()).collect();
        names.extend(
            (agents.len() > MOST_NAMED).then(|| format!("{} more", agents.len() - MOST_NAMED)),
        );
        names.join(", ")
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
        let why = if spent.is_empty() {
            "no agent arrives with range to spare".into()
        } else {
            format!("every agent that could carry on has moved already ({})", self.names(spent))
        };
        (*proven && self.margin() < 0)
            .then(|| format!("at {}, where {why}", self.instance.decimal(*furthest)))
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
