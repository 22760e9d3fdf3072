//! The parts of Algorithm 1 on a line: the mesh velocity, Δt, and one Runge-Kutta stage.

use super::dimension::LineStepper;
use super::level::LineArrays;
use super::mesh::input::MeshInput;
use super::mesh::mover::Mover;
use super::observer::Observer;
use super::seam::Seam;
use super::stage::arrays::Stage;
use super::surroundings::Surroundings;
use crate::equations::any::recover;
use crate::equations::equation::Equation;
use crate::equations::law::Visitor;
use crate::equations::shallow_water::ShallowWater;
use crate::numbers::vectorised::vectorised;
use crate::run::algorithm::{Algorithm, Step, Stepper};
use crate::run::cause::Failure;
use crate::run::dimension::Line;
use crate::run::snapshot::Snapshot;
use crate::run::stillness::Stillness;
use crate::scheme::flux::NumericalFlux;
use crate::scheme::runge_kutta::RungeKuttaStage;
use crate::setup::extras;
use crate::setup::method::{Method, Monitor};
use crate::setup::problem::Problem;
use std::sync::OnceLock;

struct Scheme<E, const M: usize> {
    stage: Stage<E, M>,
    setting: Setting,
}

/// All of a [`Scheme`] that is the same for every equation.
struct Setting {
    mover: Mover,
    seam: Option<Seam>,
    surroundings: Option<Surroundings>,
    stillness: Option<Stillness>,
    /// The share of a cell that the fastest wave may cross in a step on a fixed mesh.
    fixed_mesh_cfl: f64,
    /// Those of adapting the first mesh.
    rounds_done: usize,
    method: Method,
    problem: Problem,
}

impl Setting {
    #[inline(never)]
    fn adapt(&mut self, input: &MeshInput, now: &LineArrays, next: &mut LineArrays) {
        next.mesh.copy_from(&now.mesh);
        self.mover.adapt_first_mesh(input, &mut next.mesh, &mut next.edges);
        if let (Some(seam), [first, .., last]) = (self.seam, &mut next.edges[..]) {
            [*first, *last] = seam.ends(*first);
        }
        self.rounds_done += 1;
    }
}

impl<E: Equation<M>, const M: usize> Stepper<Line> for Scheme<E, M> {
    fn prepare(&mut self, level: &mut Snapshot, scratch: &mut Snapshot) -> f64 {
        let (Self { stage, setting }, now, next) =
            (&mut *self, &mut level.arrays, &mut scratch.arrays);
        let input = stage.mesh_input(&now.edges, 0, setting.mover.reads_fields());
        setting.adapt(&input, now, next);
        std::mem::swap(&mut now.mesh, &mut next.mesh);
        std::mem::swap(&mut now.edges, &mut next.edges);
        level.average_initial_data(&setting.problem);
        self.load(level);
        self.setting.rounds_done as f64 / Mover::first_mesh_rounds(&self.setting.method) as f64
    }

    #[inline(never)]
    fn load(&mut self, level: &Snapshot) {
        self.stage.set_beyond(level.arrays.beyond, level.data_time());
        self.stage.load(level.edges(), &level.arrays.averages);
    }

    fn renumber(&mut self, level: &mut Snapshot) {
        if self.setting.seam.is_some_and(|seam| seam.renumber(&mut level.arrays)) {
            self.load(level);
        }
    }

    fn plan(&mut self, now: &Snapshot, next: &mut Snapshot) -> f64 {
        let Self {
            stage,
            setting: Setting { mover, seam, surroundings, stillness, method, problem, .. },
        } = self;
        if let Some(surroundings) = surroundings {
            surroundings.advance(now, &mut next.arrays);
        }
        let (cfl, end_time) = (method.target_cfl(), problem.end_time());
        let memory = &mut next.arrays.mesh;
        memory.copy_from(&now.arrays.mesh);
        let steered = mover.is_due(now.steps).then(|| stage.pace(cfl, end_time));
        if let Some(pace) = steered {
            mover.steer(
                &stage.mesh_input(now.edges(), now.steps, mover.reads_fields()),
                memory,
                pace,
            );
            if method.clamp {
                memory.clamp(pace.top_speed);
            }
            if stillness
                .as_mut()
                .is_some_and(|stillness| stillness.holds(&*now.equation, &now.arrays))
            {
                memory.velocities.fill(0.0);
            }
        }
        let mut step = match mover.longest_step(memory) {
            Some(longest) => stage.largest_step(&memory.velocities, cfl).min(longest),
            None => {
                steered
                    .unwrap_or_else(|| stage.pace(self.setting.fixed_mesh_cfl, end_time))
                    .conventional_step
            }
        };
        let (left, velocities) = (end_time - now.time, &mut memory.velocities);
        if seam.is_some_and(|seam| seam.land(now.edges(), left, step, velocities)) {
            step = step.min(stage.largest_step(velocities, cfl));
        }
        match stage.is_round() {
            true => step.min(stage.largest_shell_step(now.edges(), velocities, cfl)),
            false => step,
        }
    }

