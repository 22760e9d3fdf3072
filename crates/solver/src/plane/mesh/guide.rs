//! How nodes move beside walls.
//!
//! A node rests where the fitted mesh has it, and goes by ∇ψ + e from there. On a wall, e cancels what
//! the node may not do. Elsewhere it is the mean of that, weighted by the inverse cube of the distance.
//! So it is flat near a wall, where a fading ∇ψ would shear the cells until they fold.

use super::poisson::Poisson;
use crate::numbers::sheet::Sheet;
use crate::numbers::state::State;
use crate::numbers::threads::Threads;
use crate::numbers::vectorised::vectorised;
use crate::plane::setup::walls::fitted::{FittedMesh, Freedom, corners, lattice};
use std::sync::Arc;

/// A fixed node may stand alone, and so it counts as this many.
const FIXED_WEIGHT: f64 = 8.0;

type Vector = State<f64, 2>;
/// A symmetric one, as xx, xy and yy.
type Matrix = State<f64, 3>;

fn times(State([xx, xy, yy]): Matrix, State([x, y]): Vector) -> Vector {
    State([xx * x + xy * y, xy * x + yy * y])
}

/// A node on a wall or a side.
struct Held {
    node: [usize; 2],
    /// The projection onto what it may not do.
    barred: Matrix,
    weight: f64,
}

pub struct Guide {
    fitted: Arc<FittedMesh>,
    held: Vec<Held>,
    spreader: Poisson,
    /// For each node, the inverse of the sum of the weights.
    per_weight: Vec<Matrix>,
    /// The shifts of the last call, and for each node ∇ψ and e.
    asked: Vec<f64>,
    wishes: Vec<Vector>,
    corrections: Vec<Vector>,
}

fn held(fitted: &FittedMesh, node: [usize; 2]) -> Option<Held> {
    let nodes = &fitted.nodes;
    let sides = [0, 1].map(|axis| nodes.is_on_side(node, axis));
    let on_seam = (0..2).any(|axis| sides[axis] && nodes.periodic[axis]);
    let (barred, weight) = match fitted.freedoms[nodes.number(node)] {
        Freedom::Fixed => ([1.0, 0.0, 1.0], FIXED_WEIGHT),
        Freedom::Slides([x, y]) => ([y * y, -x * y, x * x], 1.0),
        _ if on_seam => ([1.0, 0.0, 1.0], 1.0),
        _ if sides.contains(&true) => ([f64::from(sides[0]), 0.0, f64::from(sides[1])], 1.0),
        _ => return None,
    };
    Some(Held { node, barred: State(barred), weight })
}

impl Guide {
    pub fn new(fitted: Arc<FittedMesh>) -> Self {
        let (counts, count) = (fitted.nodes.counts(), fitted.freedoms.len());
        let mut guide = Self {
            held: lattice(counts).filter_map(|node| held(&fitted, node)).collect(),
            spreader: Poisson::falling_off(counts),
            per_weight: vec![State::zero(); count],
            asked: Vec::with_capacity(Sheet::new(2, counts).raw().len()),
            wishes: vec![State::zero(); count],
            corrections: vec![State::zero(); count],
            fitted,
        };
        for k in 0..3 {
            let sums = spread(&mut guide.spreader, &guide.held, &|held| held.barred[k]);
            guide.per_weight.iter_mut().zip(sums.entries(0)).for_each(|(all, sum)| all[k] = sum);
        }
        for matrix in &mut guide.per_weight {
            let State([xx, xy, yy]) = *matrix;
            *matrix = State([yy, -xy, xx]) * (xx * yy - xy * xy).recip();
        }
        guide
    }

