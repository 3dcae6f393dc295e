//! Tables: CSV and its kin, and what R and pandas print. `sheet` reads one from top to bottom.

mod dialect;
mod header;
mod layout;
mod plain;
mod records;
pub(super) mod row_kinds;
pub(super) mod rows;
pub(super) mod sheet;
mod shifts;
mod shortened;
mod spacing;
mod transposed;
