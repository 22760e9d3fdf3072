//! Gravity in the plane.

use super::cells::{self, AREA, STATE};
use super::images::Seen;
use super::input::{Input, Substep};
use super::weights::NEW_AREA;
use crate::equations::equation::Equation;
use crate::equations::planar::Planar;
use crate::numbers::lanes::Real;
use crate::numbers::row::{Line, LineMut};
use crate::numbers::sheet::{Sheet, fill};
use crate::numbers::state::State;
use crate::numbers::threads::Threads;
use crate::numbers::vectorised::apart;
use crate::plane::level::arrays::PlaneArrays;
use crate::plane::level::grid::{Corners, cross};
use crate::plane::setup::problem::Problem;
use crate::scheme::gravity::{Fall, central_slope, density, heads};
use crate::setup::boundary::Boundary;
use crate::setup::gravity::Gravity;

pub struct Weight {
    pub gravity: Gravity,
    /// The hydrostatic pressure at each cell's west, east, south and north face, less its mean.
    pub heads: Sheet,
    /// The acceleration of the gas beyond each side.
    pub falls: [f64; 4],
}

impl Weight {
    pub fn new(problem: &Problem, cells: [usize; 2]) -> Option<Self> {
        problem.gravity.acts().then(|| Self {
            gravity: problem.gravity,
            heads: Sheet::new(4, cells),
            falls: [0, 1, 2, 3].map(|side| problem.fall_beyond(side)),
        })
    }

    #[inline(always)]
    pub fn find_heads<R: Real, E: Equation<M>, const M: usize>(
        &mut self,
        equation: &E,
        cells: &Sheet,
        substep: Substep,
        threads: Threads,
    ) {
        let grid = substep.old.grid;
        let (unit, ny) = (self.gravity.acceleration * grid.spacing[1], grid.cells[1]);
        fill!(R, self.heads, threads, |j| {
            let middle = if grid.periodic()[1] { j } else { j.clamp(1, ny - 2) };
            let [below, level, above, own] =
                [middle + ny - 1, middle, middle + 1, j].map(|j| cells.row(j % ny).from(STATE));
            let [shifts, velocities] =
                [&substep.old.shifts, substep.velocities].map(|nodes| Corners::of(nodes, j));
            |i| {
                let edges = shifts.edges_after::<R>(velocities, substep.elapsed(), i);
                let ([along, up], centroid) = (edges.axes(), edges.skew()[1] * unit);
                let (along, up) = (along[1] * (0.5 * unit), up[1] * (0.5 * unit));
                let level = density::<R, E, M>(level.load(i));
                let slope = central_slope(
                    level - density::<R, E, M>(below.load(i)),
                    density::<R, E, M>(above.load(i)) - level,
                );
                let (skew, none) = (slope * up * (1.0 / 6.0), R::zero());
                let faces = [
                    [-along - centroid, none],
                    [along - centroid, none],
                    [-up - centroid, skew],
                    [up - centroid, skew],
                ];
                heads(equation, own.load(i), faces)
            }
        });
        self.fill_ghosts(substep.old);
    }

    /// Beyond a wall gravity is mirrored too. The ghosts of an open side stand at its face, unless
    /// they fall with the gas inside.
    fn fill_ghosts(&mut self, level: &PlaneArrays) {
        let size = self.heads.size();
        self.heads.fill_ghosts(level.grid.periodic());
        for side in (0..4).filter(|&side| !level.grid.periodic()[side / 2]) {
            let axis = side / 2;
            for (along, layer) in
                (0..size[1 - axis] as isize).flat_map(|along| [(along, 0), (along, 1)])
            {
                let kept = match level.boundary(side, along as usize) {
                    Boundary::Outflow if self.falls[side] != 0.0 => continue,
                    boundary => f64::from(boundary == Boundary::Wall),
                };
                let index = [-1 - layer, size[axis] as isize + layer][side % 2];
                let mut ghost = self.heads.line_mut(0, [[index, along], [along, index]][axis]);
                let mut heads = ghost.read().load::<f64, 4>(0) * kept;
                heads.0.swap(2 * axis, 2 * axis + 1);
                ghost.store(0, heads);
            }
        }
    }
}

