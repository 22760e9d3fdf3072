//! A solver that can be asked for any time, a slice of work at a time.
//!
//! Going back replays from the history, so every moment shows the solver's real numbers, and the
//! steps never depend on which moments were asked for.

use super::dimension::Running;
use super::failure::{Failure, Offence};
use super::history::{History, Row};
use super::timeline::{Step, Timeline};
use crate::setup::scenario::Scenario;
use shockmesh_solver::{Cause, Line, Plane, Snapshot, Solver};
use std::ops::Range;

/// The last inspection, which a frame asks for more than once.
struct Inspection<D: Running> {
    steps: u64,
    failed: bool,
    cells: Range<usize>,
    stages: Vec<Vec<D::CellReport>>,
}

pub struct Run<D: Running = Line> {
    pub scenario: Scenario<D>,
    /// It only ever goes forward.
    front: Solver<D>,
    /// It repeats steps from a stored level, and so gives the same bits. It is made when needed.
    replay: Option<Solver<D>>,
    /// Whether the step on show is that solver's.
    replaying: bool,
    /// Whether the first mesh is ready.
    ready: bool,
    history: History<D>,
    /// The faces at which the limiter has acted since the last row.
    limited: Vec<bool>,
    failure: Option<Failure>,
    pub diagnostics: D::Diagnostics,
    /// The moment on show.
    time: f64,
    inspected: Option<Inspection<D>>,
}

/// A breakdown with its offence. `trial` has been restored to the last good level.
pub(crate) fn diagnose<D: Running>(
    scenario: &Scenario<D>,
    breakdown: D::Breakdown,
    trial: &mut Solver<D>,
) -> Failure {
    let mut failure = D::failure(breakdown);
    if failure.cause == Cause::OutOfBounds {
        let stages = D::inspect(trial, failure.cell..failure.cell + 1);
        let last = stages.last().and_then(|cells| cells.first()).map(D::outcome);
        failure.offence =
            last.and_then(|outcome| Offence::find(scenario, failure.quantity, outcome));
    }
    failure
}

fn last_step<D: Running>(solver: &Solver<D>) -> Step<'_, D> {
    Step { start: solver.previous(), end: solver.snapshot() }
}

/// The solver in `slot`, or else a new one, at a level.
fn restored<'a, D: Running>(
    slot: &'a mut Option<Solver<D>>,
    scenario: &Scenario<D>,
    level: &Snapshot<D>,
) -> &'a mut Solver<D> {
    let solver = slot.get_or_insert_with(|| scenario.solver());
    solver.restore(level);
    solver
}

impl<D: Running> Run<D> {
    pub fn new(scenario: Scenario<D>) -> Self {
        let mut front = scenario.solver();
        D::use_all_cores(&mut front);
        Self {
            front,
            replay: None,
            replaying: false,
            ready: false,
            history: History::new(scenario.duration()),
            limited: Vec::new(),
            failure: None,
            diagnostics: D::diagnostics(&scenario),
            time: 0.0,
            inspected: None,
            scenario,
        }
    }

    /// Does one slice of the work of getting to `time`. Returns whether it is there, or at a
    /// breakdown before it.
    pub fn approach(&mut self, time: f64) -> bool {
        self.approach_from(None, time)
    }

    /// The same for a run whose rows were taken. `start` is the last of them before `time`.
    pub fn approach_from(&mut self, start: Option<&Snapshot<D>>, time: f64) -> bool {
        if !self.ready {
            self.extend();
            return false;
        }
        self.time = time.clamp(0.0, self.scenario.end_time());
        self.replaying = self.furthest().steps() > 0 && self.time <= self.front.previous().time();
        if self.replaying {
            self.rewind(start);
        }
        for _ in 0..D::steps_per_slice(self.scenario.cell_count()) {
            if self.is_there() {
                return true;
            }
            match self.replay.as_mut().filter(|_| self.replaying) {
                // The step has succeeded before.
                Some(replay) => _ = replay.step(),
                None => self.extend(),
            }
        }
        false
    }

    fn is_there(&self) -> bool {
        self.level().time() >= self.time || self.failure().is_some()
    }

    /// Puts the replay at a stored level, unless it stands between that and the moment on show.
    fn rewind(&mut self, start: Option<&Snapshot<D>>) {
        let start = start.unwrap_or_else(|| self.history.before(self.time));
        let well_placed = self.replay.as_ref().map(last_step).is_some_and(|step| {
            step.holds(self.time) || (start.time()..self.time).contains(&step.end.time())
        });
        if !well_placed {
            restored(&mut self.replay, &self.scenario, start);
        }
    }

