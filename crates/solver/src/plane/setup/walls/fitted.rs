//! A mesh that fits the walls: which cells are blocked, where the nodes rest, and how they may move.

use super::fit::Nodes;
pub use super::fit::{IN_LINE, corners, lattice};
use super::mask::{Mask, THINNEST};
use super::outline::snap;
use super::shape::{Shape, cross, difference, dot, unit};
use crate::numbers::text::short;
use crate::plane::setup::means::{Point, oriented};
use crate::setup::boundary::Boundary;
use crate::setup::invalid::{Invalid, Part};

/// For each side, the coordinates at which it changes, and what it becomes.
pub type Changes = [Vec<(f64, Boundary)>; 4];

#[derive(Clone, Copy, PartialEq)]
pub enum Freedom {
    Free,
    /// Along a straight wall that has this direction.
    Slides(Point),
    Fixed,
    /// Inside a solid.
    Buried,
}

pub struct FittedMesh {
    pub cells: [usize; 2],
    pub nodes: Nodes,
    pub freedoms: Vec<Freedom>,
    /// For each cell the nearest open one, which is itself unless it is blocked.
    pub donors: Vec<usize>,
    /// The condition at each face of each side.
    pub sides: [Vec<Boundary>; 4],
    /// Why so few cells cannot stand for these walls.
    pub fault: Option<Invalid>,
}

impl FittedMesh {
    pub fn new(shape: Shape, sides: [Boundary; 4], changes: &Changes) -> Self {
        let (cells, mut mask) = (shape.cells, Mask::new(shape));
        let fault = fault(shape, &mask);
        if mask.witnesses.iter().all(Option::is_some) {
            mask = Mask::empty(cells);
        }
        let (periodic, count) =
            ([0, 2].map(|side| sides[side] == Boundary::Periodic), (cells[0] + 1) * (cells[1] + 1));
        let mut mesh = Self {
            cells,
            nodes: Nodes { cells, periodic, shifts: vec![[0.0; 2]; count] },
            freedoms: vec![Freedom::Free; count],
            donors: donors(&mask),
            sides: [0, 1, 2, 3].map(|side| vec![sides[side]; cells[1 - side / 2]]),
            fault,
        };
        let (outline, mut held) = (snap(shape, &mask), vec![false; count]);
        mesh.pin_changes(shape, changes, &mut held);
        for node in &outline {
            mesh.nodes.put(node.number, node.place);
            held[node.number] = true;
        }
        mesh.nodes.spread(&held);
        let open = lattice(cells).filter(|&[i, j]| !mesh.is_blocked(j * cells[0] + i));
        let open: Vec<_> = open.map(|cell| (cell, mesh.walled_corners(cell))).collect();
        mesh.nodes.mend(&open);
        mesh.hold_walls();
        outline.iter().for_each(|node| mesh.let_slide(node.number, node.neighbours));
        mesh
    }

    pub fn is_blocked(&self, cell: usize) -> bool {
        self.donors[cell] != cell
    }

    /// The number of the cell at these indices, which may lie beyond a side.
    pub fn cell_at(&self, place: [isize; 2]) -> usize {
        let [i, j] = [0, 1].map(|axis| match (self.nodes.periodic[axis], self.cells[axis]) {
            (true, count) => place[axis].rem_euclid(count as isize) as usize,
            (false, count) => place[axis].clamp(0, count as isize - 1) as usize,
        });
        j * self.cells[0] + i
    }

    /// Which corners of an open cell lie between two walls, or between a wall and a side.
    fn walled_corners(&self, cell: [usize; 2]) -> [bool; 4] {
        let ends = |axis: usize, end: usize| {
            let mut next = cell.map(|index| index as isize);
            next[axis] += [-1, 1][end];
            (self.is_blocked(self.cell_at(next)), cell[axis] + end == end * self.cells[axis])
        };
        [0, 1, 2, 3].map(|corner| match [ends(0, corner % 2), ends(1, corner / 2)] {
            [(true, _), (wall, side)] | [(wall, side), (true, _)] => wall || side,
            _ => false,
        })
    }

