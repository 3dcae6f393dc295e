//! Where instances come from, and checks on what the user enters.

use wasm_bindgen::prelude::*;

use super::{from_js, to_js};
use crate::formats::{
    link::Link,
    read::{Account, ReadOptions, read, read_typed},
};
use crate::model::{
    decimal::{Decimal, MAX_DIGITS, MAX_UNITS},
    error::{Cause, Error, Fault, Field},
    instance::{Instance, check_count, check_name, check_range},
};

#[derive(Debug, thiserror::Error)]
#[error(
    "{field} is {text}. With that many decimal places, the instance's number {other} \
     would pass the limit of {MAX_DIGITS} digits."
)]
struct TooFine {
    field: Field,
    text: String,
    other: String,
}

impl Fault for TooFine {}

#[wasm_bindgen(js_name = readLink, unchecked_return_type = "Link")]
pub fn read_link(link: &str) -> Result<JsValue, JsValue> {
    to_js(&Link::read(link)?)
}

/// Reads a typed number for an instance whose longest other number is `longest`.
/// The result has the decimal places that all numbers of the instance must now have.
#[wasm_bindgen(js_name = readNumber, unchecked_return_type = "Decimal")]
pub fn read_number(
    text: &str,
    #[wasm_bindgen(unchecked_param_type = "Field")] field: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Decimal")] longest: JsValue,
) -> Result<JsValue, JsValue> {
    let (field, longest): (Field, Decimal) = (from_js(field)?, from_js(longest)?);
    let value = read_typed(text, || field.clone())?;
    if let Field::Range(name) = &field {
        check_range(value, name)?;
    }
    let decimals = value.decimals.max(longest.decimals);
    let units = value.in_units_of(decimals, || field.clone())?;
    if longest.in_units_of(decimals, || field.clone()).is_err() {
        let (text, other) = (value.to_string(), longest.to_string());
        return Err(Cause::from(TooFine { field, text, other }).into());
    }
    to_js(&Decimal { units, decimals })
}

/// The valid position nearest to one that a gesture proposes.
#[wasm_bindgen(js_name = constrainPosition)]
pub fn constrain_position(proposed: js_sys::BigInt) -> i128 {
    let beyond = if JsValue::lt(&proposed, &0.into()) { i128::MIN } else { i128::MAX };
    i128::try_from(proposed).unwrap_or(beyond).clamp(-MAX_UNITS, MAX_UNITS)
}

/// The valid range nearest to one that a gesture proposes.
#[wasm_bindgen(js_name = constrainRange)]
pub fn constrain_range(proposed: js_sys::BigInt) -> i128 {
    constrain_position(proposed).max(0)
}

/// Throws unless an agent may have this name. `taken` says whether another agent has it.
#[wasm_bindgen(js_name = checkName)]
pub fn check_agent_name(name: &str, taken: bool) -> Result<(), JsValue> {
    Ok(check_name(name, taken)?)
}

/// Throws unless an instance may have this many agents.
#[wasm_bindgen(js_name = checkAgentCount)]
pub fn check_agent_count(agents: usize) -> Result<(), JsValue> {
    Ok(check_count(agents)?)
}

#[wasm_bindgen(unchecked_return_type = "Instance")]
pub fn generate(
    #[wasm_bindgen(unchecked_param_type = "Family")] family: JsValue,
    agents: usize,
    seed: u32,
) -> Result<JsValue, JsValue> {
    to_js(&from_js::<crate::Family>(family)?.generate(agents, seed.into())?.feasible)
}

#[wasm_bindgen(unchecked_return_type = "Instance")]
pub fn exercise(
    #[wasm_bindgen(unchecked_param_type = "Level")] level: JsValue,
    seed: u32,
) -> Result<JsValue, JsValue> {
    to_js(&from_js::<crate::Level>(level)?.exercise(seed.into()))
}

/// The size of the largest file that is read.
#[wasm_bindgen(js_name = maxFileBytes)]
pub fn max_file_bytes() -> usize {
    Instance::MAX_FILE_BYTES
}

/// Gives `undefined` if the file names no target.
#[wasm_bindgen(js_name = readFile, unchecked_return_type = "Instance | undefined")]
pub fn read_file(bytes: &[u8]) -> Result<JsValue, JsValue> {
    to_js(&reading(bytes, None)?.map(|reading| reading.instance))
}

/// Gives `undefined` if neither the file nor `target` names a target.
#[wasm_bindgen(js_name = readWithAccount, unchecked_return_type = "Reading | undefined")]
pub fn read_with_account(bytes: &[u8], target: Option<String>) -> Result<JsValue, JsValue> {
    to_js(&reading(bytes, target.as_deref())?)
}

/// An instance, and what the reader made of its file.
#[derive(serde::Serialize, tsify::Tsify)]
struct Reading {
    instance: Instance,
    account: Account,
}

fn reading(bytes: &[u8], target: Option<&str>) -> Result<Option<Reading>, Error> {
    match read(bytes, ReadOptions::default().target(target)) {
        Ok((instance, account)) => Ok(Some(Reading { instance, account })),
        Err(error) if error.is_missing_target() => Ok(None),
        Err(error) => Err(error),
    }
}
