//! Outflow and inflow ends on a line.

use super::arrays::Stage;
use crate::equations::equation::Equation;
use crate::equations::face::Side;
use crate::line::beyond::UNDISTURBED;
use crate::numbers::columns::GHOSTS;
use crate::numbers::state::State;
use crate::scheme::flux::NumericalFlux;
use crate::scheme::limiter;
use crate::scheme::open_end::boundary_state;
use crate::setup::boundary::Boundary;

impl<E: Equation<M>, const M: usize> Stage<E, M> {
    /// The state at an open end that has `near` inside it, unless a copy of that must serve.
    #[inline(never)]
    fn open_state(&self, end: usize, near: State<f64, M>) -> Option<Side<f64, M>> {
        let equation = &self.equation;
        let far = State::from_slice(&self.beyond[end]?);
        // An overshoot in the last cell must not cut off the inflow.
        let tolerated = |state| {
            let mut bounds = E::BOUNDS.iter().enumerate();
            self.boundaries[end] == Boundary::Inflow
                && bounds.all(|(k, bound)| !bound.fatal || bound.admits(equation.margin(k, state)))
        };
        if !(limiter::admissible(equation, near) || tolerated(near)) {
            return None;
        }
        // Under gravity a copy is no state of the end, which lies higher or lower.
        let state = boundary_state(equation, end, [near, far], UNDISTURBED)
            .or(self.weight().map(|_| far))?;
        // A vacuum is not admissible.
        let flow = equation.flow(state);
        let sound = limiter::admissible(equation, state) || (!self.limiter && tolerated(state));
        (sound && flow.pack().finite()).then_some(Side { state, flow })
    }

    /// Replaces the copies in the ghost cells of each open end.
    pub(super) fn fill_open_ends(&mut self) {
        let cells = self.averages.interior();
        for (end, last, ghosts) in [(0, cells.start, 0), (1, cells.end - 1, cells.end)] {
            if let Some(ghost) = self.open_state(end, self.averages.load(last)) {
                for slot in ghosts..ghosts + GHOSTS {
                    self.averages.store(slot, ghost.state);
                    self.flows.store(slot, ghost.flow.pack());
                }
            }
        }
    }

    /// Over a bed, the ghost of each open end shows that end's own state instead.
    pub(super) fn find_open_values(&mut self) {
        let cells = self.averages.interior();
        for (end, last, ghost) in [(0, cells.start, cells.start - 1), (1, cells.end - 1, cells.end)]
        {
            if matches!(self.boundaries[end], Boundary::Outflow | Boundary::Inflow) {
                let near = self.faces[end].load(last);
                self.faces[1 - end]
                    .store(ghost, self.open_state(end, near).map_or(near, |side| side.state));
            }
        }
    }

    /// Makes Godunov's flux the high-order one at each open end, which is at rest. The viscosity of
    /// any other can hold a slow shock in the last cells for good.
    pub(super) fn find_open_fluxes(&mut self) {
        for (end, face) in [(0, GHOSTS), (1, self.averages.interior().end)] {
            let (minus, plus) = (self.faces[1].load(face - 1), self.faces[0].load(face));
            let Some(side) = self.open_state(end, [plus, minus][end]) else {
                continue;
            };
            let mut flux = self.equation.flux(side, 0.0);
            if let Some(k) = E::ADVECTED {
                // The transport within a cell has reached the value that its face was given.
                let [minus, plus] = match self.flux {
                    NumericalFlux::LaxWendroff => [self.midway.load(face); 2],
                    _ => [minus, plus],
                };
                let carried = |from: State<f64, M>| side.flow.velocity * (side.state[k] - from[k]);
                flux[k] = carried(minus) + self.transport.column(1)[face - 1];
                self.right_flux.column_mut(0)[face] =
                    carried(plus) - self.transport.column(0)[face];
            }
            self.fluxes.store(face, flux);
        }
    }
}
