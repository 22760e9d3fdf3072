//! `step_cost [all:]LINK…`: the median nanoseconds per cell and step of runs, one line each, without
//! the first mesh. `all:` gives a run in the plane all cores. The runs take turns, so that a change
//! in the machine's speed hits all alike.

use shockmesh_scenario::link::Settings;
use shockmesh_scenario::{Scenario, plane};
use shockmesh_solver::{Solvable, Solver};
use std::error::Error;
use std::time::Instant;

const ROUNDS: usize = 15;
/// The cell updates of one turn.
const TURN: usize = 500_000;

/// Takes a turn, and returns its cost.
type Turn = Box<dyn FnMut() -> Result<f64, Box<dyn Error>>>;

fn turns<D: Solvable>(mut solver: Solver<D>, cells: usize) -> Turn {
    while !solver.prepare() {}
    let (first, steps) = (solver.snapshot().clone(), TURN.div_ceil(cells));
    Box::new(move || {
        let start = Instant::now();
        for _ in 0..steps {
            if solver.finished() {
                solver.restore(&first);
            }
            solver.step()?;
        }
        Ok(1e9 * start.elapsed().as_secs_f64() / (steps * cells) as f64)
    })
}

fn run(argument: &str) -> Result<Turn, Box<dyn Error>> {
    let shared = argument.strip_prefix("all:");
    let link = shared.unwrap_or(argument);
    if !Settings::read(link)?.is_plane() {
        let scenario = Scenario::read(link)?;
        return Ok(turns(scenario.solver(), scenario.cell_count()));
    }
    let scenario = plane::Scenario::read(link)?;
    let mut solver = scenario.solver();
    if shared.is_some() {
        solver.use_all_cores();
    }
    Ok(turns(solver, scenario.cell_count()))
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut runs = Vec::new();
    for argument in std::env::args().skip(1) {
        runs.push((run(&argument)?, Vec::new()));
    }
    for _ in 0..ROUNDS {
        for (turn, costs) in &mut runs {
            costs.push(turn()?);
        }
    }
    for (_, mut costs) in runs {
        costs.sort_by(f64::total_cmp);
        println!("{}", costs[ROUNDS / 2]);
    }
    Ok(())
}