/// The hydrostatic pressures that the reconstruction of a row along an axis reads.
pub struct Heads<'a> {
    axis: usize,
    /// Of five cells in a line, and of the west, east, south and north neighbour.
    line: [Line<'a>; 5],
    neighbours: [Line<'a>; 4],
}

impl<'a> Heads<'a> {
    pub fn around(heads: Seen<'a>, j: usize, axis: usize) -> Self {
        let line = [-2, -1, 0, 1, 2].map(|step| heads.line(j, [[step, 0], [0, step]][axis]));
        Self {
            axis,
            line,
            neighbours: [[-1, 0], [1, 0], [0, -1], [0, 1]].map(|step| heads.line(j, step)),
        }
    }

    #[inline(always)]
    fn ends<R: Real>(&self, cell: usize, i: usize) -> State<R, 2> {
        self.line[cell].from(2 * self.axis).load(i)
    }

    /// Takes out of five cells' pressures what is hydrostatic between each and the middle one.
    #[inline(always)]
    pub fn discount_line<R: Real, const M: usize>(
        &self,
        i: usize,
        pressure: usize,
        cells: &mut [State<R, M>; 5],
    ) {
        for (end, [near, far]) in [[1, 0], [3, 4]].into_iter().enumerate() {
            let beside = self.ends::<R>(near, i);
            let head = self.ends::<R>(2, i)[end] - beside[1 - end];
            cells[near][pressure] = cells[near][pressure] - head;
            cells[far][pressure] =
                cells[far][pressure] - (head + (beside[end] - self.ends::<R>(far, i)[1 - end]));
        }
    }

    /// The same for its four neighbours.
    #[inline(always)]
    pub fn discount_around<R: Real, const M: usize>(
        &self,
        i: usize,
        pressure: usize,
        cells: &mut [State<R, M>; 4],
    ) {
        let own = self.line[2].load::<R, 4>(i);
        for side in 0..4 {
            cells[side][pressure] = cells[side][pressure]
                - (own[side] - self.neighbours[side].from(side ^ 1).at::<R>(i));
        }
    }

    /// Adds it to the two face values.
    #[inline(always)]
    pub fn restore<R: Real, const M: usize>(
        &self,
        i: usize,
        pressure: usize,
        values: &mut [State<R, M>; 2],
    ) {
        let heads = self.ends::<R>(2, i);
        for end in 0..2 {
            values[end][pressure] = values[end][pressure] + heads[end];
        }
    }
}

/// Lets the new averages of row `j` fall. What each is lent is kept after its other components.
pub fn fall<R: Real, P: Planar<M>, const M: usize>(
    input: &Input<P, M>,
    Gravity { acceleration: gravity, closed }: Gravity,
    j: usize,
    sub_cells: [Line; 4],
    weights: Line,
    out: &mut LineMut,
) {
    let (substep, [width, height], before) =
        (input.substep, input.grid.spacing, input.cells.row(j));
    let [shifts, velocities] =
        [&substep.old.shifts, substep.velocities].map(|nodes| Corners::of(nodes, j));
    let (first, dt, old_weight) = (substep.index == 0, substep.euler_dt, substep.rk.old_weight);
    let (loan, upward) = (cells::components::<P, M>(), P::Equation::MOMENTUM.map_or(0, |k| k + 1));
    let (now, then) = (substep.elapsed(), substep.rk.span[1] * substep.dt);
    let (old, mut out, count) = (substep.old.averages.row(j), out.from(0), input.grid.cells[0]);
    apart!(R, {
        // Each cell reads what it writes, so the last group must not overlap the one before it.
        for i in (0..count).step_by(R::LANES) {
            let (cell, old) = (before.from(STATE).load::<R, M>(i), old.load::<R, M>(i));
            let (mass, [a, b, c, d]) =
                (density::<R, P::Equation, M>(cell), velocities.values::<R>(i));
            let (edges, old_edges) =
                (shifts.edges_after::<R>(velocities, now, i), shifts.edges::<R>(i));
            // Heights are in cells, above the mean of the corners as the faces now stand.
            let climb = ((a[1] + b[1]) + (c[1] + d[1])) * 0.25;
            let old_centroid = old_edges.skew()[1] - climb * now;
            let centroid = if first { old_centroid } else { edges.skew()[1] };
            let new_centroid =
                shifts.edges_after::<R>(velocities, then, i).skew()[1] + climb * (then - now);
            let old_area = old_edges.area() * (width * height);
            let content = mass * if first { old_area } else { before.from(AREA).at(i) };

            let (State([euler_area]), shares) = (
                weights.from(NEW_AREA).load::<R, 1>(i),
                weights.from(NEW_AREA + 1).load::<R, 4>(i),
            );
            let flow = State([cell[upward - 1] * (1.0 / width), cell[upward] * (1.0 / height)]);
            let [along, up] = edges.axes();
            let faces = [
                (edges.west, a + c, -1.0, -along[1]),
                (edges.east, b + d, 1.0, along[1]),
                (edges.south, a + b, 1.0, -up[1]),
                (edges.north, c + d, -1.0, up[1]),
            ];
            let mut lifting = content * (new_centroid - centroid);
            for (side, (edge, motion, turn, reach)) in faces.into_iter().enumerate() {
                let carried =
                    cross(flow - motion * (mass * 0.5), edge) * (turn * dt * width * height);
                let gained = euler_area
                    * shares[side]
                    * (density::<R, P::Equation, M>(sub_cells[side].load(i)) - mass);
                lifting = lifting + (carried - gained) * (reach * 0.5 - new_centroid);
            }
            let old_lifting =
                old_area * density::<R, P::Equation, M>(old) * (new_centroid - old_centroid);
            let (share, unit) = (1.0 - old_weight, gravity * height);
            let lifting = match closed {
                true => lifting * share + old_lifting * old_weight,
                false => content / mass * flow[1] * (share * dt),
            };
            let area = out.read().from(AREA).at::<R>(i);
            let per_area = area.recip();
            let fall = Fall {
                upward,
                impulse: content * (share * gravity * dt) * per_area,
                work: lifting * unit * per_area,
                drop: up[1] * unit,
                old_share: old_area * old_weight * per_area,
                gains: [then * gravity, if first { then } else { then - now } * gravity],
            };
            let states = [out.read().from(STATE).load(i), old];
            let (state, spared) =
                fall.apply(input.equation.equation(), states, input.method.limiter);
            let owed = if first { R::zero() } else { before.from(loan).at(i) };
            out.from(STATE).store(i, state);
            out.from(loan).store(i, State([owed * share + spared * area]));
        }
    });
}
