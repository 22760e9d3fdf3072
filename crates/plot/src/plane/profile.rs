//! What the cut and the radial plot share: one quantity along a line, against the truth.

use crate::chart::axis::Axis;
use crate::chart::legend::{self, Key};
use crate::chart::panel::Panel;
use crate::draw::page::Point;
use crate::draw::scene::Scene;
use crate::figures::scenery;
use crate::figures::solution::truth_pen;
use crate::figures::values::{axis_over, backdrop};
use crate::plane::showing::{Drawn, Showing};
use shockmesh_scenario::numbers::short;
use shockmesh_scenario::{Extent, where_wet};
use shockmesh_solver::plane::is_inside;

const SAMPLES: usize = 600;

pub struct Profile<'a> {
    pub runs: Vec<Drawn<'a>>,
    /// The truth, at shares of the way along the line.
    truth: Vec<Point>,
}

impl<'a> Profile<'a> {
    /// The truth is taken along `line`, if there is one.
    pub fn new(scene: &Scene, showing: &Showing<'a>, line: Option<[Point; 2]>) -> Self {
        // A ghost that broke down would stand at another time without saying so.
        let shown =
            |&run: &usize| !showing.runs[run].is_ghost() || showing.runs[run].failure.is_none();
        let runs = (0..showing.runs.len()).filter(shown).map(|run| showing.drawn(scene, run));
        Self {
            runs: runs.collect(),
            truth: line.and_then(|line| truth(showing, line)).unwrap_or_default(),
        }
    }

    /// Draws the legend and the grid, and returns the room for the plot.
    pub fn begin(
        &self,
        scene: &mut Scene,
        showing: &Showing,
        mut keys: Vec<Key>,
        x: Axis,
    ) -> Panel {
        let view = &showing.scenario.view;
        if let Some(truth) = showing.truth {
            let key = Key::line(truth.label(), truth_pen(scene)).explained("exact");
            keys.push(Key { hidden: self.truth.is_empty(), ..key });
        }
        let title = showing.heading_if_alone(scene, &format!("t = {}", short(showing.time())));
        let top = legend::draw(scene, &title, &keys) - scene.em(0.3);

        let own = showing.extent(&self.runs, view.field);
        let mut true_extent = Extent::of(self.truth.iter().map(|point| point[1]));
        // A point blast starts at an infinite pressure, which would flatten the runs.
        true_extent.greatest =
            true_extent.greatest.min(own.greatest + 2.0 * (own.greatest - own.least));
        let extent = Extent { least_positive: own.least_positive, ..own.join(true_extent) };
        let mut limits = showing.scenario.limits();
        limits.retain(|limit| limit.field == Some(view.field));
        let y = match self.runs.iter().find_map(|drawn| drawn.level.coast.as_ref()) {
            Some(coast) => scenery::axis(extent, Extent::of(coast.bed.iter().copied()), false),
            None => axis_over(extent, view.log && view.quantities[view.field].positive, &limits),
        };
        let area = scene.between(top, scene.page.height - scene.em(1.8));
        let panel = Panel { area, x, y: y.padded() };
        backdrop(scene, &panel, &limits);
        scene.plots.push(area);
        panel
    }

    /// Draws the truth over the runs, the axis called `name`, and the pointer's line.
    pub fn finish(&self, scene: &mut Scene, panel: &Panel, name: &str, pointer: Option<f64>) {
        let truth = self.truth.iter().map(|&[share, value]| [panel.x.value(share), value]);
        panel.plot(scene, truth, truth_pen(scene));
        panel.x_ticks(scene, name);
        if let Some(share) = pointer {
            panel.upright(scene, panel.x.value(share), scene.theme.ghost);
        }
    }
}

fn truth(showing: &Showing, [from, to]: [Point; 2]) -> Option<Vec<Point>> {
    let moment = showing.truth?.at(showing.time())?;
    let sampled = |[start, end]: [f64; 2], count: usize| -> Vec<Point> {
        let shares = (0..count).map(|k| start + (end - start) * (k as f64 + 0.5) / count as f64);
        let [x, y]: [Vec<f64>; 2] = [0, 1].map(|axis| {
            shares.clone().map(|share| from[axis] + share * (to[axis] - from[axis])).collect()
        });
        let mut values = where_wet(&showing.scenario.problem.model(), moment.values(&x, &y))
            .swap_remove(showing.scenario.view.field);
        if let Some(solid) = &showing.scenario.problem.walls().solid {
            let mut inside = vec![0.0; count];
            solid(&x, &y, 0.0, &mut inside);
            (0..count).filter(|&k| is_inside(inside[k])).for_each(|k| values[k] = f64::NAN);
        }
        shares.zip(values).map(Point::from).collect()
    };
    let mut points = sampled([0.0, 1.0], SAMPLES);
    // A sharp peak falls between samples, and would make the axis tremble as it moves.
    let peak = (1..SAMPLES - 1).max_by(|&a, &b| points[a][1].total_cmp(&points[b][1]))?;
    let finer = sampled([points[peak - 1][0], points[peak + 1][0]], 64);
    points.splice(peak..=peak, finer);
    Some(points)
}
