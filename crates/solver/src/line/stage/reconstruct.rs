//! The face values of every cell, in characteristic variables.

use super::arrays::Stage;
use super::water::Water;
use crate::equations::equation::{Equation, Stencil};
use crate::equations::face::{Flow, Side};
use crate::equations::interface::monotone;
use crate::line::ghosts;
use crate::numbers::columns::{Columns, GHOSTS};
use crate::numbers::lanes::{Real, groups};
use crate::numbers::state::State;
use crate::numbers::vectorised::vectorised;
use crate::scheme::gravity::compressed;
use crate::scheme::reconstruction::{Candidates, Geometry, Reconstruction, departures};
use crate::setup::boundary::Boundary;
use std::ops::Range;

/// Groups of lanes that go through one loop before the next loop takes them up. In one long loop
/// each result would wait for the one before it, with no other cell's work to fill the time.
const BATCH: usize = 8;
/// That of the monotonicity-preserving bounds of Suresh and Huynh (1997).
const CONTACT_STEEPNESS: f64 = 4.0;

/// Under gravity, each is seen without the hydrostatic pressure between it and the cell.
struct Neighbours<'a, E, const M: usize> {
    stage: &'a Stage<E, M>,
    slot: usize,
}

impl<E: Equation<M>, const M: usize> Neighbours<'_, E, M> {
    #[inline(always)]
    fn head<R: Real>(&self, slot: usize) -> Option<R> {
        let means = self.stage.heads()?.column(2);
        Some(R::load(&means[slot..]) - R::load(&means[self.slot..]))
    }
}

impl<R: Real, E: Equation<M>, const M: usize> Stencil<R, M> for Neighbours<'_, E, M> {
    #[inline(always)]
    fn state(&self, offset: isize) -> State<R, M> {
        let slot = self.slot.wrapping_add_signed(offset);
        let state = self.stage.averages.load(slot);
        let Some(head) = self.head::<R>(slot) else { return state };
        compressed(&self.stage.equation, state, -head)
    }

    #[inline(always)]
    fn flow(&self, offset: isize) -> Flow<R> {
        let slot = self.slot.wrapping_add_signed(offset);
        let flow = Flow::unpack(self.stage.flows.load(slot));
        let Some(head) = self.head::<R>(slot) else { return flow };
        Flow { pressure: flow.pressure - head, ..flow }
    }
}

impl<E: Equation<M>, const M: usize> Stage<E, M> {
    pub fn find_face_values(&mut self) {
        if let Some(inflow) = &mut self.inflow {
            inflow.slope_ghosts(&mut self.averages, &self.widths);
        }
        if const { E::ENERGY.is_some() } && self.weight().is_some() {
            vectorised!(self, find_heads());
        }
        vectorised!(self, reconstruct());
        if let Some(inflow) = &self.inflow {
            inflow.level_ghosts(&mut self.averages, &mut self.faces);
        }
    }

    #[inline(always)]
    fn heads(&self) -> Option<&Columns> {
        Some(&self.weight()?.heads)
    }

