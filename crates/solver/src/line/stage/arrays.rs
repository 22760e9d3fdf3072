//! The arrays of a stage. Only this folder sees them.

use super::ground::Ground;
use crate::equations::equation::Equation;
use crate::equations::face::{Fan, Flow, Side};
use crate::line::beyond::Beyond;
use crate::line::inflow_ends::InflowEnds;
use crate::line::shells::Shells;
use crate::numbers::columns::{Columns, GHOSTS};
use crate::numbers::lanes::Real;
use crate::scheme::flux::NumericalFlux;
use crate::scheme::reconstruction::Reconstruction;
use crate::setup::boundary::Boundary;
use crate::setup::method::Method;
use crate::setup::problem::Problem;
use std::ops::Range;

/// The arrays that a stage fills. They are allocated once.
pub struct Stage<E, const M: usize> {
    pub(super) equation: E,
    pub(super) boundaries: [Boundary; 2],
    pub(super) beyond: Beyond,
    pub(super) inflow: Option<Box<InflowEnds>>,
    pub(super) reconstruction: Reconstruction,
    pub(super) flux: NumericalFlux,
    pub(super) viscosity: f64,
    pub(super) limiter: bool,
    pub(super) as_published: bool,
    /// Whether the data are jumps in density alone, which have no smooth extremum to spare.
    pub(super) only_contacts: bool,
    /// What the limiter holds the entropy to, in a step that guards it.
    pub entropy_floor: Option<f64>,
    /// The cell averages that the stage starts from, and their [`Flow`].
    pub(super) averages: Columns,
    pub(super) flows: Columns,
    /// Each cell's width at the old time level, and its change over the step.
    pub(super) growth: Columns,
    /// Δx at the start of the stage, and 2λ = 2Δt/(Δx + Δt·Δω).
    pub(super) widths: Columns,
    pub(super) ratios: Columns,
    /// The velocity of each face. A face shares its slot with the cell to its right.
    pub(super) omega: Columns,
    /// The reconstructed values at each cell's west and east face.
    pub(super) faces: [Columns; 2],
    /// The integral of u q_x over each half of a cell, for an advected component q.
    pub(super) transport: Columns,
    /// The high-order flux as the left cell sees it, and from the right its one component that
    /// may differ: an advected one, or the momentum over a bed.
    pub(super) fluxes: Columns,
    pub(super) right_flux: Columns,
    /// The updated west and east sub-cell states.
    pub(super) sub_cells: [Columns; 2],
    /// Room for every group of faces; the first `suspect_count` may need the limiter.
    pub(super) suspects: Vec<Range<usize>>,
    pub(super) suspect_count: usize,
    /// The α of the global Lax-Friedrichs flux.
    pub(super) alpha: f64,
    /// In a round geometry, what stands in for the widths. It has no rows otherwise.
    pub(super) shells: Shells,
    /// Lax-Wendroff's state at each face, half a step on. All else uses it as scratch.
    pub(super) midway: Columns,
    /// What the mesh mover reads besides the averages.
    pub(super) derived: Columns,
    pub(super) ground: Option<Ground>,
    pub(super) weight: Option<Weight>,
}

/// What gravity needs in each cell.
pub(super) struct Weight {
    pub gravity: f64,
    pub closed: bool,
    pub balanced: bool,
    /// The hydrostatic pressure at the west and east face less its mean, and that mean.
    pub heads: Columns,
    /// The energy that the stages so far have lent, and room for the next one's.
    pub loans: [Columns; 2],
}

