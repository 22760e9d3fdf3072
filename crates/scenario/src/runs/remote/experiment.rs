//! A comparison in the plane: it tells the workers what the moment on show needs.

use super::messages::{Detail, Message, Reply, Request, WorkerId};
use super::run::RemoteRun;
use super::truth::{Progress, RemoteTruth};
use crate::link::Refusal;
use crate::runs::comparison::Comparison;
use crate::runs::errors::Errors;
use crate::runs::lineup::{Lineup, Role};
use crate::runs::plane::close_up::CloseUp;
use crate::runs::plane::fronts::FrontSpeed;
use crate::runs::plane::run_up::RunUp;
use crate::runs::plane::truth::Truth;
use crate::runs::timeline::Timeline;
use crate::setup::plane::scenario::Scenario;
use crate::setup::plane::view::Lower;
use shockmesh_solver::Plane;
use std::iter::from_fn;
use std::ops::Deref;

/// A picture of more cells would take longer than a page may block.
const MOST_CELLS: usize = 256 * 256;
/// A run that has been touched will be again, so it keeps only this share of its duration ahead.
const LEAD: f64 = 0.025;

pub struct Experiment {
    comparison: Comparison<Plane, RemoteRun>,
    /// One for each problem on show.
    truths: Vec<RemoteTruth>,
    last_id: WorkerId,
}

impl Deref for Experiment {
    type Target = Comparison<Plane, RemoteRun>;

    fn deref(&self) -> &Self::Target {
        &self.comparison
    }
}

fn check_size(Lineup { scenario, pins, .. }: &Lineup<Plane>) -> Result<(), Refusal> {
    scenario.within(MOST_CELLS)?;
    for pin in pins {
        if let (Role::Pinned(key), Err(refusal)) = (pin.role, pin.scenario.within(MOST_CELLS)) {
            return Err(Refusal::new(key, refusal.to_string()));
        }
    }
    Ok(())
}

fn truth_of<'a>(truths: &'a [RemoteTruth], scenario: &Scenario) -> Option<&'a RemoteTruth> {
    let problem = scenario.settings.problem_signature();
    truths.iter().filter(|_| !scenario.is_touched()).find(|truth| truth.problem == problem)
}

impl Experiment {
    pub fn new(lineup: Lineup<Plane>) -> Result<Self, Refusal> {
        let comparison = Comparison::empty(lineup.scenario.clone());
        let mut experiment = Self { comparison, truths: Vec::new(), last_id: 0 };
        experiment.change(lineup).map(|()| experiment)
    }

    /// Moves on to another line-up, and keeps what the two share. A refusal changes nothing.
    pub fn change(&mut self, lineup: Lineup<Plane>) -> Result<(), Refusal> {
        check_size(&lineup)?;
        self.retouch(&lineup);
        let mut new_id = || {
            self.last_id += 1;
            self.last_id
        };
        let mut old = std::mem::take(&mut self.truths);
        for scenario in lineup.entries.iter().map(|entry| &entry.scenario) {
            if !scenario.is_touched() && truth_of(&self.truths, scenario).is_none() {
                let problem = scenario.settings.problem_signature();
                let kept = old.extract_if(.., |truth| truth.problem == problem).next();
                self.truths.push(kept.unwrap_or_else(|| RemoteTruth::new(new_id(), scenario)));
            }
        }
        let dropped = self.comparison.change(lineup, |scenario| RemoteRun::new(new_id(), scenario));
        let room = self.members.len() < 3;
        let problem = self.scenario.settings.problem_signature();
        self.comparison.spare = dropped
            .into_iter()
            .find(|old| room && old.entry.scenario.settings.problem_signature() == problem);
        Ok(())
    }

    /// Hands new touches to the runs that are otherwise wanted as they are.
    fn retouch(&mut self, lineup: &Lineup<Plane>) {
        let (time, Comparison { members, spare, .. }) = (self.shown_time(), &mut self.comparison);
        for member in members.iter_mut().chain(spare) {
            let own = &member.entry.scenario;
            let wanted = lineup.entries.iter().map(|entry| &entry.scenario).find(|scenario| {
                scenario.settings.start_signature() == own.settings.start_signature()
            });
            if let Some(scenario) =
                wanted.filter(|new| new.problem.touches() != own.problem.touches())
            {
                member.run.retouch(scenario, time);
                (member.entry.scenario, member.errors) = (scenario.clone(), Errors::default());
            }
        }
    }

    /// That of the link's own problem, unless it has been touched.
    pub fn truth(&self) -> Option<&Truth> {
        truth_of(&self.truths, &self.scenario)?.truth.as_ref()
    }

    /// Each worker that is needed, and what it runs.
    pub fn workers(&self) -> impl Iterator<Item = (WorkerId, &Scenario)> {
        let members = self.members.iter().chain(&self.spare);
        let truths = self.truths.iter().filter(|truth| truth.progress != Progress::Unknown);
        let runs = members.map(|member| (member.run.id, &member.entry.scenario));
        runs.chain(truths.map(|truth| (truth.id, &truth.scenario)))
    }

