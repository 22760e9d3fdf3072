//! Cells, and what a value in one stands for.

use serde::{Deserialize, Serialize};
use shockmesh_scenario::{Scenario, plane};
use shockmesh_solver::Problem;
use shockmesh_solver::plane::is_inside;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub enum Values {
    #[default]
    Averages,
    Points,
}

impl Values {
    pub fn label(self) -> &'static str {
        match self {
            Self::Averages => "cell averages",
            Self::Points => "point values",
        }
    }
}

/// Ascending points, each in its own cell.
#[derive(Clone, Debug, PartialEq)]
pub struct Grid {
    pub x: Vec<f64>,
    pub edges: Vec<f64>,
    /// The mean distance between points, which is the h of an observed order.
    pub spacing: f64,
}

impl Grid {
    pub fn of_edges(edges: Vec<f64>) -> Self {
        let x: Vec<f64> = edges.windows(2).map(|x| 0.5 * (x[0] + x[1])).collect();
        Self { spacing: (edges[x.len()] - edges[0]) / x.len() as f64, x, edges }
    }

    pub fn uniform([a, b]: [f64; 2], cells: usize) -> Self {
        let edge = |i| if i == cells { b } else { a + (b - a) * (i as f64 / cells as f64) };
        Self::of_edges((0..=cells).map(edge).collect())
    }
}

/// A cell in the plane.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tile {
    pub centre: [f64; 2],
    pub area: f64,
    /// x₀, x₁, y₀ and y₁, if it is known to be a rectangle.
    pub sides: Option<[f64; 4]>,
}

impl Tile {
    /// The cell in this column and row of two grids.
    pub fn of([across, up]: [&Grid; 2], [i, j]: [usize; 2]) -> Self {
        let sides @ [x0, x1, y0, y1] =
            [across.edges[i], across.edges[i + 1], up.edges[j], up.edges[j + 1]];
        Self { centre: [across.x[i], up.x[j]], area: (x1 - x0) * (y1 - y0), sides: Some(sides) }
    }

    /// Whether its centre lies in the problem's solid.
    pub fn is_blocked(&self, scenario: &plane::Scenario) -> bool {
        let ([x, y], mut inside) = (self.centre, [0.0]);
        scenario.problem.walls().solid.iter().for_each(|solid| solid(&[x], &[y], 0.0, &mut inside));
        is_inside(inside[0])
    }

    pub fn height(&self) -> f64 {
        self.sides.map_or(self.area.sqrt(), |[_, _, bottom, top]| top - bottom)
    }
}

/// The volume between two places. Every norm and every average takes its weights from here.
pub fn volume(problem: &Problem, span: [f64; 2]) -> f64 {
    problem.geometry().volume(span)
}

/// As [`moment`], in the plane.
pub fn plane_moment(scenario: &plane::Scenario) -> f64 {
    scenario.view.at.unwrap_or(scenario.end_time())
}

/// The time at which a link is checked.
pub fn moment(scenario: &Scenario) -> f64 {
    let end = scenario.problem.end_time();
    scenario.view.at.map_or(end, |at| at.min(end))
}