    fn move_mesh(&mut self, step: &mut Step<Line>) {
        let (Self { stage, setting }, now, dt) = (self, step.now, step.dt);
        let is_last = step.next.time >= setting.problem.end_time();
        let LineArrays { edges, turns, mesh: memory, beyond, .. } = &mut step.next.arrays;
        // Lax-Wendroff's one flux belongs to the middle of the step.
        let lead = if setting.method.flux == NumericalFlux::LaxWendroff { 0.5 * dt } else { 0.0 };
        stage.set_beyond(*beyond, now.data_time() + lead);
        stage.entropy_floor = step.entropy_floor;
        *turns = now.turns();
        let ends = setting.seam.map(|seam| match is_last {
            false => seam.ends(now.edges()[0] + memory.velocities[0] * dt),
            true => seam.home(),
        });
        vectorised!(stage, move_edges(now.edges(), &memory.velocities, ends, edges, dt));
        if const { E::WAVES < M } {
            vectorised!(stage, lay_beds([now.edges(), edges]));
        }
    }

    fn stages(&self) -> &'static [RungeKuttaStage] {
        self.setting.method.stages()
    }

    fn take_stage(&mut self, step: &mut Step<Line>, index: usize) -> Result<(), Failure> {
        let (rk, stage) = (&self.stages()[index], &mut self.stage);
        let Step { now, ref mut next, dt, ref mut observer, .. } = *step;
        if !stage.begin(rk, dt) {
            return Err(Failure::TooLong);
        }
        stage.find_face_values();
        if stage.find_fluxes(dt) > self.setting.method.stage_cfl_limit() {
            return Err(Failure::TooLong);
        }
        match stage.has_scalar_terms() {
            true => stage.update_scalar_sub_cells(),
            false => vectorised!(stage, update_sub_cells()),
        }
        stage.limit(|face, theta, changes| observer.limited(next, index, face, theta, changes));
        observer.updated(next, stage, rk.flux_weight, dt);
        stage.average(rk, &now.arrays.averages, dt);
        observer.averaged(stage);
        let reached = if rk.span[1] < 1.0 { now.time + rk.span[1] * dt } else { next.time };
        stage.hold_inflows(now.epoch + reached);
        next.tally.note_margins(stage.check().map_err(Failure::BrokeDown)?);
        Ok(())
    }

    fn least_entropy(&mut self) -> f64 {
        vectorised!(&mut self.stage, least_entropy())
    }

    fn accept(&mut self, Step { next, .. }: &mut Step<Line>) {
        self.stage.measure(next.edges());
        if const { E::WAVES < M } && self.stage.settle_beds() {
            self.stage.survey();
        }
        next.arrays.averages.copy_from(self.stage.averages());
        let [a, b] = self.setting.problem.domain();
        if self
            .stage
            .loans()
            .is_some_and(|loans| next.repay(loans, (b - a) / self.setting.method.cells as f64))
        {
            self.stage.load(next.edges(), &next.arrays.averages);
        }
    }

    fn fastest_cell(&self, _now: &Snapshot) -> usize {
        self.stage.fastest_cell()
    }
}

impl<E: Equation<M>, const M: usize> LineStepper for Scheme<E, M> {
    fn monitor(&mut self, now: &Snapshot) -> Vec<f64> {
        let mover = &mut self.setting.mover;
        let input = self.stage.mesh_input(now.edges(), now.steps, mover.reads_fields());
        mover.monitor(&input, &now.arrays.mesh)
    }
}

/// Algorithm 1 for a problem's equation.
pub fn algorithm(
    problem: &Problem,
    method: &Method,
    surroundings: Option<Surroundings>,
) -> Algorithm<Line> {
    assert!(extras::included() || !problem.gravity.acts(), "this module has no gravity");
    let seam = Seam::of(problem, method);
    // Only a scalar's smooth extrema lie on its bounds.
    let clipped = problem.equation.is_scalar()
        && method.clips_smooth_extrema()
        && problem.profile.is_smooth();
    // At a shore every wave makes a front.
    let steepens = problem.equation.steepens_every_wave() || problem.has_shore();
    let [a, b] = problem.domain();
    let setting = Setting {
        mover: Mover::new(method, steepens, seam.map(|seam| seam.landmark)),
        seam,
        surroundings,
        stillness: Stillness::of(&*problem.equation, problem.gravity, b - a)
            .filter(|_| method.monitor != Monitor::Random),
        fixed_mesh_cfl: match clipped {
            true => method.target_cfl().min(Method::ACCURACY_PRESERVING_CFL),
            false => method.target_cfl(),
        },
        rounds_done: 0,
        method: method.clone(),
        problem: problem.clone(),
    };
    Algorithm::new(problem.law().visit(setting), Observer::new(method), method, problem.end_time())
}

impl Visitor for Setting {
    type Output = Box<dyn LineStepper>;

    fn visit<E: Equation<M>, const M: usize>(self, _unfitted: E) -> Self::Output {
        let equation = recover::<E, M>(&*self.problem.equation).expect("the equation of its law");
        Box::new(Scheme { stage: Stage::new(equation, &self.problem, &self.method), setting: self })
    }

    fn visit_bed(self, unfitted: ShallowWater<3, true>) -> Self::Output {
        if cfg!(not(target_arch = "wasm32")) {
            include_extras();
        }
        OVER_BED.get().expect("this module has no beds")(self, unfitted)
    }
}

type BedScheme = fn(Setting, ShallowWater<3, true>) -> Box<dyn LineStepper>;
static OVER_BED: OnceLock<BedScheme> = OnceLock::new();

/// A wasm module must call this before it solves on a line over a bed, under gravity, with
/// viscosity, or with the flux of Lax-Wendroff, HLL, Roe or Godunov. One that never does is linked
/// without those.
pub fn include_extras() {
    extras::include();
    OVER_BED.get_or_init(|| Setting::visit);
}
