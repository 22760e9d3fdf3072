//! The arrays of a stage, and the sweeps over them.

use super::band::Band;
use super::bed::Ground;
use super::beyond::far_state;
use super::cells::{self, Cells, STATE, THETA};
use super::diagnostics::Diagnostics;
use super::gravity::Weight;
use super::images::Seen;
use super::input::{Input, Substep};
use super::offsets::Offsets;
use super::solids::Solids;
use super::{ghosts, update};
use crate::equations::equation::Equation;
use crate::equations::planar::Planar;
use crate::numbers::lanes::{Real, groups};
use crate::numbers::sheet::Sheet;
use crate::numbers::state::State;
use crate::numbers::threads::Threads;
use crate::plane::level::arrays::PlaneArrays;
use crate::plane::level::grid::Grid;
use crate::plane::level::reports::StageReport;
use crate::plane::setup::field::{Field, Velocity};
use crate::plane::setup::means::Integrand;
use crate::plane::setup::problem::Problem;
use crate::plane::setup::touch::Touch;
use crate::run::cause::{Cause, Culprit, is_broken};
use crate::setup::method::Method;

/// A band repeats the work of up to two of its neighbours' rows, so it is at least this high.
const LOWEST_BAND: usize = 16;
/// The cells that are worth a thread, in values of a plain pass.
const WEIGHT_OF_A_CELL: usize = 8;

pub struct Stage<P, const M: usize> {
    current: Current<P, M>,
    /// The state beyond each side, where it is known.
    beyond: [Option<State<f64, M>>; 4],
    /// The cells that a sweep writes.
    spare: Sheet,
    threads: Threads,
    bands: Vec<Band<M>>,
    pub diagnostics: Vec<Diagnostics>,
}

/// What a sweep reads.
struct Current<P, const M: usize> {
    equation: P,
    problem: Problem,
    method: Method,
    cells: Sheet,
    offsets: Option<Offsets>,
    /// At each node, a velocity field's two values, and x and y.
    velocity_field: Option<Sheet>,
    ground: Option<Ground>,
    weight: Option<Weight>,
    solids: Option<Solids>,
}

impl<P, const M: usize> Current<P, M> {
    fn input<'a>(&'a self, substep: Substep<'a>) -> Input<'a, P, M> {
        Input {
            substep,
            equation: &self.equation,
            method: &self.method,
            has_jumps: self.problem.has_jumps,
            grid: substep.old.grid,
            cells: &self.cells,
            offsets: self.offsets.as_ref(),
            velocity_field: self.problem.velocity().zip(self.velocity_field.as_ref()),
            beds: self.ground.as_ref().map(|ground| &ground.faces),
            weight: self.weight.as_ref().map(|weight| {
                let images = self.solids.as_ref().and_then(|solids| solids.head_images.as_ref());
                (weight.gravity, Seen { sheet: &weight.heads, images })
            }),
            solids: self.solids.as_ref(),
        }
    }
}

impl<P: Planar<M>, const M: usize> Stage<P, M> {
    pub fn new(equation: P, problem: &Problem, method: &Method, first: &PlaneArrays) -> Self {
        let grid = first.grid;
        let (size @ [nx, ny], weight) = (grid.cells, Weight::new(problem, grid.cells));
        let components = cells::components::<P, M>() + usize::from(weight.is_some());
        let cells = Sheet::new(components, size);
        let constants = problem.continuation().constants;
        let far = |side| far_state::<P::Equation, M>(constants[side], problem.boundaries(), side);
        Self {
            beyond: [0, 1, 2, 3].map(far),
            spare: cells.clone(),
            current: Current {
                equation,
                problem: problem.clone(),
                method: method.clone(),
                cells,
                offsets: method.moving.then(|| Offsets::new(size)),
                velocity_field: problem.velocity().map(|_| Sheet::new(4, [nx + 1, ny + 1])),
                ground: (P::Equation::WAVES < M).then(|| Ground::new(problem, grid)),
                solids: Solids::new(first, components, weight.is_some()),
                weight,
            },
            threads: Threads::ONE,
            bands: vec![Band::new(nx)],
            diagnostics: vec![Diagnostics::default(); ny],
        }
    }

    pub fn equation_mut(&mut self) -> &mut P {
        &mut self.current.equation
    }

    pub fn use_threads(&mut self, threads: Threads) {
        let [nx, ny] = self.current.cells.size();
        let bands = threads.worth(nx * ny * WEIGHT_OF_A_CELL).min(ny.div_ceil(LOWEST_BAND));
        self.threads = threads;
        self.bands.resize_with(bands, || Band::new(nx));
    }

    fn band_height(&self) -> usize {
        self.diagnostics.len().div_ceil(self.bands.len())
    }

