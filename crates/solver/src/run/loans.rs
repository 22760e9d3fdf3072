//! The work against gravity that gas in free fall has been spared. In a closed box that is a loan,
//! which the gas pays back, so that the total energy is conserved.
//!
//! The scheme's own error has lifted cold gas, which pays by sinking back. Warm gas pays with its
//! heat, and any gas with its motion. If the gas is owed energy, it gains it in the same ways.

use super::dimension::{Arrays, Dimension};
use super::snapshot::Snapshot;
use crate::equations::any::Conserved;

/// A cell gives or gains at most this share of its wealth at a time,
const MOST_PAID: f64 = 0.5;
/// and so many times in a step.
const INSTALMENTS: usize = 32;
/// Heat below this share of the energy is too near its rounding to be touched.
const RESERVE: f64 = 1e-9;
/// A debt waits until it is this share of all the energy.
const TRIFLE: f64 = 1e-14;

/// What a cell can give.
struct Wealth {
    /// For each unit of volume: its motion, its heat, and the part of that which it can spare.
    motion: f64,
    heat: f64,
    spare_heat: f64,
    /// The cell to which its gas can shift, and the share of the gas that is too cold to stay.
    shift: Option<(usize, f64)>,
    /// The energy that all of that comes to, in a unit of volume and in the cell.
    per_volume: f64,
    total: f64,
}

#[derive(Clone, Copy)]
struct Terms {
    /// The places of the first momentum and of the energy in a state.
    momentum: usize,
    energy: usize,
    /// What a unit of mass takes to rise by a uniform cell.
    lift: f64,
    /// 1 where the gas pays, and −1 where it is paid.
    sign: f64,
}

impl<D: Dimension> Snapshot<D> {
    /// Takes what each cell owes after a step. Cells have this `height` on a uniform mesh. Returns
    /// whether any has changed.
    #[inline(never)]
    pub(crate) fn repay(&mut self, loans: impl Iterator<Item = f64>, height: f64) -> bool {
        let (Some(momentum), Some(energy), true) =
            (self.equation.momentum(), self.equation.energy(), self.gravity.closed)
        else {
            return false;
        };
        let lift = self.gravity.acceleration.abs() * height;
        let (terms, mut changed) = (Terms { momentum, energy, lift, sign: 1.0 }, false);
        for (cell, loan) in loans.enumerate().filter(|&(_, loan)| loan != 0.0) {
            self.tally.debt += loan;
            // Gas on the floor has had the speed of a fall without one, and so it pays by itself.
            if loan > 0.0 && self.next_cell(cell, 1.0).is_none() {
                let wealth = self.wealth(cell, terms);
                if wealth.total > 0.0 {
                    self.pay(cell, &wealth, (loan / wealth.total).min(1.0), terms);
                    changed = true;
                }
            }
        }
        (0..INSTALMENTS).take_while(|_| self.pay_instalment(terms)).count() > 0 || changed
    }

    /// Each cell gives a share that grows with its wealth, so that thin gas is not drained for the
    /// debts of dense gas. Returns whether they did.
    fn pay_instalment(&mut self, terms: Terms) -> bool {
        let (debt, count) = (self.tally.debt, self.arrays.cell_count());
        if !(debt.abs() > TRIFLE * self.tally.turnover[terms.energy]) {
            return false;
        }
        let terms = Terms { sign: debt.signum(), ..terms };
        let weighted = |wealth: Wealth| wealth.total * wealth.per_volume;
        let all: f64 = (0..count).map(|cell| weighted(self.wealth(cell, terms))).sum();
        if !(all > 0.0) {
            return false;
        }
        // In this order a cell gives before it gets.
        for step in 0..count {
            let cell = if self.gravity.acceleration * debt > 0.0 { step } else { count - 1 - step };
            let wealth = self.wealth(cell, terms);
            self.pay(cell, &wealth, (debt.abs() * wealth.per_volume / all).min(MOST_PAID), terms);
        }
        true
    }

    /// The open cell below this one, or for `sign` −1 above it, and the potential between the two.
    fn next_cell(&self, cell: usize, sign: f64) -> Option<(usize, f64)> {
        let (arrays, pull) = (&self.arrays, sign * self.gravity.acceleration);
        let next = match pull > 0.0 {
            true => cell.checked_sub(arrays.row_length()),
            false => Some(cell + arrays.row_length()).filter(|&next| next < arrays.cell_count()),
        }?;
        let drop = pull * (arrays.height(cell) - arrays.height(next));
        (arrays.volume(next) > 0.0 && drop > 0.0).then_some((next, drop))
    }

    fn wealth(&self, cell: usize, Terms { momentum, energy, lift, sign }: Terms) -> Wealth {
        let (state, volume) = (self.arrays.average(cell), self.arrays.volume(cell));
        let (density, heat) = (self.equation.density(&state), self.equation.heat(&state));
        let motion = state[momentum..energy].iter().map(|part| 0.5 * part * part / density).sum();
        let free_heat = (heat - RESERVE * state[energy]).max(0.0);
        let coldness = 1.0 - free_heat / (density * lift);
        let (spare_heat, shift, potential) = if !(coldness > 0.0 && volume > 0.0) {
            ((free_heat - density * lift).max(0.0), None, 0.0)
        } else if let Some((next, drop)) = self.next_cell(cell, sign) {
            (0.0, Some((next, MOST_PAID * coldness)), MOST_PAID * coldness * density * drop)
        } else {
            (MOST_PAID * free_heat, None, 0.0)
        };
        let per_volume = motion + spare_heat + potential;
        Wealth { motion, heat, spare_heat, shift, per_volume, total: volume * per_volume }
    }

    /// A cell gives this share of its wealth, or gains it.
    fn pay(&mut self, cell: usize, wealth: &Wealth, share: f64, terms: Terms) {
        let (Terms { momentum, energy, sign, .. }, mut state) = (terms, self.arrays.average(cell));
        let kept = 1.0 - sign * share;
        self.tally.debt -= sign * share * wealth.total;
        state[energy] -= sign * share * (wealth.motion + wealth.spare_heat);
        state[momentum..energy].iter_mut().for_each(|part| *part *= kept.sqrt());
        if let Some((next, cold)) = wealth.shift {
            // A liquid's stiffness and its volume fraction stay behind.
            let mut gas = Conserved::default();
            gas[..energy].copy_from_slice(&state[..energy]);
            gas[energy] = wealth.motion * kept + wealth.heat;
            let mut other = self.arrays.average(next);
            let squeeze = self.arrays.volume(cell) / self.arrays.volume(next);
            for k in 0..=energy {
                state[k] -= gas[k] * (cold * share);
                other[k] += gas[k] * (cold * share) * squeeze;
            }
            self.arrays.set_average(next, &other);
        }
        self.arrays.set_average(cell, &state);
    }
}
