//! Gravity on a line.

use super::arrays::{Stage, Weight};
use crate::equations::equation::Equation;
use crate::line::ghosts;
use crate::numbers::columns::{Columns, GHOSTS};
use crate::numbers::lanes::{Real, groups};
use crate::numbers::state::State;
use crate::scheme::gravity::{Fall, central_slope, density, heads};
use crate::scheme::runge_kutta::RungeKuttaStage;
use crate::setup::boundary::Boundary;
use crate::setup::extras;

impl<E: Equation<M>, const M: usize> Stage<E, M> {
    /// Finds the hydrostatic pressure that the cells' densities make.
    #[inline(always)]
    pub(super) fn find_heads<R: Real>(&mut self) {
        let Some(Weight { gravity, balanced: true, heads: all, .. }) = &mut self.weight else {
            return;
        };
        let (cells, averages, widths) = (self.averages.interior(), &self.averages, &self.widths);
        for slot in groups::<R>(cells.clone()) {
            let ([west, own, east], mass) =
                (widths.around::<R>(0, slot), density::<R, E, M>(averages.load(slot)));
            let behind = (mass - density::<R, E, M>(averages.load(slot - 1))) / (west + own);
            let ahead = (density::<R, E, M>(averages.load(slot + 1)) - mass) / (own + east);
            self.midway.store(slot, State([central_slope(behind, ahead) * 2.0]));
        }
        if self.boundaries[0] != Boundary::Periodic {
            let slopes = self.midway.column_mut(0);
            for [end, near, far] in
                [[0, 1, 2].map(|k| cells.start + k), [1, 2, 3].map(|k| cells.end - k)]
            {
                slopes[end] = slopes[near]
                    + (slopes[near] - slopes[far]).max(-slopes[near].abs()).min(slopes[near].abs());
            }
        }
        for slot in groups::<R>(cells.clone()) {
            let (State([width]), State([slope])) =
                (widths.load::<R, 1>(slot), self.midway.load::<R, 1>(slot));
            let (drop, skew) =
                (width * (0.5 * *gravity), slope * width.squared() * (*gravity / 12.0));
            all.store(
                slot,
                heads(&self.equation, averages.load(slot), [[-drop, skew], [drop, skew]]),
            );
        }
        add_up(all, self.boundaries);
    }

    /// `None` without gravity.
    #[inline(always)]
    pub(super) fn weight(&self) -> Option<&Weight> {
        self.weight.as_ref().filter(|_| E::ENERGY.is_some() && extras::included())
    }

    /// What each cell owes after the last stage, under gravity.
    pub fn loans(&self) -> Option<impl Iterator<Item = f64>> {
        Some(self.weight()?.loans[0].column(0)[self.averages.interior()].iter().copied())
    }

    /// As `average_sub_cells`, and then each cell falls.
    #[inline(always)]
    pub(super) fn average_under_gravity<R: Real>(
        &mut self,
        rk: &RungeKuttaStage,
        old: &Columns,
        dt: f64,
    ) {
        let Some(mut weight) = self.weight.take() else { return };
        let (gravity, upward, share) =
            (weight.gravity, E::MOMENTUM.unwrap_or(0), 1.0 - rk.old_weight);
        for slot in groups::<R>(old.interior()) {
            let (cell, State([old_width, change])) =
                (self.averages.load(slot), self.growth.load::<R, 2>(slot));
            let (mass, old_state) = (density::<R, E, M>(cell), old.load(slot));
            let (width, new_width) =
                (old_width + change * rk.span[0], old_width + change * rk.span[1]);
            let omega = [self.omega.load::<R, 1>(slot)[0], self.omega.load::<R, 1>(slot + 1)[0]];
            // How far the middle rises in the whole step, and in this stage.
            let climb = (omega[0] + omega[1]) * (0.5 * dt);
            let rise = climb * (rk.span[1] - rk.span[0]);
            let mut lifting = width * mass * rise;
            for (half, outward) in [-1.0, 1.0].into_iter().enumerate() {
                let gained = (width + change)
                    * (density::<R, E, M>(self.sub_cells[half].load(slot)) - mass)
                    * 0.5;
                let lost = (cell[upward] - omega[half] * mass) * (outward * dt) - gained;
                lifting = lifting + lost * (width * (0.5 * outward) - rise);
            }
            let old_lifting =
                old_width * density::<R, E, M>(old_state) * climb * (rk.old_weight * rk.span[1]);
            let lifting = match weight.closed {
                true => lifting * share + old_lifting,
                false => width * cell[upward] * (share * dt),
            };
            let per_width = new_width.recip();
            let fall = Fall {
                upward,
                impulse: width * mass * (share * gravity * dt) * per_width,
                work: lifting * gravity * per_width,
                drop: width * gravity,
                old_share: old_width * rk.old_weight * per_width,
                gains: [rk.span[1], rk.span[1] - rk.span[0]].map(|span| span * gravity * dt),
            };
            let (state, spared) =
                fall.apply(&self.equation, [self.combined(rk, old, slot), old_state], self.limiter);
            let owed =
                if rk.span[0] > 0.0 { weight.loans[0].load::<R, 1>(slot)[0] } else { R::zero() };
            self.midway.store(slot, state);
            weight.loans[1].store(slot, State([owed * share + spared * new_width]));
        }
        std::mem::swap(&mut self.averages, &mut self.midway);
        weight.loans.swap(0, 1);
        self.weight = Some(weight);
    }
}

/// Finds each cell's mean hydrostatic pressure from those at its faces. Beyond a wall gravity is
/// mirrored too.
#[inline(never)]
fn add_up(heads: &mut Columns, boundaries: [Boundary; 2]) {
    ghosts::fill_ghosts(heads, boundaries, None);
    let (cells, mut mean) = (heads.interior(), 0.0);
    for slot in 0..cells.end + GHOSTS {
        let State([west, east]) = heads.load::<f64, 2>(slot);
        heads.column_mut(2)[slot] = mean - west;
        mean += east - west;
    }
    let means = heads.column_mut(2);
    for depth in 0..GHOSTS {
        if boundaries[0] == Boundary::Wall {
            means[cells.start - 1 - depth] = means[cells.start + depth];
        }
        if boundaries[1] == Boundary::Wall {
            means[cells.end + depth] = means[cells.end - 1 - depth];
        }
    }
}
