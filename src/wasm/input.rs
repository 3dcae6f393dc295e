//! Where instances come from, and checks on what the user enters.

use wasm_bindgen::prelude::*;

use super::{from_js, to_js};
use crate::formats::{
    link::Link,
    read::{Account, NeedsColumns, ReadOptions, Sample, read, read_typed},
};
use crate::model::{
    decimal::{Decimal, MAX_UNITS},
    error::{Cause, Field},
    instance::{Instance, check_count, check_name, check_range},
};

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
        return Err(Cause::TooFine { field, text, other }.into());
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
    match Instance::read(bytes, ReadOptions::default()) {
        Err(error) if error.is_missing_target() => Ok(JsValue::UNDEFINED),
        result => to_js(&result?),
    }
}

/// An instance with what the reader made of its file, or what the user must still say.
#[derive(serde::Serialize, tsify::Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
enum Reading {
    Read { instance: Instance, account: Box<Account> },
    NeedsTarget,
    NeedsColumns { reason: String, sample: Sample },
}

#[wasm_bindgen(js_name = readWithAccount, unchecked_return_type = "Reading")]
pub fn read_with_account(
    bytes: &[u8],
    target: Option<String>,
    columns: Option<String>,
) -> Result<JsValue, JsValue> {
    let options = ReadOptions::default().target(target.as_deref()).columns(columns.as_deref());
    to_js(&match read(bytes, options) {
        Ok((instance, account)) => Reading::Read { instance, account: account.into() },
        Err(error) if error.is_missing_target() => Reading::NeedsTarget,
        Err(error) => match error.cause().fault() {
            Some(NeedsColumns { sample, .. }) => {
                Reading::NeedsColumns { reason: error.to_string(), sample: sample.clone() }
            }
            None => return Err(error.into()),
        },
    })
}
