//! Instances and schedules as text, for files and links.

use wasm_bindgen::prelude::*;

use super::from_js;
use crate::formats::link::Place;
use crate::{Instance, Leg};

#[wasm_bindgen(js_name = writeJson)]
pub fn write_json(
    #[wasm_bindgen(unchecked_param_type = "Instance")] instance: JsValue,
) -> Result<String, JsValue> {
    Ok(from_js::<Instance>(instance)?.to_json())
}

#[wasm_bindgen(js_name = writeCsv)]
pub fn write_csv(
    #[wasm_bindgen(unchecked_param_type = "Instance")] instance: JsValue,
) -> Result<String, JsValue> {
    Ok(from_js::<Instance>(instance)?.to_csv())
}

#[wasm_bindgen(js_name = writeScheduleCsv)]
pub fn write_schedule_csv(
    #[wasm_bindgen(unchecked_param_type = "Instance")] instance: JsValue,
    #[wasm_bindgen(unchecked_param_type = "readonly Leg[]")] legs: JsValue,
) -> Result<String, JsValue> {
    Ok(from_js::<Instance>(instance)?.legs_to_csv(&from_js::<Vec<Leg>>(legs)?))
}

#[wasm_bindgen(js_name = writeScheduleJson)]
pub fn write_schedule_json(
    #[wasm_bindgen(unchecked_param_type = "Instance")] instance: JsValue,
    #[wasm_bindgen(unchecked_param_type = "readonly Leg[]")] legs: JsValue,
) -> Result<String, JsValue> {
    Ok(from_js::<Instance>(instance)?.legs_to_json(&from_js::<Vec<Leg>>(legs)?))
}

/// The part of a link that follows `#`.
#[wasm_bindgen(js_name = writeLink)]
pub fn write_link(
    #[wasm_bindgen(unchecked_param_type = "Instance | undefined")] instance: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Place")] place: JsValue,
) -> Result<String, JsValue> {
    let place: Place = from_js(place)?;
    Ok(from_js::<Option<Instance>>(instance)?
        .map_or_else(|| place.to_link(), |instance| instance.to_link_at(&place)))
}
