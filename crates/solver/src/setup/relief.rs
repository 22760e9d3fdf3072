//! A bed on a line, as a few polynomials. Its means over the stretches that faces
//! sweep are true to rounding, and far quicker than the formula.

use super::profile::{Panel, Profile};
use super::quadrature::{GAUSS, LOBATTO, point};
use crate::numbers::lanes::Real;

const NODES: [f64; 7] =
    [GAUSS[1][0], GAUSS[0][0], GAUSS[2][0], LOBATTO[1][0], LOBATTO[2][0], 0.0, 1.0];
/// A face at rest looks this share of the domain to either side, in case it stands on a step.
const REACH: f64 = 1e-13;
/// A mean is true if it is this near, as a share of the bed's greatest height.
const ROUNDING: f64 = 2e-15;

struct Piece {
    span: [f64; 2],
    middle: f64,
    per_width: f64,
    /// Up to this far from the middle, a face sees no other piece.
    clear: f64,
    /// Those of s, s², … in the bed's integral, where s goes from −½ to ½ over the span.
    coefficients: [f64; NODES.len()],
}

impl Piece {
    /// The polynomial that has these heights at the `NODES`.
    fn through(span: [f64; 2], mut heights: [f64; NODES.len()], reach: f64) -> Self {
        for order in 1..NODES.len() {
            for k in (order..NODES.len()).rev() {
                heights[k] = (heights[k] - heights[k - 1]) / (NODES[k] - NODES[k - order]);
            }
        }
        // From Newton's form to powers of s.
        for order in (0..NODES.len() - 1).rev() {
            for k in order..NODES.len() - 1 {
                heights[k] -= heights[k + 1] * (NODES[order] - 0.5);
            }
        }
        let coefficients = std::array::from_fn(|k| heights[k] / (k + 1) as f64);
        let (middle, width) = (point(span, 0.5), span[1] - span[0]);
        Self { span, middle, per_width: 1.0 / width, clear: 0.5 * width - reach, coefficients }
    }

    /// Over a part of its span. It is the integral's divided difference, in which nothing cancels.
    #[inline(always)]
    fn mean<R: Real>(&self, [from, to]: [R; 2]) -> R {
        let (from, to) =
            ((from - self.middle) * self.per_width, (to - self.middle) * self.per_width);
        let [ref lower @ .., highest] = self.coefficients;
        let (mut at_from, mut difference) = (R::splat(highest), R::splat(highest));
        for &coefficient in lower.iter().rev() {
            at_from = at_from * from + coefficient;
            difference = difference * to + at_from;
        }
        difference
    }

    #[inline(always)]
    fn holds<R: Real>(&self, [from, to]: [R; 2]) -> bool {
        R::all((from - self.middle).abs().max((to - self.middle).abs()).lt(R::splat(self.clear)))
    }
}

pub struct Relief {
    pieces: Vec<Piece>,
    /// How far a face at rest looks.
    reach: f64,
}

impl Relief {
    /// The bed is the profile's last variable.
    pub fn new(profile: &Profile) -> Self {
        let [a, b] = span(&profile.panels);
        let reach = REACH * (b - a).max(a.abs()).max(b.abs());
        let mut relief = Self { pieces: Vec::new(), reach };
        relief.cover(profile, &profile.panels);
        relief
    }

    /// Adds one piece for all these panels if it has the mean of each, and else halves them.
    fn cover(&mut self, profile: &Profile, panels: &[Panel]) {
        let (bed, span) = (profile.ranges.len() - 1, span(panels));
        if span[0] == span[1] {
            return;
        }
        let heights = match panels {
            [Panel { flat: true, mean, .. }] => [mean[bed]; NODES.len()],
            _ => NODES.map(|node| profile.variable(bed, point(span, node))),
        };
        let (piece, [low, high]) = (Piece::through(span, heights, self.reach), profile.ranges[bed]);
        let fits = |panel: &Panel| {
            (piece.mean(panel.span) - panel.mean[bed]).abs() <= ROUNDING * high.max(-low)
        };
        if panels.len() == 1 || panels.iter().all(fits) {
            return self.pieces.push(piece);
        }
        let (left, right) = panels.split_at(panels.len() / 2);
        self.cover(profile, left);
        self.cover(profile, right);
    }

    /// For each lane, the mean between two places, in either order. At one place on a step, it is the
    /// higher side. Each search starts from a piece `near`, and leaves it there for the next.
    #[inline(always)]
    pub fn means<R: Real>(&self, [from, to]: [&[f64]; 2], near: &mut [usize], means: &mut [f64]) {
        let (piece, sweeps) = (&self.pieces[near[0]], [R::load(from), R::load(to)]);
        if piece.holds(sweeps) {
            return piece.mean(sweeps).store(means);
        }
        for lane in 0..R::LANES {
            let (piece, sweep) = (self.find(from[lane], &mut near[lane]), [from[lane], to[lane]]);
            means[lane] = match piece.holds(sweep) {
                true => piece.mean(sweep),
                false => self.mean_at_joints(from[lane], to[lane], near[lane]),
            };
        }
    }

    /// The piece that has this place.
    #[inline(always)]
    fn find(&self, x: f64, near: &mut usize) -> &Piece {
        while *near > 0 && x < self.pieces[*near].span[0] {
            *near -= 1;
        }
        while *near + 1 < self.pieces.len() && x >= self.pieces[*near].span[1] {
            *near += 1;
        }
        &self.pieces[*near]
    }

    #[inline(never)]
    fn mean_at_joints(&self, from: f64, to: f64, mut near: usize) -> f64 {
        let Self { pieces, reach } = self;
        if from == to {
            let [a, b] = [pieces[0].span[0], pieces[pieces.len() - 1].span[1]];
            let [left, right] = [-1.0, 1.0].map(|side| {
                let beside = (from + side * reach).max(a + reach).min(b - reach);
                self.find(beside, &mut near).mean([beside; 2])
            });
            return left.max(right);
        }
        let (from, to) = (from.min(to), from.max(to));
        let first = self.find(from, &mut near);
        if to <= first.span[1] {
            return first.mean([from, to]);
        }
        let mut integral = 0.0;
        for piece in pieces[near..].iter().take_while(|piece| piece.span[0] < to) {
            let part = [piece.span[0].max(from), piece.span[1].min(to)];
            integral += (part[1] - part[0]) * piece.mean(part);
        }
        integral / (to - from)
    }
}

fn span(panels: &[Panel]) -> [f64; 2] {
    [panels[0].span[0], panels[panels.len() - 1].span[1]]
}
