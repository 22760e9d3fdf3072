//! What a time level in the plane tells of its cells.

use super::arrays::PlaneArrays;
use crate::numbers::sheet::block;
use crate::plane::setup::field::Field;
use crate::plane::setup::means::{Single, TRUTH_DEPTH};
use crate::plane::setup::problem::Problem;
use crate::run::dimension::{Arrays, Plane};

/// A time level in the plane. A limiting's `face` is its cell's side: west, east, south or north.
pub type Snapshot = crate::run::snapshot::Snapshot<Plane>;

impl Snapshot {
    pub(crate) fn uniform(problem: &Problem, cells: [usize; 2]) -> Self {
        let arrays = PlaneArrays::new(problem, cells);
        Self::at_start(problem.data.equation.clone(), problem.gravity, arrays)
    }

    /// The number of cells along x and y.
    pub fn cells(&self) -> [usize; 2] {
        self.arrays.grid.inner().cells
    }

    /// The x and y of all nodes.
    pub fn nodes(&self) -> [Vec<f64>; 2] {
        let PlaneArrays { grid, shifts, .. } = &self.arrays;
        [0, 1].map(|axis| {
            let coordinate = |node @ [i, j]: [usize; 2]| {
                grid.coordinate(axis, node[axis], shifts.row(j).from(axis).at(i))
            };
            block(grid.origin(), grid.inner().nodes()).map(coordinate).collect()
        })
    }

    /// Every cell's area.
    pub fn areas(&self) -> Vec<f64> {
        self.arrays.places().map(|place| self.arrays.area(place)).collect()
    }

    /// Whether each cell is blocked, if there is a solid. Such a cell has no area, and its fields
    /// are those of the [nearest open one](Self::nearest_open).
    #[doc(hidden)]
    pub fn solid(&self) -> Option<Vec<bool>> {
        let fitted = self.arrays.fitted.as_ref()?;
        Some((0..fitted.donors.len()).map(|cell| fitted.is_blocked(cell)).collect::<Vec<_>>())
            .filter(|blocked| blocked.contains(&true))
    }

    /// The cell itself, unless it is blocked.
    #[doc(hidden)]
    pub fn nearest_open(&self, cell: usize) -> usize {
        self.arrays.fitted.as_ref().and_then(|fitted| fitted.donors.get(cell)).map_or(cell, |c| *c)
    }

    /// The law's fields in one cell.
    pub fn fields_in(&self, cell: usize) -> Vec<f64> {
        let values = self.equation.fields(&self.arrays.state(self.arrays.grid.place(cell)));
        values[..self.equation.field_names().len()].to_vec()
    }

    /// Each cell's least θ in the step that led here. It is 1 where the limiter did not act, or
    /// changed a state by less than a millionth of its size.
    pub fn thetas(&self) -> Vec<f64> {
        let PlaneArrays { averages, components, .. } = &self.arrays;
        self.arrays.places().map(|[i, j]| averages.row(j).from(*components).at(i)).collect()
    }

    /// The means over all cells of a true solution, at this level's time.
    pub fn means(&self, truth: &Field) -> Vec<f64> {
        let PlaneArrays { grid, shifts, .. } = &self.arrays;
        let sizes = self.arrays.states().map(|state| self.equation.size(0, &state));
        let truth = Single(truth, sizes.fold(0.0, f64::max));
        let mean = |place| {
            if self.arrays.is_blocked(place) {
                return 0.0;
            }
            grid.quadrilateral(shifts, place).mean(
                &truth,
                self.data_time(),
                grid.pieces(),
                TRUTH_DEPTH,
            )[0]
        };
        self.arrays.places().map(mean).collect()
    }

    /// The sum of area × |average − true average| of the first field.
    pub fn l1_error(&self, truth: &Field) -> f64 {
        let first = |place| self.equation.fields(&self.arrays.state(place))[0];
        let cells = self.arrays.places().zip(self.means(truth));
        cells.map(|(place, mean)| self.arrays.area(place) * (first(place) - mean).abs()).sum()
    }
}
