//! What differs between a time level on a line and one in the plane: the mesh with its averages.

use super::cause::Culprit;
use crate::equations::any::Conserved;
use crate::equations::meaning::Meaning;

/// One dimension.
#[derive(Clone, Copy)]
pub struct Line;

/// Two dimensions.
#[derive(Clone, Copy)]
pub struct Plane;

/// [`Line`] or [`Plane`].
pub trait Dimension: Copy + 'static {
    /// The mesh and the averages of a time level.
    type Arrays: Arrays;
    /// A failed step, with its place.
    type Breakdown: Copy + Send + std::error::Error;

    /// Places a failure on the mesh.
    fn breakdown(arrays: &Self::Arrays, time: f64, culprit: Culprit) -> Self::Breakdown;
}

pub trait Arrays: Clone + Send + Sync {
    /// How many cells the domain has. They are numbered row by row, from the lowest.
    fn cell_count(&self) -> usize;
    /// How many of them lie side by side: 1 on a line.
    fn row_length(&self) -> usize;
    fn average(&self, cell: usize) -> Conserved;
    fn set_average(&mut self, cell: usize, state: &Conserved);
    /// It is 0 in a solid.
    fn volume(&self, cell: usize) -> f64;
    /// That of a cell's centroid above the domain's lower end.
    fn height(&self, cell: usize) -> f64;
    /// All their averages.
    fn states(&self) -> impl Iterator<Item = Conserved> {
        (0..self.cell_count()).map(|cell| self.average(cell))
    }
    /// The volume and the average of every cell that is solved.
    fn contents(&self) -> impl Iterator<Item = (f64, Conserved)>;
    /// The sum of volume times average over those cells.
    fn total(&self, component: usize) -> f64;
    /// Whether a source changes the total of this variable's conserved one.
    fn has_source(&self, _variable: Meaning) -> bool {
        false
    }
    /// The memory that they hold on the heap.
    fn bytes(&self) -> usize;
}
