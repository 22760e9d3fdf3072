//! Brings the nodes between open and blocked cells onto a solid's outline, and onto its corners.

use super::mask::{Mask, centre};
use super::shape::{Shape, across, cross, difference, dot, moved, unit};
use crate::plane::setup::means::{Point, between, oriented};

/// Two stretches of the outline meet in a corner if the sine of their angle is above this,
const CORNER: f64 = 0.15;
/// and they stay straight up to it, within this multiple of that sine.
const STRAIGHT: f64 = 0.03;
/// A node goes at most so far for a corner.
const FURTHEST: f64 = 1.2;
/// A tangent is taken over this length.
const TANGENT: f64 = 1e-3;
const SMOOTHINGS: usize = 2;

/// A wall face, as one of its nodes sees it.
#[derive(Clone, Copy)]
struct Face {
    /// The number of its other node.
    end: usize,
    /// Where the outline passes between its two cells.
    crossing: Point,
    /// From the blocked one to the open one.
    outward: Point,
    open: Point,
}

/// A node of the outline.
#[derive(Clone)]
pub struct Snapped {
    pub number: usize,
    pub place: Point,
    /// The nodes before and after it, unless it lies on a side.
    pub neighbours: Option<[usize; 2]>,
    is_corner: bool,
    outward: Point,
}

/// Every wall face twice, in the order of its nodes' numbers.
fn wall_faces(shape: Shape, mask: &Mask) -> Vec<(usize, Face)> {
    let (number, mut faces) = (|[i, j]: [usize; 2]| j * (mask.cells[0] + 1) + i, Vec::new());
    for axis in 0..2 {
        let lines = 0..mask.cells[1 - axis];
        for (line, k) in lines.flat_map(|line| (1..mask.cells[axis]).map(move |k| (line, k))) {
            let pair = [k - 1, k].map(|index| oriented(axis, index, line));
            let (open, witness) = match pair.map(|cell| mask.witness(cell)) {
                [None, Some(witness)] => (0, witness),
                [Some(witness), None] => (1, witness),
                _ => continue,
            };
            let [open, blocked] = [pair[open], pair[1 - open]].map(centre);
            let crossing = shape.crossing([open, witness]).unwrap_or(between([open, blocked], 0.5));
            let ends = [line, line + 1].map(|line| number(oriented(axis, k, line)));
            let outward = difference(open, blocked);
            let face = |end| Face { end, crossing, outward, open };
            faces.extend([(ends[0], face(ends[1])), (ends[1], face(ends[0]))]);
        }
    }
    faces.sort_by_key(|face| face.0);
    faces
}

/// In the order of their numbers.
pub fn snap(shape: Shape, mask: &Mask) -> Vec<Snapped> {
    let (faces, width) = (wall_faces(shape, mask), mask.cells[0] + 1);
    let node = |faces: &[(usize, Face)]| {
        let (number, first) = faces[0];
        let home = [number % width, number / width].map(|index| index as f64);
        let Some(&(_, second)) = faces.get(1) else {
            let place = on_side(shape, home, first);
            return Snapped { number, place, neighbours: None, is_corner: true, outward: home };
        };
        let (ends, outward) =
            ([first.crossing, second.crossing], moved(first.outward, second.outward, 1.0));
        let corner = corner(shape, home, [first, second]);
        let place = corner.unwrap_or_else(|| projected(shape, between(ends, 0.5), ends, outward));
        let neighbours = Some([first.end, second.end]);
        Snapped { number, place, neighbours, is_corner: corner.is_some(), outward }
    };
    let mut nodes: Vec<_> = faces.chunk_by(|a, b| a.0 == b.0).map(node).collect();
    for _ in 0..SMOOTHINGS {
        let place = |number| nodes[nodes.partition_point(|node| node.number < number)].place;
        let evened = |node: &Snapped| match node.neighbours.filter(|_| !node.is_corner) {
            Some(neighbours) => {
                let ends = neighbours.map(place);
                let start = between([node.place, between(ends, 0.5)], 0.5);
                Snapped { place: projected(shape, start, ends, node.outward), ..node.clone() }
            }
            None => node.clone(),
        };
        nodes = nodes.iter().map(evened).collect();
    }
    nodes
}

/// Where the outline meets the side that the node lies on.
fn on_side(shape: Shape, home: Point, face: Face) -> Point {
    let along = usize::from(face.outward[1] != 0.0);
    nearest(shape, oriented(along, face.crossing[along], home[1 - along]), face.outward)
}

/// The outline's point that is reached from `start` at right angles to a `chord`.
fn projected(shape: Shape, start: Point, chord: [Point; 2], outward: Point) -> Point {
    let normal = across(unit(difference(chord[1], chord[0])));
    nearest(shape, start, normal.map(|part| part * 1.0_f64.copysign(dot(normal, outward))))
}

/// The outline's nearest point on a line that leads `outward` through `start`, if one is near.
fn nearest(shape: Shape, start: Point, outward: Point) -> Point {
    let is_inside = shape.holds(start);
    let crossing = |reach: &f64| match is_inside {
        true => shape.crossing([moved(start, outward, *reach), start]),
        false => shape.crossing([start, moved(start, outward, -reach)]),
    };
    [1e-6, 0.05, 0.15, 0.3, 0.6, 1.0].iter().find_map(crossing).unwrap_or(start)
}

fn tangent(shape: Shape, Face { crossing, open, .. }: Face) -> Option<Point> {
    let outward = unit(difference(open, crossing));
    // Round the crossing, from outside to inside.
    let path = |share: f64| {
        let turn = 1.0 - 2.0 * share;
        let out = moved(crossing, outward, TANGENT * turn);
        moved(out, across(outward), TANGENT * (1.0 - turn.abs()))
    };
    Some(unit(difference(shape.entry(&path)?, crossing)))
}

/// Where the tangents at two faces meet, if the outline does go there.
fn corner(shape: Shape, home: Point, faces: [Face; 2]) -> Option<Point> {
    let tangents = [tangent(shape, faces[0])?, tangent(shape, faces[1])?];
    let (sine, [first, second]) = (cross(tangents[0], tangents[1]), faces.map(|f| f.crossing));
    let place = moved(first, tangents[0], cross(difference(second, first), tangents[1]) / sine);
    let follows = |(crossing, tangent): (Point, Point)| {
        let near = between([place, crossing], 0.3);
        let [left, right] = [1.0, -1.0]
            .map(|side| shape.holds(moved(near, across(tangent), side * STRAIGHT * sine * 0.3)));
        left != right
    };
    let is_within = |axis: usize| {
        (place[axis] - home[axis]).abs() < FURTHEST
            && (0.0..shape.cells[axis] as f64).contains(&place[axis])
    };
    let is_corner = sine.abs() > CORNER && (0..2).all(is_within);
    (is_corner && [first, second].into_iter().zip(tangents).all(follows)).then_some(place)
}
