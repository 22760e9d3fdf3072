//! The parts of Algorithm 1 in the plane: the mesh velocity, Δt, and one Runge-Kutta stage.

use super::first_mesh::FirstMesh;
use super::level::arrays::{Pace, PlaneArrays};
use super::level::reports::StageReport;
use super::level::snapshot::Snapshot;
use super::mesh::mover::Mover;
use super::setup::problem::Problem;
use super::stage::arrays::Stage;
use super::stage::input::Substep;
use crate::equations::equation::Equation;
use crate::equations::law::PlaneVisitor;
use crate::equations::planar::Planar;
use crate::numbers::threads::Threads;
use crate::numbers::vectorised::vectorised;
use crate::run::algorithm::{Observer, Solvable, Step, Stepper};
use crate::run::cause::Failure;
use crate::run::dimension::{Arrays, Plane};
use crate::run::stillness::Stillness;
use crate::scheme::runge_kutta::{RungeKuttaStage, SSP_RK43};
use crate::setup::method::Method;

/// A step is at most this many times the one before. The mesh is known not to fold for so long.
const GROWTH: f64 = 1.25;
/// A run has at least so many steps, so that an inflow or a velocity that starts from rest is noticed.
const FEWEST_STEPS: f64 = 40.0;

/// Forward Euler, with the faces where they are half way. Only there do they sweep the true area.
const ONE_STAGE: [RungeKuttaStage; 1] =
    [RungeKuttaStage { old_weight: 0.0, span: [0.5, 1.0], flux_weight: 1.0 }];

pub trait PlaneStepper: Stepper<Plane> {
    fn use_threads(&mut self, threads: Threads);
    /// Takes the same problem with other touches.
    fn retouch(&mut self, problem: &Problem);
}

/// A cell to report on, if any, and the reports of its stages.
#[derive(Default)]
pub struct Watched {
    pub place: Option<[usize; 2]>,
    pub reports: Vec<StageReport>,
}

impl Observer for Watched {
    fn clear(&mut self) {
        self.reports.clear();
    }
}

impl Solvable for Plane {
    type Stepper = dyn PlaneStepper;
    type Observer = Watched;
}

struct Scheme<P, const M: usize> {
    stage: Stage<P, M>,
    mover: Mover,
    first_mesh: FirstMesh,
    stillness: Option<Stillness>,
    threads: Threads,
    stages: &'static [RungeKuttaStage],
    stage_cfl_limit: f64,
    problem: Problem,
    /// The equation is fitted to the data until a touch acts, and then to the brushes too. This is
    /// the fit that the stage does not have.
    other_fit: P,
    is_touched: bool,
}

impl<P: Planar<M>, const M: usize> Stepper<Plane> for Scheme<P, M> {
    fn prepare(&mut self, level: &mut Snapshot, scratch: &mut Snapshot) -> f64 {
        let done = self.first_mesh.adapt(&mut self.mover, level, &mut scratch.arrays, self.threads);
        if done == 1.0 {
            self.load(level);
        }
        done
    }

    fn load(&mut self, level: &Snapshot) {
        let past = self.problem.schedule.past(level.steps, level.time);
        self.stage.raise_land(&self.problem, past);
        if self.is_touched == past.is_empty() {
            self.is_touched = !self.is_touched;
            std::mem::swap(self.stage.equation_mut(), &mut self.other_fit);
        }
        vectorised!(&mut self.stage, load(&level.arrays));
    }

    fn next_stop(&self, now: &Snapshot) -> f64 {
        self.problem.schedule.next_stop(now.steps, now.time)
    }

    fn plan(&mut self, now: &Snapshot, next: &mut Snapshot) -> f64 {
        let (mut pace, next) = (now.arrays.pace, &mut next.arrays);
        if now.steps == 0 {
            self.mover.halt();
            pace = self.pace(now, f64::INFINITY);
        }
        let longest = GROWTH * pace.step;
        if self
            .stillness
            .as_mut()
            .is_some_and(|stillness| stillness.holds(&*now.equation, &now.arrays))
        {
            self.mover.rest(&now.arrays, next);
        } else {
            vectorised!(&mut self.mover, steer(&now.arrays, next, now.steps, pace, longest));
        }
        let Pace { step, top_speed, .. } = self.pace(now, longest);
        next.pace = Pace { step, top_speed, ..next.pace };
        step
    }

    fn move_mesh(&mut self, step: &mut Step<Plane>) {
        vectorised!(
            &mut self.mover,
            move_nodes(&step.now.arrays, &mut step.next.arrays.shifts, step.dt)
        );
        if const { P::Equation::WAVES < M } {
            let first = Substep::first(step.now, self.mover.velocities(), &self.stages[0], step.dt);
            vectorised!(&mut self.stage, lay_beds(first));
        }
    }