    /// Starts from this level's averages.
    #[inline(always)]
    pub fn load<R: Real>(&mut self, level: &PlaneArrays) {
        assert!(level.grid.cells == self.current.cells.size() && level.components == M);
        let nx = level.grid.cells[0];
        for (j, diagnostics) in self.diagnostics.iter_mut().enumerate() {
            let mut row = self.current.cells.line_mut(j, [0, 0]);
            for i in groups::<R>(0..nx) {
                row.from(STATE).store(i, level.averages.row(j).load::<R, M>(i));
            }
            *diagnostics = Diagnostics::default();
            update::survey::<R, P, M>(&self.current.equation, nx, row, diagnostics);
        }
    }

    /// Hands the averages and θ to a level.
    #[inline(always)]
    pub fn store<R: Real>(&mut self, level: &mut PlaneArrays) {
        if let Some(solids) = &self.current.solids {
            solids.copy_donors(&mut self.current.cells, cells::components::<P, M>() - STATE);
        }
        let cells = &self.current.cells;
        level.averages.each_row::<R>(
            self.threads,
            #[inline(always)]
            |j, mut row| {
                let (states, thetas) = (cells.row(j).from(STATE), cells.row(j).from(THETA));
                for i in groups::<R>(0..cells.size()[0]) {
                    row.store(i, states.load::<R, M>(i));
                    row.from(M).store(i, State([thetas.at::<R>(i)]));
                }
            },
        );
    }

    /// The least entropy of any cell.
    #[inline(always)]
    pub fn least_entropy<R: Real>(&self) -> f64 {
        let ([nx, ny], mut least) = (self.current.cells.size(), R::splat(f64::INFINITY));
        for j in 0..ny {
            let states = self.current.cells.row(j).from(STATE);
            for i in groups::<R>(0..nx) {
                let Some(entropy) =
                    self.current.equation.equation().entropy(states.load::<R, M>(i))
                else {
                    break;
                };
                least = least.min(entropy);
            }
        }
        least.least()
    }

    /// What each cell owes after the last stage, under gravity.
    pub fn loans(&self) -> Option<impl Iterator<Item = f64>> {
        self.current.weight.as_ref()?;
        Some(self.current.cells.entries(cells::components::<P, M>()))
    }

    /// Makes the bed that of this problem after these touches.
    pub fn raise_land(&mut self, problem: &Problem, touches: &[Touch]) {
        if let Some(ground) = &mut self.current.ground {
            ground.relief.follow(problem, touches);
        }
    }

    /// Gives each face its bed for the step of which this is the first stage.
    #[inline(always)]
    pub fn lay_beds<R: Real>(&mut self, substep: Substep) {
        self.surround::<R>(substep);
        if let Some(ground) = &mut self.current.ground {
            ground.lay::<R, P, M>(
                &self.current.equation,
                &self.current.cells,
                substep,
                self.threads,
            );
        }
    }

    /// Brings a level that was just stored nearer to the true bed. Returns whether it has changed.
    #[inline(always)]
    pub fn settle_beds<R: Real>(&mut self, level: &mut PlaneArrays, step: u64) -> bool {
        let Current { ground, equation, .. } = &mut self.current;
        let Some((ground, basin)) = ground.as_mut().zip(equation.equation().basin()) else {
            return false;
        };
        ground.settle::<R, M>(level, step, basin.gravity, self.threads)
    }

    /// Evaluates all that lies around the cells at the start of a stage.
    #[inline(always)]
    fn surround<R: Real>(&mut self, substep: Substep) {
        let Current { equation, cells, weight, solids, .. } = &mut self.current;
        if const { P::Equation::ENERGY.is_some() }
            && let Some(weight) = weight
        {
            weight.find_heads::<R, P::Equation, M>(
                equation.equation(),
                cells,
                substep,
                self.threads,
            );
            if let Some(solids) = solids {
                for [i, j] in solids.blocked() {
                    weight.heads.line_mut(j, [0, 0]).store(i, State([0.0; 4]));
                }
                solids.look_at_heads(&weight.heads);
            }
        }
        self.find_ghosts_and_velocities(substep);
        if let Some((solids, k)) = self.current.solids.as_mut().zip(P::Equation::MOMENTUM) {
            solids.look(&self.current.cells, [STATE + k, STATE + M + k], &|wall| {
                substep.normal(wall)
            });
        }
    }

