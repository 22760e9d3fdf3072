//! Fluxes over a bed, in the frame of a face. docs/sources.md derives them.
//!
//! Each side's water is cut off at the higher of the two beds (Audusse and others, 2004). A cell
//! takes the momentum flux less that water's own ½gh², plus g h times the rise of the surface
//! towards the face. In a lake at rest both vanish.

use crate::equations::basin::Basin;
use crate::equations::equation::Equation;
use crate::equations::face::{FaceFlux, Fan, Flow, Side};
use crate::numbers::lanes::Real;
use crate::numbers::state::State;
use crate::scheme::flux::hll;

/// A face counts as a wall as the depth that passes it falls from this share of the cell's to 0.
const BLOCKED: f64 = 0.1;

/// The part of a side's water that stands above a `sill`.
#[inline(always)]
fn above<R: Real, const M: usize>(basin: &Basin, side: Side<R, M>, sill: R) -> Side<R, M> {
    let Side { state, flow } = side;
    let depth = (state[0] - (sill - state[M - 1])).max(R::zero());
    let state = (state * (depth / (state[0] + 1e-300))).with([(0, depth), (M - 1, sill)]);
    Side { state, flow: Flow { pressure: depth.squared() * (0.5 * basin.gravity), ..flow } }
}

/// The high-order flux between two face `values`, whose cells have these `means`, and these
/// `far_depths` at their other faces. The face has this `bed` throughout the step.
#[inline(always)]
pub fn flux<R: Real, E: Equation<M>, const M: usize>(
    (equation, basin): (&E, &Basin),
    [means, values]: [[Side<R, M>; 2]; 2],
    far_depths: [R; 2],
    bed: R,
    fan: Fan<R>,
    omega: R,
) -> FaceFlux<R, M> {
    let mut hindrance = (values[0].state[M - 1] - values[1].state[M - 1]).abs();
    for side in 0..2 {
        hindrance = hindrance.max(blocked_depth(means[side], values[side]));
    }
    let (law, sides) = ((equation, basin), [means, values]);
    // Open water gets a copy of its own, free of all that a shore needs.
    match R::all(hindrance.le(R::zero())) {
        true => flux_past::<R, E, M, false>(law, sides, far_depths, bed, fan, omega),
        false => flux_past::<R, E, M, true>(law, sides, far_depths, bed, fan, omega),
    }
}

/// How much of a cell's depth meets a wall, where only this much passes its face. It may be negative.
#[inline(always)]
fn blocked_depth<R: Real, const M: usize>(mean: Side<R, M>, passing: Side<R, M>) -> R {
    mean.state[0] - passing.state[0] * (1.0 / BLOCKED)
}

/// That flux. Without an `OBSTACLE` both sides stand on one bed, and neither is blocked.
#[inline(always)]
fn flux_past<R: Real, E: Equation<M>, const M: usize, const OBSTACLE: bool>(
    (equation, basin): (&E, &Basin),
    [means, values]: [[Side<R, M>; 2]; 2],
    far_depths: [R; 2],
    bed: R,
    fan: Fan<R>,
    omega: R,
) -> FaceFlux<R, M> {
    let (beds, mut passing) = ([values[0].state[M - 1], values[1].state[M - 1]], values);
    if OBSTACLE {
        for side in 0..2 {
            let cut = above(basin, values[side], beds[1 - side]);
            let lower = beds[side].lt(beds[1 - side]);
            passing[side].state = State::select(lower, cut.state, values[side].state);
            passing[side].flow.pressure =
                R::select(lower, cut.flow.pressure, values[side].flow.pressure);
        }
    }
    let shared = hll(equation, passing[0], passing[1], fan, omega).from_left;
    let mut seen = [shared.with([(M - 1, -omega * bed)]); 2];
    for side in 0..2 {
        let (Side { state: mean, flow }, value) = (means[side], values[side].state);
        let step = value[M - 1] - mean[M - 1];
        let force = if basin.balanced {
            let rise = (value[0] - mean[0]) + step;
            // The two halves add up to ∫g h η_x for parabolas, and on a flat bed to the rise of ½gh².
            let depth = mean[0] + (value[0] - far_depths[side]) * 0.5;
            let force =
                (flow.pressure - passing[side].flow.pressure) + depth * rise * basin.gravity;
            let blocked = blocked_depth(means[side], passing[side]).max(R::zero());
            let onward = (flow.velocity * [1.0, -1.0][side]).max(R::zero());
            let climb = means[1 - side].state[M - 1] - (mean[0] + mean[M - 1]);
            // Water that cannot climb the next cell is stopped, or a puddle would keep its speed.
            let stopped = R::select(onward.squared().lt(climb * basin.gravity), blocked, R::zero());
            if OBSTACLE { force + stopped * onward * (onward + flow.sound) } else { force }
        } else {
            mean[0] * step * basin.gravity
        };
        seen[side][1] = seen[side][1] + force;
    }
    FaceFlux { from_left: seen[0], from_right: seen[1] }
}

/// What the two first-order sub-cell states head for, in place of the average over the fan ω ± α.
/// Each is a sum of admissible states, so the depth stays positive as it does on a flat bed.
pub fn low_order_targets<E: Equation<M>, const M: usize>(
    (equation, basin): (&E, &Basin),
    means: [Side<f64, M>; 2],
    bed: f64,
    fan: Fan<f64>,
    omega: f64,
) -> [State<f64, M>; 2] {
    let sill = means[0].state[M - 1].max(means[1].state[M - 1]);
    let (passing, alpha) = (means.map(|mean| above(basin, mean, sill)), 0.5 * fan.width());
    let shared = equation.fan_average(passing[0], passing[1], fan);
    [0, 1].map(|side| {
        let (Side { state, flow }, outward) = (means[side], [1.0, -1.0][side] / alpha);
        let held = (1.0 + outward * (flow.velocity - omega)).max(0.0);
        let ground = state[M - 1] + outward * omega * (bed - state[M - 1]);
        (shared + (state - passing[side].state) * held).with([(M - 1, ground)])
    })
}
