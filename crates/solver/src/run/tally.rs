//! Counts and totals that a run keeps.

use super::entropy::LeastEntropy;
use crate::equations::bound::MAX_BOUNDS;
use crate::numbers::state::MAX_COMPONENTS;

/// One action of the limiter.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Limiting {
    /// The time at which the step ended.
    pub time: f64,
    /// The Runge-Kutta stage, from 0.
    pub stage: usize,
    /// The face, from 0 at the left end.
    pub face: usize,
    /// Which of the face's two cells it protected.
    pub cell: usize,
    /// The share of the high-order flux that was kept.
    pub theta: f64,
    /// How much it changed that sub-cell state, relative to the state's size.
    pub strength: f64,
}

impl Limiting {
    /// The stronger of the two, and of equals the `earlier`.
    pub(crate) fn or_harder(self, earlier: Option<Self>) -> Self {
        earlier.filter(|earlier| !(self.strength > earlier.strength)).unwrap_or(self)
    }
}

/// Kahan's sum. A steady inflow added a million times would otherwise show up as drift.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct RunningSum {
    pub sum: f64,
    pub lost: f64,
}

impl From<f64> for RunningSum {
    fn from(sum: f64) -> Self {
        Self { sum, lost: 0.0 }
    }
}

impl RunningSum {
    pub fn add(&mut self, value: f64) {
        let (addend, before) = (value + self.lost, self.sum);
        self.sum += addend;
        self.lost = addend - (self.sum - before);
    }
}

/// What has happened since time zero.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Tally {
    pub halvings: u64,
    pub limitings: u64,
    pub hardest: Option<Limiting>,
    pub worst_margins: [f64; MAX_BOUNDS],
    pub entropy: LeastEntropy,
    /// The initial totals plus all that came in through the ends.
    pub expected_totals: [RunningSum; MAX_COMPONENTS],
    /// The initial totals of each component's size, plus all that crossed the ends.
    pub turnover: [f64; MAX_COMPONENTS],
    /// The energy that the gas owes to gravity. It may be negative.
    pub debt: f64,
}

impl Tally {
    pub fn new() -> Self {
        Self {
            halvings: 0,
            limitings: 0,
            hardest: None,
            worst_margins: [f64::INFINITY; MAX_BOUNDS],
            entropy: LeastEntropy::new(f64::NEG_INFINITY),
            expected_totals: [0.0.into(); MAX_COMPONENTS],
            turnover: [0.0; MAX_COMPONENTS],
            debt: 0.0,
        }
    }

    /// Takes a stage's least margins.
    #[inline(never)]
    pub fn note_margins(&mut self, margins: [f64; MAX_BOUNDS]) {
        for (worst, margin) in self.worst_margins.iter_mut().zip(margins) {
            *worst = worst.min(margin);
        }
    }

    /// Takes a flux into the domain that lasted for `duration`.
    #[inline(never)]
    pub fn note_inflow(&mut self, flux: &[f64], duration: f64) {
        for (k, flux) in flux.iter().enumerate() {
            self.expected_totals[k].add(duration * flux);
            self.turnover[k] += duration * flux.abs();
        }
    }

    /// The largest relative error in these components' totals.
    pub fn drift(&self, totals: impl Iterator<Item = (usize, f64)>) -> f64 {
        totals
            .map(|(k, total)| (total - self.expected_totals[k].sum).abs() / self.turnover[k])
            .fold(0.0, |worst, drift| if drift <= worst { worst } else { drift })
    }

    pub fn count(&mut self, action: Limiting) {
        self.limitings += 1;
        self.hardest = Some(action.or_harder(self.hardest));
    }
}
