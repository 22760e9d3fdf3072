//! The limiter's own numbers for one cell, for showing how it works.

use crate::columns::GHOSTS;
use crate::equations::Equation;
use crate::limiter;
use crate::stage::Stage;
use crate::state::State;

/// One half of a cell in one stage. Each list has a margin for each of the law's bounds.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct SubCellReport {
    /// The high-order sub-cell state.
    pub high: Vec<f64>,
    /// The first-order sub-cell state.
    pub low: Vec<f64>,
    /// The state that the stage used.
    pub blended: Vec<f64>,
    /// The share of the high-order flux at this half's face; 1 with the limiter off.
    pub theta: f64,
}

/// One cell in one Runge-Kutta stage.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct StageReport {
    /// The margins of the average that the stage starts from.
    pub average: Vec<f64>,
    /// The margins along the quadratic through that average and the two reconstructed face
    /// values, at even steps from west to east.
    pub reconstruction: Vec<Vec<f64>>,
    /// The west and the east half.
    pub halves: [SubCellReport; 2],
    /// The margins of the mean of the two blended states.
    pub result: Vec<f64>,
}

const PROFILE_STEPS: usize = 16;

pub(crate) fn report<E: Equation<M>, const M: usize>(
    stage: &Stage<E, M>,
    cell: usize,
    limiter_on: bool,
) -> StageReport {
    let (equation, slot) = (&stage.equation, cell + GHOSTS);
    let margins = |state: State<f64, M>| -> Vec<f64> {
        (0..E::BOUNDS.len()).map(|bound| equation.margin(bound, state)).collect()
    };
    let used = [0, 1].map(|half| stage.sub_cells[half].load(slot));
    let halves = [0, 1].map(|half| {
        let pair = stage.sub_cells_at(slot + half);
        let own = pair[1 - half];
        SubCellReport {
            high: margins(own.high),
            low: margins(own.low),
            blended: margins(used[half]),
            theta: if limiter_on { limiter::limit(equation, pair).0 } else { 1.0 },
        }
    });
    let average = stage.averages.load::<f64, M>(slot);
    let [west, east] = [0, 1].map(|half| stage.faces[half].load(slot) - average);
    let reconstruction = (0..=PROFILE_STEPS)
        .map(|i| 2.0 * i as f64 / PROFILE_STEPS as f64 - 1.0)
        .map(|s| {
            margins(average + (east - west) * (0.5 * s) + (east + west) * (0.75 * s * s - 0.25))
        })
        .collect();
    StageReport {
        average: margins(average),
        reconstruction,
        halves,
        result: margins((used[0] + used[1]) * 0.5),
    }
}
