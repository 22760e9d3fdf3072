//! With the limiter on, every admissible problem finishes, in bounds and conservative.

use crate::random_problems::{Dice, extreme};
use crate::*;

/// The fastest wave crosses at most 0.6 of the domain. On the narrowest cells, at the paper's
/// Courant number and halved once, that takes 150 steps for each cell; more than ten times as
/// many means that the time step collapsed.
const STEPS_PER_CELL: u64 = 1500;

fn failure(link: &str) -> Option<String> {
    let scenario = scenario(link);
    let (report, _) =
        solve(&scenario, STEPS_PER_CELL * scenario.method.cells as u64, || 0.0, |_| {});
    let sound =
        report.status == Status::Finished && kept_bounds(&report) && report.readout.drift < 1e-12;
    (!sound).then(|| format!("{link}\n  {:?}: {:?}", report.status, report.readout))
}

fn failures(seed: u64, count: usize) -> Vec<String> {
    let mut dice = Dice::new(seed);
    let links: Vec<String> = (0..count).map(|_| extreme(&mut dice)).collect();
    std::thread::scope(|scope| {
        let halves = links.chunks(count / 2).map(|half| {
            scope.spawn(|| half.iter().filter_map(|link| failure(link)).collect::<Vec<_>>())
        });
        halves.collect::<Vec<_>>().into_iter().flat_map(|half| half.join().unwrap()).collect()
    })
}

/// Oscillations drain the cells beside these contacts until their sound speed is enormous.
#[test]
fn drained_cells_do_not_collapse_the_time_step() {
    for link in [
        "eq=euler&gamma=1.6666666666666667&left=8.553047235451967e-4,0e0,1.1879265486825775e-1&right=5.0096606434774077e2,0e0,1.9489204395804385e-3&x0=0.5835938320842361&t=3.6596285149455586e-2&bc=wall&n=40&scheme=paper&mesh=moving&flux=llf&recon=linear",
        "eq=euler&gamma=1.4&left=1.2264345394497376e-4,2.2965038690810234e3,1.7385326523640113e-1&right=2.3230578909419538e2,0e0,3.97819553990139e-6&x0=0.3431589711917715&t=2.3408116937323337e-4&bc=outflow&n=64&scheme=paper&mesh=moving&flux=lf&recon=linear",
        "eq=two-medium&eos=1.4,0,4.4,600000000&left=1.3947235480338473e0,7.673768166332567e1,0e0,-1.2059286532749076e8,1e-13&right=2.48529561709014e3,3.811248820359152e-4,0e0,1.3322796650970176e8,1e-13&x0=0.3245623982084442&t=1.1402222290025622e-7&bc=outflow&n=64&scheme=paper&mesh=moving&flux=llf&recon=linear",
    ] {
        assert_eq!(failure(link), None);
    }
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
