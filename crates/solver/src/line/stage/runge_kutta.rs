//! Runge-Kutta for the cell widths and the averages together, which is the discrete geometric
//! conservation law.

use super::arrays::Stage;
use crate::equations::equation::Equation;
use crate::line::ghosts;
use crate::numbers::columns::{Columns, GHOSTS};
use crate::numbers::lanes::{Real, groups};
use crate::numbers::state::State;
use crate::numbers::vectorised::vectorised;
use crate::scheme::runge_kutta::RungeKuttaStage;

impl<E: Equation<M>, const M: usize> Stage<E, M> {
    /// Takes the widths of this mesh.
    pub fn measure(&mut self, edges: &[f64]) {
        vectorised!(self, find_widths(edges));
    }

    #[inline(always)]
    fn find_widths<R: Real>(&mut self, edges: &[f64]) {
        for cell in groups::<R>(0..edges.len() - 1) {
            self.widths.store(cell + GHOSTS, State([width::<R>(edges, cell)]));
        }
        ghosts::fill_ghosts(&mut self.widths, self.boundaries, None);
    }

    /// ω is taken from the edges as rounded, so that the totals on the new mesh are exact.
    /// Periodic `ends` that move are one face, and have one ω.
    #[inline(always)]
    pub fn move_edges<R: Real>(
        &mut self,
        old: &[f64],
        velocities: &[f64],
        ends: Option<[f64; 2]>,
        new: &mut [f64],
        dt: f64,
    ) {
        for point in groups::<R>(0..old.len()) {
            let from = R::load(&old[point..]);
            let to = from + R::load(&velocities[point..]) * dt;
            to.store(&mut new[point..]);
            self.omega.store(point + GHOSTS, State([(to - from) * (1.0 / dt)]));
        }
        for (point, end) in [0, old.len() - 1].into_iter().zip(ends.into_iter().flatten()) {
            new[point] = end;
            self.omega.column_mut(0)[point + GHOSTS] = (new[0] - old[0]) * (1.0 / dt);
        }
        for cell in groups::<R>(0..old.len() - 1) {
            let before = width::<R>(old, cell);
            self.growth.store(cell + GHOSTS, State([before, width::<R>(new, cell) - before]));
        }
        ghosts::fill_ghosts(&mut self.growth, self.boundaries, None);
        self.shells.measure(old, new);
    }

    /// Sets Δx and λ for a stage, and returns whether all cells stay open in it.
    pub fn begin(&mut self, rk: &RungeKuttaStage, dt: f64) -> bool {
        vectorised!(self, find_ratios(rk, dt)) && (!self.is_round() || self.begin_shells(rk, dt))
    }

    #[inline(always)]
    fn find_ratios<R: Real>(&mut self, rk: &RungeKuttaStage, dt: f64) -> bool {
        let mut narrowest = R::splat(f64::INFINITY);
        for slot in groups::<R>(0..self.growth.interior().end + GHOSTS) {
            let State([old, change]) = self.growth.load::<R, 2>(slot);
            let width = old + change * rk.span[0];
            narrowest = narrowest.min(width + change);
            self.widths.store(slot, State([width]));
            self.ratios.store(slot, State([R::splat(2.0 * dt) / (width + change)]));
        }
        narrowest.least() > 0.0
    }

    /// Ends a stage, with the `old` time level's averages.
    pub fn average(&mut self, rk: &RungeKuttaStage, old: &Columns, dt: f64) {
        if self.is_round() {
            self.average_shells(rk, old);
        } else if const { E::ENERGY.is_some() } && self.weight().is_some() {
            vectorised!(self, average_under_gravity(rk, old, dt));
        } else {
            vectorised!(self, average_sub_cells(rk, old, dt));
        }
    }

    /// A convex combination of admissible states (Theorem 2.1), written so that rounding cannot
    /// leave the interval between them.
    #[inline(always)]
    fn average_sub_cells<R: Real>(&mut self, rk: &RungeKuttaStage, old: &Columns, dt: f64) {
        self.assert_shapes();
        for slot in groups::<R>(old.interior()) {
            let mut state = self.combined::<R>(rk, old, slot);
            if let Some(basin) = self.equation.basin() {
                state = basin.braked(state, (1.0 - rk.old_weight) * dt);
            }
            self.averages.store(slot, state);
        }
    }

    #[inline(always)]
    pub(super) fn combined<R: Real>(
        &self,
        rk: &RungeKuttaStage,
        old: &Columns,
        slot: usize,
    ) -> State<R, M> {
        let [west, east] = &self.sub_cells;
        let mut state = (west.load::<R, M>(slot) + east.load(slot)) * R::splat(0.5);
        if rk.old_weight > 0.0 {
            let State([width, change]) = self.growth.load::<R, 2>(slot);
            let old_share = width * rk.old_weight / (width + change * rk.span[1]);
            state = state.towards(old.load(slot), old_share);
        }
        state
    }
}

#[inline(always)]
fn width<R: Real>(edges: &[f64], cell: usize) -> R {
    let edges = &edges[cell..][..R::LANES + 1];
    R::load(&edges[1..]) - R::load(edges)
}
