//! Gases under gravity, on a line.

use crate::beds::watch;
use crate::*;
use shockmesh_solver::Snapshot;

/// The greatest Mach number at any time.
fn mach(link: &str) -> f64 {
    let (model, mut fastest) = (scenario(link).problem.model(), 0.0_f64);
    watch(link, |level| {
        let fields = level.fields();
        for j in 0..fields[0].len() {
            let cell: Vec<_> = fields.iter().map(|field| field[j]).collect();
            fastest = fastest.max(cell[1].abs() / model.sound_speed(&cell));
        }
    });
    fastest
}

#[test]
fn atmospheres_stay_at_rest() {
    for atmosphere in [
        "eq=euler&gravity=1&init.rho=exp(-x)&init.p=exp(-x)&t=5",
        "eq=euler&gravity=-1&init.rho=(1%2B0.4x/1.4)^2.5&init.p=(1%2B0.4x/1.4)^3.5&t=5",
        "eq=euler&gravity=3&init.rho=exp(-3x)&init.p=exp(-3x)&t=5",
        "eq=two-medium&gravity=9.81&init.z1=x>0.5&init.rho1=1.2&init.rho2=1000&init.p=1e5-9.81*if(x>0.5,1.2,1000)*(x-0.5)&t=0.004",
    ] {
        for keys in ["bc=wall", "bc=wall&mesh=uniform", "bc=wall,outflow", "bc=inflow&mesh=uniform"]
        {
            let link = format!("{atmosphere}&{keys}");
            let mach = mach(&link);
            println!("{mach:.1e} {link}");
            assert!(mach < 1e-6, "{link}: {mach}");
        }
    }
    assert!(mach("preset=atmosphere&init.p=exp(-x)&balance=off") > 1e-4);
    assert!(error("preset=atmosphere&init.p=exp(-x)") < 1e-8);
}

/// With u = w·exp(x/2), small waves obey w_tt = γ(w_xx − w/4). Between walls that is a sine series.
#[test]
fn a_faint_pulse_travels_as_linear_theory_says() {
    use std::f64::consts::PI;
    let mode = |k: u32| {
        let number = PI * f64::from(k);
        let push = |x: f64| {
            2e-2 * (x - 0.5) * (0.5 * x - 100.0 * (x - 0.5).powi(2)).exp() * (number * x).sin()
        };
        let rate = (1.4 * (number * number + 0.25)).sqrt();
        (
            number,
            (0..1000).map(|i| push(f64::from(i) / 1000.0) / 500.0).sum::<f64>()
                * (0.25 * rate).sin()
                / rate,
        )
    };
    let modes: Vec<_> = (1..40).map(mode).collect();
    let exact = |x: f64| {
        (0.5 * x).exp() * modes.iter().map(|(number, size)| size * (number * x).sin()).sum::<f64>()
    };
    for mesh in ["moving", "uniform"] {
        let end = finished(&format!("preset=atmosphere&mesh={mesh}"));
        let gaps = end
            .edges
            .windows(2)
            .zip(&end.fields["u"])
            .map(|(x, u)| (u - exact(0.5 * (x[0] + x[1]))).abs());
        let share = greatest(gaps) / greatest(end.fields["u"].clone());
        println!("the pulse on the {mesh} mesh: {share:.4}");
        assert!(share < 0.01, "{mesh}: {share}");
    }
}

#[test]
fn falling_shock_tubes_converge() {
    for tube in ["preset=sod&gravity=2", "preset=sod&gravity=-1", "preset=gas-water&gravity=3e6"] {
        let link = format!("{tube}&mesh=uniform");
        assert!(order(&link, 100) > 0.7, "{tube}: {}", order(&link, 100));
        assert!(error(&format!("{tube}&n=100")) < 0.5 * error(&format!("{link}&n=100")), "{tube}");
    }
}

