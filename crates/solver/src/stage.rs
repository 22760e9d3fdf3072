//! One Runge-Kutta stage, in the sub-cell form of Section 2.1: survey the averages, reconstruct,
//! update the two sub-cells at every face, and average.

use crate::boundary::{self, Boundary};
use crate::columns::{Columns, GHOSTS};
use crate::equations::{Equation, Flow, MAX_BOUNDS};
use crate::flux::{self, FaceFlux, Fan, Side};
use crate::lanes::{Real, groups};
use crate::limiter::{self, SubCell};
use crate::method::{Method, NumericalFlux, Reconstruction};
use crate::reconstruction::{Geometry, departures};
use crate::state::State;

/// The arrays that a stage fills. They are allocated once.
pub struct Stage<E, const M: usize> {
    pub equation: E,
    pub boundaries: [Boundary; 2],
    reconstruction: Reconstruction,
    flux: NumericalFlux,
    limiter: bool,
    /// The cell averages that the stage starts from, and their [`Flow`].
    pub averages: Columns,
    pub flows: Columns,
    /// Δx at the start of the stage, and 2λ = 2Δt/(Δx + Δt·Δω).
    pub widths: Columns,
    pub ratios: Columns,
    /// The velocity of each face. A face shares its slot with the cell to its right.
    pub omega: Columns,
    /// The reconstructed values at each cell's west and east face.
    pub faces: [Columns; 2],
    /// The integral of u q_x over each half of a cell, for an advected component q.
    transport: Columns,
    /// The updated west and east sub-cell states.
    pub sub_cells: [Columns; 2],
    /// The α of the global Lax-Friedrichs flux.
    alpha: f64,
}

/// Both sides of a face, before any limiting.
#[derive(Clone, Copy)]
pub struct Face<R, const M: usize> {
    sides: [Side<R, M>; 2],
    ratios: [R; 2],
    omega: R,
    fan: Fan<R>,
    pub high: [State<R, M>; 2],
}

impl<R: Real, const M: usize> Face<R, M> {
    /// The share of the way to the fan's average that each first-order sub-cell state goes. This
    /// is twice the Courant number, so the state is admissible up to Courant number ½.
    #[inline(always)]
    fn low_order_shares(&self) -> [R; 2] {
        [
            self.ratios[0] * (self.omega - self.fan.slowest),
            self.ratios[1] * (self.fan.fastest - self.omega),
        ]
    }

    #[inline(always)]
    pub fn sub_cells(&self, equation: &impl Equation<M>) -> [SubCell<R, M>; 2] {
        let [left, right] = self.sides;
        let target = equation.fan_average(left, right, self.fan);
        let [left_share, right_share] = self.low_order_shares();
        let (low_left, low_right) =
            (left.state.towards(target, left_share), right.state.towards(target, right_share));
        [
            SubCell { average: left.state, high: self.high[0], low: low_left },
            SubCell { average: right.state, high: self.high[1], low: low_right },
        ]
    }
}

impl<E: Equation<M>, const M: usize> Stage<E, M> {
    pub fn new(equation: E, boundaries: [Boundary; 2], method: &Method) -> Self {
        let columns = |components| Columns::new(components, method.cells);
        Self {
            equation,
            boundaries,
            reconstruction: method.reconstruction,
            flux: method.flux,
            limiter: method.limiter,
            averages: columns(M),
            flows: columns(3),
            widths: columns(1),
            ratios: columns(1),
            omega: columns(1),
            faces: [columns(M), columns(M)],
            transport: columns(2),
            sub_cells: [columns(M), columns(M)],
            alpha: 0.0,
        }
    }

    /// The slots of all faces, the two at the ends included.
    #[inline(always)]
    pub fn face_slots(&self) -> std::ops::Range<usize> {
        GHOSTS..self.averages.interior().end + 1
    }

    #[inline(always)]
    pub fn side<R: Real>(&self, slot: usize) -> Side<R, M> {
        Side { state: self.averages.load(slot), flow: Flow::unpack(self.flows.load(slot)) }
    }

