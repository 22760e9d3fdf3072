//! Reading a link in two dimensions.

use super::{cells::cells, problem::problem, touches::touches, view::View};
use crate::link::{Refusal, Settings};
use crate::setup::dimension::Setup;
use crate::setup::sampling::Sampling;
use shockmesh_solver::plane::{Problem, Solver, validate};
use shockmesh_solver::{Invalid, Method, Part, Plane};

pub type Scenario = crate::setup::scenario::Scenario<Plane>;

impl Setup for Plane {
    type Problem = Problem;
    type View = View;
    const AXES: usize = 2;
    const WRONG_DOMAIN: &str = "two dimensions need four numbers: x0,x1,y0,y1";

    fn problem(settings: &Settings, sampling: &Sampling) -> Result<Problem, Refusal> {
        problem(settings, sampling)
    }

    fn touched(settings: &Settings, problem: Problem) -> Result<Problem, Refusal> {
        let touches =
            touches(settings, &problem).map_err(|reason| Refusal::new("touch", reason))?;
        Ok(problem.with_touches(touches))
    }

    fn cells(
        settings: &Settings,
        problem: &Problem,
        method: &Method,
    ) -> Result<[usize; 2], Invalid> {
        let cells = cells(settings);
        validate(method, cells)?;
        // An eraser may leave slivers, or nothing. A notice tells of that.
        let is_erased = settings.text("walls").contains("erase");
        let misfit =
            problem.misfit(cells).filter(|misfit| !is_erased || misfit.part == Part::Filled);
        misfit.map_or(Ok(cells), Err)
    }

    fn view(settings: &Settings, problem: &Problem, cells: [usize; 2]) -> Result<View, Refusal> {
        View::new(settings, problem, cells)
    }

    fn solver(problem: &Problem, method: &Method, cells: [usize; 2]) -> Result<Solver, Invalid> {
        Solver::on_grid(problem, method, cells)
    }
}

impl Scenario {
    pub fn is_touched(&self) -> bool {
        !self.problem.touches().is_empty()
    }

    /// Refuses a mesh that the solver takes, but the page has no room for.
    pub fn within(&self, most_cells: usize) -> Result<(), Refusal> {
        let ([nx, ny], side) = (self.cells, most_cells.isqrt());
        if nx * ny <= most_cells {
            return Ok(());
        }
        let fix = "lower n, or use the command line";
        let reason = format!(
            "the page takes as many cells as {side} × {side}, but this is {nx} × {ny}; {fix}"
        );
        Err(Refusal::new("n", reason))
    }
}
