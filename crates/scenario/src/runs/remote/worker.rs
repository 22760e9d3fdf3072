//! What a worker does: it steps one run, or measures the runs of one problem.

use super::messages::{Detail, Message, Reply, Request};
use crate::link::{Refusal, Settings};
use crate::runs::errors::Measurement;
use crate::runs::plane::truth::Truth;
use crate::runs::run::Run;
use crate::runs::timeline::Timeline;
use crate::setup::plane::scenario::Scenario;
use crate::setup::sampling::Sampling;
use shockmesh_solver::Plane;
use shockmesh_solver::plane::Snapshot;

/// The first picture has no more cells than this. Averaging the data on 256 × 256 takes half a second.
const PREVIEW_CELLS: usize = 48 * 48;

/// Says whether there is time for more work.
type KeepGoing<'a> = &'a mut dyn FnMut() -> bool;

pub struct Worker {
    scenario: Scenario,
    previewed: bool,
    /// Its rows are kept by the page.
    run: Option<Run<Plane>>,
    truth: Option<Truth>,
}

impl Worker {
    /// From its first request.
    pub fn open(Message { body, mut arrays }: Message<Request>) -> Result<Self, Refusal> {
        let (Request::Open { link }, Some(samples)) = (body, arrays.pop()) else {
            return Err(Refusal::new("link", "a worker's first request must open one"));
        };
        let sampling = Sampling::known(Settings::read(&link)?.problem_signature(), samples);
        let scenario = Scenario::read_with(&link, None, &sampling)?;
        Ok(Self { scenario, previewed: false, run: None, truth: None })
    }

    /// Works for as long as `keep_going` allows. `None` if the request cannot be followed.
    pub fn answer(
        &mut self,
        Message { body, arrays }: Message<Request>,
        keep_going: KeepGoing,
    ) -> Option<Message<Reply>> {
        let level = arrays.first().and_then(|numbers| self.scenario.problem.snapshot(numbers));
        Some(match body {
            Request::Open { .. } => return None,
            // The page shows the data before any work goes into their mesh.
            Request::Advance { .. } if !self.previewed => {
                self.previewed = true;
                adapting(0.0, Some(self.scenario.coarsened(PREVIEW_CELLS).solver().snapshot()))
            }
            Request::Advance { until } => {
                let run = self.run.get_or_insert_with(|| Run::new(self.scenario.clone()));
                adapt(run, keep_going).unwrap_or_else(|| advance(run, until, keep_going))
            }
            Request::Visit { time, detail } => {
                visit(self.run.as_mut()?, &level?, time, detail, keep_going)
            }
            Request::Retouch { link } => {
                self.scenario =
                    Scenario::read_with(&link, Some(&self.scenario), &Sampling::default()).ok()?;
                match (&mut self.run, level) {
                    (Some(run), Some(start)) => run.retouch(self.scenario.clone(), &start),
                    _ => self.run = None,
                }
                Reply::Retouched.into()
            }
            Request::Refine => {
                let arrays = self.refine(keep_going).into_iter().collect();
                Message { body: Reply::Refined { known: self.truth.is_some() }, arrays }
            }
            Request::Measure(subject) => Reply::Measured(subject, self.measure(&level?)).into(),
        })
    }

    fn refine(&mut self, keep_going: KeepGoing) -> Option<Vec<f64>> {
        if self.truth.is_none() {
            self.truth = Truth::of(&self.scenario);
        }
        let truth = self.truth.as_mut()?;
        while !truth.advance() {
            keep_going().then_some(())?;
        }
        Some(truth.numbers())
    }

    fn measure(&self, level: &Snapshot) -> Option<Measurement> {
        let truth = self.truth.as_ref()?;
        Some(Measurement { error: truth.error(level)?, doubt: truth.doubt(level.time()) })
    }
}

/// Adapts the first mesh, and says how that stands unless it is ready.
fn adapt(run: &mut Run<Plane>, keep_going: KeepGoing) -> Option<Message<Reply>> {
    run.first_mesh_progress()?;
    let nodes = run.furthest().nodes();
    loop {
        run.extend();
        let progress = run.first_mesh_progress()?;
        if !keep_going() {
            // A large mesh stands still while the coarser ones that it starts from adapt.
            let moved = Some(run.furthest()).filter(|level| level.nodes() != nodes);
            return Some(adapting(progress, moved));
        }
    }
}

fn adapting(progress: f64, level: Option<&Snapshot>) -> Message<Reply> {
    let arrays = level.into_iter().map(Snapshot::numbers).collect();
    Message { body: Reply::Adapting { progress }, arrays }
}

fn advance(run: &mut Run<Plane>, until: f64, keep_going: KeepGoing) -> Message<Reply> {
    let steps_before = run.furthest().steps();
    while !run.has_ended() && run.furthest().time() < until {
        run.extend();
        if !keep_going() {
            break;
        }
    }
    let rows = run.take_rows();
    let mut levels: Vec<_> = rows.iter().map(|row| &row.snapshot).collect();
    if run.furthest().steps() > levels.last().map_or(steps_before, |row| row.steps()) {
        levels.push(run.furthest());
    }
    let arrays = levels.into_iter().map(Snapshot::numbers).collect();
    Message {
        body: Reply::Advanced(run.known_failure(), Box::new(run.diagnostics.clone())),
        arrays,
    }
}

fn visit(
    run: &mut Run<Plane>,
    start: &Snapshot,
    time: f64,
    detail: Detail,
    keep_going: KeepGoing,
) -> Message<Reply> {
    while !run.approach_from(Some(start), time) {
        if !keep_going() && !run.step().holds(time) {
            return Reply::Visited { detail, close_up: None }.into();
        }
    }
    let arrays = vec![run.step().start.numbers(), run.level().numbers()];
    let close_up = match detail {
        Detail::Levels => None,
        Detail::CloseUp(cell) => run.close_up(cell),
    };
    Message { body: Reply::Visited { detail, close_up }, arrays }
}