    /// Adapts the first mesh by one round, or takes one step beyond the furthest level.
    pub fn extend(&mut self) {
        if !self.ready {
            self.ready = self.front.prepare();
            if !self.ready {
                return;
            }
        } else if let Err(breakdown) = self.front.step() {
            let trial = restored(&mut self.replay, &self.scenario, self.front.snapshot());
            self.failure = Some(diagnose(&self.scenario, breakdown, trial));
        } else {
            D::mark_limited(&self.front, &mut self.limited);
        }
        let level = self.front.snapshot();
        D::note(&mut self.diagnostics, level);
        if self.history.is_due(level.time(), self.has_ended()) {
            self.history.push(level.clone(), std::mem::take(&mut self.limited));
        }
    }

    /// The share of the first mesh's adaptation that is done, until all of it is.
    pub fn first_mesh_progress(&self) -> Option<f64> {
        (!self.ready).then(|| self.front.first_mesh_progress())
    }

    /// Whether it has got to its end time, or broken down.
    pub fn has_ended(&self) -> bool {
        self.front.finished() || self.failure.is_some()
    }

    /// The one whose last step is on show.
    pub(super) fn solver(&self) -> &Solver<D> {
        self.replay.as_ref().filter(|_| self.replaying).unwrap_or(&self.front)
    }

    pub(super) fn solver_mut(&mut self) -> &mut Solver<D> {
        self.replay.as_mut().filter(|_| self.replaying).unwrap_or(&mut self.front)
    }

    /// The moment on show.
    pub fn time(&self) -> f64 {
        if self.failure.is_some() { self.nearest(self.time) } else { self.time }
    }

    /// The step on show.
    pub fn step(&self) -> Step<'_, D> {
        last_step(self.solver())
    }

    /// The time level that ends that step.
    pub fn level(&self) -> &Snapshot<D> {
        self.solver().snapshot()
    }

    pub fn furthest(&self) -> &Snapshot<D> {
        self.front.snapshot()
    }

    /// The failure, if the moment on show is the last good one.
    pub fn failure(&self) -> Option<Failure> {
        self.failure_at(self.time)
    }

    pub fn rows(&self) -> &[Row<D>] {
        self.history.rows()
    }

    /// Gives away the rows that have been stored since the last call.
    pub fn take_rows(&mut self) -> Vec<Row<D>> {
        self.history.take_rows()
    }

    /// Some cells in each stage of the step on show; after a breakdown, of the step that failed.
    pub fn inspect(&mut self, cells: Range<usize>) -> Vec<Vec<D::CellReport>> {
        let (steps, failed) = (self.level().steps(), self.failure().is_some());
        let stages = match self.inspected.take() {
            Some(last) if (last.steps, last.failed, &last.cells) == (steps, failed, &cells) => {
                last.stages
            }
            _ if failed => {
                let trial = restored(&mut self.replay, &self.scenario, self.front.snapshot());
                D::inspect(trial, cells.clone())
            }
            _ => D::inspect(self.solver_mut(), cells.clone()),
        };
        // The first mesh changes without a step.
        self.inspected =
            self.ready.then(|| Inspection { steps, failed, cells, stages: stages.clone() });
        stages
    }
}

impl Run<Plane> {
    /// Goes on from `start` with the touches of a scenario that differs in nothing else.
    pub fn retouch(&mut self, scenario: Scenario<Plane>, start: &Snapshot<Plane>) {
        for solver in self.replay.iter_mut().chain([&mut self.front]) {
            solver.retouch(&scenario.problem, start);
        }
        self.history.rewind(start);
        // A touched run is no longer a laboratory's experiment.
        self.diagnostics = Default::default();
        (self.scenario, self.failure, self.inspected, self.replaying) =
            (scenario, None, None, false);
    }
}

impl<D: Running> Timeline<D> for Run<D> {
    fn history(&self) -> &History<D> {
        &self.history
    }

    fn latest(&self) -> Option<&Snapshot<D>> {
        Some(self.furthest())
    }

    fn known_failure(&self) -> Option<Failure> {
        self.failure
    }

    fn reached(&self) -> f64 {
        let time = self.level().time();
        // A pinned run may end before the others.
        let ended = self.failure().is_some() || time >= self.scenario.end_time();
        if ended { f64::INFINITY } else { time }
    }

    /// It has only the step that it last approached.
    fn step_at(&self, _: f64) -> Option<Step<'_, D>> {
        Some(self.step())
    }
}