    fn stages(&self) -> &'static [RungeKuttaStage] {
        self.stages
    }

    fn take_stage(&mut self, step: &mut Step<Plane>, index: usize) -> Result<(), Failure> {
        let (stage, rk) = (&mut self.stage, &self.stages[index]);
        let substep = Substep {
            index,
            rk,
            entropy_floor: step.entropy_floor,
            watched: step.observer.place,
            ..Substep::first(step.now, self.mover.velocities(), &self.stages[0], step.dt)
        };
        let courant = vectorised!(stage, advance(substep));
        step.observer.reports.extend(stage.take_report());
        if courant > self.stage_cfl_limit {
            return Err(Failure::TooLong);
        }
        if let Some(culprit) = stage.culprit(step.now.arrays.grid) {
            return Err(Failure::BrokeDown(culprit));
        }
        for row in &stage.diagnostics {
            row.add_to(&mut step.next.tally, rk.flux_weight * step.dt, step.next.time);
        }
        Ok(())
    }

    fn least_entropy(&mut self) -> f64 {
        vectorised!(&mut self.stage, least_entropy())
    }

    fn accept(&mut self, Step { now, next, .. }: &mut Step<Plane>) {
        vectorised!(&mut self.stage, store(&mut next.arrays));
        let settled = const { P::Equation::WAVES < M }
            && self.mover.is_moving()
            && vectorised!(&mut self.stage, settle_beds(&mut next.arrays, next.steps));
        let height = next.arrays.grid.spacing[1];
        if settled || self.stage.loans().is_some_and(|loans| next.repay(loans, height)) {
            vectorised!(&mut self.stage, load(&next.arrays));
        }
        let past = |level: &Snapshot| self.problem.schedule.past(level.steps, level.time);
        let due = &past(next)[past(now).len()..];
        if !due.is_empty() {
            due.iter().for_each(|touch| next.touch(&self.problem, touch));
            self.load(next);
        }
    }

    fn fastest_cell(&self, now: &Snapshot) -> usize {
        let speeds = now.arrays.states().map(|state| now.equation.fastest_wave(&state, &state));
        speeds.enumerate().max_by(|a, b| a.1.total_cmp(&b.1)).map_or(0, |(cell, _)| cell)
    }
}

impl<P: Planar<M>, const M: usize> Scheme<P, M> {
    /// At the mesh velocity that was last chosen.
    fn pace(&mut self, now: &Snapshot, longest: f64) -> Pace {
        let first = Substep::first(now, self.mover.velocities(), &self.stages[0], 0.0);
        let length = first.rk.span[1];
        let reach = self.stages.iter().map(|rk| rk.span[0] / length + 1.0).fold(0.0, f64::max);
        let [euler_dt, top_speed] = vectorised!(&mut self.stage, plan(first, reach));
        let step =
            (euler_dt / length).min(longest).min(self.problem.schedule.duration / FEWEST_STEPS);
        Pace { step, top_speed, ..now.arrays.pace }
    }
}

impl<P: Planar<M>, const M: usize> PlaneStepper for Scheme<P, M> {
    fn use_threads(&mut self, threads: Threads) {
        self.threads = threads;
        self.stage.use_threads(threads);
        self.mover.use_threads(threads);
    }

    fn retouch(&mut self, problem: &Problem) {
        self.problem.schedule = problem.schedule.clone();
    }
}

/// Builds the stepper for a problem's equation.
pub struct Build<'a> {
    pub problem: &'a Problem,
    pub method: &'a Method,
    pub first: &'a PlaneArrays,
    pub mover: Mover,
}

impl PlaneVisitor for Build<'_> {
    type Output = Box<dyn PlaneStepper>;

    fn visit<P: Planar<M>, const M: usize>(self, mut equation: P) -> Self::Output {
        let Self { problem, method, first, mover } = self;
        let (mut other_fit, tried) = (equation.clone(), "the problem has tried this");
        problem.fit(&mut equation, method.treatment()).expect(tried);
        // A scalar's range stays as it is, and no other fit can fail.
        problem.fit_to_touches(&mut other_fit, method.treatment()).expect(tried);
        let [.., bottom, top] = problem.domain();
        Box::new(Scheme {
            stillness: Stillness::of(&*problem.data.equation, problem.gravity, top - bottom)
                .filter(|_| mover.adapts()),
            stage: Stage::new(equation, problem, method, first),
            mover,
            first_mesh: FirstMesh::new(problem, method, first.grid.inner().cells),
            threads: Threads::ONE,
            stages: if method.one_stage { &ONE_STAGE } else { &SSP_RK43 },
            stage_cfl_limit: method.stage_cfl_limit(),
            problem: problem.clone(),
            other_fit,
            is_touched: false,
        })
    }
}