impl<E: Equation<M>, const M: usize> Stage<E, M> {
    pub fn new(mut equation: E, problem: &Problem, method: &Method) -> Self {
        equation.suit(method.treatment());
        let columns = |components| Columns::new(components, method.cells);
        Self {
            beyond: [None; 2],
            inflow: InflowEnds::new(problem, method.cells),
            equation,
            boundaries: problem.boundaries(),
            reconstruction: method.reconstruction,
            // Water has no contact, so over a bed these two are one.
            flux: match method.flux {
                NumericalFlux::Hll if E::WAVES < M => NumericalFlux::Hllc,
                flux => flux,
            },
            viscosity: problem.viscosity,
            limiter: method.limiter,
            as_published: method.as_published,
            only_contacts: method.treatment().sharp_interfaces
                && problem.profile.is_piecewise_constant()
                && problem.ranges()[1..].iter().all(|[least, greatest]| least == greatest),
            entropy_floor: None,
            averages: columns(M),
            flows: columns(3),
            widths: columns(1),
            ratios: columns(1),
            omega: columns(1),
            faces: [columns(M), columns(M)],
            transport: columns(2),
            sub_cells: [columns(M), columns(M)],
            growth: columns(2),
            fluxes: columns(M),
            right_flux: columns(1),
            suspects: vec![0..0; method.cells + 1],
            suspect_count: 0,
            alpha: 0.0,
            shells: Shells::new(problem.geometry(), method.cells),
            midway: columns(M),
            derived: columns(M),
            ground: (E::WAVES < M).then(|| Ground::new(&problem.profile, method.cells)),
            weight: (E::ENERGY.is_some() && problem.gravity.acts()).then(|| Weight {
                gravity: problem.gravity(),
                closed: problem.gravity.closed,
                balanced: method.balanced,
                heads: columns(3),
                loans: [1; 2].map(columns),
            }),
        }
    }

    /// Lets the compiler make one bounds check and one stride serve all arrays in a loop.
    #[inline(always)]
    pub(super) fn assert_shapes(&self) {
        let ([west, east], [west_half, east_half]) = (&self.faces, &self.sub_cells);
        let expect =
            |columns: &Columns, components| columns.assert_shape(components, &self.averages);
        expect(&self.averages, M);
        expect(&self.fluxes, M);
        expect(west, M);
        expect(east, M);
        expect(west_half, M);
        expect(east_half, M);
        expect(&self.flows, 3);
        expect(&self.growth, 2);
        expect(&self.ratios, 1);
        expect(&self.omega, 1);
    }

    /// The bed that the stages give a face.
    #[inline(always)]
    pub(super) fn face_bed<R: Real>(&self, face: usize) -> R {
        let Some(ground) = &self.ground else { return R::zero() };
        ground.beds.load::<R, 1>(face)[0]
    }

    /// The slots of all faces, the two at the ends included.
    #[inline(always)]
    pub(super) fn face_slots(&self) -> Range<usize> {
        GHOSTS..self.averages.interior().end + 1
    }

    #[inline(always)]
    pub(super) fn side<R: Real>(&self, slot: usize) -> Side<R, M> {
        Side { state: self.averages.load(slot), flow: Flow::unpack(self.flows.load(slot)) }
    }

    #[inline(always)]
    pub(super) fn wave_fan<R: Real>(&self, face: usize) -> Fan<R> {
        self.equation.fan(self.side(face - 1), self.side(face))
    }

    /// The fan of the first-order Lax-Friedrichs flux.
    #[inline(always)]
    pub(super) fn low_order_fan<R: Real>(
        &self,
        kind: NumericalFlux,
        waves: Fan<R>,
        omega: R,
    ) -> Fan<R> {
        kind.low_order_fan::<R, E, M>(waves, omega, self.alpha)
    }

    /// Sets the states beyond the outflow ends, and those that inflow ends hold at this time.
    pub fn set_beyond(&mut self, beyond: Beyond, time: f64) {
        self.beyond = beyond;
        self.hold_inflows(time);
    }

    pub fn hold_inflows(&mut self, time: f64) {
        if let Some(inflow) = &self.inflow {
            inflow.hold(&mut self.beyond, time);
        }
    }

    pub fn averages(&self) -> &Columns {
        &self.averages
    }
}
