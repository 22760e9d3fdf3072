//! When a fluid under a source counts as at rest. The mesh then waits, since moving it would stir
//! the fluid more than it could help.

use super::dimension::Arrays;
use crate::equations::any::AnyEquation;
use crate::setup::gravity::Gravity;

/// A lake is exactly at rest, so its discharge is rounding noise: this share of its natural size.
const LAKE: f64 = 1e-11;
/// An atmosphere is so only within the scheme's error: this share of the speed of a fall through it.
const ATMOSPHERE: f64 = 1e-3;

pub struct Stillness {
    /// A momentum is at rest up to the first of these, plus the second times the density.
    noise: [f64; 2],
    /// The cell that last was in motion, and most likely still is.
    stirred: usize,
}

impl Stillness {
    /// `None` without a source. The domain has this `height`.
    pub fn of(equation: &dyn AnyEquation, gravity: Gravity, height: f64) -> Option<Self> {
        let noise = match equation.basin() {
            Some(_) => [LAKE * equation.size(1, &Default::default()), 0.0],
            None if !gravity.acts() => return None,
            None => [0.0, ATMOSPHERE * (gravity.acceleration.abs() * height).sqrt()],
        };
        Some(Self { noise, stirred: 0 })
    }

    /// Whether all cells are at rest.
    pub fn holds(&mut self, equation: &dyn AnyEquation, arrays: &impl Arrays) -> bool {
        let ([least, speed], meanings) = (self.noise, equation.variable_meanings());
        let moves = |&cell: &usize| {
            let state = arrays.average(cell);
            let noise = least + speed * equation.density(&state);
            let mut parts = meanings.iter().zip(state);
            parts.any(|(meaning, value)| meaning.is_velocity() && !(value.abs() <= noise))
        };
        let stirred = (self.stirred..arrays.cell_count()).chain(0..self.stirred).find(moves);
        self.stirred = stirred.unwrap_or(0);
        stirred.is_none()
    }
}
