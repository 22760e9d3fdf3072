//! Which cells a solid blocks: those whose centres it holds, and enough more that nothing leaks.

use super::shape::{INSIDE, Shape, difference, dot, moved};
use crate::numbers::random::random;
use crate::plane::setup::means::{Point, between, oriented};

/// The line between two centres is tried at so many points, so it finds any wall that is as wide
/// as this share of a cell.
const SAMPLES: usize = 16;
pub const THINNEST: f64 = 0.08;
/// What is thinner, within so many cells of a thicker part, is that part's sharp edge.
const EDGE: usize = 4;

pub struct Mask {
    pub cells: [usize; 2],
    /// For each blocked cell, the place in the solid that it stands for.
    pub witnesses: Vec<Option<Point>>,
    /// A place at which the solid is too thin to be sure of.
    pub too_thin: Option<Point>,
}

pub fn centre(cell: [usize; 2]) -> Point {
    cell.map(|index| index as f64 + 0.5)
}

/// For the lines through the centres along each axis, a place in the solid on each of their
/// segments. Segment k ends at centre k, and the first and last end at the sides.
struct Hits([Vec<Vec<Option<Point>>>; 2]);

impl Hits {
    fn new(shape: Shape) -> Self {
        Self([0, 1].map(|axis| {
            let line = |line: usize| {
                // Each line is tried at other points, or all would miss a thin wall across them.
                let start = random(line as u64) / SAMPLES as f64 - 0.5;
                let places: Vec<_> = (0..SAMPLES * (shape.cells[axis] + 1))
                    .map(|k| (start + k as f64 / SAMPLES as f64).max(0.0))
                    .map(|along| along.min(shape.cells[axis] as f64))
                    .map(|along| oriented(axis, along, line as f64 + 0.5))
                    .collect();
                let middle = |(places, held): (&[Point], &[bool])| {
                    let count = held.iter().filter(|&&held| held).count();
                    (0..SAMPLES).filter(|&k| held[k]).nth(count / 2).map(|k| places[k])
                };
                let held = shape.holds_each(&places);
                places.chunks(SAMPLES).zip(held.chunks(SAMPLES)).map(middle).collect()
            };
            (0..shape.cells[1 - axis]).map(line).collect()
        }))
    }

    /// Beyond a side the solid may go on.
    fn meets(&self, axis: usize, line: usize, segment: usize) -> bool {
        self.0[axis].get(line).is_none_or(|hits| hits[segment].is_some())
    }

    /// Whether the solid goes on to both sides of a segment, and does not merely poke through it.
    fn parts(&self, axis: usize, line: usize, segment: usize) -> bool {
        [(line.wrapping_sub(1), line), (line + 1, line + 1)].into_iter().all(|(next, node)| {
            self.meets(axis, next, segment)
                || self.meets(1 - axis, segment - 1, node)
                || self.meets(1 - axis, segment, node)
        })
    }

    fn all(&self) -> impl Iterator<Item = (usize, usize, usize, Point)> {
        self.0.iter().enumerate().flat_map(|(axis, lines)| {
            lines.iter().enumerate().flat_map(move |(line, hits)| {
                let hits = hits.iter().enumerate();
                hits.filter_map(move |(segment, hit)| Some((axis, line, segment, (*hit)?)))
            })
        })
    }
}

impl Mask {
    pub fn empty(cells: [usize; 2]) -> Self {
        Self { cells, witnesses: vec![None; cells[0] * cells[1]], too_thin: None }
    }

    pub fn new(shape: Shape) -> Self {
        let (mut mask, [nx, ny]) = (Self::empty(shape.cells), shape.cells);
        if shape.solid.is_none() {
            return mask;
        }
        // A centre on the outline is blocked on either side of a symmetric solid.
        for (j, nudge) in (0..ny).flat_map(|j| [[0.0; 2], [1.0, 0.3], [-1.0, -0.3]].map(|n| (j, n)))
        {
            let places: Vec<_> = (0..nx).map(|i| moved(centre([i, j]), nudge, INSIDE)).collect();
            for (i, _) in shape.holds_each(&places).iter().enumerate().filter(|held| *held.1) {
                mask.block([i, j], places[i]);
            }
        }
        let hits = Hits::new(shape);
        mask.too_thin = mask.find_thin_part(shape, &hits);
        mask.bar_thin_walls(&hits);
        while mask.close_diagonals() {}
        mask
    }

    pub fn witness(&self, [i, j]: [usize; 2]) -> Option<Point> {
        self.witnesses[j * self.cells[0] + i]
    }

    fn block(&mut self, [i, j]: [usize; 2], witness: Point) {
        self.witnesses[j * self.cells[0] + i].get_or_insert(witness);
    }

    /// Blocks the nearer cell where the solid passes between two open ones, or lies along a side.
    fn bar_thin_walls(&mut self, hits: &Hits) {
        let mut barriers = Vec::new();
        for (axis, line, segment, hit) in hits.all() {
            let (count, cell) = (self.cells[axis], |index| oriented(axis, index, line));
            let is_open = |index| self.witness(cell(index)).is_none();
            if [0, count].contains(&segment)
                || (is_open(segment - 1) && is_open(segment) && hits.parts(axis, line, segment))
            {
                barriers.push((cell((hit[axis] as usize).min(count - 1)), hit));
            }
        }
        barriers.into_iter().for_each(|(cell, witness)| self.block(cell, witness));
    }

    /// Where two blocked cells meet only in a node, blocks a third. Returns whether any did.
    fn close_diagonals(&mut self) -> bool {
        let ([nx, ny], mut found) = (self.cells, false);
        for (i, j) in (1..ny).flat_map(|j| (1..nx).map(move |i| (i, j))) {
            let (rising, falling) = ([[i - 1, j - 1], [i, j]], [[i - 1, j], [i, j - 1]]);
            for [blocked, open] in [[rising, falling], [falling, rising]] {
                if let ([Some(a), Some(b)], [None, None]) =
                    (blocked.map(|cell| self.witness(cell)), open.map(|cell| self.witness(cell)))
                {
                    let witness = between([a, b], 0.5);
                    let [first, second] = open.map(|cell| difference(centre(cell), witness));
                    self.block(open[usize::from(dot(second, second) < dot(first, first))], witness);
                    found = true;
                }
            }
        }
        found
    }

    fn find_thin_part(&self, shape: Shape, hits: &Hits) -> Option<Point> {
        let [nx, ny] = self.cells;
        let cell = |place: Point| [0, 1].map(|k| (place[k] as usize).min(self.cells[k] - 1));
        let (mut thick, mut thin) = (vec![false; nx * ny], Vec::new());
        for place in hits.all().map(|hit| hit.3).chain(self.witnesses.iter().flatten().copied()) {
            let reaches = |axis, by| shape.holds(moved(place, oriented(axis, 1.0, 0.0), by));
            let [i, j] = cell(place);
            if thick[j * nx + i]
                || (0..2).all(|axis| reaches(axis, THINNEST) || reaches(axis, -THINNEST))
            {
                thick[j * nx + i] = true;
            } else {
                thin.push(place);
            }
        }
        let near = |index: usize, count| index.saturating_sub(EDGE)..(index + EDGE + 1).min(count);
        thin.into_iter().find(|&place| {
            let [i, j] = cell(place);
            !near(j, ny).any(|j| near(i, nx).any(|i| thick[j * nx + i]))
        })
    }
}
