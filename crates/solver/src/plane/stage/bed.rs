//! Water over a bed, in the plane.
//!
//! A face takes the ground at the middle of its sweep. The errors of that would add up, so every
//! few steps the beds are checked against the true means, and mended.

use super::cells::Cells;
use super::input::Substep;
use crate::equations::normal::Normal;
use crate::equations::planar::Planar;
use crate::numbers::lanes::Real;
use crate::numbers::sheet::{Sheet, fill};
use crate::numbers::state::State;
use crate::numbers::threads::Threads;
use crate::plane::level::arrays::PlaneArrays;
use crate::plane::level::grid::{Corners, Grid, cross};
use crate::plane::setup::problem::Problem;
use crate::plane::setup::relief::Relief;
use crate::scheme::reconstruction::{Geometry, Reconstruction};
use crate::scheme::shore::{Shore, open_face_depth};
use crate::scheme::swept_bed::{Neighbours, face_bed};
use crate::setup::quadrature::GAUSS;

const STEPS_PER_CHECK: u64 = 8;
/// In a check, two cells even out this share of the difference between their errors.
const SHARING: f64 = 0.2;
/// A cell gives at most this share of its water through one face. The ground waits with the rest.
const MOST_WATER: f64 = 0.5;
/// Before that, a cell drops this share of its error, as far as its water is too lively to notice.
const DROPPED: f64 = 0.5;
/// Water that is this much shallower than the error does not count.
const NEGLIGIBLE: f64 = 1e-3;
const LANES: [f64; 4] = [0.0, 1.0, 2.0, 3.0];

pub struct Ground {
    pub relief: Relief,
    /// For the west and the south faces in this step: the bed that the stages give each, and the
    /// volume of ground that they then owe to the cell behind it.
    pub faces: [Sheet; 2],
    /// Each cell's area, and how far its bed is above the true one.
    errors: Sheet,
}

/// The point at these shifts from a row of nodes, from node `[i, j]` on.
#[inline(always)]
fn position<R: Real>(grid: Grid, [i, j]: [usize; 2], shift: State<R, 2>) -> [R; 2] {
    let [x, y] = [0, 1].map(|axis| grid.coordinate(axis, 0, 0.0));
    [
        (R::load(&LANES) + i as f64 + shift[0]) * grid.spacing[0] + x,
        (shift[1] + j as f64) * grid.spacing[1] + y,
    ]
}

impl Ground {
    pub fn new(problem: &Problem, grid: Grid) -> Self {
        let [nx, ny] = grid.cells;
        Self {
            relief: Relief::new(problem, grid.inner().cells),
            faces: [[nx + 1, ny], [nx, ny + 1]].map(|size| Sheet::new(2, size)),
            errors: Sheet::new(2, grid.cells),
        }
    }

    /// Gives each face its bed for a step from these `cells`.
    #[inline(always)]
    pub fn lay<R: Real, P: Planar<M>, const M: usize>(
        &mut self,
        equation: &P,
        cells: &Sheet,
        substep: Substep,
        threads: Threads,
    ) {
        let (grid, relief, dt) = (substep.old.grid, &self.relief, substep.dt);
        let [width, height] = grid.spacing;
        for (axis, faces) in self.faces.iter_mut().enumerate() {
            let (step, behind) = [([0, 1], [-1, 0]), ([1, 0], [0, -1])][axis];
            fill!(R, faces, threads, |j| {
                let [from, to] = [[0, 0], step].map(|step| substep.old.shifts.line(j, step));
                let [first, second] = [[0, 0], step].map(|step| substep.velocities.line(j, step));
                let pair = [behind, [0, 0]].map(|offset| Cells::<M>::of(cells.line(j, offset)));
                |i| {
                    let (first, second, half) =
                        (first.load::<R, 2>(i), second.load::<R, 2>(i), R::splat(0.5));
                    let uniform = State([R::splat(step[0] as f64), R::splat(step[1] as f64)]);
                    let (from, to) = (
                        from.load(i) + first * (half * dt),
                        to.load(i) + second * (half * dt) + uniform,
                    );
                    let ground = relief.at(position(grid, [i, j], (from + to) * half));
                    let edge = to - from;
                    let turn = [1.0, -1.0][axis];
                    let sweep = cross((first + second) * half, edge) * (turn * width * height);
                    let across = Normal([edge[1] * (turn * height), edge[0] * (-turn * width)]);
                    let per_length = across.dot(across.0).sqrt().recip();
                    let normal = Normal([across.0[0] * per_length, across.0[1] * per_length]);
                    let sides = [
                        equation.mean_side(pair[0].load::<R, P>(i), normal),
                        equation.mean_side(pair[1].load::<R, P>(i), normal),
                    ];
                    let bed = face_bed(sides, ground, sweep * per_length);
                    State([bed, sweep * dt * (ground - bed)])
                }
            });
            // The two sides of a seam are one face.
            for along in (0..grid.cells[1 - axis]).filter(|_| grid.periodic()[axis]) {
                let ends = [0, grid.cells[axis]].map(|end| [[end, along], [along, end]][axis]);
                let bed = (*faces.entry(ends[0], 0)).max(*faces.entry(ends[1], 0));
                ends.into_iter().for_each(|end| *faces.entry(end, 0) = bed);
            }
        }
    }

