//! The bound-preserving flux limiter (Section 2.1).
//!
//! A cell's update is the mean of two sub-cell states, one for each of its faces. Each has a
//! high-order value, which may leave the admissible set, and a first-order value, which cannot.
//! The limiter goes from the first-order value towards the high-order one as far as the bounds
//! allow. Both cells at a face take the same fraction θ, so together they see one flux.

use crate::equations::Equation;
use crate::lanes::Real;
use crate::state::State;

/// θ is shortened by this factor, so that rounding lands inside the bound and not beyond it.
const SHORTFALL: f64 = 1.0 - 1e-14;
/// A difference below this share of a component's size cannot disturb the other components.
const TRACE: f64 = 1e-12;

/// The half of a cell next to one face.
#[derive(Clone, Copy)]
pub struct SubCell<R, const M: usize> {
    pub average: State<R, M>,
    pub high: State<R, M>,
    pub low: State<R, M>,
}

impl<R: Real, const M: usize> SubCell<R, M> {
    /// θ = 0 selects the first-order state outright, because 0 × NaN is NaN.
    #[inline(always)]
    fn blend(self, theta: R) -> State<R, M> {
        let between = self.low.towards(self.high, theta);
        let limited = State::select(R::zero().lt(theta), between, self.low);
        State::select(theta.lt(R::splat(1.0)), limited, self.high)
    }

    /// Shrinks θ until `bound` holds. Margins are concave, so the linear estimate is enough.
    #[inline(always)]
    fn enforce(self, equation: &impl Equation<M>, bound: usize, theta: R) -> R {
        let low = equation.margin(bound, self.low);
        let high = equation.margin(bound, self.blend(theta));
        let floor = equation.floor(bound, self.average).min(low);
        let fraction = (low - floor) / (low - high) * SHORTFALL; // the paper's Θ
        let fraction = R::select(R::zero().lt(fraction), fraction, R::zero());
        R::select(floor.le(high), theta, theta * fraction)
    }
}

/// Whether a high-order state can stand as it is. Where it can, nothing else is computed.
#[inline(always)]
pub fn clears_floors<R: Real, E: Equation<M>, const M: usize>(
    equation: &E,
    average: State<R, M>,
    high: State<R, M>,
) -> R::Mask {
    let mut clear = high.finite();
    for bound in 0..E::BOUNDS.len() + E::GUARDS {
        clear = clear & equation.floor(bound, average).le(equation.margin(bound, high));
    }
    clear
}

/// Whether a state lies in the admissible set.
#[inline(always)]
pub fn admissible<R: Real, E: Equation<M>, const M: usize>(
    equation: &E,
    state: State<R, M>,
) -> R::Mask {
    let mut inside = state.finite();
    for (index, bound) in E::BOUNDS.iter().enumerate() {
        let margin = equation.margin(index, state);
        inside = inside & if bound.open { R::zero().lt(margin) } else { R::zero().le(margin) };
    }
    inside
}

/// Returns θ for a face, and the limited states of the sub-cells to its left and right.
#[inline(always)]
pub fn limit<R: Real, E: Equation<M>, const M: usize>(
    equation: &E,
    [mut left, mut right]: [SubCell<R, M>; 2],
) -> (R, [State<R, M>; 2]) {
    limit_traces(equation, &mut left, &mut right);

    let mut theta = R::select(left.high.finite() & right.high.finite(), R::splat(1.0), R::zero());
    for bound in 0..E::BOUNDS.len() + E::GUARDS {
        theta = left.enforce(equation, bound, theta).min(right.enforce(equation, bound, theta));
    }

    // The promise is exact, so the states are tested as they will be stored.
    let holds = admissible(equation, left.blend(theta)) & admissible(equation, right.blend(theta));
    let theta = R::select(holds, theta, R::zero());
    (theta, [left.blend(theta), right.blend(theta)])
}

/// A volume fraction of −1e-30 must not turn a whole pure fluid first order. Where a component
/// breaks its bound by a mere trace, that component alone takes the first-order flux.
#[inline(always)]
fn limit_traces<R: Real, E: Equation<M>, const M: usize>(
    equation: &E,
    left: &mut SubCell<R, M>,
    right: &mut SubCell<R, M>,
) {
    for (index, bound) in E::BOUNDS.iter().enumerate() {
        let Some(k) = bound.trace else { continue };
        let broken = equation.margin(index, left.high).min(equation.margin(index, right.high));
        let change = (left.high[k] - left.low[k]).abs().max((right.high[k] - right.low[k]).abs());
        let size = equation.size(k, left.average).min(equation.size(k, right.average));
        let trace = broken.lt(R::zero()) & change.le(size * TRACE);
        left.high[k] = R::select(trace, left.low[k], left.high[k]);
        right.high[k] = R::select(trace, right.low[k], right.high[k]);
    }
}
