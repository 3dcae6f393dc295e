//! Where instances come from, and checks on what the user enters.

use wasm_bindgen::prelude::*;

use super::{from_js, to_js};
use crate::formats::{
    link::{Link, unescape},
    read::{Account, ReadOptions, Refusal, Sample, read_typed, survey},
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

/// An agent's name, from the form that it has in a link.
#[wasm_bindgen(js_name = readName)]
pub fn read_name(text: &str) -> String {
    unescape(text)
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

/// What the user has said about a file.
#[derive(serde::Deserialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
struct Choices {
    #[tsify(optional)]
    source: Option<String>,
    #[tsify(optional)]
    target: Option<String>,
    #[tsify(optional, type = r#"Sample["columns"]"#)]
    columns: Option<Vec<String>>,
    #[tsify(optional)]
    left_out: Option<Vec<u64>>,
    #[tsify(optional, type = r#""." | ",""#)]
    decimal_mark: Option<char>,
}

/// An instance with what the reader made of its file, or what the user must still say.
#[derive(serde::Serialize, tsify::Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
enum Reading {
    Read {
        instance: Instance,
        account: Box<Account>,
    },
    NeedsTarget,
    /// `point` and `comma` are a number of the file, as it is with each decimal mark.
    NeedsDecimalMark {
        reason: String,
        point: String,
        comma: String,
    },
    NeedsColumns {
        reason: String,
        sample: Sample,
    },
    /// The columns seem right, but a row cannot be read.
    BadRow {
        reason: String,
        sample: Sample,
    },
}

#[wasm_bindgen(js_name = readWithAccount, unchecked_return_type = "Reading")]
pub fn read_with_account(
    bytes: &[u8],
    #[wasm_bindgen(unchecked_param_type = "Choices")] choices: JsValue,
) -> Result<JsValue, JsValue> {
    let Choices { source, target, columns, left_out, decimal_mark } = from_js(choices)?;
    let (columns, left_out) = (columns.map(|list| list.join(",")), left_out.unwrap_or_default());
    let options = ReadOptions::default().source(source.as_deref()).target(target.as_deref());
    let options = options.columns(columns.as_deref()).leave_out(&left_out);
    to_js(&match survey(bytes, options.decimal_mark(decimal_mark)) {
        Ok((instance, mut account)) => {
            if !account.sample.offers_choice() {
                account.sample = Sample::default();
            }
            Reading::Read { instance, account: account.into() }
        }
        Err(error) if error.is_missing_target() => Reading::NeedsTarget,
        Err(error) => {
            let Some(refusal) = error.cause().fault::<Refusal>() else { return Err(error.into()) };
            let (reason, sample) = (error.to_string(), refusal.sample.clone());
            match refusal.readings().map(|readings| readings.map(String::from)) {
                Some([point, comma]) => Reading::NeedsDecimalMark { reason, point, comma },
                None if refusal.doubts_columns => Reading::NeedsColumns { reason, sample },
                None => Reading::BadRow { reason, sample },
            }
        }
    })
}
