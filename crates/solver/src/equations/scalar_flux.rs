//! The flux f(u) of a scalar conservation law.

use crate::lanes::Real;
use std::sync::Arc;

/// A function of one real variable.
pub type Function = Arc<dyn Fn(f64) -> f64 + Send + Sync>;

/// The flux in `u_t + f(u)_x = 0`.
#[derive(Clone)]
#[non_exhaustive]
pub enum ScalarFlux {
    /// `f = a·u`, with this speed a.
    Advection(f64),
    /// `f = u²/2`.
    Burgers,
    /// `f = u(1 − u)`.
    Traffic,
    /// `f = u² / (u² + (1 − u)²/2)`.
    BuckleyLeverett,
    /// Any Lipschitz function. Its wave speeds are found numerically.
    Custom(Function),
}

/// Intervals in which a flux is searched for inflection points.
const SCAN: usize = 2048;
/// The step of a difference quotient, relative to the range of the data.
const DIFFERENCE_STEP: f64 = 1e-6;

impl ScalarFlux {
    #[inline(always)]
    pub(crate) fn at<R: Real>(&self, u: R) -> R {
        let rest = R::splat(1.0) - u;
        match self {
            Self::Advection(speed) => u * *speed,
            Self::Burgers => u.squared() * 0.5,
            Self::Traffic => u * rest,
            Self::BuckleyLeverett => u.squared() / (u.squared() + rest.squared() * 0.5),
            Self::Custom(flux) => u.map(flux.as_ref()),
        }
    }

    /// Two numbers that bracket f′(u), for data within `range`.
    #[inline(always)]
    pub(crate) fn slopes<R: Real>(&self, u: R, [low, high]: [f64; 2]) -> [R; 2] {
        let rest = R::splat(1.0) - u;
        match self {
            Self::Advection(speed) => [R::splat(*speed); 2],
            Self::Burgers => [u; 2],
            Self::Traffic => [rest - u; 2],
            Self::BuckleyLeverett => [u * rest / (u.squared() + rest.squared() * 0.5).squared(); 2],
            Self::Custom(_) => {
                let size = low.abs().max(high.abs());
                let step = DIFFERENCE_STEP
                    * if high > low { (high - low).max(1e-3 * size) } else { size.max(1.0) };
                let here = self.at(u);
                let behind = (here - self.at(u - step)) * step.recip();
                let ahead = (self.at(u + step) - here) * step.recip();
                // One-sided quotients see both sides of a kink. A flux may be undefined beyond
                // the data; the missing quotient is then extrapolated from the other side.
                if R::all(behind.finite() & ahead.finite()) {
                    return [behind, ahead];
                }
                let far_behind = (here - self.at(u - 2.0 * step)) * (0.5 / step);
                let far_ahead = (self.at(u + 2.0 * step) - here) * (0.5 / step);
                [
                    R::select(behind.finite(), behind, ahead * 3.0 - far_ahead * 2.0),
                    R::select(ahead.finite(), ahead, behind * 3.0 - far_behind * 2.0),
                ]
            }
        }
    }

    pub(crate) fn slope(&self, u: f64, range: [f64; 2]) -> f64 {
        let [behind, ahead] = self.slopes(u, range);
        0.5 * (behind + ahead)
    }

    /// The states within `range` at which f′ turns, each with its f′. None means f is convex or
    /// concave there.
    pub(crate) fn inflections(&self, range: [f64; 2]) -> Result<Vec<[f64; 2]>, String> {
        if matches!(self, Self::Advection(_) | Self::Burgers | Self::Traffic) {
            return Ok(Vec::new());
        }
        let state = |i: usize| range[0] + (range[1] - range[0]) * (i as f64 / SCAN as f64);
        let speeds: Vec<f64> = (0..=SCAN).map(|i| self.slope(state(i), range)).collect();
        let fastest = speeds.iter().fold(0.0, |top, speed| f64::max(top, speed.abs()));
        for (i, speed) in speeds.iter().enumerate() {
            if !speed.is_finite() {
                return Err(format!("it has no finite value or slope at u = {}", state(i)));
            }
            if i > 0 && self.steepens_without_limit(state(i - 1), state(i), fastest) {
                return Err(format!(
                    "it jumps or has a vertical tangent near u = {:.4}, so waves would be infinitely fast",
                    state(i)
                ));
            }
        }
        let (mut found, mut peak, mut trend) = (Vec::new(), 0, 0.0);
        for i in 1..=SCAN {
            let change = speeds[i] - speeds[peak];
            if change * trend > 0.0 {
                peak = i;
            } else if change.abs() > 1e-6 * fastest {
                if trend != 0.0 {
                    let around = [state(peak - 1), state(peak + 1)];
                    let u = crate::roots::peak(|u| trend * self.slope(u, range), around);
                    found.push([u, self.slope(u, range)]);
                }
                (peak, trend) = (i, change.signum());
            }
        }
        Ok(found)
    }

    /// Follows the steeper half of an interval down, to see whether the secants keep growing.
    fn steepens_without_limit(&self, mut from: f64, mut to: f64, fastest: f64) -> bool {
        let secant = |from: f64, to: f64| ((self.at(to) - self.at(from)) / (to - from)).abs();
        let whole = secant(from, to);
        let middle = 0.5 * (from + to);
        // NaN, from an interval of no length, fails this test too.
        if !(secant(from, middle).max(secant(middle, to)) > 1.05 * whole) {
            return false;
        }
        for _ in 0..18 {
            let middle = 0.5 * (from + to);
            if secant(from, middle) > secant(middle, to) { to = middle } else { from = middle }
        }
        secant(from, to) > 2.0 * fastest
    }
}
