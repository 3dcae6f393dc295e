//! The reductions, for the view "Why hard?".

use wasm_bindgen::prelude::*;

use super::{from_js, to_js};
use crate::formats::read::{FileFault, Partition};
use crate::model::error::Cause;
use crate::paper::reduction::{ReductionFault, generate::generate, play::Play};
use crate::{Leg, Reduction};

fn reduction_of(partition: JsValue) -> Result<Reduction, JsValue> {
    Ok(from_js::<Partition>(partition)?.reduce()?)
}

/// The agents are named as in the paper: s0, s1, … are small, and b1, b2, … are big.
#[wasm_bindgen(unchecked_return_type = "Reduction")]
pub fn reduce(
    #[wasm_bindgen(unchecked_param_type = "Partition")] partition: JsValue,
) -> Result<JsValue, JsValue> {
    let mut reduction = reduction_of(partition)?;
    let q = reduction.group_count();
    for (index, agent) in reduction.instance.agents.iter_mut().enumerate() {
        agent.name = if index <= q { format!("s{index}") } else { format!("b{}", index - q) };
    }
    to_js(&reduction)
}

/// `arrangement` lists every item once, group by group.
#[wasm_bindgen(js_name = playGroups, unchecked_return_type = "Play")]
pub fn play_groups(
    #[wasm_bindgen(unchecked_param_type = "Partition")] partition: JsValue,
    #[wasm_bindgen(unchecked_param_type = "readonly number[]")] arrangement: &[usize],
) -> Result<JsValue, JsValue> {
    to_js(&Play::new(&reduction_of(partition)?, arrangement).map_err(Cause::from)?)
}

/// The arrangement that a schedule stands for.
#[wasm_bindgen(js_name = readOffGroups, unchecked_return_type = "number[]")]
pub fn read_off_groups(
    #[wasm_bindgen(unchecked_param_type = "Partition")] partition: JsValue,
    #[wasm_bindgen(unchecked_param_type = "readonly Leg[]")] schedule: JsValue,
) -> Result<JsValue, JsValue> {
    to_js(&reduction_of(partition)?.groups(&from_js::<Vec<Leg>>(schedule)?).concat())
}

#[wasm_bindgen(js_name = generatePartition, unchecked_return_type = "Partition")]
pub fn generate_partition(
    is_weighted: bool,
    groups: usize,
    is_solvable: bool,
    seed: u32,
) -> Result<JsValue, JsValue> {
    let (lists, sum) = generate(is_weighted, groups.max(2), is_solvable, seed.into());
    let lists = lists.map(|list| list.iter().map(i128::to_string).collect::<Vec<_>>());
    let lists = if is_weighted { vec![lists.concat()] } else { lists.into() };
    to_js(&Partition { lists, sum: sum.to_string() })
}

/// Gives `undefined` unless the file is meant as the input of a reduction.
#[wasm_bindgen(js_name = readPartition, unchecked_return_type = "Partition | undefined")]
pub fn read_partition(bytes: &[u8]) -> Result<JsValue, JsValue> {
    let is_meant = |cause: &Cause| {
        matches!(cause.fault(), Some(ReductionFault::SetCount(_) | ReductionFault::TooManyItems))
            || matches!(cause.fault(), Some(FileFault::MissingKey(_) | FileFault::WrongKind { .. }))
    };
    match Partition::read(bytes) {
        Err(error) if is_meant(error.cause()) => Err(error.into()),
        result => to_js(&result.ok()),
    }
}
