//! The six speeds that Haas and Sturtevant (1987) measured on a helium cylinder, taken from a run
//! as they took them from photographs: as slopes of straight lines through positions over time.

use super::mesh::Mesh;
use crate::setup::plane::scenario::Scenario;
use serde::{Deserialize, Serialize};
use shockmesh_solver::plane::Snapshot;

// The preset's numbers, in seconds and pascals.
const PRESSURES: [f64; 2] = [101_325.0, 159_060.0];
/// The shock starts 5 mm before the bubble, at Mach 1.22. Times count from its arrival.
const ARRIVAL: f64 = 0.005 / (1.22 * 343.25);

/// Each front's measured speed in m/s, and the microseconds over which ours is fitted. The refracted
/// shock leaves the helium after about 52, and the jet is well formed after 140.
const FRONTS: [(&str, f64, [f64; 2]); 6] = [
    ("incident shock", 410.0, [0.0, 60.0]),
    ("refracted shock", 900.0, [0.0, 52.0]),
    ("transmitted shock", 393.0, [52.0, LAST]),
    ("upstream face", 170.0, [10.0, 52.0]),
    ("downstream face", 145.0, [140.0, LAST]),
    ("jet", 230.0, [140.0, LAST]),
];
const LAST: f64 = 240.0;
const MICROSECOND: f64 = 1e-6;

/// The speed of one front, in m/s.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct FrontSpeed {
    pub name: &'static str,
    /// By Haas and Sturtevant, to within 10 %.
    pub measured: f64,
    /// `null` until the run has shown the front three times.
    pub ours: Option<f64>,
    /// Whether its interval of time is over.
    pub complete: bool,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Fronts {
    /// Microseconds since the arrival and positions, for each of the six.
    tracks: [Vec<[f64; 2]>; 6],
    latest: f64,
}

impl Fronts {
    /// `None` unless the problem is `shock-bubble`, to any end time.
    pub fn of(scenario: &Scenario) -> Option<Self> {
        (scenario.settings.preset_but_for(&["t"])?.id == "shock-bubble" && !scenario.is_touched())
            .then(Self::default)
    }

    /// Ignores a level that is not at least a microsecond later than the last.
    pub fn record(&mut self, level: &Snapshot) {
        let time = (level.time() - ARRIVAL) / MICROSECOND;
        if time < self.latest + 1.0 || self.latest > LAST {
            return;
        }
        self.latest = time;
        let (mesh, fields, [nx, ny]) = (Mesh::of(level), level.fields(), level.cells());
        let crossings = |field: usize, row: usize, level: f64| {
            let (values, mesh) = (&fields[field], &mesh);
            let pairs = (row * nx..(row + 1) * nx - 1)
                .filter(move |&cell| (values[cell] > level) != (values[cell + 1] > level));
            pairs.map(move |cell| {
                let [west, east] = [cell, cell + 1].map(|cell| mesh.centre(cell)[0]);
                west + (east - west) * (level - values[cell]) / (values[cell + 1] - values[cell])
            })
        };
        let pressure = |share: f64| PRESSURES[0] + share * (PRESSURES[1] - PRESSURES[0]);
        let incident = crossings(3, ny - 1, pressure(0.5)).next_back();
        // The refracted shock is about half as strong as the incident one.
        let leading = crossings(3, 0, pressure(0.25)).next_back();
        let (upstream, downstream) =
            (crossings(4, 0, 0.5).next(), crossings(4, 0, 0.5).next_back());
        let positions = [incident, leading, leading, upstream, downstream, upstream];
        for ((track, position), (_, _, [from, to])) in
            self.tracks.iter_mut().zip(positions).zip(FRONTS)
        {
            track.extend(position.filter(|_| (from..to).contains(&time)).map(|x| [time, x]));
        }
    }

    /// The speeds from the levels up to `time`.
    pub fn speeds(&self, time: f64) -> Vec<FrontSpeed> {
        let now = ((time - ARRIVAL) / MICROSECOND).min(self.latest);
        let speeds =
            FRONTS.into_iter().zip(&self.tracks).map(|((name, measured, [_, to]), track)| {
                let seen = &track[..track.partition_point(|sample| sample[0] <= now)];
                FrontSpeed {
                    name,
                    measured,
                    ours: slope(seen).map(|speed| speed / MICROSECOND),
                    complete: now >= to,
                }
            });
        speeds.collect()
    }
}

/// Of the least-squares line.
fn slope(points: &[[f64; 2]]) -> Option<f64> {
    let mean =
        |of: &dyn Fn(&[f64; 2]) -> f64| points.iter().map(of).sum::<f64>() / points.len() as f64;
    let [t, x] = [0, 1].map(|k| mean(&|point| point[k]));
    (points.len() >= 3).then(|| mean(&|p| (p[0] - t) * (p[1] - x)) / mean(&|p| (p[0] - t).powi(2)))
}