    /// Turns the shifts that a mesh without walls would have into this one's.
    #[inline(never)]
    pub fn lead(&mut self, shifts: &mut Sheet) {
        // A step mostly starts from the shifts that the last one ended with.
        if self.asked != shifts.raw() {
            self.asked.clear();
            self.asked.extend_from_slice(shifts.raw());
            self.find_corrections(shifts);
        }
        let nodes = &self.fitted.nodes;
        for (number, [i, j]) in lattice(nodes.counts()).enumerate() {
            let shift =
                State(nodes.shifts[number]) + (self.wishes[number] + self.corrections[number]);
            shifts.line_mut(j, [0, 0]).store(i, shift);
        }
    }

    fn find_corrections(&mut self, shifts: &Sheet) {
        let Self { fitted, held, spreader, per_weight, wishes, corrections, .. } = self;
        let nodes = &fitted.nodes;
        for ((node @ [i, j], wish), rest) in
            lattice(nodes.counts()).zip(&mut *wishes).zip(&nodes.shifts)
        {
            *wish = shifts.row(j).load(i);
            if *rest != [0.0; 2] {
                // Read where the node rests, so that a squeeze takes the cell's true shape with it.
                let place = nodes.place(node);
                let cell = [0, 1].map(|axis| (place[axis] as usize).min(nodes.cells[axis] - 1));
                let [a, b, c, d] = corners(cell).map(|[i, j]| shifts.row(j).load::<f64, 2>(i));
                let [along, up] = [0, 1].map(|axis| place[axis] - cell[axis] as f64);
                let (below, above) = (a + (b - a) * along, c + (d - c) * along);
                *wish = below + (above - below) * up;
            }
        }
        let excess = |held: &Held| times(held.barred, wishes[nodes.number(held.node)]);
        for k in 0..2 {
            let sums = spread(spreader, held, &|held| -excess(held)[k]);
            corrections.iter_mut().zip(sums.entries(0)).for_each(|(all, sum)| all[k] = sum);
        }
        for (correction, &per_weight) in corrections.iter_mut().zip(&*per_weight) {
            *correction = times(per_weight, *correction);
        }
        for &Held { node, barred, .. } in &*held {
            let (wish, correction) =
                (wishes[nodes.number(node)], &mut corrections[nodes.number(node)]);
            let free = wish + *correction;
            *correction = (free - times(barred, free)) - wish;
        }
    }

    /// How hard the walls pressed on a cell in the last call, −div e, and how they strained it, |∇e|.
    pub fn load(&self, cell: [usize; 2]) -> [f64; 2] {
        let [a, b, c, d] =
            corners(cell).map(|node| self.corrections[self.fitted.nodes.number(node)]);
        let [State([xx, xy]), State([yx, yy])] = [(b - a) + (d - c), (c - a) + (d - b)];
        [-0.5 * (xx + yy), 0.5 * (xx * xx + xy * xy + yx * yx + yy * yy).sqrt()]
    }

    /// How much the last call's ∇ψ would have swollen a cell: Δψ.
    pub fn swelling(&self, cell: [usize; 2]) -> f64 {
        let [a, b, c, d] = corners(cell).map(|node| self.wishes[self.fitted.nodes.number(node)]);
        0.5 * (((b - a) + (d - c))[0] + ((c - a) + (d - b))[1])
    }

    /// Lets shifts give way towards the fitted mesh by this share.
    #[inline(never)]
    pub fn retreat(&self, shifts: &mut Sheet, share: f64) {
        let nodes = &self.fitted.nodes;
        for ([i, j], &rest) in lattice(nodes.counts()).zip(&nodes.shifts) {
            let shift = shifts.row(j).load::<f64, 2>(i) - State(rest);
            shifts.line_mut(j, [0, 0]).store(i, State(rest) + shift * (1.0 - share));
        }
    }
}

/// The weighted sum of the held nodes' values, at every node.
fn spread<'a>(spreader: &'a mut Poisson, held: &[Held], value: &dyn Fn(&Held) -> f64) -> &'a Sheet {
    held.iter()
        .for_each(|held| *spreader.source().entry(held.node, 0) = -held.weight * value(held));
    vectorised!(&mut *spreader, cycle(Threads::ONE));
    spreader.solution()
}
