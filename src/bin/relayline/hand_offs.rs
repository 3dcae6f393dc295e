//! The pickups and dropoffs in a schedule's file. `verify` goes by the order alone, so it must say
//! where those numbers could not be carried out.

use relayline::{Agent, Instance};
use serde::Deserialize;
use serde_json::value::RawValue;

/// A leg as `solve --json` prints it. Its numbers stay text, so that no digit is lost.
#[derive(Deserialize)]
pub struct WrittenLeg<'a> {
    pub agent: String,
    #[serde(borrow)]
    pickup: Option<&'a RawValue>,
    #[serde(borrow)]
    dropoff: Option<&'a RawValue>,
}

/// What is wrong with the first leg that cannot be walked as written. `order` has the legs' agents.
pub fn first_fault(instance: &Instance, order: &[usize], legs: &[WrittenLeg]) -> Option<String> {
    let [source, target] = [instance.source(), instance.target()].map(|it| text(instance, it));
    // Where the message lies, unless a leg leaves that open.
    let mut message = Some(source.as_str());
    for (number, (&agent, leg)) in (1..).zip(order.iter().zip(legs)) {
        let [pickup, dropoff] =
            [leg.pickup, leg.dropoff].map(|raw| Some(raw?.get().trim_matches('"')));
        let agent = &instance.agents()[agent];
        if let Err(fault) = check_leg(instance, agent, message, pickup.or(message), dropoff) {
            return Some(format!("Leg {number} is impossible as written: {} {fault}.", agent.name));
        }
        message = dropoff;
    }
    let end = message.filter(|_| !legs.is_empty())?;
    let rest = stretch(end, &target, None).ok()?;
    let direction = (instance.target() - instance.source()).signum();
    (direction * (rest.target() - rest.source()) > 0)
        .then(|| format!("As written, the last leg ends at {end}, short of the target."))
}

fn check_leg(
    instance: &Instance,
    agent: &Agent,
    message: Option<&str>,
    pickup: Option<&str>,
    dropoff: Option<&str>,
) -> Result<(), String> {
    let Some(pickup) = pickup else { return Ok(()) };
    if let Some(message) = message {
        let gap = stretch(message, pickup, None)?;
        if gap.source() != gap.target() {
            return Err(format!("picks up at {pickup}, but the message lies at {message}"));
        }
    }
    let [position, range] = [agent.position, agent.range].map(|units| text(instance, units));
    let dropoff = dropoff.unwrap_or(pickup);
    let leg = stretch(pickup, dropoff, Some(("it", &position, &range)))?;
    let agent = &leg.agents()[0];
    let walked = (agent.position - leg.source()).abs() + (leg.target() - leg.source()).abs();
    if walked > agent.range {
        let walked = leg.decimal(walked);
        return Err(format!(
            "would walk {walked} to carry from {pickup} to {dropoff}, with range {range}"
        ));
    }
    Ok(())
}

/// Written numbers may be finer than the instance's. As an instance of their own, they share a unit.
fn stretch(from: &str, to: &str, agent: Option<(&str, &str, &str)>) -> Result<Instance, String> {
    Instance::parse(from, to, agent)
        .map_err(|_| "has a pickup or a dropoff that is no number of at most 36 digits".into())
}

fn text(instance: &Instance, units: i128) -> String {
    instance.decimal(units).to_string()
}
