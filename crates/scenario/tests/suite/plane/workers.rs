//! The page's runs, with their workers called in place.

use super::*;
use shockmesh_scenario::plane::{Experiment, Message, Request, Worker};
use shockmesh_scenario::{Lineup, Run, Timeline};
use std::collections::HashMap;

pub struct Page {
    pub experiment: Experiment,
    workers: HashMap<u32, Worker>,
}

impl Page {
    pub fn new(link: &str) -> Self {
        let experiment = Experiment::new(Lineup::of(scenario(link)).unwrap()).unwrap();
        Self { experiment, workers: HashMap::new() }
    }

    /// One frame's requests for a still picture, and whether it was there without them.
    pub fn requests(&mut self, time: f64) -> (Vec<(u32, Message<Request>)>, bool) {
        let mut requests = Vec::new();
        let arrived = self.experiment.seek(time, false, |id, request| requests.push((id, request)));
        (requests, arrived)
    }

    /// With the least work that a reply can have.
    pub fn answer(&mut self, (id, request): (u32, Message<Request>)) {
        let open = || Worker::open(self.experiment.opening(id).unwrap()).unwrap();
        let reply = self.workers.entry(id).or_insert_with(open).answer(request, &mut || false);
        self.experiment.receive(id, reply.unwrap());
    }

    pub fn go_to(&mut self, time: f64) {
        while let (requests, false) = self.requests(time) {
            assert!(!requests.is_empty(), "it waits for nothing");
            requests.into_iter().for_each(|request| self.answer(request));
        }
    }
}

#[test]
fn any_moment_has_the_bits_and_the_error_of_a_fresh_run() {
    let link = "preset=noh-2d&t=0.3&n=12";
    let (mut page, truth) = (Page::new(link), truth(link));
    for time in [0.2, 0.05, 0.3, 0.0, 0.0501, 0.29] {
        page.go_to(time);
        let mut fresh = Run::new(scenario(link));
        while !fresh.approach(time) {}
        let shown = page.experiment.run().step_at(time).unwrap();
        assert_eq!(shown.start.numbers(), fresh.step().start.numbers(), "at {time}");
        assert_eq!(shown.end.numbers(), fresh.level().numbers(), "at {time}");
        let measured = page.experiment.members[0].measurement(time);
        assert_eq!(measured.map(|measured| measured.error), truth.error(fresh.level()));
    }
}

#[test]
fn the_data_are_on_show_before_their_mesh_adapts_and_progress_only_rises() {
    let link = "preset=explosion&n=24";
    let mut page = Page::new(link);
    assert!(page.experiment.run().moment(0.0).is_none());
    let mut requests = page.requests(0.0).0.into_iter();
    page.answer(requests.next().unwrap());
    let first = page.experiment.run().moment(0.0).unwrap();
    assert_eq!(first.numbers(), scenario(link).solver().snapshot().numbers());
    assert!(page.experiment.run().step_at(0.0).is_none());

    requests.for_each(|request| page.answer(request));
    let (mut shares, mut meshes) = (Vec::new(), vec![first.nodes()]);
    while let Some(share) = page.experiment.first_mesh_progress() {
        shares.push(share);
        meshes.push(page.experiment.run().moment(0.0).unwrap().nodes());
        page.requests(0.0).0.into_iter().for_each(|request| page.answer(request));
    }
    meshes.dedup();
    assert!(shares.is_sorted() && shares[0] < shares[shares.len() - 1], "{shares:?}");
    assert!(meshes.len() > 1);
}

#[test]
fn the_first_picture_of_a_large_mesh_takes_few_cells() {
    let mut page = Page::new("preset=explosion&n=256x128&mesh=uniform");
    let request = page.requests(0.0).0.swap_remove(0);
    page.answer(request);
    let first = page.experiment.run().moment(0.0).unwrap();
    let coarse = scenario("preset=explosion&n=67x33").solver();
    assert_eq!(first.fields(), coarse.snapshot().fields());
}

#[test]
fn a_breakdown_holds_a_lone_run_and_arrives_with_its_offence() {
    let link = "preset=noh-2d&t=0.3&n=32&mesh=uniform&bp=off&panel=limiter";
    let (mut page, mut solver) = (Page::new(link), scenario(link).solver());
    let breakdown = solver.finish().unwrap_err();
    for time in [0.3, 0.0, 0.3] {
        page.go_to(time);
        assert_eq!(page.experiment.broke_down(), time > 0.0);
    }
    assert_eq!(page.experiment.shown_time(), solver.snapshot().time());
    let failure = page.experiment.run().failure_at(0.3).unwrap();
    assert!(failure.cell == breakdown.cell && failure.offence.unwrap().margin < 0.0);
    assert_eq!(page.experiment.close_up().unwrap().cell, breakdown.cell);
}

#[test]
fn flipping_a_switch_back_needs_no_new_worker() {
    let link = "preset=noh-2d&t=0.1&n=8&mesh=uniform";
    let mut page = Page::new(link);
    page.go_to(0.1);
    for keys in ["&bp=off", ""] {
        page.experiment.change(Lineup::of(scenario(&format!("{link}{keys}"))).unwrap()).unwrap();
    }
    let (requests, arrived) = page.requests(0.1);
    assert!(requests.is_empty() && arrived);
}

/// These runs take more steps than the page stores.
#[test]
fn an_experiment_is_measured_as_on_the_command_line_until_it_is_touched() {
    for (link, touch) in [
        ("preset=island&n=32&t=30", "splash,29,5,5"),
        ("preset=shock-bubble&n=32", "blast,0.0001,0.1,0.01"),
    ] {
        let (mut page, end) = (Page::new(link), scenario(link).end_time());
        let report = shockmesh_scenario::solve(&scenario(link), 10_000, || 0.0, |_| {}).0;
        page.go_to(end);
        let shown = (page.experiment.run_up(), page.experiment.speeds());
        let printed = (report.runup.unwrap_or_default(), report.speeds.unwrap_or_default());
        assert!(shown.0.len() + shown.1.len() >= 3);
        assert_eq!(format!("{shown:?}"), format!("{printed:?}"));

        let touched = scenario(&format!("{link}&touch={touch}"));
        page.experiment.change(Lineup::of(touched).unwrap()).unwrap();
        page.go_to(end);
        assert!(page.experiment.run_up().is_empty() && page.experiment.speeds().is_empty());
    }
}
