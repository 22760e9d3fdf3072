//! One time step of any equation (Algorithm 1): move the mesh, run three stages, halve on failure.

use crate::boundary;
use crate::breakdown::{Breakdown, Cause};
use crate::columns::{Columns, GHOSTS};
use crate::equations::{Equation, MAX_BOUNDS, MAX_FIELDS};
use crate::inspection::{self, StageReport};
use crate::lanes::{Real, groups, vectorised};
use crate::mesh::{MeshInput, MeshMemory, Mover};
use crate::method::Method;
use crate::problem::Problem;
use crate::snapshot::{Limiting, Snapshot, Tally};
use crate::stage::Stage;
use crate::state::State;
use crate::time_step;

/// One stage of SSP-RK3 in Shu-Osher form.
struct RungeKuttaStage {
    /// The paper's ξ: the weight of the old time level.
    old_weight: f64,
    /// The fraction of the step at which the stage starts and ends.
    span: [f64; 2],
    /// The weight of this stage's flux in the whole step.
    flux_weight: f64,
}

const SSP_RK3: [RungeKuttaStage; 3] = [
    RungeKuttaStage { old_weight: 0.0, span: [0.0, 1.0], flux_weight: 1.0 / 6.0 },
    RungeKuttaStage { old_weight: 0.75, span: [1.0, 0.5], flux_weight: 1.0 / 6.0 },
    RungeKuttaStage { old_weight: 1.0 / 3.0, span: [0.5, 1.0], flux_weight: 2.0 / 3.0 },
];

/// What a step leaves to be seen, besides the new time level.
#[derive(Default)]
pub struct Observer {
    pub limitings: Vec<Limiting>,
    /// A cell whose stages are to be reported.
    pub watched: Option<usize>,
    pub reports: Vec<StageReport>,
}

/// A [`Stepper`] with its equation hidden.
pub trait Step: Send {
    /// Makes `snapshot` the level that the next step starts from. Returns its least margins.
    fn load(&mut self, snapshot: &Snapshot) -> [f64; MAX_BOUNDS];
    /// Steps from `now`, which must be loaded, and on success loads `next`.
    fn step(
        &mut self,
        now: &Snapshot,
        next: &mut Snapshot,
        observer: &mut Observer,
    ) -> Result<(), Breakdown>;
    /// The mesh mover, and what it needs to know of the loaded level.
    fn mesh<'a>(&'a mut self, now: &'a Snapshot) -> (&'a mut Mover, MeshInput<'a>);
}

pub struct Stepper<E, const M: usize> {
    stage: Stage<E, M>,
    mover: Mover,
    method: Method,
    end_time: f64,
    /// Each cell's width at the old level, and its change over the step.
    growth: Columns,
    fields: Columns,
    density: Columns,
    suspects: Vec<usize>,
}

enum Failure {
    TooLong,
    BrokeDown(Breakdown),
}

impl<E: Equation<M>, const M: usize> Step for Stepper<E, M> {
    fn load(&mut self, snapshot: &Snapshot) -> [f64; MAX_BOUNDS] {
        for k in 0..M {
            self.stage.averages.column_mut(k).copy_from_slice(snapshot.averages.column(k));
        }
        self.measure(&snapshot.edges);
        self.survey().unwrap_or([f64::NAN; MAX_BOUNDS])
    }

    fn step(
        &mut self,
        now: &Snapshot,
        next: &mut Snapshot,
        observer: &mut Observer,
    ) -> Result<(), Breakdown> {
        let mut dt = self.plan(now, &mut next.mesh).min(self.end_time - now.time);
        for halvings in 0.. {
            next.time = if dt < self.end_time - now.time { now.time + dt } else { self.end_time };
            // Sixty halvings, or a step that time cannot resolve: the wave speeds have blown up.
            if !(next.time > now.time) || halvings > 60 {
                break;
            }
            next.steps = now.steps + 1;
            next.tally = Tally { halvings: now.tally.halvings + halvings, ..now.tally };
            let Err(failure) = self.attempt(now, next, dt, observer) else { return Ok(()) };
            self.load(now);
            match failure {
                Failure::TooLong => dt *= 0.5,
                Failure::BrokeDown(breakdown) => return Err(breakdown),
            }
        }
        let speed = |slot: &usize| self.stage.wave_fan::<f64>(*slot).reach(0.0);
        let slots = self.stage.averages.interior();
        let fastest = slots.max_by(|a, b| speed(a).total_cmp(&speed(b))).unwrap_or(GHOSTS);
        Err(breakdown_at(now, fastest, "time step", Cause::Stalled))
    }

    fn mesh<'a>(&'a mut self, now: &'a Snapshot) -> (&'a mut Mover, MeshInput<'a>) {
        let (stage, fields, density) = (&self.stage, &mut self.fields, &mut self.density);
        let reads_fields = self.mover.reads_fields();
        vectorised!(R => for slot in groups::<R>(GHOSTS - 1..stage.face_slots().end) {
            let cell = stage.side::<R>(slot);
            if reads_fields {
                fields.store(slot, stage.equation.fields(cell.state, cell.flow));
            } else {
                density.store(slot, State([stage.equation.size(0, cell.state)]));
            }
        });
        let input = MeshInput {
            edges: &now.edges,
            widths: &stage.widths,
            averages: &stage.averages,
            density,
            fields,
            boundaries: stage.boundaries,
            step: now.steps,
        };
        (&mut self.mover, input)
    }
}

