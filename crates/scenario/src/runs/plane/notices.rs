//! What the user should know about a run in the plane that goes ahead all the same.

use crate::setup::plane::field::value;
use crate::setup::plane::scenario::Scenario;
use shockmesh_solver::Part;
use shockmesh_solver::plane::{Field, Problem, Velocity};

/// Points along each side at which a velocity is looked at.
const LOOKS: usize = 12;

/// What its data tell before the run.
pub fn data_notices(scenario: &Scenario) -> Vec<String> {
    let problem = &scenario.problem;
    let mut notices = Vec::new();
    if let Some(Velocity::Components(velocity)) = problem.velocity() {
        let linear = |key| scenario.settings.formula(key).degree(&["x", "y"]) <= 1.0;
        if diverges(velocity, problem) {
            notices.push("This velocity has a divergence. It carries u along unchanged while it squeezes or spreads it, so the total of u is not conserved.".into());
        } else if !(linear("a") && linear("b")) {
            notices.push("With a and b the total of u is conserved only as well as the mesh resolves them. A stream function psi conserves it to rounding.".into());
        }
    }
    if let Some(misfit) = problem.misfit(scenario.cells).filter(|misfit| misfit.part == Part::Leak)
    {
        notices.push(format!("Of the solid that is left, {}.", misfit.reason));
    }
    if problem.ranges().iter().all(|[least, greatest]| least == greatest)
        && scenario.settings.unchanged_preset().is_none()
        && !problem.has_source()
        && problem.walls().is_plain()
        && !scenario.is_touched()
        && scenario.settings.text("monitor") == "auto"
    {
        notices.push("The data are constant in the whole domain. A feature must lie inside it, and be wider than 1/256 of it.".into());
    }
    notices
}

fn diverges(velocity: &[Field; 2], problem: &Problem) -> bool {
    let [x0, x1, y0, y1] = problem.domain();
    let (sides, mut worst, mut steepest, mut fastest) =
        ([x1 - x0, y1 - y0], 0.0_f64, 0.0_f64, 0.0_f64);
    for look in 0..LOOKS * LOOKS {
        // Off the round numbers, at which formulas like to have their kinks.
        let [along, up] =
            [look % LOOKS, look / LOOKS].map(|index| (index as f64 + 0.437) / LOOKS as f64);
        let time = problem.end_time() * (look % 5) as f64 / 5.0;
        let slopes = [0, 1].map(|axis| {
            let [behind, ahead] = [-1e-6, 1e-6].map(|shift| {
                let mut point = [x0 + along * sides[0], y0 + up * sides[1]];
                point[axis] += shift * sides[axis];
                value(&velocity[axis], point, time)
            });
            fastest = fastest.max(ahead.abs() / sides[axis]);
            (ahead - behind) / (2e-6 * sides[axis])
        });
        worst = worst.max((slopes[0] + slopes[1]).abs());
        steepest = steepest.max(slopes[0].abs() + slopes[1].abs());
    }
    worst > 1e-5 * (steepest + fastest)
}
