//! A gas under gravity, in any dimension. docs/sources.md derives it.
//!
//! The reconstruction sees only the pressure beyond the hydrostatic one, which keeps an atmosphere
//! at rest. In a closed box the work of gravity is done on the mass fluxes, which conserves E + ρgy.
//! Elsewhere it is done on the momentum.

use crate::equations::equation::Equation;
use crate::equations::gas::RELATIVE_FLOOR;
use crate::numbers::lanes::Real;
use crate::numbers::state::State;

/// A hydrostatic pressure counts up to this share of the cell's own. Colder gas is in free fall.
const MOST_HEAD: f64 = 0.5;
/// With the limiter, gravity's work takes at most this share of a cell's heat in a stage.
const MOST_COOLING: f64 = 0.5;
/// Gas falls ever more freely as the energy of its fall, with that of a fall across its cell, grows
/// from the first of these shares of its heat to the second.
const FREE_FALL: [f64; 2] = [0.1, 0.4];

#[inline(always)]
pub fn density<R: Real, E: Equation<M>, const M: usize>(state: State<R, M>) -> R {
    let mut density = state[0];
    for k in 1..E::MOMENTUM.unwrap_or(1) {
        density = density + state[k];
    }
    density
}

/// The same gas at a pressure that is higher by this much.
#[inline(always)]
pub fn compressed<R: Real, E: Equation<M>, const M: usize>(
    equation: &E,
    mut state: State<R, M>,
    pressure: R,
) -> State<R, M> {
    if let Some(k) = E::ENERGY {
        state[k] = state[k] + equation.heat(state)[1] * pressure;
    }
    state
}

/// The hydrostatic pressure at K faces of a cell, less its mean. Each face comes as its potential
/// above the centroid's, and what a slope of the density adds to the weight between them.
#[inline(always)]
pub fn heads<R: Real, E: Equation<M>, const M: usize, const K: usize>(
    equation: &E,
    state: State<R, M>,
    faces: [[R; 2]; K],
) -> State<R, K> {
    let ([heat, inertia], mut heads) = (equation.heat(state), State::zero());
    let mut greatest = R::splat(1e-300);
    for k in 0..K {
        heads[k] = -(density::<R, E, M>(state) * faces[k][0] + faces[k][1]);
        greatest = greatest.max(heads[k].abs());
    }
    heads * (heat.max(R::zero()) * MOST_HEAD / (inertia * greatest)).min(R::splat(1.0))
}

/// The central one of two slopes, within twice each.
#[inline(always)]
pub fn central_slope<R: Real>(behind: R, ahead: R) -> R {
    ((behind + ahead) * 0.5).minmod(behind.minmod(ahead) * 2.0)
}

/// What gravity does to a cell in a stage, for each unit of its new volume.
pub struct Fall<R> {
    /// The component of the momentum that points up.
    pub upward: usize,
    /// As the source terms have them.
    pub impulse: R,
    pub work: R,
    /// The potential across the cell.
    pub drop: R,
    /// The share of the old level in the stage's result.
    pub old_share: R,
    /// What free fall adds to the speed by the result's time, since the old level's and the stage's.
    pub gains: [f64; 2],
}

impl<R: Real> Fall<R> {
    /// The `state` that the fluxes leave, after the fall, and the work that it has been spared.
    ///
    /// The error of the source terms would swamp the heat of fast or cold gas. There the `old` level
    /// and the stage's update each fall freely to the result's time, which changes no heat. That is
    /// the integrating factor of Lawson (1967).
    #[inline(always)]
    pub fn apply<E: Equation<M>, const M: usize>(
        self,
        equation: &E,
        [mut state, old]: [State<R, M>; 2],
        limiter: bool,
    ) -> (State<R, M>, R) {
        let Self { upward, impulse, work, drop, old_share, gains } = self;
        let (energy, mass, old_mass) =
            (E::ENERGY.unwrap_or(0), density::<R, E, M>(state), density::<R, E, M>(old));
        let (mut free_impulse, mut free_work) = (R::zero(), R::zero());
        let parts = [old * old_share, state - old * old_share];
        for (part, gain) in parts.into_iter().zip(gains) {
            let impulse = density::<R, E, M>(part) * gain;
            free_impulse = free_impulse + impulse;
            free_work = free_work + (part[upward] - impulse * 0.5) * gain;
        }
        let heat = equation.heat(state)[0].min(equation.heat(old)[0] * mass / old_mass);
        let fallen = (state[upward] - impulse).squared() * 0.5 + mass.squared() * drop.abs();
        let freedom = (fallen / (mass * heat).max(R::splat(1e-300))).ramp(FREE_FALL);
        let mut spared = (work - free_work) * freedom;
        state[upward] = state[upward] - (impulse + (free_impulse - impulse) * freedom);
        state[energy] = state[energy] - (work - spared);
        if limiter {
            let left = equation.heat(state)[0];
            let grain = (state[energy].abs() + left.abs()) * RELATIVE_FLOOR;
            let lack = ((heat * (1.0 - MOST_COOLING)).max(grain) - left).max(R::zero());
            (state[energy], spared) = (state[energy] + lack, spared + lack);
        }
        (state, spared)
    }
}