    /// A worker's first request.
    pub fn opening(&self, worker: WorkerId) -> Option<Message<Request>> {
        let (_, scenario) = self.workers().find(|&(id, _)| id == worker)?;
        let body = Request::Open { link: scenario.settings.write() };
        Some(Message { body, arrays: vec![scenario.problem.samples()] })
    }

    /// Asks the workers for what `time` needs, and returns whether it is all there. A picture that
    /// plays makes do with stored levels, and lets the solvers run ahead. A still one waits for the
    /// solvers' own steps and their errors, so that it is the same for everyone.
    pub fn seek(
        &mut self,
        time: f64,
        playing: bool,
        mut send: impl FnMut(WorkerId, Message<Request>),
    ) -> bool {
        self.comparison.set_time(time);
        let (time, end_time, main) = (self.time, self.scenario.end_time(), self.main);
        let still = !playing || time >= end_time || self.broke_down();
        // A run that fails in the step from `time` has broken down by then.
        let until = match self.scenario.is_touched() {
            _ if still => time.next_up(),
            true => end_time.min(time + LEAD * self.scenario.duration()),
            false => end_time,
        };
        let view = &self.scenario.view;
        let close_up = (view.lower == Lower::Limiter).then_some(Detail::CloseUp(view.cell));
        let mut arrived = true;
        for (index, member) in self.comparison.members.iter_mut().enumerate() {
            let detail = close_up.filter(|_| index == main).or(still.then_some(Detail::Levels));
            let (id, run) = (member.run.id, &mut member.run);
            let visit = detail.and_then(|detail| run.request_visit(time, detail));
            for request in run
                .request_retouch()
                .into_iter()
                .chain(visit)
                .chain(from_fn(|| run.request_steps(until)))
            {
                send(id, request);
            }
            let truth = truth_of(&self.truths, &member.entry.scenario)
                .filter(|truth| truth.progress != Progress::Unknown);
            if let Some(truth) = truth.filter(|truth| truth.progress == Progress::Ready)
                && let Some(request) = member.request_measurement(still.then_some(time))
            {
                send(truth.id, request);
            }
            arrived &= match detail.filter(|_| still) {
                Some(detail) => {
                    let measured = truth.is_none() || member.is_measured(time);
                    member.run.reached() >= until
                        && member.run.has_visited(time, detail)
                        && measured
                }
                None => member.run.reached() >= time,
            };
        }
        // The search for a truth would take a core from the first picture.
        if self.members.iter().all(|member| member.run.has_picture()) {
            for truth in &mut self.truths {
                let id = truth.id;
                from_fn(|| truth.request_refinement()).for_each(|request| send(id, request));
            }
        }
        arrived
    }

    pub fn receive(&mut self, worker: WorkerId, Message { body, arrays }: Message<Reply>) {
        let id = if let Reply::Measured(subject, _) = body { subject.run } else { worker };
        let Comparison { members, spare, .. } = &mut self.comparison;
        let member = members.iter_mut().chain(spare).find(|member| member.run.id == id);
        let truth = self.truths.iter_mut().find(|truth| truth.id == id);
        match (body, member, truth) {
            (Reply::Adapting { progress }, Some(member), _) => member.run.adapted(arrays, progress),
            (Reply::Advanced(failure, laboratory), Some(member), _) => {
                member.run.advanced(arrays, failure, *laboratory);
            }
            (Reply::Visited { detail, close_up }, Some(member), _) => {
                member.run.visited(arrays, detail, close_up);
            }
            (Reply::Retouched, Some(member), _) => member.run.retouched(),
            (Reply::Measured(subject, error), Some(member), _) => member.measured(subject, error),
            (Reply::Refined { known }, _, Some(truth)) => truth.refined(known, arrays.first()),
            // Its run has been dropped meanwhile.
            _ => {}
        }
    }

    /// The share that is done of the slowest first mesh, until all are ready.
    pub fn first_mesh_progress(&self) -> Option<f64> {
        let adapting = self.members.iter().filter(|member| member.run.latest().is_none());
        adapting.map(|member| member.run.first_mesh_progress).reduce(f64::min)
    }

    /// The main run's, while the link asks for one.
    pub fn close_up(&self) -> Option<&CloseUp> {
        self.run().close_up().filter(|_| self.scenario.view.lower == Lower::Limiter)
    }

    /// Those of the main run's fronts so far, if the problem is an experiment's.
    pub fn speeds(&self) -> Vec<FrontSpeed> {
        let fronts = self.run().laboratory.fronts.as_ref();
        fronts.map_or(Vec::new(), |fronts| fronts.speeds(self.shown_time()))
    }

    /// The same for its run-up.
    pub fn run_up(&self) -> Vec<RunUp> {
        let gauges = self.run().laboratory.gauges.as_ref();
        gauges.map_or(Vec::new(), |gauges| gauges.run_up(self.shown_time()))
    }
}
