//! What is measured of a run whose problem is a laboratory's experiment.

use super::fronts::Fronts;
use super::run_up::Gauges;
use crate::setup::plane::scenario::Scenario;
use serde::{Deserialize, Serialize};
use shockmesh_solver::plane::Snapshot;

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Laboratory {
    pub fronts: Option<Fronts>,
    pub gauges: Option<Gauges>,
}

impl Laboratory {
    pub fn of(scenario: &Scenario) -> Self {
        Self { fronts: Fronts::of(scenario), gauges: Gauges::of(scenario) }
    }

    pub fn record(&mut self, level: &Snapshot) {
        self.fronts.iter_mut().for_each(|fronts| fronts.record(level));
        self.gauges.iter_mut().for_each(|gauges| gauges.record(level));
    }
}