    /// Computes every cell's flow. Returns the least margin to each bound, or `None` if some
    /// cell has no finite wave speed.
    #[inline(always)]
    pub fn survey<R: Real>(&mut self) -> Option<[f64; MAX_BOUNDS]> {
        boundary::fill_ghosts(&mut self.averages, self.boundaries, E::MOMENTUM);
        let mut least = [R::splat(f64::INFINITY); MAX_BOUNDS];
        let mut finite = R::zero().finite();
        for slot in groups::<R>(GHOSTS - 1..self.face_slots().end) {
            let state = self.averages.load::<R, M>(slot);
            let flow = self.equation.flow(state).pack();
            self.flows.store(slot, flow);
            finite = finite & flow.finite();
            for (bound, least) in least[..E::BOUNDS.len()].iter_mut().enumerate() {
                *least = least.min(self.equation.margin(bound, state));
            }
        }
        let mut margins = [0.0; MAX_BOUNDS];
        for bound in 0..E::BOUNDS.len() {
            margins[bound] = least[bound].least();
        }
        R::all(finite).then_some(margins)
    }

    #[inline(always)]
    pub fn wave_fan<R: Real>(&self, face: usize) -> Fan<R> {
        self.equation.fan(self.side(face - 1), self.side(face))
    }

    /// The fan of the first-order Lax-Friedrichs flux.
    #[inline(always)]
    pub fn low_order_fan<R: Real>(&self, waves: Fan<R>, omega: R) -> Fan<R> {
        match self.flux {
            NumericalFlux::LaxFriedrichs => {
                Fan::around(Self::global_fan_centre(omega), R::splat(self.alpha))
            }
            _ => Fan::around(omega, waves.reach(omega)),
        }
    }

    /// The paper centres its fan on the face, but for the five-equation model at rest.
    #[inline(always)]
    fn global_fan_centre<R: Real>(omega: R) -> R {
        if E::ADVECTED.is_some() { R::zero() } else { omega }
    }

    /// Finds the α that covers every wave and every face.
    #[inline(always)]
    pub fn find_alpha<R: Real>(&mut self) {
        if self.flux != NumericalFlux::LaxFriedrichs {
            return;
        }
        let mut alpha = R::zero();
        for face in groups::<R>(self.face_slots()) {
            let State([omega]) = self.omega.load::<R, 1>(face);
            let fan = self.wave_fan::<R>(face).including(omega);
            alpha = alpha.max(fan.reach(Self::global_fan_centre(omega)));
        }
        self.alpha = alpha.greatest();
    }

    #[inline(always)]
    pub fn reconstruct<R: Real>(&mut self) {
        // The default gets a loop of its own, free of the other kinds' branches.
        match self.reconstruction {
            Reconstruction::Weno5 => self.reconstruct_with::<R>(Reconstruction::Weno5),
            other => self.reconstruct_with::<R>(other),
        }
        let [west, east] = &mut self.faces;
        boundary::fill_outer_faces([west, east], &self.averages, self.boundaries, E::MOMENTUM);
    }

    #[inline(always)]
    fn reconstruct_with<R: Real>(&mut self, kind: Reconstruction) {
        let equation = &self.equation;
        for slot in groups::<R>(self.averages.interior()) {
            let mut widths = [R::zero(); 5];
            for (i, width) in widths.iter_mut().enumerate() {
                *width = self.widths.load::<R, 1>(slot + i - 2)[0];
            }
            let geometry = Geometry::new(widths);

            let cell = self.side::<R>(slot);
            let basis = equation.basis(cell.state, cell.flow);
            let mut waves = [State::zero(); 4];
            for (i, wave) in waves.iter_mut().enumerate() {
                let change = self.averages.load(slot + i - 1) - self.averages.load(slot + i - 2);
                *wave = equation.to_waves(basis, change);
            }

            let (mut west, mut east) = (State::zero(), State::zero());
            for k in 0..M {
                let differences = [waves[0][k], waves[1][k], waves[2][k], waves[3][k]];
                [west[k], east[k]] = departures(kind, &geometry, differences);
            }
            if kind == Reconstruction::Weno5
                && let Some(factor) =
                    equation.sharpness(self.averages.load(slot - 2), self.averages.load(slot + 2))
            {
                (west, east) = (west * factor, east * factor);
            }
            let (west, east) = (equation.to_change(basis, west), equation.to_change(basis, east));
            self.faces[0].store(slot, cell.state + west);
            self.faces[1].store(slot, cell.state + east);
            if let Some(k) = E::ADVECTED {
                self.transport.store(slot, half_cell_transport(equation, cell, [west, east], k));
            }
        }
    }

