//! Instances as text: links to the page, and files. `read` takes files as people really save them,
//! and `write` makes JSON and CSV.

pub(crate) mod link;
pub(crate) mod read;
mod write;
