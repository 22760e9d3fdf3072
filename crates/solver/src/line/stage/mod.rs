//! One Runge-Kutta stage, in the sub-cell form of Section 2.1: survey the averages, reconstruct,
//! update the two sub-cells at every face, and average.

pub mod arrays;
mod bed;
mod faces;
mod gravity;
mod ground;
mod lax_wendroff;
mod open_ends;
mod reconstruct;
mod report;
mod riemann_fluxes;
mod round;
mod runge_kutta;
mod scalar_terms;
mod survey;
mod time_step;
mod water;