    /// The high-order sub-cell states on both sides of a face.
    #[inline(always)]
    pub fn face<R: Real>(&self, face: usize) -> Face<R, M> {
        let equation = &self.equation;
        let [left, right] = [self.side::<R>(face - 1), self.side(face)];
        let State([omega]) = self.omega.load(face);
        let waves = equation.fan(left, right);
        let fan = self.low_order_fan(waves, omega);

        // Face values may be inadmissible, so every wave speed comes from the averages.
        let (minus, plus) = (self.faces[1].load(face - 1), self.faces[0].load(face));
        let minus =
            Side { state: minus, flow: Flow { sound: left.flow.sound, ..equation.flow(minus) } };
        let plus =
            Side { state: plus, flow: Flow { sound: right.flow.sound, ..equation.flow(plus) } };
        let FaceFlux { mut from_left, mut from_right } = match self.flux {
            NumericalFlux::Hllc => equation.upwind_flux(minus, plus, waves, omega),
            _ => flux::hll(equation, minus, plus, fan, omega),
        };
        if let Some(k) = E::ADVECTED {
            from_left[k] = from_left[k] + self.transport.load::<R, 2>(face - 1)[1];
            from_right[k] = from_right[k] - self.transport.load::<R, 2>(face)[0];
        }

        let ratios = [self.ratios.load::<R, 1>(face - 1)[0], self.ratios.load::<R, 1>(face)[0]];
        let high = [
            left.state - (from_left - left.flux(equation, omega)) * ratios[0],
            right.state + (from_right - right.flux(equation, omega)) * ratios[1],
        ];
        Face { sides: [left, right], ratios, omega, fan, high }
    }

    /// Updates all sub-cells and returns the largest Courant number. Faces at which a high-order
    /// state needs the limiter are listed in `suspects`, by the first slot of their group.
    #[inline(always)]
    pub fn update_sub_cells<R: Real>(&mut self, suspects: &mut Vec<usize>) -> f64 {
        if E::ADVECTED.is_some() {
            self.fill_outer_transport();
        }
        let mut share = R::zero();
        for slot in groups::<R>(self.face_slots()) {
            let face = self.face::<R>(slot);
            let [left_share, right_share] = face.low_order_shares();
            share = share.max(left_share.max(right_share));
            self.sub_cells[1].store(slot - 1, face.high[0]);
            self.sub_cells[0].store(slot, face.high[1]);
            if self.limiter {
                let left =
                    limiter::clears_floors(&self.equation, face.sides[0].state, face.high[0]);
                let right =
                    limiter::clears_floors(&self.equation, face.sides[1].state, face.high[1]);
                if !R::all(left & right) {
                    suspects.extend(slot..slot + R::LANES);
                }
            }
        }
        0.5 * share.greatest()
    }

    /// The ghosts' half-cell integrals, which matter because a ghost's sub-cell can set θ.
    fn fill_outer_transport(&mut self) {
        if self.boundaries[0] == Boundary::Periodic {
            boundary::fill_ghosts(&mut self.transport, self.boundaries, None);
        }
    }

    /// Limits one face. Returns θ, and the high-order and limited states if they differ.
    pub fn limit_face(&mut self, slot: usize) -> (f64, [State<f64, M>; 2], [State<f64, M>; 2]) {
        let face = self.face::<f64>(slot);
        let (theta, limited) = limiter::limit(&self.equation, face.sub_cells(&self.equation));
        self.sub_cells[1].store(slot - 1, limited[0]);
        self.sub_cells[0].store(slot, limited[1]);
        (theta, face.high, limited)
    }

    /// The flux into the domain through both ends, as the first and last cell received it.
    pub fn boundary_fluxes(&self) -> [State<f64, M>; 2] {
        let (first, end) = (GHOSTS, self.averages.interior().end);
        let received = |half: usize, slot: usize, inward: f64| {
            let cell = self.side::<f64>(slot);
            let change = self.sub_cells[half].load(slot) - cell.state;
            cell.flux(&self.equation, 0.0) * inward + change * (1.0 / self.ratios.column(0)[slot])
        };
        [received(0, first, 1.0), received(1, end - 1, -1.0)]
    }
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
