//! Face values over a bed, where the water may end within a cell's stencil.

use super::reconstruction::{Geometry, Reconstruction, limited_rise};
use crate::equations::basin::passage;
use crate::numbers::lanes::Real;

/// A face is at most so many times as deep as its cell: within one body of water, and at its edge.
const DEEPEST_FACE: [f64; 2] = [8.0, 3.0];

/// Five cells in a line, each as its surface and its bed.
pub struct Shore<R: Real> {
    cells: [[R; 2]; 5],
    /// Whether the middle cell's water goes on beyond the face behind it, and the one ahead.
    joined: [R::Mask; 2],
    /// Whether all five hold one body of water, so that any reconstruction will do.
    pub open: R::Mask,
}

impl<R: Real> Shore<R> {
    #[inline(always)]
    pub fn new(cells @ [a, b, c, d, e]: [[R; 2]; 5]) -> Self {
        let joined = [R::zero().lt(passage([b, c])), R::zero().lt(passage([c, d]))];
        let open = joined[0] & joined[1] & R::zero().lt(passage([a, b]).min(passage([d, e])));
        Self { cells, joined, open }
    }

    /// The rise of a value over half the middle cell, from its three middle `values`. Minmod keeps
    /// a still surface flat beside land, and land above the water.
    #[inline(always)]
    pub fn rise(kind: Reconstruction, geometry: &Geometry<R>, [a, b, c]: [R; 3]) -> R {
        match kind {
            Reconstruction::Constant => R::zero(),
            _ => limited_rise(Reconstruction::Minmod, geometry, [b - a, c - b]),
        }
    }

    /// The depth at the face behind the cell (`end` 0) or ahead of it, where the surface stands at
    /// this `height` over the face's bed. Water at a brink can always leave.
    #[inline(always)]
    pub fn face_depth(&self, end: usize, mean: R, height: R) -> R {
        let brink = !self.joined[end] & self.cells[1 + 2 * end][1].lt(self.cells[2][1]);
        let most = R::select(self.joined[end], mean * DEEPEST_FACE[0], mean * DEEPEST_FACE[1]);
        height.max(R::select(brink, mean, R::zero())).min(most)
    }
}

/// The same within one body of water.
#[inline(always)]
pub fn open_face_depth<R: Real>(mean: R, height: R) -> R {
    height.max(R::zero()).min(mean * DEEPEST_FACE[0])
}
