//! With the limiter on, every admissible problem finishes, in bounds and conservative.

use crate::random_problems::{Dice, extreme};
use crate::*;

/// The fastest wave crosses at most 0.6 of the domain. On the narrowest cells, at the paper's
/// Courant number and halved once, that takes 150 steps for each cell; more than ten times as
/// many means that the time step collapsed.
const STEPS_PER_CELL: u64 = 1500;

fn failures(seed: u64, count: usize) -> Vec<String> {
    let mut dice = Dice::new(seed);
    let failure = |link: &String| {
        let scenario = scenario(link);
        let (report, _) =
            solve(&scenario, STEPS_PER_CELL * scenario.method.cells as u64, || 0.0, |_| {});
        let sound = report.status == Status::Finished
            && kept_bounds(&report)
            && report.readout.drift < 1e-12;
        let readout = report.readout;
        (!sound).then(|| {
            format!(
                "{link}\n  {:?} at t = {:e}, drift {:e}, {:?}",
                report.status, readout.time, readout.drift, readout.breakdown
            )
        })
    };
    let links: Vec<String> = (0..count).map(|_| extreme(&mut dice)).collect();
    std::thread::scope(|scope| {
        let halves = links
            .chunks(count / 2)
            .map(|half| scope.spawn(|| half.iter().filter_map(failure).collect::<Vec<_>>()));
        halves.collect::<Vec<_>>().into_iter().flat_map(|half| half.join().unwrap()).collect()
    })
}

#[test]
fn extreme_problems_finish() {
    let failures = failures(1, 500);
    assert!(failures.is_empty(), "{} failures:\n{}", failures.len(), failures.join("\n"));
}

#[test]
#[ignore = "takes minutes; `npm run test:slow` runs it"]
fn ten_thousand_extreme_problems_finish() {
    let failures = failures(2, 10_000);
    assert!(failures.is_empty(), "{} failures:\n{}", failures.len(), failures.join("\n"));
}