    #[inline(always)]
    fn reconstruct<R: Real>(&mut self) {
        self.assert_shapes();
        let (equation, cells) = (&self.equation, self.averages.interior());
        let first = self.side::<R>(cells.start);
        let mut geometry = [Geometry::blank(); BATCH];
        let mut bases = [equation.basis(first.state, first.flow); BATCH];
        let mut differences = [[[R::zero(); 4]; BATCH]; M];
        let mut candidates = [Candidates::blank(); BATCH];
        let mut ends = [[[R::zero(); 2]; BATCH]; M];

        for start in cells.clone().step_by(BATCH * R::LANES) {
            let batch = start..cells.end.min(start + BATCH * R::LANES);
            let has_source = E::WAVES < M || self.heads().is_some();
            if !has_source
                && reconstruct_flat(
                    &self.averages,
                    &mut self.faces,
                    &mut self.transport,
                    batch.clone(),
                )
            {
                continue;
            }
            let water = self.water_around::<R>(batch.clone());
            if water == Water::Calm {
                for slot in groups::<R>(batch) {
                    let values = self.faces_in_open_water::<R>(slot, [self.averages.load(slot); 2]);
                    self.faces[0].store(slot, values[0]);
                    self.faces[1].store(slot, values[1]);
                }
                continue;
            }

            let count = batch.len().div_ceil(R::LANES).min(BATCH);
            for (geometry, slot) in geometry.iter_mut().zip(groups::<R>(batch.clone())) {
                let near = &self.widths.column(0)[slot - 2..][..4 + R::LANES];
                let mut widths = [R::zero(); 5];
                for (i, width) in widths.iter_mut().enumerate() {
                    *width = R::load(&near[i..]);
                }
                *geometry = Geometry::new(widths);
            }

            for (i, slot) in (0..BATCH).zip(groups::<R>(batch.clone())) {
                let cell = self.side::<R>(slot);
                let basis = equation.basis(cell.state, cell.flow);
                bases[i] = basis;
                let mut changes = self.averages.differences::<R, M>(slot);
                if self.heads().is_some() {
                    let cells = Neighbours { stage: self, slot };
                    for (offset, change) in (-1..).zip(&mut changes) {
                        *change = cells.state(offset) - cells.state(offset - 1);
                    }
                }
                for (face, change) in changes.into_iter().enumerate() {
                    let waves = equation.to_waves(basis, cell.state, change);
                    for k in 0..M {
                        differences[k][i][face] = waves[k];
                    }
                }
            }

            for (ends, differences) in ends.iter_mut().zip(&differences[..E::WAVES]) {
                for i in 0..count {
                    candidates[i] = Candidates::new(&geometry[i], differences[i]);
                }
                // The default gets a loop of its own, free of the other kinds' branches.
                match self.reconstruction {
                    Reconstruction::Weno5 => {
                        for i in 0..count {
                            ends[i] = departures(
                                Reconstruction::Weno5,
                                &geometry[i],
                                &differences[i],
                                &candidates[i],
                            );
                        }
                    }
                    other => {
                        for i in 0..count {
                            ends[i] =
                                departures(other, &geometry[i], &differences[i], &candidates[i]);
                        }
                    }
                }
            }

            // WENO alone overshoots by several per cent as the two sides of a pulse spread and meet.
            if let Some(k) = E::CONTACT.filter(|_| self.only_contacts) {
                for (ends, [_, behind, ahead, _]) in ends[k][..count].iter_mut().zip(differences[k])
                {
                    *ends = monotone([behind, ahead], CONTACT_STEEPNESS, *ends);
                }
            }

            for (i, slot) in (0..BATCH).zip(groups::<R>(batch)) {
                let (cell, mut fall, mut rise) =
                    (self.side::<R>(slot), State::zero(), State::zero());
                for k in 0..M {
                    [fall[k], rise[k]] = ends[k][i];
                }
                let cells = Neighbours { stage: self, slot };
                if self.reconstruction.is_compressive()
                    && let Some(factor) = equation.sharpness(&cells)
                {
                    (fall, rise) = (fall * factor, rise * factor);
                }
                let (fall, rise) = (
                    equation.to_change(bases[i], cell.state, fall),
                    equation.to_change(bases[i], cell.state, rise),
                );
                let [fall, rise] = equation.at_interface(&cells, [fall, rise]);
                let mut values = [cell.state - fall, cell.state + rise];
                if let Some(heads) = self.heads() {
                    let State([west, east]) = heads.load(slot);
                    values = [
                        compressed(equation, values[0], west),
                        compressed(equation, values[1], east),
                    ];
                } else if water == Water::Open {
                    values = self.faces_in_open_water(slot, values);
                } else if const { E::WAVES < M } {
                    values = self.faces_over_bed(slot, &geometry[i], values);
                }
                self.faces[0].store(slot, values[0]);
                self.faces[1].store(slot, values[1]);
                if let Some(k) = E::ADVECTED {
                    self.transport.store(
                        slot,
                        half_cell_transport(equation, cell, [State::zero() - fall, rise], k),
                    );
                }
            }
        }

        let [west, east] = &mut self.faces;
        if E::WAVES < M {
            ghosts::fill_ghosts(west, self.boundaries, None);
            ghosts::fill_ghosts(east, self.boundaries, None);
        }
        ghosts::fill_outer_faces([west, east], &self.averages, self.boundaries, E::MOMENTUM);
        self.wrap_transport();
    }

    /// A ghost's sub-cell can set θ, which must be the same at both periodic ends.
    #[inline(always)]
    pub(super) fn wrap_transport(&mut self) {
        if E::ADVECTED.is_some() && self.boundaries[0] == Boundary::Periodic {
            ghosts::fill_ghosts(&mut self.transport, self.boundaries, None);
        }
    }
}

/// If all that these cells see is one state, gives them that as their face values and says so.
#[inline(never)]
fn reconstruct_flat(
    averages: &Columns,
    faces: &mut [Columns; 2],
    transport: &mut Columns,
    cells: Range<usize>,
) -> bool {
    let seen = |k| &averages.column(k)[cells.start - GHOSTS..cells.end + GHOSTS];
    if (0..averages.components()).map(seen).any(|seen| seen.iter().any(|&value| value != seen[0])) {
        return false;
    }
    // Adding a departure of zero turns −0 into 0, as it does in the general case.
    for (side, departure) in [-0.0, 0.0].into_iter().enumerate() {
        for k in 0..averages.components() {
            let averages = &averages.column(k)[cells.clone()];
            for (face, average) in faces[side].column_mut(k)[cells.clone()].iter_mut().zip(averages)
            {
                *face = average + departure;
            }
        }
        transport.column_mut(side)[cells.clone()].fill(0.0);
    }
    true
}

/// The integrals of u q_x over the west and east half of a cell, with u and q quadratic.
///
/// Each starts from the average q̄ and not from the centre value, by moving ū(q_centre − q̄) from
/// one half to the other. Otherwise a limited interface would disturb the pressure.
#[inline(always)]
fn half_cell_transport<R: Real, const M: usize>(
    equation: &impl Equation<M>,
    cell: Side<R, M>,
    [west, east]: [State<R, M>; 2],
    k: usize,
) -> State<R, 2> {
    let centre = (west + east) * R::splat(-0.25);
    let mean = cell.flow.velocity;
    let u_west = equation.flow(cell.state + west).velocity - mean;
    let u_centre = equation.flow(cell.state + centre).velocity - mean;
    let u_east = equation.flow(cell.state + east).velocity - mean;
    // With s from −1 to 1: u = u₀ + u₁s + u₂s² and q_s = q₁ + 2q₂s.
    let (u1, u2) = ((u_east - u_west) * 0.5, (u_east + u_west) * 0.5 - u_centre);
    let (q1, q2) = ((east[k] - west[k]) * 0.5, (east[k] + west[k]) * 0.75);
    let even = u_centre * q1 + (u2 * q1 + u1 * q2 * 2.0) * (1.0 / 3.0);
    let odd = u_centre * q2 + (u1 * q1 + u2 * q2) * 0.5;
    State([even - odd - mean * west[k], even + odd + mean * east[k]])
}
