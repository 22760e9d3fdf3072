//! A solid as a mesh sees it: which places it holds, and where its outline passes.

use crate::plane::setup::field::{Field, is_inside};
use crate::plane::setup::means::{Point, between};

/// A place on a side is read this far inside it.
pub const INSIDE: f64 = 1e-7;

#[derive(Clone, Copy)]
pub struct Shape<'a> {
    pub solid: Option<&'a Field>,
    pub domain: [f64; 4],
    pub cells: [usize; 2],
}

/// `from` plus a multiple of a `direction`.
pub fn moved(from: Point, direction: Point, by: f64) -> Point {
    [0, 1].map(|axis| from[axis] + direction[axis] * by)
}

pub fn difference(to: Point, from: Point) -> Point {
    moved(to, from, -1.0)
}

pub fn dot(a: Point, b: Point) -> f64 {
    a[0] * b[0] + a[1] * b[1]
}

pub fn cross(a: Point, b: Point) -> f64 {
    a[0] * b[1] - a[1] * b[0]
}

pub fn unit(vector: Point) -> Point {
    vector.map(|part| part / (dot(vector, vector).sqrt() + 1e-300))
}

/// Turned to the left by a right angle.
pub fn across([x, y]: Point) -> Point {
    [-y, x]
}

impl Shape<'_> {
    /// In the domain's units.
    pub fn point(&self, place: Point) -> Point {
        [0, 1].map(|axis| {
            let (count, [from, to]) =
                (self.cells[axis] as f64, [self.domain[2 * axis], self.domain[2 * axis + 1]]);
            from + (to - from) * (place[axis].clamp(INSIDE, count - INSIDE) / count)
        })
    }

    pub fn holds(&self, place: Point) -> bool {
        let ([x, y], mut value) = (self.point(place), [0.0]);
        self.solid.inspect(|solid| solid(&[x], &[y], 0.0, &mut value));
        is_inside(value[0])
    }

    pub fn holds_each(&self, places: &[Point]) -> Vec<bool> {
        let (x, y): (Vec<_>, Vec<_>) =
            places.iter().map(|&place| <(f64, f64)>::from(self.point(place))).unzip();
        let mut values = vec![0.0; places.len()];
        self.solid.inspect(|solid| solid(&x, &y, 0.0, &mut values));
        values.into_iter().map(is_inside).collect()
    }

    /// Where a `path` from 0 to 1 enters the solid, if it starts outside and ends inside.
    pub fn entry(&self, path: &dyn Fn(f64) -> Point) -> Option<Point> {
        if self.holds(path(0.0)) || !self.holds(path(1.0)) {
            return None;
        }
        let mut shares = [0.0, 1.0];
        for _ in 0..52 {
            let middle = 0.5 * (shares[0] + shares[1]);
            shares[usize::from(self.holds(path(middle)))] = middle;
        }
        Some(path(shares[0]))
    }

    pub fn crossing(&self, ends: [Point; 2]) -> Option<Point> {
        self.entry(&|share| between(ends, share))
    }
}