impl<E: Equation<M>, const M: usize> Stepper<E, M> {
    pub fn new(equation: E, problem: &Problem, method: &Method) -> Self {
        Self {
            stage: Stage::new(equation, problem.boundaries(), method),
            mover: Mover::new(method),
            method: method.clone(),
            end_time: problem.end_time(),
            growth: Columns::new(2, method.cells),
            fields: Columns::new(MAX_FIELDS, method.cells),
            density: Columns::new(1, method.cells),
            suspects: Vec::with_capacity(method.cells + 8),
        }
    }

    fn survey(&mut self) -> Option<[f64; MAX_BOUNDS]> {
        vectorised!(R => self.stage.survey::<R>())
    }

    fn measure(&mut self, edges: &[f64]) {
        let widths = self.stage.widths.column_mut(0);
        for (width, (west, east)) in widths[GHOSTS..].iter_mut().zip(edges.iter().zip(&edges[1..]))
        {
            *width = east - west;
        }
        boundary::fill_column(widths, self.stage.boundaries, false);
    }

    /// Chooses the mesh velocity and returns the Δt to try first.
    fn plan(&mut self, now: &Snapshot, memory: &mut MeshMemory) -> f64 {
        let cfl = self.method.target_cfl();
        let pace = |this: &Self| vectorised!(R => time_step::pace::<R, E, M>(&this.stage, cfl, this.end_time));
        memory.copy_from(&now.mesh);
        let steered = self.mover.is_due(now.steps).then(|| pace(self));
        if let Some(pace) = steered {
            let (mover, input) = self.mesh(now);
            mover.steer(&input, memory, pace);
            if self.method.clamp {
                for velocity in &mut memory.velocities {
                    *velocity = Real::max(Real::min(*velocity, pace.top_speed), -pace.top_speed);
                }
            }
        }
        if !self.mover.solves_for_time_step() {
            return steered.unwrap_or_else(|| pace(self)).conventional_step;
        }
        self.stage.omega.column_mut(0)[GHOSTS..][..now.edges.len()]
            .copy_from_slice(&memory.velocities);
        vectorised!(R => self.stage.find_alpha::<R>());
        vectorised!(R => time_step::largest::<R, E, M>(&self.stage, cfl)).min(memory.longest_step)
    }

    fn attempt(
        &mut self,
        now: &Snapshot,
        next: &mut Snapshot,
        dt: f64,
        observer: &mut Observer,
    ) -> Result<(), Failure> {
        observer.limitings.clear();
        observer.reports.clear();
        self.move_edges(&now.edges, &next.mesh.velocities, &mut next.edges, dt);
        for (index, rk) in SSP_RK3.iter().enumerate() {
            self.suspects.clear();
            if !vectorised!(R => self.set_stage_mesh::<R>(rk, dt)) {
                return Err(Failure::TooLong);
            }
            vectorised!(R => self.stage.find_alpha::<R>());
            vectorised!(R => self.stage.reconstruct::<R>());
            let courant = vectorised!(R => self.stage.update_sub_cells::<R>(&mut self.suspects));
            if courant > self.method.stage_cfl_limit() {
                return Err(Failure::TooLong);
            }
            self.limit_suspects(index, next, &mut observer.limitings);
            if let Some(cell) = observer.watched {
                observer.reports.push(inspection::report(&self.stage, cell, self.method.limiter));
            }
            for flux in self.stage.boundary_fluxes() {
                for k in 0..M {
                    next.tally.expected_totals[k].add(rk.flux_weight * dt * flux[k]);
                    next.tally.turnover[k] += rk.flux_weight * dt * flux[k].abs();
                }
            }
            vectorised!(R => self.average_sub_cells::<R>(rk, &now.averages));
            self.check(now, next).map_err(Failure::BrokeDown)?;
        }
        for k in 0..M {
            next.averages.column_mut(k).copy_from_slice(self.stage.averages.column(k));
        }
        self.measure(&next.edges);
        Ok(())
    }

    /// ω is taken from the edges as rounded, so that the totals on the new mesh are exact.
    fn move_edges(&mut self, old: &[f64], velocities: &[f64], new: &mut [f64], dt: f64) {
        let omega = &mut self.stage.omega.column_mut(0)[GHOSTS..];
        let per_time = 1.0 / dt;
        for (((new, omega), old), velocity) in new.iter_mut().zip(omega).zip(old).zip(velocities) {
            *new = old + velocity * dt;
            *omega = (*new - old) * per_time;
        }
        vectorised!(R => for cell in groups::<R>(0..old.len() - 1) {
            let width = R::load(&old[cell + 1..]) - R::load(&old[cell..]);
            let new_width = R::load(&new[cell + 1..]) - R::load(&new[cell..]);
            self.growth.store(cell + GHOSTS, State([width, new_width - width]));
        });
        boundary::fill_ghosts(&mut self.growth, self.stage.boundaries, None);
    }

