//! The bed under the faces of a line.

use crate::numbers::columns::{Columns, GHOSTS};
use crate::numbers::lanes::{Real, groups};
use crate::numbers::state::State;
use crate::setup::profile::Profile;
use crate::setup::relief::Relief;

pub struct Ground {
    relief: Relief,
    /// The piece of the relief at which each face last was.
    near: Vec<usize>,
    /// For each face in this step: the length of its sweep, where that starts, and the mean of the
    /// ground there.
    pub sweeps: Columns,
    /// The bed that the stages give it.
    pub beds: Columns,
    /// Whether that is higher than the true one at any face that moves.
    pub is_raised: bool,
}

/// That column of the sweeps.
pub const MEAN: usize = 2;

impl Ground {
    pub fn new(profile: &Profile, cells: usize) -> Self {
        let mut sweeps = Columns::new(3, cells);
        sweeps.column_mut(0).fill(f64::INFINITY);
        let (relief, near) = (Relief::new(profile), vec![0; cells + 1]);
        Self { relief, near, sweeps, beds: Columns::new(1, cells), is_raised: false }
    }

    /// Finds what each face sweeps between these edges.
    #[inline(always)]
    pub fn sweep<R: Real>(&mut self, old: &[f64], new: &[f64]) {
        let Self { relief, near, sweeps, .. } = self;
        for point in groups::<R>(0..old.len()) {
            let (face, edges) = (point + GHOSTS, [&old[point..], &new[point..]]);
            let (State([length, start]), from, to) =
                (sweeps.load::<R, 2>(face), R::load(edges[0]), R::load(edges[1]));
            // Faces that stay where they were at rest keep their means.
            if !R::all((length.abs() + (from - start).abs() + (to - from).abs()).le(R::zero())) {
                sweeps.store(face, State([to - from, from]));
                relief.means::<R>(edges, &mut near[point..], &mut sweeps.column_mut(MEAN)[face..]);
            }
        }
    }
}
