//! The face values of water over a bed, on a line. Each has the bed under it.

use super::arrays::Stage;
use crate::equations::basin::surface_and_bed;
use crate::equations::equation::Equation;
use crate::numbers::columns::GHOSTS;
use crate::numbers::lanes::{Real, groups};
use crate::numbers::state::State;
use crate::scheme::reconstruction::Geometry;
use crate::scheme::shore::{Shore, open_face_depth};
use std::ops::Range;

/// Surfaces and discharges that differ by this share of their natural size differ by rounding.
const ROUNDING: f64 = 1e-14;

/// What some neighbouring cells see.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Water {
    /// One surface and one discharge, so there is nothing to reconstruct.
    Calm,
    /// One body of water, all of it above all of the bed.
    Open,
    /// Perhaps a shore.
    Any,
}

impl<E: Equation<M>, const M: usize> Stage<E, M> {
    #[inline(always)]
    pub(super) fn water_around<R: Real>(&self, cells: Range<usize>) -> Water {
        if !self.equation.basin().is_some_and(|basin| basin.balanced) {
            return Water::Any;
        }
        let first = self.averages.load::<f64, M>(cells.start);
        let (surface, half_way) = (first[M - 1] + first[0], first[M - 1] + 0.5 * first[0]);
        let (mut lowest, mut highest_bed) = (R::splat(surface), R::splat(first[M - 1]));
        let (mut wave, mut surge) = (R::zero(), R::zero());
        for slot in groups::<R>(cells.start - GHOSTS..cells.end + GHOSTS) {
            let state = self.averages.load::<R, M>(slot);
            let [level, bed] = surface_and_bed(state);
            (lowest, highest_bed) = (lowest.min(level), highest_bed.max(bed));
            wave = wave.max((level - surface).abs());
            surge = surge.max((state[1] - first[1]).abs());
        }
        let rounding = |k| ROUNDING * self.equation.size(k, first);
        if !R::all(highest_bed.lt(R::splat(half_way)) & R::splat(half_way).lt(lowest)) {
            Water::Any
        } else if R::all(wave.le(R::splat(rounding(0))) & surge.le(R::splat(rounding(1)))) {
            Water::Calm
        } else {
            Water::Open
        }
    }

    /// From a cell's `values` as if its bed were flat.
    #[inline(always)]
    pub(super) fn faces_in_open_water<R: Real>(
        &self,
        slot: usize,
        mut values: [State<R, M>; 2],
    ) -> [State<R, M>; 2] {
        let (cell, velocities) = (self.side::<R>(slot), self.flows.around::<R>(0, slot));
        for (end, value) in values.iter_mut().enumerate() {
            let (ground, beyond) = (self.face_bed::<R>(slot + end), velocities[2 * end]);
            let height = value[0] + (cell.state[M - 1] - ground);
            let depth = open_face_depth(cell.state[0], height);
            let discharge = plausible(value[1], depth, [velocities[1], beyond], cell.flow.sound);
            *value = value.with([(0, depth), (1, discharge), (M - 1, ground + (height - depth))]);
        }
        values
    }

    /// The same in any water.
    #[inline(always)]
    pub(super) fn faces_over_bed<R: Real>(
        &self,
        slot: usize,
        geometry: &Geometry<R>,
        mut values: [State<R, M>; 2],
    ) -> [State<R, M>; 2] {
        let (cell, mut cells) = (self.side::<R>(slot), [[R::zero(); 2]; 5]);
        let (depth, bed) = (cell.state[0], cell.state[M - 1]);
        if self.equation.basin().is_some_and(|basin| !basin.balanced) {
            return [
                values[0].with([(M - 1, self.face_bed(slot))]),
                values[1].with([(M - 1, self.face_bed(slot + 1))]),
            ];
        }
        for (offset, near) in cells.iter_mut().enumerate() {
            *near = surface_and_bed(self.averages.load::<R, M>(slot + offset - 2));
        }
        let (shore, velocities) = (Shore::new(cells), self.flows.around::<R>(0, slot));
        if R::all(shore.open) {
            return self.faces_in_open_water(slot, values);
        }
        let slopes = [
            Shore::rise(self.reconstruction, geometry, [cells[1][0], cells[2][0], cells[3][0]]),
            Shore::rise(self.reconstruction, geometry, velocities),
        ];
        for (end, outward) in [-1.0, 1.0].into_iter().enumerate() {
            let (ground, beyond) = (self.face_bed::<R>(slot + end), velocities[2 * end]);
            let height =
                R::select(shore.open, values[end][0], depth + slopes[0] * outward) + (bed - ground);
            let face_depth = shore.face_depth(end, depth, height);
            let discharge = R::select(
                shore.open,
                plausible(values[end][1], face_depth, [velocities[1], beyond], cell.flow.sound),
                (velocities[1] + slopes[1] * outward) * face_depth,
            );
            values[end] = values[end].with([
                (0, face_depth),
                (1, discharge),
                (M - 1, ground + (height - face_depth)),
            ]);
        }
        values
    }
}

/// Keeps a face's velocity between those of its two cells, to within the speed of waves.
#[inline(always)]
fn plausible<R: Real>(discharge: R, depth: R, [own, beyond]: [R; 2], sound: R) -> R {
    discharge.max((own.min(beyond) - sound) * depth).min((own.max(beyond) + sound) * depth)
}
