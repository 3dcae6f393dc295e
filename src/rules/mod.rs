//! Simple rules that pick one agent after another and never look back: the greedy rules, which can
//! fail, and the rule that delivers any feasible instance with twice the range.

pub(crate) mod augment;
pub(crate) mod greedy;
