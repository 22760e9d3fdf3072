//! A time level on a line.

use super::beyond::{Beyond, WideLevel};
use super::breakdown::Breakdown;
use super::mesh::mover::MeshMemory;
use crate::equations::any::Conserved;
use crate::equations::meaning::Meaning;
use crate::equations::source::{Source, Spreading};
use crate::numbers::columns::{Columns, GHOSTS};
use crate::run::cause::Culprit;
use crate::run::dimension::{Arrays, Dimension, Line};
use crate::run::snapshot::Snapshot;
use crate::setup::geometry::Geometry;
use crate::setup::problem::Problem;

#[derive(Clone)]
pub struct LineArrays {
    pub geometry: Geometry,
    pub edges: Vec<f64>,
    /// How many points have passed periodic ends to the right, less those to the left.
    pub turns: i64,
    pub averages: Columns,
    pub mesh: MeshMemory,
    pub beyond: Beyond,
    pub wide: Option<WideLevel>,
}

impl Dimension for Line {
    type Arrays = LineArrays;
    type Breakdown = Breakdown;

    #[inline(never)]
    fn breakdown(arrays: &LineArrays, time: f64, (cell, quantity, cause): Culprit) -> Breakdown {
        let position = 0.5 * (arrays.edges[cell] + arrays.edges[cell + 1]);
        Breakdown { time, cell, position, quantity, cause }
    }
}

impl LineArrays {
    fn volumes(&self) -> impl Iterator<Item = f64> {
        (0..self.cell_count()).map(|cell| self.volume(cell))
    }
}

impl Arrays for LineArrays {
    fn cell_count(&self) -> usize {
        self.edges.len() - 1
    }

    fn row_length(&self) -> usize {
        1
    }

    fn average(&self, cell: usize) -> Conserved {
        self.averages.padded(cell + GHOSTS)
    }

    fn set_average(&mut self, cell: usize, state: &Conserved) {
        self.averages.store_padded(cell + GHOSTS, state);
    }

    fn volume(&self, cell: usize) -> f64 {
        self.geometry.volume([self.edges[cell], self.edges[cell + 1]])
    }

    fn height(&self, cell: usize) -> f64 {
        0.5 * (self.edges[cell] + self.edges[cell + 1]) - self.edges[0]
    }

    fn contents(&self) -> impl Iterator<Item = (f64, Conserved)> {
        self.volumes().zip(self.states())
    }

    fn total(&self, component: usize) -> f64 {
        let values = &self.averages.column(component)[GHOSTS..];
        self.volumes().zip(values).map(|(volume, value)| volume * value).sum()
    }

    fn has_source(&self, variable: Meaning) -> bool {
        self.geometry.is_round() && Spreading::changes_total(variable)
    }

    fn bytes(&self) -> usize {
        let own = size_of_val(&*self.edges) + self.averages.bytes() + self.mesh.bytes();
        own + self.wide.as_ref().map_or(0, |wide| wide.averages.bytes())
    }
}

impl Snapshot {
    pub(crate) fn blank(problem: &Problem, cells: usize) -> Self {
        let arrays = LineArrays {
            geometry: problem.geometry(),
            edges: vec![0.0; cells + 1],
            turns: 0,
            averages: Columns::new(problem.equation.components(), cells),
            mesh: MeshMemory::new(cells),
            beyond: [None; 2],
            wide: None,
        };
        Self::at_start(problem.equation.clone(), problem.gravity, arrays)
    }

    /// Gives every cell the mean of the initial data, and starts all counts from there.
    #[inline(never)]
    pub(crate) fn average_initial_data(&mut self, problem: &Problem) {
        let (LineArrays { edges, averages, mesh, .. }, mut sizes) =
            (&mut self.arrays, Conserved::default());
        let mut states: Vec<_> =
            edges.windows(2).map(|x| problem.first_state([x[0], x[1]])).collect();
        for (cell, state) in states.iter().enumerate() {
            averages.store_padded(cell + GHOSTS, state);
        }
        let [a, b] = problem.domain();
        problem.gravity.allow_for_falls(
            &*problem.equation,
            &mut states,
            [b - a, problem.end_time()],
        );
        for state in &states {
            for (k, size) in sizes[..averages.components()].iter_mut().enumerate() {
                *size = size.max(problem.equation.size(k, state));
            }
        }
        mesh.start(sizes, problem.gravity.acts() || problem.has_shore());
        self.start_tally(problem.least_entropy);
    }

    /// The N + 1 grid points. Between periodic ends, the tuned mesh may stand up to about half a
    /// cell to one side, until the end time.
    pub fn edges(&self) -> &[f64] {
        &self.arrays.edges
    }

    /// A grid point's index in the edges, less its index at time zero. Points are renumbered as
    /// they pass periodic ends.
    #[doc(hidden)]
    pub fn turns(&self) -> i64 {
        self.arrays.turns
    }
}
