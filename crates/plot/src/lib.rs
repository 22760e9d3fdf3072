//! The figures. Each is built as a [`Scene`] of marks and then drawn on a plotters backend: a
//! canvas in the page, SVG in an export. This crate is internal to Shockmesh.

mod axis;
mod convergence;
pub mod diagram;
mod figure;
mod legend;
mod limiter;
mod panel;
mod polyline;
mod render;
mod scene;
mod solution;
mod strips;
mod theme;

pub use convergence::convergence;
pub use figure::Figure;
pub use limiter::{CloseUp, Half, close_up, limiter};
pub use render::{Raster, SUBPIXELS, render, svg};
pub use scene::{Page, Rect, Scene};
pub use solution::solution;
