//! The mesh and the averages of a time level in the plane.

use super::grid::{Corners, Grid};
use super::reports::Breakdown;
use crate::equations::any::Conserved;
use crate::numbers::row::Line;
use crate::numbers::sheet::{Sheet, block};
use crate::plane::setup::problem::Problem;
use crate::plane::setup::walls::fitted::FittedMesh;
use crate::run::cause::Culprit;
use crate::run::dimension::{Arrays, Dimension, Plane};
use crate::run::tally::RunningSum;
use crate::setup::boundary::Boundary;
use std::sync::Arc;

/// How quickly the last step went, which sets the mesh's pace in the next.
#[derive(Clone, Copy, Default)]
pub struct Pace {
    pub step: f64,
    pub top_speed: f64,
    /// How much thicker the cells are kept, because some lately came near to folding.
    pub caution: f64,
    /// How much the data need an adapted mesh, from 0 to 1.
    pub need: f64,
}

#[derive(Clone)]
pub struct PlaneArrays {
    pub grid: Grid,
    /// A blocked cell has no area, and holds a copy of the nearest open one. So ranges and margins
    /// need not know of it.
    pub fitted: Option<Arc<FittedMesh>>,
    /// Each node's shift from the uniform mesh.
    pub shifts: Sheet,
    /// So many conserved variables, and after them the least θ of the last step.
    pub components: usize,
    pub averages: Sheet,
    /// The potential whose gradient the nodes head for.
    pub potential: Sheet,
    pub pace: Pace,
}

impl Dimension for Plane {
    type Arrays = PlaneArrays;
    type Breakdown = Breakdown;

    fn breakdown(arrays: &PlaneArrays, time: f64, (cell, quantity, cause): Culprit) -> Breakdown {
        let corners = arrays.grid.quadrilateral(&arrays.shifts, arrays.grid.place(cell)).0;
        let position =
            [0, 1].map(|axis| 0.25 * corners.iter().map(|corner| corner[axis]).sum::<f64>());
        Breakdown { time, cell, position, quantity, cause }
    }
}

impl PlaneArrays {
    /// So many empty cells, on a mesh that is as uniform as the walls let it be.
    pub fn new(problem: &Problem, cells: [usize; 2]) -> Self {
        let (grid, fitted) = (Grid::new(problem, cells), problem.fitted_mesh(cells));
        let (components, mut shifts) = (problem.data.equation.components(), grid.first_shifts());
        if let Some(FittedMesh { nodes, .. }) = fitted.as_deref() {
            for node in block([0; 2], grid.nodes()) {
                let nearest = nodes.number([0, 1].map(|axis| grid.nearest_node(axis, node[axis])));
                (0..2).for_each(|axis| *shifts.entry(node, axis) += nodes.shifts[nearest][axis]);
            }
        }
        Self {
            grid,
            fitted,
            shifts,
            components,
            averages: Sheet::new(components + 1, grid.cells),
            potential: Sheet::new(1, grid.inner().cells),
            pace: Pace::default(),
        }
    }

    /// Those of the cells in the domain, in the order of their numbers.
    pub fn places(&self) -> impl Iterator<Item = [usize; 2]> + use<> {
        block(self.grid.origin(), self.grid.inner().cells)
    }

    /// With those in the buffer.
    pub fn all_places(&self) -> impl Iterator<Item = [usize; 2]> + use<> {
        block([0; 2], self.grid.cells)
    }

    /// Row `j` of the domain's part of a sheet.
    #[inline(always)]
    pub fn inner_row<'a>(&self, sheet: &'a Sheet, j: usize) -> Line<'a> {
        let [left, bottom] = self.grid.origin();
        sheet.line(bottom + j, [left as isize, 0])
    }

    #[inline(always)]
    pub fn inner_corners(&self, j: usize) -> Corners<'_> {
        let [left, bottom] = self.grid.origin();
        Corners::starting_at(&self.shifts, [left, bottom + j])
    }

    /// The buffer continues the walls along the axes.
    #[inline(always)]
    pub fn is_blocked(&self, place: [usize; 2]) -> bool {
        self.fitted.as_ref().is_some_and(|fitted| fitted.is_blocked(self.grid.number(place)))
    }

    /// Each blocked cell, and the open one that it copies.
    pub fn copies(&self) -> Vec<[[usize; 2]; 2]> {
        let Some(fitted) = &self.fitted else { return Vec::new() };
        let blocked = self.all_places().filter(|&place| self.is_blocked(place));
        let donor = |place| self.grid.place(fitted.donors[self.grid.number(place)]);
        blocked.map(|place| [place, donor(place)]).collect()
    }

    /// The condition at the face with this index `along` a side.
    #[inline(always)]
    pub fn boundary(&self, side: usize, along: usize) -> Boundary {
        let Some(fitted) = &self.fitted else { return self.grid.boundaries[side] };
        let faces = &fitted.sides[side];
        faces[self.grid.nearest_node(1 - side / 2, along).min(faces.len() - 1)]
    }

    pub fn area(&self, [i, j]: [usize; 2]) -> f64 {
        if self.is_blocked([i, j]) {
            return 0.0;
        }
        Corners::of(&self.shifts, j).edges::<f64>(i).area()
            * (self.grid.spacing[0] * self.grid.spacing[1])
    }

    pub fn state(&self, [i, j]: [usize; 2]) -> Conserved {
        let (row, mut state) = (self.averages.row(j), Conserved::default());
        for (k, value) in state[..self.components].iter_mut().enumerate() {
            *value = row.from(k).at(i);
        }
        state
    }

    pub fn sheets(&self) -> [&Sheet; 3] {
        [&self.shifts, &self.averages, &self.potential]
    }
}

impl Arrays for PlaneArrays {
    fn cell_count(&self) -> usize {
        self.grid.inner().cells.iter().product()
    }

    fn row_length(&self) -> usize {
        self.grid.inner().cells[0]
    }

    fn average(&self, cell: usize) -> Conserved {
        self.state(self.grid.place(cell))
    }

    fn set_average(&mut self, cell: usize, state: &Conserved) {
        let place = self.grid.place(cell);
        (0..self.components).for_each(|k| *self.averages.entry(place, k) = state[k]);
    }

    fn volume(&self, cell: usize) -> f64 {
        self.area(self.grid.place(cell))
    }

    fn height(&self, cell: usize) -> f64 {
        let place @ [i, j] = self.grid.place(cell);
        if self.is_blocked(place) {
            return 0.0;
        }
        let corners = Corners::of(&self.shifts, j);
        let shift: f64 = corners.values::<f64>(i).iter().map(|corner| 0.25 * corner[1]).sum();
        (j as f64 + 0.5 + shift + corners.edges::<f64>(i).skew()[1]) * self.grid.spacing[1]
    }

    fn states(&self) -> impl Iterator<Item = Conserved> {
        self.places().map(|place| self.state(place))
    }

    fn contents(&self) -> impl Iterator<Item = (f64, Conserved)> {
        self.all_places().map(|place| (self.area(place), self.state(place)))
    }

    fn total(&self, component: usize) -> f64 {
        let mut total = RunningSum::from(0.0);
        for (place, value) in self.all_places().zip(self.averages.entries(component)) {
            total.add(self.area(place) * value);
        }
        total.sum
    }

    fn bytes(&self) -> usize {
        self.sheets().iter().map(|sheet| size_of_val(sheet.raw())).sum()
    }
}
