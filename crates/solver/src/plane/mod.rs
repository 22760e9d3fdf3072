//! Two dimensions: the same equations, reconstruction and limiter on moving quadrilaterals.
//! docs/plane.md derives the method. Cells are numbered by rows, with x running fastest.

mod first_mesh;
mod level;
mod mesh;
mod setup;
mod solver;
mod stage;
mod stepper;

pub use level::reports::{Breakdown, StageReport};
pub use level::snapshot::Snapshot;
pub use setup::brush::Brush;
pub use setup::field::{Field, Sideways, Velocity, is_inside};
pub use setup::method::{MOST_CELLS, validate};
pub use setup::problem::Problem;
pub use setup::rectangles::rectangle_means;
pub use setup::touch::Touch;
#[doc(hidden)]
pub use setup::walls::definition::Walls;
pub use solver::Solver;
