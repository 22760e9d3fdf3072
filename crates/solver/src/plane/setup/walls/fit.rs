//! The nodes of a mesh, of which some are held in place and the rest give way.

use super::shape::{cross, difference, moved};
use crate::numbers::sheet::block;
use crate::plane::setup::means::{Point, between, oriented};

/// A held node's shift spreads to its neighbours so many times.
const SPREADINGS: usize = 6;
/// An open cell keeps this area, and its two edges span this much at each corner that can open.
const LEAST_AREA: f64 = 0.15;
const LEAST_SPAN: f64 = 0.1;
/// Three nodes that span less are in line.
pub const IN_LINE: f64 = 1e-11;
/// Where a cell would have less, its nodes keep this share of their shifts.
const RETREAT: f64 = 0.8;

pub struct Nodes {
    pub cells: [usize; 2],
    pub periodic: [bool; 2],
    /// From the uniform mesh, row by row.
    pub shifts: Vec<Point>,
}

/// The south-west, south-east, north-west and north-east node of a cell.
pub fn corners([i, j]: [usize; 2]) -> [[usize; 2]; 4] {
    [[i, j], [i + 1, j], [i, j + 1], [i + 1, j + 1]]
}

/// All pairs of indices below these, row by row.
pub fn lattice(counts: [usize; 2]) -> impl Iterator<Item = [usize; 2]> {
    block([0; 2], counts)
}

impl Nodes {
    pub fn counts(&self) -> [usize; 2] {
        self.cells.map(|count| count + 1)
    }

    pub fn number(&self, [i, j]: [usize; 2]) -> usize {
        j * (self.cells[0] + 1) + i
    }

    pub fn indices(&self, number: usize) -> [usize; 2] {
        [number % (self.cells[0] + 1), number / (self.cells[0] + 1)]
    }

    pub fn place(&self, node: [usize; 2]) -> Point {
        moved(node.map(|index| index as f64), self.shifts[self.number(node)], 1.0)
    }

    pub fn put(&mut self, number: usize, place: Point) {
        self.shifts[number] = difference(place, self.indices(number).map(|index| index as f64));
    }

    pub fn is_on_side(&self, node: [usize; 2], axis: usize) -> bool {
        node[axis].is_multiple_of(self.cells[axis])
    }

    /// The four nodes next to one, mirrored in the sides.
    pub fn around(&self, [i, j]: [usize; 2]) -> [usize; 4] {
        let next = |index: usize, last: usize| last - last.abs_diff(index + 1);
        let [nx, ny] = self.cells;
        [[i.abs_diff(1), j], [next(i, nx), j], [i, j.abs_diff(1)], [i, next(j, ny)]]
            .map(|node| self.number(node))
    }

    /// The pairs of nodes that are one, since their sides are periodic.
    pub fn twins(&self) -> Vec<[usize; 2]> {
        let axes = (0..2).filter(|&axis| self.periodic[axis]);
        let seam = |axis: usize| {
            (0..=self.cells[1 - axis]).map(move |along| {
                [0, self.cells[axis]].map(|end| self.number(oriented(axis, end, along)))
            })
        };
        axes.flat_map(seam).collect()
    }

    /// Lets the nodes that are not `held` follow those that are.
    pub fn spread(&mut self, held: &[bool]) {
        for _ in 0..SPREADINGS {
            let followed = |node: [usize; 2]| {
                let [a, b, c, d] = self.around(node).map(|number| self.shifts[number]);
                let own = self.shifts[self.number(node)];
                [0, 1].map(|k| match held[self.number(node)] || self.is_on_side(node, k) {
                    true => own[k],
                    false => 0.2 * (own[k] + ((a[k] + b[k]) + (c[k] + d[k]))),
                })
            };
            self.shifts = lattice(self.counts()).map(followed).collect();
            for [first, second] in self.twins() {
                let share = 0.5 + 0.5 * (f64::from(held[second]) - f64::from(held[first]));
                let shared = between([self.shifts[first], self.shifts[second]], share);
                (self.shifts[first], self.shifts[second]) = (shared, shared);
            }
        }
    }

    /// What a cell's two edges span at each corner.
    pub fn spans(&self, cell: [usize; 2]) -> [f64; 4] {
        let [a, b, c, d] = corners(cell).map(|node| self.place(node));
        let [south, north, west, east] =
            [[b, a], [d, c], [c, a], [d, b]].map(|[to, from]| difference(to, from));
        [cross(south, west), cross(south, east), cross(north, west), cross(north, east)]
    }

    /// Makes all these open cells convex, and large enough. Each comes with its corners that lie
    /// between two walls, and may be flat. The uniform mesh is sound, so this ends.
    pub fn mend(&mut self, open: &[([usize; 2], [bool; 4])]) {
        let twins = self.twins();
        loop {
            let mut retreating = vec![false; self.shifts.len()];
            for &(cell, walled) in open {
                self.flatten(cell, walled);
                let spans = self.spans(cell);
                let is_open = |k: usize| spans[k] > if walled[k] { -IN_LINE } else { LEAST_SPAN };
                if !((0..4).all(is_open) && spans[0] + spans[3] > 2.0 * LEAST_AREA) {
                    corners(cell).into_iter().for_each(|node| retreating[self.number(node)] = true);
                }
            }
            if !retreating.contains(&true) {
                return;
            }
            for &[first, second] in &twins {
                let either = retreating[first] || retreating[second];
                (retreating[first], retreating[second]) = (either, either);
            }
            for (shift, _) in self.shifts.iter_mut().zip(retreating).filter(|node| node.1) {
                *shift = shift.map(|part| RETREAT * part);
            }
        }
    }

    /// Where the outline bulges into a cell, takes its chord.
    fn flatten(&mut self, cell: [usize; 2], walled: [bool; 4]) {
        let nodes = corners(cell);
        for k in (0..4).filter(|&k| walled[k]) {
            if self.spans(cell)[k] <= -IN_LINE
                && !(0..2).any(|axis| self.is_on_side(nodes[k], axis))
            {
                let chord = [k ^ 1, k ^ 2].map(|other| self.place(nodes[other]));
                self.put(self.number(nodes[k]), between(chord, 0.5));
            }
        }
    }
}
