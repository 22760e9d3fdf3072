//! A step allocates nothing, even when the limiter acts and steps are halved.

use shockmesh_solver::*;

#[test]
fn steps_do_not_allocate() {
    let data = InitialData::TwoStates {
        left: vec![1.0, -5.0, 0.4],
        right: vec![1.0, 5.0, 4e4],
        position: 0.5,
    };
    let problem =
        Problem::new(Law::Euler(1.4), data, [0.0, 1.0], [Boundary::Outflow; 2], 1e-3).unwrap();
    for mut method in [Method::tuned(50), Method::paper(50)] {
        method.reconstruction = Reconstruction::Linear;
        let mut solver = Solver::new(&problem, &method).unwrap();
        while !solver.prepare() {}
        assert_eq!(allocation_counter::measure(|| solver.finish().unwrap()).count_total, 0);
        assert!(solver.snapshot().limitings() > 0 && solver.snapshot().halvings() > 0);
    }
}