    /// The discrete geometric conservation law: widths follow the same Runge-Kutta stages as the
    /// solution. Returns whether all cells stay open.
    #[inline(always)]
    fn set_stage_mesh<R: Real>(&mut self, rk: &RungeKuttaStage, dt: f64) -> bool {
        let mut narrowest = R::splat(f64::INFINITY);
        for slot in groups::<R>(0..self.growth.interior().end + GHOSTS) {
            let State([old, change]) = self.growth.load::<R, 2>(slot);
            let width = old + change * rk.span[0];
            narrowest = narrowest.min(width + change);
            self.stage.widths.store(slot, State([width]));
            self.stage.ratios.store(slot, State([R::splat(2.0 * dt) / (width + change)]));
        }
        narrowest.least() > 0.0
    }

    /// A convex combination of admissible states (Theorem 2.1), written so that rounding cannot
    /// leave the interval between them.
    #[inline(always)]
    fn average_sub_cells<R: Real>(&mut self, rk: &RungeKuttaStage, old: &Columns) {
        let [west, east] = &self.stage.sub_cells;
        for slot in groups::<R>(old.interior()) {
            let mut state = (west.load::<R, M>(slot) + east.load(slot)) * R::splat(0.5);
            if rk.old_weight > 0.0 {
                let State([width, change]) = self.growth.load::<R, 2>(slot);
                let old_share = width * rk.old_weight / (width + change * rk.span[1]);
                state = state.towards(old.load(slot), old_share);
            }
            self.stage.averages.store(slot, state);
        }
    }

    fn limit_suspects(&mut self, stage: usize, next: &mut Snapshot, limitings: &mut Vec<Limiting>) {
        let mut done = 0;
        for &slot in &self.suspects {
            if slot <= done {
                continue; // the last two groups of lanes overlap
            }
            done = slot;
            let (theta, high, limited) = self.stage.limit_face(slot);
            if theta == 1.0 {
                continue;
            }
            let [left, right] = [0, 1].map(|side| self.severity(high[side], limited[side]));
            let face = slot - GHOSTS;
            let cell = (face + usize::from(right > left)).clamp(1, self.method.cells) - 1;
            let action =
                Limiting { time: next.time, stage, face, cell, theta, strength: left.max(right) };
            limitings.push(action);
            next.tally.limitings += 1;
            if next.tally.hardest.is_none_or(|hardest| action.strength > hardest.strength) {
                next.tally.hardest = Some(action);
            }
        }
    }

    /// The relative change made to a state that was inadmissible.
    fn severity(&self, high: State<f64, M>, limited: State<f64, M>) -> f64 {
        let equation = &self.stage.equation;
        if crate::limiter::admissible(equation, high) {
            return 0.0;
        }
        (0..M).map(|k| (high[k] - limited[k]).abs() / equation.size(k, limited)).fold(0.0, f64::max)
    }

    /// Records the stage's margins, or names the first cell from which the run cannot go on.
    fn check(&mut self, now: &Snapshot, next: &mut Snapshot) -> Result<(), Breakdown> {
        // With the limiter on, every bound is a promise, and a broken one is never passed over.
        let limiter = self.method.limiter;
        let broken = |bound: usize, margin: f64| {
            let bound = E::BOUNDS[bound];
            (bound.fatal || limiter) && (margin < 0.0 || (bound.open && margin == 0.0))
        };
        let bounds = 0..E::BOUNDS.len();
        if let Some(margins) = self.survey()
            && !bounds.clone().any(|bound| broken(bound, margins[bound]))
        {
            for (worst, margin) in next.tally.worst_margins.iter_mut().zip(margins) {
                *worst = worst.min(margin);
            }
            return Ok(());
        }
        let equation = &self.stage.equation;
        let culprit = self.stage.averages.interior().find_map(|slot| {
            let cell = self.stage.side::<f64>(slot);
            match bounds.clone().find(|&bound| broken(bound, equation.margin(bound, cell.state))) {
                Some(bound) => Some((slot, E::BOUNDS[bound].quantity, Cause::OutOfBounds)),
                None if !cell.flow.pack().finite() => Some((slot, "wave speed", Cause::NotFinite)),
                None => None,
            }
        });
        let (slot, quantity, cause) = culprit.unwrap_or((GHOSTS, "wave speed", Cause::NotFinite));
        Err(Breakdown { time: next.time, ..breakdown_at(now, slot, quantity, cause) })
    }
}

fn breakdown_at(now: &Snapshot, slot: usize, quantity: &'static str, cause: Cause) -> Breakdown {
    let cell = slot - GHOSTS;
    let position = 0.5 * (now.edges[cell] + now.edges[cell + 1]);
    Breakdown { time: now.time, cell, position, quantity, cause }
}
