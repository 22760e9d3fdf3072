//! Means over quadrilaterals and faces, of functions that may jump.

use super::field::Field;
use crate::numbers::state::{MAX_COMPONENTS, State};
use crate::setup::quadrature::{GAUSS, Vector, weighted_mean};

/// Nine Gauss points and four corners.
pub const POINTS: usize = 13;
/// A piece is split if its corners depart by this share of a value's size from what its inside suggests.
const ROUGH: f64 = 1e-4;

/// How often the cells of a true solution are halved at a jump.
pub const TRUTH_DEPTH: u32 = 4;

pub type Point = [f64; 2];

#[derive(Default)]
pub struct Points {
    coordinates: [[f64; POINTS]; 2],
    pub count: usize,
}

impl FromIterator<Point> for Points {
    fn from_iter<I: IntoIterator<Item = Point>>(all: I) -> Self {
        let mut points = Self::default();
        all.into_iter().for_each(|point| points.push(point));
        points
    }
}

impl Points {
    fn push(&mut self, point: Point) {
        [self.coordinates[0][self.count], self.coordinates[1][self.count]] = point;
        self.count += 1;
    }

    pub fn get(&self, index: usize) -> Point {
        [self.coordinates[0][index], self.coordinates[1][index]]
    }

    pub fn evaluate(&self, field: &Field, time: f64, values: &mut [f64; POINTS]) {
        let ([x, y], count) = (&self.coordinates, self.count);
        field(&x[..count], &y[..count], time, &mut values[..count]);
    }
}

/// What is averaged. Points without a state, such as the origin for x/r, are left out.
pub trait Integrand: Sync {
    fn states(&self, points: &Points, time: f64) -> [Option<Vector>; POINTS];
    /// The size against which changes of a component are judged.
    fn size(&self, component: usize, state: Vector) -> f64;
}

/// One function, whose values are about this large.
pub struct Single<'a>(pub &'a Field, pub f64);

impl Integrand for Single<'_> {
    fn states(&self, points: &Points, time: f64) -> [Option<Vector>; POINTS] {
        let mut values = [0.0; POINTS];
        points.evaluate(self.0, time, &mut values);
        values.map(|value| value.is_finite().then(|| State::zero().with([(0, value)])))
    }

    fn size(&self, _component: usize, _state: Vector) -> f64 {
        self.1
    }
}

/// Water over a bed, and after its own four components whether a point is wet, and its surface if so.
pub struct Wetness<'a>(pub &'a dyn Integrand);

impl Integrand for Wetness<'_> {
    fn states(&self, points: &Points, time: f64) -> [Option<Vector>; POINTS] {
        let marked = |state: Vector| {
            if state[0] > 0.0 { state.with([(4, 1.0), (5, state[0] + state[3])]) } else { state }
        };
        self.0.states(points, time).map(|state| state.map(marked))
    }

    fn size(&self, component: usize, state: Vector) -> f64 {
        if component < 4 { self.0.size(component, state) } else { f64::INFINITY }
    }
}

/// A mean so far, and the weight that it stands for.
#[derive(Clone, Copy)]
struct WeightedMean(Vector, f64);

impl WeightedMean {
    const EMPTY: Self = Self(State([f64::NAN; MAX_COMPONENTS]), 0.0);

    fn join(self, other: Self) -> Self {
        match (self.1 > 0.0, other.1 > 0.0) {
            (true, true) if self.0 == other.0 => Self(self.0, self.1 + other.1),
            (true, true) => Self(weighted_mean(self.0, self.1, other.0, other.1), self.1 + other.1),
            (true, false) => self,
            _ => other,
        }
    }
}

/// The pair that has `along` on this axis, and `other` on the other.
pub fn oriented<T>(axis: usize, along: T, other: T) -> [T; 2] {
    if axis == 0 { [along, other] } else { [other, along] }
}

pub fn between([from, to]: [Point; 2], share: f64) -> Point {
    [0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * share)
}

/// The corners of a cell: south-west, south-east, north-west, north-east.
#[derive(Clone, Copy)]
pub struct Quadrilateral(pub [Point; 4]);

impl Quadrilateral {
    pub fn at(self, [along, up]: Point) -> Point {
        let [a, b, c, d] = self.0;
        between([between([a, b], along), between([c, d], along)], up)
    }

    /// The greatest distance from its middle to a corner.
    pub fn reach(self) -> f64 {
        let [x, y] = self.at([0.5; 2]);
        self.0.iter().map(|[a, b]| (a - x).powi(2) + (b - y).powi(2)).fold(0.0, f64::max).sqrt()
    }