#[test]
fn cold_gas_falls_freely_and_stays_cold() {
    // On uneven cells the hydrostatic pressure that the scheme expects stirs the gas a little.
    for (keys, tolerance) in
        [("n=20", 1e-4), ("n=37", 1e-4), ("n=30&scheme=paper", 1e-2), ("n=30&monitor=random", 1e-2)]
    {
        let end =
            finished(&format!("eq=euler&gravity=10&init.rho=1&init.p=1e-6&t=1&bc=periodic&{keys}"));
        assert!(
            greatest(end.fields["u"].iter().map(|u| (u + 10.0).abs())) < 1e-2 * tolerance,
            "{keys}"
        );
        assert!(
            greatest(end.fields["p"].iter().map(|p| (p / 1e-6 - 1.0).abs())) < tolerance,
            "{keys}"
        );
    }
}

/// The thin gas around the slab can hardly slow it, so it falls by ½gt² as it is.
#[test]
fn a_cold_slab_falls_between_walls_as_in_the_open() {
    for (pull, middle, keys, tolerance) in
        [(10.0, 0.7, "", 0.015), (-10.0, 0.3, "", 0.015), (10.0, 0.7, "&mesh=uniform", 0.2)]
    {
        let end = finished(&format!(
            "eq=euler&gravity={pull}&init.rho=if(abs(x-{middle})<0.1,1000,0.01)&init.p=0.01&bc=wall&t=0.25&n=100{keys}"
        ));
        let middle = middle - pull / 32.0;
        let mass = |x: f64| 1000.0 * x.clamp(middle - 0.1, middle + 0.1);
        let cells = end.edges.windows(2).zip(&end.fields["rho"]);
        let misplaced: f64 =
            cells.map(|(x, rho)| (rho * (x[1] - x[0]) - (mass(x[1]) - mass(x[0]))).abs()).sum();
        assert!(misplaced < tolerance * 200.0, "{pull}{keys}: {misplaced}");
        assert!(end.readout.drift < 1e-12, "{pull}{keys}");
    }
}

/// The scheme's diffusion lifts the heavy gas by more than all heat and motion could pay for.
#[test]
fn cold_gas_between_walls_gains_no_energy() {
    for data in [
        "gravity=100&left=1000,0,1e-3&right=1e-3,0,100&x0=0.2&t=0.002&n=10&scheme=first-order&flux=lf",
        "gravity=-7.6e7&left=1.6e-3,0,8e5&right=587,0,5.5e-6&x0=0.63&t=4.3e-6&n=21&scheme=paper&recon=constant",
        "gravity=5.5e7&gamma=3&init.rho=if(x<0.07,4638,if(x<0.85,0.026,5.5e-4))&init.p=if(x<0.85,1e-5,7.4e4)&t=2e-5&n=8&mesh=uniform&recon=linear",
    ] {
        let link = format!("eq=euler&{data}&bc=wall");
        watch(&link, |level| assert!(level.drift() < 1e-12, "{data}: {}", level.drift()));
    }
}

#[test]
fn energy_with_its_potential_is_conserved_between_walls() {
    let energy = |level: &Snapshot| {
        let [rho, u, p] = level.fields().try_into().unwrap();
        let cells = level.edges().windows(2).enumerate();
        cells
            .map(|(j, x)| {
                (x[1] - x[0]) * (p[j] / 0.4 + rho[j] * (0.5 * u[j] * u[j] + 2.0 * (x[0] + x[1])))
            })
            .sum::<f64>()
    };
    for keys in [
        "",
        "&mesh=uniform",
        "&scheme=first-order",
        "&monitor=random",
        "&left=1,0,1e-4&right=3,1,1e-3",
    ] {
        let mut first = None;
        let end = watch(&format!("preset=sod&gravity=4&bc=wall&t=2&n=50{keys}"), |level| {
            first.get_or_insert(energy(level));
        });
        assert!(
            (energy(&end) / first.unwrap() - 1.0).abs() < 1e-12 && end.drift() < 1e-12,
            "{keys}"
        );
    }
}
