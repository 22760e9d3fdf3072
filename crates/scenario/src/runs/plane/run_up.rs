//! How high the wave climbs the conical island of Briggs and others (1995), on three of its sides.

use super::mesh::Mesh;
use crate::setup::plane::scenario::Scenario;
use serde::{Deserialize, Serialize};
use shockmesh_solver::Meaning;
use shockmesh_solver::plane::Snapshot;

/// The cone's, in metres like all lengths here.
const CENTRE: [f64; 2] = [12.96, 13.8];
/// Each side's direction from the centre, and the run-up that was measured there.
const SIDES: [(&str, [f64; 2], f64); 3] = [
    ("in front", [-1.0, 0.0], 0.0320),
    ("at the side", [0.0, -1.0], 0.0217),
    ("behind", [1.0, 0.0], 0.0225),
];
// A cell counts if it is wet, on the shore, and within 10° of the direction.
const LEAST_DEPTH: f64 = 1e-3;
const LOWEST_BED: f64 = -0.02;
const COS_10_DEGREES: f64 = 0.984_807_753_012_208;

/// The highest surface on one side of the island, in metres above the still water.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct RunUp {
    pub name: &'static str,
    /// By Briggs and others.
    pub measured: f64,
    /// Up to the time that the run has reached; `null` while no wet cell has lain on that shore.
    pub ours: Option<f64>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Gauges {
    /// The places of the depth, the surface and the bed among the fields.
    fields: [usize; 3],
    /// For each side, the time and the height of every new record.
    records: [Vec<[f64; 2]>; 3],
}

impl Gauges {
    /// `None` unless the problem is `island`, to any end time.
    pub fn of(scenario: &Scenario) -> Option<Self> {
        (scenario.settings.preset_but_for(&["t"])?.id == "island" && !scenario.is_touched())
            .then_some(())?;
        let field = |meaning| scenario.problem.model().field(meaning);
        let fields = [field(Meaning::Depth)?, field(Meaning::Surface)?, field(Meaning::Bed)?];
        Some(Self { fields, records: Default::default() })
    }

    pub fn record(&mut self, level: &Snapshot) {
        let (mesh, fields) = (Mesh::of(level), level.fields());
        let [depths, surfaces, beds] = self.fields.map(|field| &fields[field]);
        let on_shore = |&cell: &usize| depths[cell] > LEAST_DEPTH && beds[cell] > LOWEST_BED;
        for cell in (0..depths.len()).filter(on_shore) {
            let [x, y] = [0, 1].map(|axis| mesh.centre(cell)[axis] - CENTRE[axis]);
            for (records, (_, [dx, dy], _)) in self.records.iter_mut().zip(SIDES) {
                let faces = x * dx + y * dy >= COS_10_DEGREES * (x * x + y * y).sqrt();
                if faces && records.last().is_none_or(|record| surfaces[cell] > record[1]) {
                    records.push([level.time(), surfaces[cell]]);
                }
            }
        }
    }

    /// From the levels up to `time`.
    pub fn run_up(&self, time: f64) -> Vec<RunUp> {
        let sides = SIDES.into_iter().zip(&self.records).map(|((name, _, measured), records)| {
            let ours = records.iter().rfind(|record| record[0] <= time).map(|record| record[1]);
            RunUp { name, measured, ours }
        });
        sides.collect()
    }
}
