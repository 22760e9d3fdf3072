//! Gases under gravity, in the plane.

use super::*;
use crate::greatest;

#[test]
fn atmospheres_stay_at_rest() {
    for keys in [
        "bc=wall&n=64",
        "bc=wall&n=64&mesh=uniform",
        "bc=outflow&n=24",
        "bc=periodic,periodic,inflow,inflow&n=24",
    ] {
        let end = finished(&format!(
            "eq=euler&gravity=1&init.rho=exp(-y)&init.p=exp(-y)&domain=0,1,0,1&t=1.3&{keys}"
        ));
        let mach = greatest(end.fields()[1..3].concat().into_iter().map(f64::abs)) / 1.4_f64.sqrt();
        println!("{mach:.1e} {keys}");
        assert!(mach < 1e-4, "{keys}: {mach}");
    }
    let layers = "eq=two-medium&gravity=9.81&init.z1=y>0.5&init.rho1=1.2&init.rho2=1000\
        &init.p=1e5-9.81*if(y>0.5,1.2,1000)*(y-0.5)&domain=0,1,0,1&bc=wall&t=0.002&n=16";
    assert!(greatest(finished(layers).fields()[2].iter().map(|v| v.abs() / 340.0)) < 1e-6);
}

#[test]
fn a_tube_across_gravity_falls_as_a_whole() {
    let tube = "preset=sod&domain=0,1,0,0.1&bc=outflow&n=50x5&mesh=uniform";
    let [plain, falling] =
        ["", "&gravity=2"].map(|keys| finished(&format!("{tube}{keys}")).fields());
    assert!(
        greatest(falling[2].iter().map(|v| (v + 0.4).abs())) < 4e-3,
        "{:?}",
        range(&falling[2])
    );
    assert!(greatest(plain[0].iter().zip(&falling[0]).map(|(a, b)| (a - b).abs())) < 0.01);
}

#[test]
fn cold_gas_falls_freely_and_stays_cold_on_a_random_mesh() {
    let link = "eq=euler&gravity=10&init.rho=1&init.p=1e-6&domain=0,1,0,1&bc=periodic&t=0.5&n=12";
    for scheme in ["tuned", "first-order"] {
        let end = finished(&format!("{link}&monitor=random&scheme={scheme}")).fields();
        assert!(greatest(end[2].iter().map(|v| (v + 5.0).abs())) < 1e-4, "{scheme}");
        assert!(greatest(end[3].iter().map(|p| (p / 1e-6 - 1.0).abs())) < 0.05, "{scheme}");
    }
}

#[test]
fn a_cold_drop_falls_between_walls_as_in_the_open() {
    let drop = "eq=euler&gravity=10&init.rho=if(hypot(x-0.5,y-0.7)<0.15,1000,0.01)&init.p=0.01\
        &domain=0,1,0,1&t=0.2&n=24";
    for mesh in ["moving", "uniform"] {
        let end = finished(&format!("{drop}&mesh={mesh}&bc=wall"));
        let [rho, u, v, _] = end.fields().try_into().unwrap();
        let dense = (0..rho.len()).filter(|&k| rho[k] > 500.0);
        let error = greatest(dense.map(|k| u[k].hypot(v[k] + 2.0)));
        assert!(greatest(rho) > 900.0 && error < 0.05, "{mesh}: {error}");
        assert!(end.drift() < 1e-12, "{mesh}");
    }
}

#[test]
fn energy_with_its_potential_is_conserved_between_walls() {
    let energy = |level: &Snapshot| {
        let [rho, u, v, p] = level.fields().try_into().unwrap();
        let cells = quadrilaterals(level).into_iter().zip(level.areas()).enumerate();
        let each = cells.map(|(k, (corners, area))| {
            let edges = (0..4).map(|side| [corners[side], corners[(side + 1) % 4]]);
            let moment: f64 =
                edges.map(|[a, b]| (a[1] + b[1]) * (a[0] * b[1] - b[0] * a[1]) / 6.0).sum();
            area * (p[k] / 0.4 + 0.5 * rho[k] * (u[k] * u[k] + v[k] * v[k])) + 2.0 * rho[k] * moment
        });
        each.sum::<f64>()
    };
    for keys in ["", "&mesh=uniform", "&scheme=first-order", "&monitor=random"] {
        let link = format!(
            "eq=euler&gravity=2&init.rho=if(hypot(x-0.4,y-0.6)<0.2,5,1)&init.p=1&domain=0,1,0,1&bc=wall&t=1.5&n=18{keys}"
        );
        let mut solver = scenario(&link).solver();
        while !solver.prepare() {}
        let first = energy(solver.snapshot());
        solver.finish().unwrap();
        assert!(
            (energy(solver.snapshot()) / first - 1.0).abs() < 1e-12
                && solver.snapshot().drift() < 1e-12,
            "{keys}"
        );
    }
}

/// The rate is that of the root of the energy of sideways motion, from t = 4 to 6.
#[test]
fn a_small_seed_grows_at_the_rate_of_rayleigh_and_taylor() {
    for mesh in ["moving", "uniform"] {
        let link = format!(
            "preset=rayleigh-taylor&init.v=1e-6*(1%2Bcos(6*pi*x))*(1%2Bcos(2*pi*y))&t=6&mesh={mesh}"
        );
        let mut solver = scenario(&link).solver();
        let [early, late] = [4.0, 6.0].map(|time| {
            while solver.snapshot().time() < time {
                solver.step().unwrap();
            }
            let (fields, areas) = (solver.snapshot().fields(), solver.snapshot().areas());
            (0..areas.len()).map(|k| areas[k] * fields[0][k] * fields[1][k].powi(2)).sum::<f64>()
        });
        let rate = (late / early).ln() / 4.0;
        println!("the seed on the {mesh} mesh: {rate:.3}");
        assert!((rate / 0.793 - 1.0).abs() < 0.1, "{mesh}: {rate}");
    }
}
