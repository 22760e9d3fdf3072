//! One run as the page knows it: the levels that its worker has sent, and what it still needs.

use super::messages::{Detail, MOST_WAITING, Message, Request, Subject, WorkerId};
use crate::runs::comparison::Member;
use crate::runs::errors::Measurement;
use crate::runs::failure::Failure;
use crate::runs::history::History;
use crate::runs::plane::close_up::CloseUp;
use crate::runs::plane::course::Course;
use crate::runs::plane::laboratory::Laboratory;
use crate::runs::timeline::{Step, Timeline};
use crate::setup::plane::scenario::Scenario;
use shockmesh_solver::Plane;
use shockmesh_solver::plane::Snapshot;
use std::collections::VecDeque;

/// The errors that are measured over a run. Each takes as long as ten steps.
const SAMPLES: f64 = 20.0;
/// The newest levels are held besides the rows, for a picture that follows close behind the solver.
/// A touch starts from the last of them before it, so small ones are held up to these bytes.
const RECENT: [usize; 2] = [2, 16];
const RECENT_BYTES: usize = 8_000_000;

/// A touch within this share of the duration of the time on show is shown at once.
const NOW: f64 = 0.01;

/// The solver's own step at the moment on show.
struct Visit {
    start: Snapshot,
    end: Snapshot,
    detail: Detail,
    close_up: Option<CloseUp>,
}

impl Visit {
    fn step(&self) -> Step<'_, Plane> {
        Step { start: &self.start, end: &self.end }
    }
}

/// The requests of each kind that have had no reply yet.
#[derive(Default)]
struct Waiting {
    advances: usize,
    /// While there are any, other replies are about touches that no longer hold.
    retouches: usize,
    visit: bool,
    measurement: bool,
}

pub struct RemoteRun {
    pub(super) id: WorkerId,
    scenario: Scenario,
    /// Until the first mesh is ready: the data on that mesh as it stands, and the share that is done.
    /// After a touch, and until the solver is back at its time: the picture on show, touched.
    preview: Option<Snapshot>,
    /// The request that tells the worker of new touches, until it is sent.
    retouch: Option<Message<Request>>,
    pub(super) first_mesh_progress: f64,
    history: History<Plane>,
    recent: VecDeque<Snapshot>,
    failure: Option<Failure>,
    pub course: Course,
    pub laboratory: Laboratory,
    visit: Option<Visit>,
    /// The time of a visited level, and its error if the truth holds then.
    visit_error: Option<(f64, Option<Measurement>)>,
    waiting: Waiting,
}

impl Timeline<Plane> for RemoteRun {
    fn history(&self) -> &History<Plane> {
        &self.history
    }

    fn latest(&self) -> Option<&Snapshot> {
        let row = self.history.rows().last().map(|row| &row.snapshot);
        row.into_iter().chain(self.recent.back()).max_by_key(|level| level.steps())
    }

    fn known_failure(&self) -> Option<Failure> {
        self.failure
    }

    fn reached(&self) -> f64 {
        match self.latest().map(Snapshot::time) {
            Some(time) if self.failure.is_some() || time >= self.scenario.end_time() => {
                f64::INFINITY
            }
            time => time.unwrap_or(f64::NEG_INFINITY),
        }
    }

    /// The solver's own step once that has been visited, and until then the stored levels around it.
    fn step_at(&self, time: f64) -> Option<Step<'_, Plane>> {
        self.visit_at(time).map(Visit::step).or_else(|| self.stored_around(time))
    }
}

impl RemoteRun {
    pub(super) fn new(id: WorkerId, scenario: &Scenario) -> Self {
        Self {
            id,
            scenario: scenario.clone(),
            preview: None,
            retouch: None,
            first_mesh_progress: 0.0,
            history: History::new(scenario.duration()),
            recent: VecDeque::new(),
            failure: None,
            course: Course::default(),
            laboratory: Laboratory::of(scenario),
            visit: None,
            visit_error: None,
            waiting: Waiting::default(),
        }
    }

