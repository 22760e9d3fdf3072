//! What stands between a link and a figure: presets, the link format, formulas, and runs that
//! remember their past. This crate is internal to Shockmesh and has no stable interface.

mod catalogue;
pub mod convergence;
pub mod csv;
mod experiment;
mod extents;
mod formula;
mod frame;
mod history;
pub mod link;
pub mod numbers;
mod presets;
mod readout;
mod report;
mod run;
mod scenario;
mod truth;
mod view;

pub use catalogue::{EQUATIONS, EquationEntry, symbol};
pub use experiment::{Experiment, Lane};
pub use extents::Extent;
pub use frame::Frame;
pub use history::Row;
pub use link::Refusal;
pub use presets::{PRESETS, Preset};
pub use readout::{BoundReadout, BreakdownReport, Readout, margin_name};
pub use report::{DEFAULT_STEP_LIMIT, Report, Status, solve};
pub use run::Run;
pub use scenario::Scenario;
pub use truth::Truth;
pub use view::{Comparison, Layer, View};
