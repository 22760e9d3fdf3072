//! What to solve and how, and why either is refused.

pub mod admissibility;
pub mod boundary;
pub mod extent;
pub mod extras;
pub mod geometry;
pub mod gravity;
pub mod inflow;
pub mod initial_data;
pub mod invalid;
pub mod method;
pub mod problem;
pub mod profile;
pub mod quadrature;
pub mod relief;
pub mod sampling;