    /// The last level strictly before `time` and the first from it on, as far as there are any.
    fn stored_around(&self, time: f64) -> Option<Step<'_, Plane>> {
        let levels = self.history.rows().iter().map(|row| &row.snapshot).chain(&self.recent);
        let before = levels.clone().filter(|level| level.time() < time).max_by_key(|at| at.steps());
        let after = levels.filter(|level| level.time() >= time).min_by_key(|at| at.steps());
        Some(Step { start: before.or(after)?, end: after.or(before)? })
    }

    fn visit_at(&self, time: f64) -> Option<&Visit> {
        self.visit.as_ref().filter(|visit| visit.step().holds(self.nearest(time)))
    }

    pub(super) fn has_visited(&self, time: f64, detail: Detail) -> bool {
        self.visit_at(time).is_some_and(|visit| detail == Detail::Levels || detail == visit.detail)
    }

    pub(super) fn has_picture(&self) -> bool {
        self.preview.is_some() || self.latest().is_some()
    }

    /// What there is to draw at a time: before the first mesh is ready, the data on it so far.
    pub fn moment(&self, time: f64) -> Option<Snapshot> {
        let blend = |step: Step<Plane>| step.start.between(step.end, time);
        self.preview.clone().or_else(|| self.step_at(time).map(blend))
    }

    /// Takes a scenario that differs in its touches at most, while `time` is on show. All levels
    /// before the first touch that differs still hold.
    pub(super) fn retouch(&mut self, scenario: &Scenario, time: f64) {
        let (old, new) = (self.scenario.problem.touches(), scenario.problem.touches());
        let shared = old.iter().zip(new).take_while(|(old, new)| old == new).count();
        let firsts = [old, new].into_iter().filter_map(|touches| touches.get(shared));
        let Some(from) = firsts.map(|touch| touch.time).reduce(f64::min) else { return };
        let added = new[shared..].iter().filter(|touch| !old.contains(touch));
        let is_now = new.len() > old.len() && (from - time).abs() < NOW * scenario.duration();
        self.preview = self.moment(time).filter(|_| is_now).map(|mut shown| {
            added.for_each(|touch| shown.touch(&scenario.problem, touch));
            shown
        });
        let start = self.stored_around(from).map(|step| step.start.clone());
        if let Some(start) = &start {
            self.history.rewind(start);
            self.recent.retain(|level| level.steps() <= start.steps());
            self.course.rewind(start.time());
        }
        let (link, arrays) =
            (scenario.settings.write(), start.iter().map(Snapshot::numbers).collect());
        self.waiting.retouches += usize::from(self.retouch.is_none());
        self.retouch = Some(Message { body: Request::Retouch { link }, arrays });
        self.scenario = scenario.clone();
        self.laboratory =
            if start.is_none() { Laboratory::of(scenario) } else { Laboratory::default() };
        (self.failure, self.visit, self.visit_error) = (None, None, None);
    }

    pub(super) fn request_retouch(&mut self) -> Option<Message<Request>> {
        self.retouch.take()
    }

    pub(super) fn retouched(&mut self) {
        self.waiting.retouches -= 1;
    }

    /// The last one made, which trails a little behind a picture that plays.
    pub(super) fn close_up(&self) -> Option<&CloseUp> {
        self.visit.as_ref()?.close_up.as_ref()
    }

    /// Once the step at `time` has been measured: its error, if the truth holds then.
    fn measured(&self, time: f64) -> Option<Option<Measurement>> {
        let (measured, error) = self.visit_error?;
        (measured == self.visit_at(time)?.end.time()).then_some(error)
    }

    pub(super) fn request_steps(&mut self, until: f64) -> Option<Message<Request>> {
        self.preview.take_if(|preview| until < preview.time());
        (self.reached() < until && self.waiting.advances < MOST_WAITING).then(|| {
            self.waiting.advances += 1;
            Request::Advance { until }.into()
        })
    }

    pub(super) fn request_visit(&mut self, time: f64, detail: Detail) -> Option<Message<Request>> {
        if self.waiting.visit || self.reached() < time || self.has_visited(time, detail) {
            return None;
        }
        let time = self.nearest(time);
        let arrays = vec![self.stored_around(time)?.start.numbers()];
        self.waiting.visit = true;
        Some(Message { body: Request::Visit { time, detail }, arrays })
    }

    fn read(&self, arrays: Vec<Vec<f64>>) -> Vec<Snapshot> {
        let current = arrays.into_iter().filter(|_| self.waiting.retouches == 0);
        current.filter_map(|numbers| self.scenario.problem.snapshot(&numbers)).collect()
    }

    pub(super) fn adapted(&mut self, arrays: Vec<Vec<f64>>, progress: f64) {
        self.preview = self.read(arrays).pop().or(self.preview.take());
        self.first_mesh_progress = progress;
        self.waiting.advances -= 1;
    }

    pub(super) fn advanced(
        &mut self,
        arrays: Vec<Vec<f64>>,
        failure: Option<Failure>,
        laboratory: Laboratory,
    ) {
        self.waiting.advances -= 1;
        if self.waiting.retouches > 0 {
            return;
        }
        let count = arrays.len();
        for (index, level) in self.read(arrays).into_iter().enumerate() {
            let broke_down = failure.is_some() && index + 1 == count;
            let last = broke_down || level.time() >= self.scenario.end_time();
            self.record(level, last);
        }
        if self.failure.is_none() && failure.is_some() {
            // A close-up of the last good step gives way to one of the step that failed.
            self.visit = None;
        }
        (self.failure, self.laboratory) = (failure, laboratory);
        let reached = self.reached();
        self.preview.take_if(|preview| preview.time() < reached || preview.steps() == 0);
    }

    fn record(&mut self, level: Snapshot, last: bool) {
        if last {
            self.recent.clear();
        }
        if self.history.is_due(level.time(), last) {
            self.course.record(&self.scenario, &level);
            self.history.push(level, Vec::new());
        } else {
            if self.recent.len() == (RECENT_BYTES / level.bytes()).clamp(RECENT[0], RECENT[1]) {
                self.recent.pop_front();
            }
            self.recent.push_back(level);
        }
    }

    pub(super) fn visited(
        &mut self,
        arrays: Vec<Vec<f64>>,
        detail: Detail,
        close_up: Option<CloseUp>,
    ) {
        if let Ok([start, end]) = <[Snapshot; 2]>::try_from(self.read(arrays)) {
            self.visit = Some(Visit { start, end, detail, close_up });
        }
        self.waiting.visit = false;
    }
}

