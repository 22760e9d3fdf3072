//! The bed that the faces of a line have in a step.

use super::arrays::Stage;
use super::ground::{Ground, MEAN};
use crate::equations::equation::Equation;
use crate::numbers::columns::GHOSTS;
use crate::numbers::lanes::{Real, groups};
use crate::numbers::state::State;
use crate::scheme::swept_bed::{Neighbours, face_bed};
use crate::setup::boundary::Boundary;

impl<E: Equation<M>, const M: usize> Stage<E, M> {
    /// Gives each face its bed for a step between these edges.
    #[inline(always)]
    pub fn lay_beds<R: Real>(&mut self, [old, new]: [&[f64]; 2]) {
        let Some(mut ground) = self.ground.take() else { return };
        ground.sweep::<R>(old, new);
        if self.boundaries[0] == Boundary::Periodic {
            let (means, last) = (ground.sweeps.column_mut(MEAN), self.averages.interior().end);
            means[GHOSTS] = means[GHOSTS].max(means[last]);
            means[last] = means[GHOSTS];
        }
        let mut raised = R::zero();
        for face in groups::<R>(self.face_slots()) {
            let (State([.., mean]), State([omega])) =
                (ground.sweeps.load::<R, 3>(face), self.omega.load(face));
            let bed = face_bed([self.side::<R>(face - 1), self.side(face)], mean, omega);
            ground.beds.store(face, State([bed]));
            raised = raised.max((bed - mean) * omega.abs());
        }
        ground.is_raised = raised.greatest() > 0.0;
        self.ground = Some(ground);
    }

    /// Ends a step with the true bed in every cell. Returns whether any cell has changed.
    pub fn settle_beds(&mut self) -> bool {
        let Some(ground @ Ground { is_raised: true, .. }) = &self.ground else { return false };
        let (inner, mut changed) = (GHOSTS + 1..self.averages.interior().end, false);
        // Water is passed on in the direction in which it goes, so a cell gets before it gives.
        for (face, rightward) in
            inner.clone().map(|face| (face, true)).chain(inner.rev().map(|face| (face, false)))
        {
            let State([sweep, _, mean]) = ground.sweeps.load::<f64, 3>(face);
            let owed = sweep * (mean - ground.beds.column(0)[face]);
            if owed != 0.0 && (owed > 0.0) == rightward {
                let slots = [face - 1, face];
                let mut pair = Neighbours::<M> {
                    states: slots.map(|slot| self.averages.load(slot)),
                    volumes: slots.map(|slot| self.widths.column(0)[slot]),
                };
                pair.move_ground(owed);
                pair.move_water(owed, 1.0);
                slots
                    .into_iter()
                    .zip(pair.states)
                    .for_each(|(slot, state)| self.averages.store(slot, state));
                changed = true;
            }
        }
        changed
    }
}