    fn jacobian(self, [along, up]: Point) -> f64 {
        let [a, b, c, d] = self.0;
        let edge = |from: Point, to: Point| [to[0] - from[0], to[1] - from[1]];
        let (first, second) =
            (between([edge(a, b), edge(c, d)], up), between([edge(a, c), edge(b, d)], along));
        first[0] * second[1] - first[1] * second[0]
    }

    /// The piece at `place` of so many `pieces` along each side.
    fn piece(self, place: [usize; 2], pieces: [usize; 2]) -> Self {
        let corner = |offset: [usize; 2]| {
            self.at([0, 1].map(|axis| (place[axis] + offset[axis]) as f64 / pieces[axis] as f64))
        };
        Self([[0, 0], [1, 0], [0, 1], [1, 1]].map(corner))
    }

    /// The mean over so many `pieces`, each of which is halved up to `depth` times where it is rough.
    /// It is NaN if no point has a state.
    pub fn mean(
        self,
        integrand: &dyn Integrand,
        time: f64,
        pieces: [usize; 2],
        depth: u32,
    ) -> Vector {
        self.split(integrand, time, pieces, depth).0
    }

    fn split(
        self,
        integrand: &dyn Integrand,
        time: f64,
        pieces: [usize; 2],
        depth: u32,
    ) -> WeightedMean {
        let places = (0..pieces[1]).flat_map(|j| (0..pieces[0]).map(move |i| [i, j]));
        places
            .map(|place| self.piece(place, pieces).whole(integrand, time, depth))
            .fold(WeightedMean::EMPTY, WeightedMean::join)
    }

    fn whole(self, integrand: &dyn Integrand, time: f64, depth: u32) -> WeightedMean {
        let place = |point: usize| [GAUSS[point % 3][0], GAUSS[point / 3][0]];
        let corners = &self.0[..if depth > 0 { 4 } else { 0 }];
        let inner = (0..9).map(|point| self.at(place(point)));
        let states = integrand.states(&inner.chain(corners.iter().copied()).collect(), time);
        if let Some(state) = states[0]
            .filter(|_| states[..9 + corners.len()].iter().all(|other| *other == states[0]))
        {
            return WeightedMean(state, self.jacobian([0.5; 2]));
        }
        // A jump that crosses the piece crosses a diagonal.
        let diagonals = [[9, 0, 4, 8, 12], [10, 2, 4, 6, 11]];
        if depth > 0
            && diagonals.iter().any(|line| is_rough(integrand, line.map(|point| states[point])))
        {
            return self.split(integrand, time, [2, 2], depth - 1);
        }
        let weight =
            |point: usize| GAUSS[point % 3][1] * GAUSS[point / 3][1] * self.jacobian(place(point));
        (0..9)
            .filter_map(|point| Some(WeightedMean(states[point]?, weight(point))))
            .fold(WeightedMean::EMPTY, WeightedMean::join)
    }
}

/// Whether the ends of a line stray from the parabola through its three Gauss points.
fn is_rough(integrand: &dyn Integrand, states: [Option<Vector>; 5]) -> bool {
    let [Some(start), Some(before), Some(middle), Some(after), Some(end)] = states else {
        return true;
    };
    let odd = (end - start) - (after - before) * (1.0 / 0.6_f64.sqrt());
    let even =
        ((end - middle) + (start - middle)) - ((after - middle) + (before - middle)) * (1.0 / 0.6);
    (0..MAX_COMPONENTS).any(|k| {
        let departure = odd[k].abs() + even[k].abs();
        departure > 0.0 && departure > ROUGH * integrand.size(k, middle)
    })
}

/// The mean along a face. It is NaN if no point has a state.
pub fn face_mean(integrand: &dyn Integrand, time: f64, ends: [Point; 2]) -> Vector {
    /// A jump in an inflow is placed to within a few hundredths of its face.
    const DEPTH: u32 = 3;
    segment(integrand, time, ends, DEPTH).0
}

fn segment(integrand: &dyn Integrand, time: f64, ends: [Point; 2], depth: u32) -> WeightedMean {
    let shares = [0.0, GAUSS[0][0], 0.5, GAUSS[2][0], 1.0];
    let states =
        integrand.states(&shares.into_iter().map(|share| between(ends, share)).collect(), time);
    if depth > 0 && is_rough(integrand, [0, 1, 2, 3, 4].map(|point| states[point])) {
        let middle = between(ends, 0.5);
        let [first, second] = [[ends[0], middle], [middle, ends[1]]]
            .map(|half| segment(integrand, time, half, depth - 1));
        let WeightedMean(mean, weight) = first.join(second);
        return WeightedMean(mean, 0.5 * weight);
    }
    (0..3)
        .filter_map(|point| Some(WeightedMean(states[point + 1]?, GAUSS[point][1])))
        .fold(WeightedMean::EMPTY, WeightedMean::join)
}