/// Its errors, which the worker of its problem's truth measures.
impl Member<Plane, RemoteRun> {
    /// That of the step at `time` if it has been measured, and else the last sample.
    pub fn measurement(&self, time: f64) -> Option<Measurement> {
        self.run.measured(time).unwrap_or_else(|| self.errors.last(time))
    }

    /// Whether all of them up to `time` are in.
    pub(super) fn is_measured(&self, time: f64) -> bool {
        let Self { run, errors, .. } = self;
        let sampled = errors.has_seen(run.history.rows(), time);
        sampled && !run.waiting.measurement && run.measured(time).is_some()
    }

    /// The step at a `still` time goes before the samples.
    pub(super) fn request_measurement(&mut self, still: Option<f64>) -> Option<Message<Request>> {
        let Self { run, errors, .. } = self;
        if run.waiting.measurement {
            return None;
        }
        let end_time = run.scenario.end_time();
        let interval = |time: f64| (time / (end_time / SAMPLES)).floor();
        let apart = |earlier, later| interval(later) > interval(earlier) || later >= end_time;
        let visit =
            still.filter(|&time| run.measured(time).is_none()).and_then(|time| run.visit_at(time));
        let level = match visit {
            Some(visit) => &visit.end,
            None => errors.next_level(run.history.rows(), end_time, apart)?,
        };
        let subject = Subject { run: run.id, time: level.time(), sample: visit.is_none() };
        let arrays = vec![level.numbers()];
        run.waiting.measurement = true;
        Some(Message { body: Request::Measure(subject), arrays })
    }

    pub(super) fn measured(&mut self, subject: Subject, measurement: Option<Measurement>) {
        if !subject.sample {
            self.run.visit_error = Some((subject.time, measurement));
        } else if let Some(measurement) = measurement {
            self.errors.push(subject.time, measurement);
        }
        self.run.waiting.measurement = false;
    }
}
