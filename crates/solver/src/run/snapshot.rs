//! The whole state of a run at one time level.

use super::dimension::{Arrays, Dimension, Line};
use super::entropy::LeastEntropy;
use super::tally::{Limiting, Tally};
use crate::equations::any::AnyEquation;
use crate::equations::meaning::Meaning;
use crate::setup::gravity::Gravity;
use std::sync::Arc;

/// The mesh and the cell averages at one time. A solver restored from it continues bit for bit.
#[derive(Clone)]
pub struct Snapshot<D: Dimension = Line> {
    pub(crate) equation: Arc<dyn AnyEquation>,
    pub(crate) gravity: Gravity,
    pub(crate) time: f64,
    /// What the data's clock is ahead of `time`: zero, unless the level was rewound.
    pub(crate) epoch: f64,
    pub(crate) steps: u64,
    pub(crate) tally: Tally,
    pub(crate) arrays: D::Arrays,
}

impl<D: Dimension> Snapshot<D> {
    pub(crate) fn at_start(
        equation: Arc<dyn AnyEquation>,
        gravity: Gravity,
        arrays: D::Arrays,
    ) -> Self {
        Self { equation, gravity, time: 0.0, epoch: 0.0, steps: 0, tally: Tally::new(), arrays }
    }

    /// Counts from these averages on. `least_entropy` is that of the data, inflow included.
    pub(crate) fn start_tally(&mut self, mut least_entropy: f64) {
        let (equation, mut tally) = (&self.equation, Tally::new());
        for (volume, state) in self.arrays.contents() {
            least_entropy = least_entropy.min(equation.entropy(&state));
            for k in 0..equation.components() {
                tally.turnover[k] += volume * equation.size(k, &state);
            }
            let worst_margins = &mut tally.worst_margins[..equation.bounds().len()];
            for (bound, worst) in worst_margins.iter_mut().enumerate() {
                *worst = worst.min(equation.margin(bound, &state));
            }
        }
        for k in 0..equation.components() {
            tally.expected_totals[k] = self.total(k).into();
            tally.turnover[k] += (tally.expected_totals[k].sum - self.arrays.total(k)).abs();
        }
        self.tally = Tally { entropy: LeastEntropy::new(least_entropy), ..tally };
    }

    /// That of a conserved variable. The energy's includes the potential.
    #[inline(never)]
    fn total(&self, component: usize) -> f64 {
        let mut total = self.arrays.total(component);
        if self.gravity.acts() && self.equation.energy() == Some(component) {
            let Self { equation, arrays, .. } = self;
            let mass = |cell| arrays.volume(cell) * equation.density(&arrays.average(cell));
            let moments = (0..arrays.cell_count()).map(|cell| mass(cell) * arrays.height(cell));
            total += self.gravity.acceleration * moments.sum::<f64>();
        }
        total
    }

    /// The time of this level.
    pub fn time(&self) -> f64 {
        self.time
    }

    /// The time at which inflow reads the data.
    pub(crate) fn data_time(&self) -> f64 {
        self.epoch + self.time
    }

    /// The steps taken to reach it.
    pub fn steps(&self) -> u64 {
        self.steps
    }

    /// Each of [`Law::fields`](crate::Law::fields) in every cell, from the cell averages.
    pub fn fields(&self) -> Vec<Vec<f64>> {
        let cells: Vec<_> =
            self.arrays.states().map(|state| self.equation.fields(&state)).collect();
        let count = self.equation.field_names().len();
        (0..count).map(|field| cells.iter().map(|cell| cell[field]).collect()).collect()
    }

    /// Every cell's distance to each of [`Law::bounds`](crate::Law::bounds). Outside is negative.
    pub fn margins(&self) -> Vec<Vec<f64>> {
        let margins =
            |bound| self.arrays.states().map(move |state| self.equation.margin(bound, &state));
        (0..self.equation.bounds().len()).map(|bound| margins(bound).collect()).collect()
    }

    /// The least margin to each bound after any stage so far.
    pub fn worst_margins(&self) -> &[f64] {
        &self.tally.worst_margins[..self.equation.bounds().len()]
    }

    /// The share by which a gas's p/ρ^γ has fallen below its least value in the data, in
    /// any cell and step so far. No true flow has more than 0.
    #[doc(hidden)]
    pub fn entropy_fall(&self) -> f64 {
        self.tally.entropy.fall()
    }

    /// How often a step was rejected and tried again at half the size.
    pub fn halvings(&self) -> u64 {
        self.tally.halvings
    }

    /// How often the limiter has acted, counting each face and stage.
    pub fn limitings(&self) -> u64 {
        self.tally.limitings
    }

    /// The limiter's strongest action so far.
    pub fn hardest_limiting(&self) -> Option<Limiting> {
        self.tally.hardest
    }

    /// The largest relative error in a conserved total, counting what crossed the boundaries.
    /// In a round geometry the totals are over true volumes, and radial momentum is not one. Nor
    /// is momentum over a bed or under gravity, where the energy counts between walls alone.
    pub fn drift(&self) -> f64 {
        let meanings = self.equation.variable_meanings();
        let conserved = (0..meanings.len()).filter(|&k| match meanings[k] {
            Meaning::VolumeFraction | Meaning::Bed => false,
            Meaning::Pressure if self.gravity.acts() => self.gravity.closed,
            meaning
                if meaning.is_velocity()
                    && (self.gravity.acts() || self.equation.basin().is_some()) =>
            {
                false
            }
            meaning => !self.arrays.has_source(meaning),
        });
        self.tally.drift(conserved.map(|k| (k, self.total(k))))
    }

    /// The same state at time zero, from which a step can be inspected even at the end time.
    /// Inflow still holds what it held at the true time.
    #[doc(hidden)]
    pub fn rewound(&self) -> Self {
        Self { time: 0.0, epoch: self.data_time(), ..self.clone() }
    }

    /// The memory that this snapshot holds.
    pub fn bytes(&self) -> usize {
        size_of::<Self>() + self.arrays.bytes()
    }
}
