//! `l1_error LINK < averages`: the L1 error of another solver's cell averages on a uniform mesh,
//! so that the benchmark measures every solver against the same exact solution.

use shockmesh_scenario::Scenario;
use shockmesh_solver::Exact;
use std::error::Error;

fn main() -> Result<(), Box<dyn Error>> {
    let problem = Scenario::read(&std::env::args().nth(1).ok_or("give a link")?)?.problem;
    let input = std::io::read_to_string(std::io::stdin())?;
    let averages: Vec<f64> = input.split_whitespace().map(str::parse).collect::<Result<_, _>>()?;
    let [a, b] = problem.domain();
    let width = (b - a) / averages.len() as f64;
    let edges: Vec<f64> = (0..=averages.len()).map(|i| a + width * i as f64).collect();
    let exact =
        Exact::of(&problem).ok_or("no exact solution")?.averages(&edges, problem.end_time());
    println!(
        "{}",
        averages.iter().zip(exact).map(|(ours, exact)| width * (ours - exact).abs()).sum::<f64>()
    );
    Ok(())
}
