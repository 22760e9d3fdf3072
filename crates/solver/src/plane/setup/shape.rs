//! What a glance at the initial data shows of their shape.

use super::data::Data;
use super::means::{Point, oriented};
use crate::equations::any::Conserved;
use crate::setup::boundary::Boundary;
use crate::setup::quadrature::Vector;

/// The intervals along each side.
const INTERVALS: usize = 48;
/// A change is a jump if a tenth of it is left after its interval is halved so often.
const HALVINGS: usize = 8;
/// Smaller relative changes are rounding, or the tails of smooth data.
const LEAST_JUMP: f64 = 1e-4;

/// The states at points all over the domain, its sides included.
pub struct Lattice<'a> {
    data: &'a Data,
    domain: [f64; 4],
    states: Vec<Option<Vector>>,
}

fn point(domain: [f64; 4], place: [usize; 2]) -> Point {
    [0, 1].map(|axis| {
        let share = place[axis] as f64 / INTERVALS as f64;
        domain[2 * axis] * (1.0 - share) + domain[2 * axis + 1] * share
    })
}

impl<'a> Lattice<'a> {
    pub fn new(data: &'a Data, domain: [f64; 4]) -> Self {
        let places = (0..=INTERVALS).flat_map(|j| (0..=INTERVALS).map(move |i| [i, j]));
        Self {
            data,
            domain,
            states: places.map(|place| data.initial_state(point(domain, place))).collect(),
        }
    }

    /// Those that are sound.
    pub fn states(self) -> impl Iterator<Item = Conserved> {
        self.states.into_iter().flatten().map(|state| state.0)
    }

    fn state(&self, [i, j]: [usize; 2]) -> Option<Vector> {
        self.states[j * (INTERVALS + 1) + i]
    }

    /// Whether the data vary along this axis and not across it, and the sides along it keep them so.
    pub fn is_tube(&self, sides: [Boundary; 4], axis: usize) -> bool {
        let (state, other) = (|along, across| self.state(oriented(axis, along, across)), 1 - axis);
        let is_quiet = |along: usize| {
            let (first, momentum) = (state(along, 0), self.data.equation.momentum());
            let drifts = first.zip(momentum).is_some_and(|(first, k)| first[k + other] != 0.0);
            let disturbs =
                |&side: &Boundary| side == Boundary::Inflow || (side == Boundary::Wall && drifts);
            !sides[2 * other..][..2].iter().any(disturbs)
                && (1..=INTERVALS).all(|across| state(along, across) == first)
        };
        (0..=INTERVALS).all(is_quiet) && (1..=INTERVALS).any(|along| state(along, 0) != state(0, 0))
    }

    /// Constant data may hide a small feature, and inflow may jump later.
    pub fn has_jumps(&self, sides: [Boundary; 4]) -> bool {
        let mut lines = (0..2).flat_map(|axis| (0..=INTERVALS).map(move |across| (axis, across)));
        sides.contains(&Boundary::Inflow)
            || self.states.iter().all(|state| *state == self.states[0])
            || lines.any(|(axis, across)| {
                self.jumps_along(axis, across, sides[2 * axis] == Boundary::Periodic)
            })
    }

    /// Whether the greatest change along a line is a jump, or its `periodic` ends differ by more.
    fn jumps_along(&self, axis: usize, across: usize, periodic: bool) -> bool {
        let state = |along: usize| self.state(oriented(axis, along, across));
        let step = |along: &usize| self.change(state(*along), state(along + 1));
        let first = (0..INTERVALS).max_by(|a, b| step(a).total_cmp(&step(b))).unwrap_or(0);
        let mut ends = [first, first + 1]
            .map(|along| (point(self.domain, oriented(axis, along, across)), state(along)));
        for _ in 0..HALVINGS {
            let middle = [0, 1].map(|axis| 0.5 * (ends[0].0[axis] + ends[1].0[axis]));
            let own = self.data.initial_state(middle);
            let further = self.change(ends[0].1, own) > self.change(own, ends[1].1);
            ends[usize::from(further)] = (middle, own);
        }
        let seam = if periodic { self.change(state(0), state(INTERVALS)) } else { 0.0 };
        self.change(ends[0].1, ends[1].1) > (0.1 * step(&first)).max(LEAST_JUMP)
            || seam > step(&first).max(0.01)
    }

    /// The greatest in any component, relative to its size.
    fn change(&self, from: Option<Vector>, to: Option<Vector>) -> f64 {
        let (Some(from), Some(to), equation) = (from, to, &self.data.equation) else { return 0.0 };
        let size = |k: usize| equation.size(k, &from.0) + equation.size(k, &to.0);
        (0..equation.components()).map(|k| (to[k] - from[k]).abs() / size(k)).fold(0.0, f64::max)
    }
}