    fn find_ghosts_and_velocities(&mut self, substep: Substep) {
        let data: [&dyn Integrand; 2] =
            [&*self.current.problem.data, self.current.problem.continuation()];
        let weight = self.current.weight.as_ref();
        ghosts::fill(
            &self.current.equation,
            data,
            &self.beyond,
            weight,
            substep,
            &mut self.current.cells,
        );
        let (Some(velocity), Some(nodes)) =
            (self.current.problem.velocity(), &mut self.current.velocity_field)
        else {
            return;
        };
        let fields = match velocity {
            Velocity::Components(fields) => &fields[..],
            Velocity::Stream(field) => std::slice::from_ref(field),
        };
        let (old, count) = (substep.old, nodes.size()[0]);
        nodes.each_row::<f64>(self.threads, |j, mut row| {
            let [first, second, x, y] = row.plain(count);
            let (shifts, velocities) = (old.shifts.row(j), substep.velocities.row(j));
            for i in 0..count {
                [x[i], y[i]] = old
                    .grid
                    .position([i, j], shifts.load(i) + velocities.load(i) * substep.elapsed());
            }
            for (field, values) in fields.iter().zip([first, second]) {
                evaluate(field, [x, y], substep.time + substep.elapsed(), old.grid.spacing, values);
            }
        });
    }

    /// The longest Euler step at the Courant number that is aimed for, and the fastest wave. A
    /// shrinking cell is smallest after `reach` such steps.
    #[inline(always)]
    pub fn plan<R: Real>(&mut self, substep: Substep, reach: f64) -> [f64; 2] {
        self.surround::<R>(substep);
        if let Some(offsets) = &mut self.current.offsets {
            offsets.measure::<R>(substep.old.grid, &substep.old.shifts, self.threads);
            if let Some(solids) = &self.current.solids {
                offsets.forget(solids.blocked().chain(solids.beside.iter().copied()));
            }
        }
        let (height, input) = (self.band_height(), self.current.input(substep));
        Threads::run::<f64, _>(
            self.bands.iter_mut().zip(self.diagnostics.chunks_mut(height)).enumerate(),
            |(index, (band, diagnostics))| {
                band.plan::<R, P>(&input, index * height, reach, diagnostics);
            },
        );
        [1.0 / self.greatest(|row| row.courant), self.greatest(|row| row.top_speed)]
    }

    /// Takes a stage, and returns its largest Courant number.
    #[inline(always)]
    pub fn advance<R: Real>(&mut self, substep: Substep) -> f64 {
        self.surround::<R>(substep);
        let (height, input) = (self.band_height(), self.current.input(substep));
        let jobs = self
            .bands
            .iter_mut()
            .zip(self.spare.bands(height))
            .zip(self.diagnostics.chunks_mut(height));
        Threads::run::<f64, _>(jobs, |((band, rows), diagnostics)| {
            band.sweep::<R, P>(&input, rows, diagnostics)
        });
        std::mem::swap(&mut self.current.cells, &mut self.spare);
        self.greatest(|row| row.courant)
    }

    fn greatest(&self, of: impl Fn(&Diagnostics) -> f64) -> f64 {
        self.diagnostics.iter().map(of).fold(0.0, f64::max)
    }

    /// The report on the watched cell in the last stage.
    pub fn take_report(&mut self) -> Option<StageReport> {
        self.bands.iter_mut().find_map(|band| band.inspector.report.take())
    }

    /// The first cell that ends the run, if any does.
    pub fn culprit(&self, grid: Grid) -> Option<Culprit> {
        let bounds = P::Equation::BOUNDS;
        let broken = |margin: &dyn Fn(usize) -> f64| {
            (0..bounds.len())
                .find(|&bound| is_broken(bounds[bound], margin(bound), self.current.method.limiter))
        };
        let j = self
            .diagnostics
            .iter()
            .position(|row| !row.finite || broken(&|bound| row.margins[bound]).is_some())?;
        let nx = self.current.cells.size()[0];
        let culprit = (0..nx).find_map(|i| {
            let cell = Cells::<M>::of(self.current.cells.row(j)).load::<f64, P>(i);
            match broken(&|bound| self.current.equation.equation().margin(bound, cell.state)) {
                Some(bound) => {
                    Some((grid.number([i, j]), bounds[bound].quantity, Cause::OutOfBounds))
                }
                None if cell.primitives.finite() && cell.speeds.finite() => None,
                None => Some((grid.number([i, j]), "wave speed", Cause::NotFinite)),
            }
        });
        Some(culprit.unwrap_or((grid.number([0, j]), "wave speed", Cause::NotFinite)))
    }
}

/// A field at some nodes. Where it has no value, as x/r at the origin, it is read just beside.
fn evaluate(field: &Field, [x, y]: [&[f64]; 2], time: f64, spacing: [f64; 2], values: &mut [f64]) {
    field(x, y, time, values);
    for i in 0..values.len() {
        for side in [1e-3, -1e-3] {
            if !values[i].is_finite() {
                field(
                    &[x[i] + side * spacing[0]],
                    &[y[i] + side * spacing[1]],
                    time,
                    &mut values[i..=i],
                );
            }
        }
    }
}