    /// Ends the step with this number. Returns whether any cell has changed.
    #[inline(always)]
    pub fn settle<R: Real, const M: usize>(
        &mut self,
        level: &mut PlaneArrays,
        step: u64,
        gravity: f64,
        threads: Threads,
    ) -> bool {
        let checked = step.is_multiple_of(STEPS_PER_CHECK);
        if checked {
            self.measure::<R, M>(level, threads);
            self.drop_errors::<M>(level, gravity);
        }
        self.exchange::<M>(level, checked)
    }

    /// By Gauss's rule on nine points.
    #[inline(always)]
    fn measure<R: Real, const M: usize>(&mut self, level: &PlaneArrays, threads: Threads) {
        let (grid, relief) = (level.grid, &self.relief);
        fill!(R, self.errors, threads, |j| {
            let (corners, beds) =
                (Corners::of(&level.shifts, j), level.averages.row(j).from(M - 1));
            |i| {
                let (edges, start, mut content) =
                    (corners.edges::<R>(i), corners.values::<R>(i)[0], R::zero());
                for [up, weight] in GAUSS {
                    let (side, row) = (
                        start + edges.west * R::splat(up),
                        edges.south.towards(edges.north, R::splat(up)),
                    );
                    for [along, other] in GAUSS {
                        let area = cross(row, edges.west.towards(edges.east, R::splat(along)))
                            * (weight * other);
                        content = content
                            + area
                                * relief.at(position(grid, [i, j], side + row * R::splat(along)));
                    }
                }
                State([edges.area(), beds.at::<R>(i) - content / edges.area()])
            }
        });
    }

    /// Sharing keeps a lake at rest, but also keeps the errors, which grow as their cells shrink. A
    /// bed that moves by less than the head u²/g leaves a lake alone too.
    #[inline(never)]
    fn drop_errors<const M: usize>(&mut self, level: &mut PlaneArrays, gravity: f64) {
        for place @ [i, j] in level.all_places() {
            let (state, error) =
                (level.averages.row(j).load::<f64, M>(i), self.errors.entry(place, 1));
            let most = match state[0] > NEGLIGIBLE * error.abs() {
                true => {
                    (state[1].powi(2) + state[2].powi(2)) / (gravity * state[0].powi(2) + 1e-300)
                }
                false => f64::INFINITY,
            };
            if !level.is_blocked(place) {
                let dropped = (DROPPED * error.abs()).min(most).copysign(*error);
                *error -= dropped;
                *level.averages.entry(place, M - 1) -= dropped;
            }
        }
    }

    #[inline(never)]
    fn exchange<const M: usize>(&self, level: &mut PlaneArrays, checked: bool) -> bool {
        let ([nx, ny], [width, height], mut changed) =
            (level.grid.cells, level.grid.spacing, false);
        for (axis, j) in (0..2).flat_map(|axis| (axis..ny).map(move |j| (axis, j))) {
            let debts = self.faces[axis].row(j).from(1).plain(nx);
            for i in (1 - axis..nx).filter(|&i| checked || debts[i] != 0.0) {
                let places = [[i + axis - 1, j - axis], [i, j]];
                if places.iter().any(|&place| level.is_blocked(place)) {
                    continue;
                }
                let (mut owed, volumes) = (
                    debts[i],
                    match checked {
                        true => {
                            places.map(|[i, j]| self.errors.row(j).at::<f64>(i) * (width * height))
                        }
                        false => places.map(|place| level.area(place)),
                    },
                );
                if checked {
                    let [behind, ahead] =
                        places.map(|[i, j]| self.errors.row(j).from(1).at::<f64>(i));
                    owed += SHARING * volumes[0].min(volumes[1]) * (ahead - behind);
                }
                let mut pair = Neighbours::<M> {
                    states: places.map(|[i, j]| level.averages.row(j).load(i)),
                    volumes,
                };
                let moved =
                    if pair.is_one_water() { pair.move_water(owed, MOST_WATER) } else { owed };
                pair.move_ground(moved);
                for ([i, j], state) in places.into_iter().zip(pair.states) {
                    level.averages.line_mut(j, [0, 0]).store(i, state);
                }
                changed = true;
            }
        }
        changed
    }
}

/// The primitives at two faces of the middle of five `cells`, each with the bed under its water.
/// The reconstruction gave these `values`, and the faces have these `beds`.
#[inline(always)]
pub fn face_values<R: Real, const M: usize>(
    kind: Reconstruction,
    geometry: &Geometry<R>,
    cells: &[State<R, M>; 5],
    mut values: [State<R, M>; 2],
    beds: [R; 2],
) -> [State<R, M>; 2] {
    let mut levels = [[R::zero(); 2]; 5];
    for k in 0..5 {
        levels[k] = [cells[k][0], cells[k][M - 1]];
    }
    let (shore, own) = (Shore::new(levels), cells[2]);
    let is_open = R::all(shore.open);
    if !is_open {
        let mut rise = State::zero();
        for k in 0..M - 1 {
            rise[k] = Shore::rise(kind, geometry, [cells[1][k], own[k], cells[3][k]]);
        }
        values = [
            State::select(shore.open, values[0], own - rise),
            State::select(shore.open, values[1], own + rise),
        ];
    }
    for end in 0..2 {
        let height = values[end][0] - beds[end];
        let mean = own[0] - own[M - 1];
        let depth = if is_open {
            open_face_depth(mean, height)
        } else {
            shore.face_depth(end, mean, height)
        };
        values[end][M - 1] = (beds[end] + (height - depth)).min(values[end][0]);
    }
    values
}
