//! A run in any dimension: its time levels, Algorithm 1, and what it counts and reports.

pub mod algorithm;
pub mod cause;
pub mod dimension;
pub mod entropy;
mod loans;
pub mod snapshot;
pub mod solver;
pub mod stillness;
pub mod sub_cell;
pub mod tally;
