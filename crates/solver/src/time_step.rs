//! How long a step may be.

use crate::equations::Equation;
use crate::lanes::{Real, groups};
use crate::stage::Stage;
use crate::state::State;

/// How fast things happen on a mesh at rest.
#[derive(Clone, Copy)]
pub struct Pace {
    /// The speed of the fastest wave.
    pub top_speed: f64,
    pub smallest_cell: f64,
    /// CFL × smallest cell / top speed, and no longer than the whole run.
    pub conventional_step: f64,
}

#[inline(always)]
pub fn pace<R: Real, E: Equation<M>, const M: usize>(
    stage: &Stage<E, M>,
    cfl: f64,
    end_time: f64,
) -> Pace {
    let (mut speed, mut width) = (R::zero(), R::splat(f64::INFINITY));
    for face in groups::<R>(stage.face_slots()) {
        speed = speed.max(stage.wave_fan::<R>(face).reach(R::zero()));
        width = width.min(stage.widths.load::<R, 1>(face)[0]);
    }
    let (top_speed, smallest_cell) = (speed.greatest(), width.least());
    Pace {
        top_speed,
        smallest_cell,
        conventional_step: (cfl * smallest_cell / top_speed).min(end_time),
    }
}

/// The largest Δt that keeps every stage of Theorem 2.1 at Courant number `cfl`, if wave speeds
/// stay as they are. A shrinking cell is narrowest in the second stage: Δx + 2Δt·Δω.
#[inline(always)]
pub fn largest<R: Real, E: Equation<M>, const M: usize>(stage: &Stage<E, M>, cfl: f64) -> f64 {
    let mut rate = R::zero();
    for slot in groups::<R>(stage.averages.interior()) {
        let (State([west]), State([east])) =
            (stage.omega.load::<R, 1>(slot), stage.omega.load::<R, 1>(slot + 1));
        let west_reach = stage.low_order_fan(stage.wave_fan(slot), west).reach(west);
        let east_reach = stage.low_order_fan(stage.wave_fan(slot + 1), east).reach(east);
        let shrinking = (west - east).max(R::zero());
        let State([width]) = stage.widths.load(slot);
        // The last term stops a cell from closing when `cfl` is beyond all guarantees.
        let speed =
            (west_reach.max(east_reach) + shrinking * (2.0 * cfl)).max(shrinking * (3.0 * cfl));
        rate = rate.max(speed / width);
    }
    cfl / rate.greatest()
}
