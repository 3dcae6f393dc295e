//! What the page calls. Values cross as plain data, and their TypeScript types are generated.

mod experiment;
mod hardness;
mod input;
mod output;
mod questions;
mod solver;

use serde::{Serialize, de::DeserializeOwned};
use wasm_bindgen::prelude::*;

use crate::model::error::{Cause, Error};

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

/// Bad input becomes a JavaScript `RangeError`, which tells it apart from a fault of ours.
impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        js_sys::RangeError::new(&error.to_string()).into()
    }
}

impl From<Cause> for JsValue {
    fn from(cause: Cause) -> Self {
        Error::from(cause).into()
    }
}

fn to_js(value: &impl Serialize) -> Result<JsValue, JsValue> {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::new().serialize_maps_as_objects(true))?)
}

fn from_js<T: DeserializeOwned>(value: JsValue) -> Result<T, JsValue> {
    Ok(serde_wasm_bindgen::from_value(value)?)
}
