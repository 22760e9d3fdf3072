//! What lies beyond an outflow end: an endless tube, in which the data continue as constants.
//!
//! Waves that have left still meet out there, and send echoes back: a rarefaction overtakes its
//! shock, or strikes an interface. A coarse run on a much wider mesh follows them, and tells each
//! end the state just outside it. Two states make one fan of waves that never meet, and need none.

use super::beyond::{Beyond, UNDISTURBED, WideLevel};
use super::level::LineArrays;
use crate::numbers::columns::GHOSTS;
use crate::numbers::state::State;
use crate::run::algorithm::Algorithm;
use crate::run::dimension::Arrays;
use crate::run::dimension::Line;
use crate::run::snapshot::Snapshot;
use crate::setup::method::Method;
use crate::setup::problem::Problem;

/// The wide run has as many cells in the domain as the run it serves, within these limits, and as
/// many again beyond each open end.
const CELLS: [usize; 2] = [100, 400];
/// Those widen by the factor e to this power in all, and so span 13 domains.
const WIDENING: f64 = 4.0;
/// The state is read this many cells out, so that a smeared shock is not felt before it arrives.
const OFFSET: usize = 3;
/// The wide run starts when a wave first touches an end, and catches up by this many steps at most.
const STEPS_AT_ONCE: usize = 64;

/// The wide run. All that it remembers is in the [`WideLevel`], so a replay gives the same bits.
pub struct Surroundings {
    algorithm: Algorithm<Line>,
    levels: [Snapshot; 2],
    /// The cell that is read beyond each end that is followed.
    probes: [Option<usize>; 2],
}

impl Surroundings {
    /// The wide run for a run of so many cells, and its first level, unless the problem needs none.
    pub fn new(
        problem: &Problem,
        cells: usize,
        beyond: Beyond,
        algorithm: &dyn Fn(&Method) -> Algorithm<Line>,
    ) -> Option<(Self, WideLevel)> {
        // Inside a shell there is no room for a tube, so the state beyond that end stays as it is.
        let round = problem.geometry().is_round();
        let followed = [beyond[0].is_some() && !round, beyond[1].is_some()];
        // Nor does a tube go on with a source in it.
        if followed == [false; 2] || problem.has_source() || (!round && is_one_fan(problem, beyond))
        {
            return None;
        }
        let inner = cells.clamp(CELLS[0], CELLS[1]);
        let [left, right] = followed.map(|open| if open { inner } else { 0 });
        let method = Method { moving: false, ..Method::tuned(left + inner + right) };
        let mut snapshot = Snapshot::blank(problem, method.cells);
        let level = &mut snapshot.arrays;
        level.beyond = beyond;

        let [a, b] = problem.domain();
        let mut width = (b - a) / inner as f64;
        for i in 0..=inner {
            level.edges[left + i] = if i == inner { b } else { a + width * i as f64 };
        }
        for i in 0..inner {
            width *= 1.0 + WIDENING / inner as f64;
            if left > 0 {
                level.edges[left - i - 1] = level.edges[left - i] - width;
            }
            if right > 0 {
                level.edges[left + inner + i + 1] = level.edges[left + inner + i] + width;
            }
        }
        for (cell, span) in level.edges.windows(2).enumerate() {
            let state = match beyond {
                [Some(state), _] if cell < left => state,
                [_, Some(state)] if cell >= left + inner => state,
                _ => problem.average([span[0], span[1]]),
            };
            level.averages.store_padded(cell + GHOSTS, &state);
        }

        let first =
            WideLevel { averages: level.averages.clone(), times: [0.0; 2], beyond: [beyond; 2] };
        let surroundings = Self {
            algorithm: algorithm(&method),
            levels: [snapshot.clone(), snapshot],
            probes: [left.checked_sub(OFFSET + 1), followed[1].then_some(left + inner + OFFSET)],
        };
        Some((surroundings, first))
    }

    /// Brings the wide run up to `now`, and writes into `next` what the step between them needs.
    pub fn advance(&mut self, now: &Snapshot, next: &mut LineArrays) {
        let (Some(old), Some(wide)) = (&now.arrays.wide, &mut next.wide) else { return };
        wide.averages.copy_from(&old.averages);
        (wide.times, wide.beyond) = (old.times, old.beyond);
        if wide.times[1] < now.time && (wide.times[1] > 0.0 || has_reached_an_end(now)) {
            self.catch_up(wide, now.time);
        }
        let [from, to] = wide.times;
        let share = if now.time < to { (now.time - from).max(0.0) / (to - from) } else { 1.0 };
        next.beyond = [0, 1].map(|end| {
            Some(State(wide.beyond[0][end]?).towards(State(wide.beyond[1][end]?), share).0)
        });
    }

    fn catch_up(&mut self, wide: &mut WideLevel, time: f64) {
        let [level, scratch] = &mut self.levels;
        level.arrays.averages.copy_from(&wide.averages);
        level.time = wide.times[1];
        self.algorithm.stepper.load(level);
        for _ in 0..STEPS_AT_ONCE {
            // After a breakdown, which takes fluids beyond the guarantee, the last states stay.
            if level.time >= time || self.algorithm.advance(level, scratch).is_err() {
                break;
            }
            std::mem::swap(level, scratch);
            let probe = |end: usize| {
                self.probes[end].map(|cell| level.arrays.average(cell)).or(level.arrays.beyond[end])
            };
            wide.times = [wide.times[1], level.time];
            wide.beyond = [wide.beyond[1], [0, 1].map(probe)];
        }
        wide.averages.copy_from(&level.arrays.averages);
    }
}

/// Whether both ends are open and the data are two states, however they were given.
fn is_one_fan(problem: &Problem, beyond: Beyond) -> bool {
    let [Some(left), Some(right)] = beyond else { return false };
    problem.profile.wide_states().skip_while(|&state| state == left).all(|state| state == right)
}

fn has_reached_an_end(now: &Snapshot) -> bool {
    [0, now.edges().len() - 2].into_iter().zip(now.arrays.beyond).any(|(cell, beyond)| {
        let (near, equation) = (now.arrays.average(cell), &now.equation);
        beyond.is_some_and(|far| {
            (0..equation.components())
                .any(|k| (near[k] - far[k]).abs() > UNDISTURBED * equation.size(k, &far))
        })
    })
}
