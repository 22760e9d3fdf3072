//! A touch on a time level.

use super::snapshot::Snapshot;
use crate::equations::any::Conserved;
use crate::equations::basin::level_shore;
use crate::numbers::lanes::Real;
use crate::numbers::state::State;
use crate::plane::setup::problem::Problem;
use crate::plane::setup::touch::Touch;
use crate::run::dimension::Arrays;

/// A cell is judged by so many points along each side.
const POINTS: usize = 4;

fn point(index: usize) -> [f64; 2] {
    [index % POINTS, index / POINTS].map(|i| (i as f64 + 0.5) / POINTS as f64)
}

impl Snapshot {
    /// Takes each cell towards the brush's state, by the share of it that the stroke covers. That is
    /// a convex combination, so it keeps the bounds. The totals to be expected gain what it adds.
    pub fn touch(&mut self, problem: &Problem, touch: &Touch) {
        let (palette, grid) = (problem.palette(), self.arrays.grid);
        let (radii, distance_from) = (problem.brush_radii(), problem.distance_from(touch));
        for place in self.arrays.all_places() {
            if self.arrays.is_blocked(place) {
                continue;
            }
            let cell = grid.quadrilateral(&self.arrays.shifts, place);
            let distance = |within| distance_from(cell.at(within));
            if touch.raises_land() {
                self.raise_land(problem, touch, place);
                continue;
            }
            if distance([0.5; 2]) > radii[1] + cell.reach() {
                continue;
            }
            let cover = (0..POINTS * POINTS).map(|index| 1.0 - distance(point(index)).ramp(radii));
            let share = cover.sum::<f64>() / (POINTS * POINTS) as f64;
            let old = self.arrays.state(place);
            let variables = palette.paint(touch.brush, touch.direction(), &old);
            if share > 0.0 && problem.data.is_sound(&variables) {
                let painted = State(self.equation.conserved(&variables));
                let new = if share < 1.0 { State(old).towards(painted, share) } else { painted };
                self.replace(place, old, new.0);
            }
        }
    }

    /// The ground takes the place of the water, whose surface stays.
    fn raise_land(&mut self, problem: &Problem, touch: &Touch, place: [usize; 2]) {
        let (cell, bed) = (
            self.arrays.grid.quadrilateral(&self.arrays.shifts, place),
            self.arrays.components - 1,
        );
        let (points, own) =
            ((0..POINTS * POINTS).map(|index| cell.at(point(index))), problem.mound(touch));
        if points.clone().all(|point| own(point) <= problem.ranges()[bed][0]) {
            return;
        }
        let past = problem.schedule.past(1, touch.time).iter();
        let earlier = past.take_while(|&other| other != touch).filter(|other| other.raises_land());
        let mounds: Vec<_> = earlier.map(|other| problem.mound(other)).collect();
        let gain = |point @ [x, y]: [f64; 2]| {
            let mut ground = [0.0];
            problem.data.fields[bed](&[x], &[y], 0.0, &mut ground);
            (own(point) - mounds.iter().fold(ground[0], |top, mound| top.max(mound(point))))
                .max(0.0)
        };
        let (old, rise) =
            (self.arrays.state(place), points.map(gain).sum::<f64>() / (POINTS * POINTS) as f64);
        let mut new = old;
        new[bed] += rise;
        level_shore(&mut new[..=bed], old[0] + old[bed]);
        self.replace(place, old, new);
    }

    /// Leaves a cell alone if rounding would take it out of its bounds.
    fn replace(&mut self, place: [usize; 2], old: Conserved, new: Conserved) {
        let (equation, tally, area) = (&self.equation, &mut self.tally, self.arrays.area(place));
        let margin = |bound: usize| equation.margin(bound, &new);
        if !equation.bounds().iter().enumerate().all(|(k, bound)| bound.admits(margin(k))) {
            return;
        }
        for (bound, worst) in tally.worst_margins[..equation.bounds().len()].iter_mut().enumerate()
        {
            *worst = worst.min(margin(bound));
        }
        tally.entropy.allow(equation.entropy(&new), equation.entropy(&old));
        if let Some(energy) = equation.energy().filter(|_| self.gravity.acts()) {
            let potential =
                self.gravity.acceleration * self.arrays.height(self.arrays.grid.number(place));
            tally.expected_totals[energy]
                .add(area * potential * (equation.density(&new) - equation.density(&old)));
        }
        for k in 0..equation.components() {
            *self.arrays.averages.entry(place, k) = new[k];
            tally.expected_totals[k].add(area * (new[k] - old[k]));
            tally.turnover[k] += area
                * (equation.size(k, &new) - equation.size(k, &old)).max((new[k] - old[k]).abs());
        }
    }
}