    /// Puts a node on each place at which a side changes.
    fn pin_changes(&mut self, shape: Shape, changes: &Changes, held: &mut [bool]) {
        for (side, changes) in changes.iter().enumerate() {
            let (axis, mut last) = (1 - side / 2, 0);
            let ([from, to], count) =
                ([0, 1].map(|end| shape.domain[2 * axis + end]), self.cells[axis]);
            for &(coordinate, kind) in changes {
                let place = (coordinate - from) / (to - from) * count as f64;
                let index = (place.round() as usize).max(last + 1).min(count - 1);
                if index == last || (place - index as f64).abs() > 0.8 {
                    let reason = format!(
                        "near {} = {}, a stretch of a side is shorter than a cell; raise n",
                        ["x", "y"][axis],
                        short(coordinate)
                    );
                    self.fault.get_or_insert(Invalid { part: Part::Boundaries, reason });
                    continue;
                }
                let across = (side % 2) * self.cells[1 - axis];
                let number = self.nodes.number(oriented(axis, index, across));
                self.nodes.put(number, oriented(axis, place, across as f64));
                (held[number], self.freedoms[number], last) = (true, Freedom::Fixed, index);
                self.sides[side][index..].fill(kind);
            }
        }
    }

    fn hold_walls(&mut self) {
        for (number, node) in lattice(self.nodes.counts()).enumerate() {
            let around = corners(node).map(|cell| self.cell_at(cell.map(|k| k as isize - 1)));
            match around.iter().filter(|&&cell| self.is_blocked(cell)).count() {
                0 => {}
                4 => self.freedoms[number] = Freedom::Buried,
                _ => self.freedoms[number] = Freedom::Fixed,
            }
        }
    }

    fn let_slide(&mut self, number: usize, neighbours: Option<[usize; 2]>) {
        let Some([before, after]) = neighbours else { return };
        let [before, own, after] =
            [before, number, after].map(|number| self.nodes.place(self.nodes.indices(number)));
        let (first, second) = (difference(own, before), difference(after, own));
        if cross(first, second).abs() < IN_LINE && dot(first, second) > 0.0 {
            self.freedoms[number] = Freedom::Slides(unit(difference(after, before)));
        }
    }
}

fn fault(shape: Shape, mask: &Mask) -> Option<Invalid> {
    let [nx, ny] = shape.cells;
    let blocked = mask.witnesses.iter().flatten().count();
    let (part, reason) = match mask.too_thin.map(|place| shape.point(place)) {
        _ if blocked == nx * ny => (
            Part::Filled,
            format!("it fills all {nx} × {ny} cells; raise n, or leave the fluid more room"),
        ),
        Some([x, y]) => (
            Part::Leak,
            format!(
                "near x = {}, y = {} it is too thin for {nx} × {ny} cells, and would leak; make it \
             thicker than {THINNEST} of a cell, or raise n",
                short(x),
                short(y)
            ),
        ),
        None if blocked == 0 && shape.solid.is_some() => (
            Part::Solid,
            format!(
                "it lies outside the domain, or is too thin or small for {nx} × {ny} cells; make it \
             larger, or raise n"
            ),
        ),
        None => return None,
    };
    Some(Invalid { part, reason })
}

/// By a search that spreads from all open cells at once.
fn donors(mask: &Mask) -> Vec<usize> {
    let ([nx, ny], unknown) = (mask.cells, usize::MAX);
    let mut queue: Vec<_> = (0..nx * ny).filter(|&cell| mask.witnesses[cell].is_none()).collect();
    let (mut donors, mut done) = (vec![unknown; nx * ny], 0);
    queue.iter().for_each(|&cell| donors[cell] = cell);
    while let Some(&cell) = queue.get(done) {
        let [i, j] = [cell % nx, cell / nx];
        for [i, j] in [[i.wrapping_sub(1), j], [i + 1, j], [i, j.wrapping_sub(1)], [i, j + 1]] {
            if i < nx && j < ny && donors[j * nx + i] == unknown {
                donors[j * nx + i] = donors[cell];
                queue.push(j * nx + i);
            }
        }
        done += 1;
    }
    donors
}
