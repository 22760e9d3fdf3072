//! Water over a bed, on a line. The known values are those of Delestre and others (2013).

use crate::*;
use shockmesh_solver::Snapshot;

/// Shows `visit` every time level, and returns the last.
pub fn watch(link: &str, mut visit: impl FnMut(&Snapshot)) -> Snapshot {
    let mut solver = scenario(link).solver();
    while !solver.prepare() {}
    visit(solver.snapshot());
    while !solver.finished() {
        solver.step().unwrap_or_else(|breakdown| panic!("{link}: {breakdown}"));
        visit(solver.snapshot());
    }
    solver.snapshot().clone()
}

fn water(level: &Snapshot) -> [Vec<f64>; 4] {
    level.fields().try_into().unwrap()
}

/// The greatest velocity, and distance of the surface from this level, in any wet cell.
fn unrest(level: &Snapshot, surface: f64) -> f64 {
    let [h, u, eta, _] = water(level);
    greatest(
        (0..h.len()).filter(|&j| h[j] > 1e-12).map(|j| u[j].abs().max((eta[j] - surface).abs())),
    )
}

#[test]
fn a_lake_rests_over_any_submerged_bed_on_a_random_mesh() {
    let beds = [
        "0.8*exp(-50*(x-0.4)^2)",
        "0.5*(x>0.5)",
        "0.99*(abs(x-0.47)<0.2)",
        "0.9*sin(90x)",
        "0.45*(sin(40x)>0)+0.5x",
        "-300*(abs(x-0.5)<0.004)",
    ];
    for (bed, ends) in
        beds.into_iter().zip(["wall", "periodic", "outflow", "inflow"].into_iter().cycle())
    {
        for method in [
            "scheme=tuned",
            "scheme=paper",
            "scheme=first-order",
            "scheme=muscl&flux=llf",
            "bp=off",
        ] {
            let link = format!(
                "eq=shallow-water&g=1&bed={}&init.eta=1&bc={ends}&t=0.4&n=40&monitor=random&{method}",
                bed.replace('+', "%2B")
            );
            let end = watch(&link, |level| {
                assert!(unrest(level, 1.0) < 1e-12, "{link}: {}", unrest(level, 1.0))
            });
            let shifts = end.edges().iter().enumerate().map(|(j, x)| (40.0 * x - j as f64).abs());
            assert!(greatest(shifts) > 0.02, "{link}");
        }
    }
}

#[test]
fn and_beside_islands_on_the_default_mesh() {
    for (link, surface) in [
        ("preset=lake", 0.1),
        ("preset=lake&n=37&bc=outflow&init.h=max(0,0.1-max(0,0.2-0.05*(x-10)^2))", 0.1),
        ("eq=shallow-water&bed=sin(47x)&init.eta=-0.7&t=2", -0.7),
        ("eq=shallow-water&bed=1000%2B3*(abs(x-0.503)<0.1)&init.eta=1001&t=2&bc=periodic", 1001.0),
    ] {
        let end = watch(link, |level| assert!(unrest(level, surface) < 1e-10, "{link}"));
        assert!(water(&end)[0].contains(&0.0), "{link} has no island");
    }
}

#[test]
fn without_balance_it_sloshes() {
    let link = "preset=lake&init.eta=0.3&n=40&mesh=uniform&recon=constant&t=5&balance=off";
    assert!(unrest(&watch(link, |_| {}), 0.3) > 1e-2);
}

#[test]
fn the_bed_stays_true_under_a_flood() {
    let link =
        "eq=shallow-water&bed=0.3*sin(12x)%2B0.4*(x>0.6)&init.eta=if(x<0.2,1.5,0)&bc=wall&t=3&n=60";
    let integral = |x: f64| -0.025 * (12.0 * x).cos() + 0.4 * (x - 0.6).max(0.0);
    let end = watch(link, |level| {
        for (x, bed) in level.edges().windows(2).zip(&water(level)[3]) {
            assert!(((integral(x[1]) - integral(x[0])) / (x[1] - x[0]) - bed).abs() < 1e-10);
        }
    });
    assert!(end.drift() < 1e-12 && end.worst_margins()[0] >= 0.0 && end.steps() > 3000);
}

#[test]
fn so_do_a_needle_and_a_kink_in_smooth_ground() {
    let link = "eq=shallow-water&bed=x^2%2Babs(x-0.31)%2B0.2*(abs(x-0.7003)<0.001)\
        &init.eta=if(x<0.2,3,2)&bc=wall&t=0.5&n=50";
    let integral = |x: f64| {
        x.powi(3) / 3.0 + 0.5 * (x - 0.31) * (x - 0.31).abs() + 0.2 * x.clamp(0.6993, 0.7013)
    };
    watch(link, |level| {
        for (x, bed) in level.edges().windows(2).zip(&water(level)[3]) {
            assert!(((integral(x[1]) - integral(x[0])) / (x[1] - x[0]) - bed).abs() < 1e-10);
        }
    });
}

/// The ground under the faces is kept from step to step, and must not depend on the run's past.
#[test]
fn a_restored_run_continues_bit_for_bit() {
    for link in ["preset=beach&t=20&n=60", "preset=lake&t=1", "preset=jump&t=3&n=40&mesh=uniform"] {
        let mut solver = scenario(link).solver();
        (0..3).for_each(|_| solver.step().unwrap());
        let early = solver.snapshot().clone();
        solver.finish().unwrap();
        let end = solver.snapshot().clone();
        solver.restore(&early);
        solver.finish().unwrap();
        assert!(end.steps() > 3 && solver.snapshot().fields() == end.fields(), "{link}");
    }
}

#[test]
fn the_bowl_swings_as_thacker_says() {
    // After five periods the water is where it began.
    let end = finished("preset=bowl");
    let volume = |x: f64| (x.clamp(0.5, 2.5) - (x.clamp(0.5, 2.5) - 1.5).powi(3) / 3.0) / 2.0;
    let cells = end.edges.windows(2).zip(&end.fields["h"]);
    let distance: f64 =
        cells.map(|(x, h)| (h * (x[1] - x[0]) - (volume(x[1]) - volume(x[0]))).abs()).sum();
    assert!(distance < 1e-2 && (distance - end.readout.error.unwrap()).abs() < 1e-5, "{distance}");
    assert!(order("preset=bowl&t=1.3&mesh=uniform", 100) > 1.3);
}

#[test]
fn films_on_its_slopes_are_no_faster_than_a_fall_from_the_shore() {
    for mesh in ["moving", "uniform"] {
        let (mut fastest, mut shortest, mut last) = (0.0_f64, f64::INFINITY, 0.0);
        watch(&format!("preset=bowl&mesh={mesh}&t=4"), |level| {
            fastest = fastest.max(greatest(water(level)[1].iter().map(|u| u.abs())));
            let narrowest = -greatest(level.edges().windows(2).map(|x| x[0] - x[1]));
            if level.steps() > 0 && level.time() < 4.0 {
                shortest = shortest.min((level.time() - last) / narrowest);
            }
            last = level.time();
        });
        // The highest shore is 1.125 above the bottom.
        let fall = (2.0 * 9.81 * 1.125_f64).sqrt();
        assert!(fastest < fall && shortest * fall > 0.1, "{mesh}: {fastest}, {shortest}");
    }
}

/// The highest surface of any cell that is deeper than a two-hundredth of the wave's height.
fn run_up(link: &str) -> f64 {
    let mut highest = 0.0_f64;
    watch(link, |level| {
        let [h, _, eta, _] = water(level);
        highest = highest.max(greatest((0..h.len()).filter(|&j| h[j] > 1e-4).map(|j| eta[j])));
    });
    highest
}

#[test]
fn the_wave_runs_up_the_beach_as_synolakis_says() {
    let [moving, uniform, rough] =
        ["", "&mesh=uniform", "&manning=0.01"].map(|keys| run_up(&format!("preset=beach{keys}")));
    println!("run-up: {moving:.4} moving, {uniform:.4} uniform, {rough:.4} with friction");
    assert!(
        (moving / 0.091 - 1.0).abs() < 0.05 && (moving - 0.091).abs() < (uniform - 0.091).abs()
    );
    assert!(rough < moving);
}

#[test]
fn the_jump_stands_in_its_place() {
    let [moving, uniform] = ["moving", "uniform"].map(|mesh| {
        let end = finished(&format!("preset=jump&mesh={mesh}"));
        let (h, halfway) = (&end.fields["h"], 0.5 * (0.0759703 + 0.2593218));
        let centre = |j: usize| 0.5 * (end.edges[j] + end.edges[j + 1]);
        let j = (0..99).rfind(|&j| h[j] < halfway).unwrap();
        let place = centre(j) + (centre(j + 1) - centre(j)) * (halfway - h[j]) / (h[j + 1] - h[j]);
        println!("the jump on the {mesh} mesh: {place:.4}");
        (place - 11.665618).abs()
    });
    assert!(moving < 0.02 && moving < uniform);

    let truth = shockmesh_scenario::Truth::exact(&scenario("preset=jump")).unwrap();
    let depths = truth.curves(1.0, [10.0, 11.665617], 1).fields.swap_remove(0);
    assert!((truth.rays()[0].origin - 11.665618).abs() < 1e-5);
    assert!((depths[0] - 0.1489219).abs() + (depths[1] - 0.0759703).abs() < 1e-5, "{depths:?}");
}

#[test]
fn friction_follows_mannings_law_and_costs_no_steps() {
    // On a flat bed 1/u grows by g n²/h^(4/3) in each unit of time.
    let slowed = finished("eq=shallow-water&manning=0.1&init.h=0.5&init.u=2&bc=periodic&t=2");
    let expected = 1.0 / (0.5 + 2.0 * 9.81 * 0.01 / 0.5_f64.powf(4.0 / 3.0));
    assert!((slowed.fields["u"][50] / expected - 1.0).abs() < 1e-3);

    // Down a slope S it settles at h^(2/3)·√S/n, however stiff the friction of a film is.
    for depth in [0.1_f64, 1e-4] {
        let speed = depth.powf(2.0 / 3.0) * 0.1 / 0.05;
        let river = finished(&format!(
            "eq=shallow-water&manning=0.05&bed=-0.01x&init.h={depth}&init.u={speed}&domain=0,10&bc=inflow&t=20&mesh=uniform"
        ));
        assert!(
            (river.fields["u"][50] / speed - 1.0).abs() < 0.02,
            "{depth}: {}",
            river.fields["u"][50] / speed
        );
        // The water beyond the upper end stands higher by half a cell's drop.
        assert!(
            (river.readout.steps as f64)
                < 20.0 * (speed + (9.81 * (depth + 5e-4)).sqrt()) / (0.3 * 0.1)
        );
    }
}

#[test]
fn a_flat_bed_changes_little() {
    for preset in ["dam-break", "dry-dam-break"] {
        let truth =
            shockmesh_scenario::Truth::exact(&scenario(&format!("preset={preset}"))).unwrap();
        let [plain, over_bed] = ["", "&bed=7"]
            .map(|bed| truth.error_of(&watch(&format!("preset={preset}{bed}"), |_| {})).unwrap());
        assert!(over_bed < 1.5 * plain, "{preset}: {over_bed} against {plain}");
    }
}

#[test]
fn water_in_a_closed_basin_gains_no_energy() {
    for keys in [
        "bed=0.3*sin(12x)&init.eta=if(x<0.3,1,0.1)",
        "bed=x^2&init.h=if(x>0.7,0.1,0)",
        "bed=0.8*(x<0.4)&init.eta=if(x<0.2,1.2,0.2)&mesh=uniform",
    ] {
        let mut energies = Vec::new();
        watch(&format!("eq=shallow-water&{keys}&bc=wall&t=4&n=50"), |level| {
            let [h, u, eta, bed] = water(level);
            let cells = level.edges().windows(2).enumerate();
            energies.push(
                cells
                    .map(|(j, x)| (x[1] - x[0]) * h[j] * (u[j] * u[j] + 9.81 * (eta[j] + bed[j])))
                    .sum::<f64>(),
            );
        });
        let lost = energies[0] - energies[energies.len() - 1];
        assert!(greatest(energies.iter().copied()) < energies[0] + 1e-2 * lost, "{keys}");
    }
}

#[test]
fn a_puddle_in_a_pit_comes_to_rest() {
    let pit =
        "eq=shallow-water&bed=-(abs(x-0.51)<0.01)&init.eta=-0.5&init.u=1&mesh=uniform&n=50&t=1";
    assert!(unrest(&watch(pit, |_| {}), -0.5) < 1e-6);
}

#[test]
fn a_drawn_surface_lies_on_the_bed_and_a_drawn_bed_under_the_surface() {
    let start =
        |touch: &str| water(scenario(&format!("preset=lake&touch={touch}")).solver().snapshot());
    let ([_, _, eta, _], [h, _, level, bed]) =
        (start("eta,7,0.4,13,0.4"), start("bed,1,0.06,5,0.06"));
    assert!(
        (eta[36] - 0.4).abs()
            + (level[10] - 0.1).abs()
            + (bed[10] - 0.06).abs()
            + (h[10] - 0.04).abs()
            < 1e-14
    );
}

#[test]
fn what_makes_no_sense_is_refused_with_its_cause() {
    for (link, key, hint) in [
        ("preset=sod&bed=x", "bed", "shallow water"),
        ("preset=sod&init.eta=1", "init.eta", "shallow water"),
        ("eq=burgers&manning=0.03", "manning", "shallow water"),
        ("preset=lake&gravity=1", "gravity", "is g"),
        ("eq=acoustics&gravity=1", "gravity", "gases"),
        ("preset=lake&manning=-1", "manning", "positive"),
        ("preset=lake&init.eta=1&init.h=1", "init.eta", "clashes"),
        ("preset=lake&bed=sqrt(x-3)", "bed", "finite"),
        ("preset=lake&init.eta=sqrt(x-3)", "init.eta", "finite"),
        ("preset=lake&bed=1/(x-3.1)", "init.eta", "without bound"),
        ("preset=lake&bed=x*t&bc=inflow", "bed", "does not move"),
        ("preset=dam-break&bed=x&left=1", "left", "velocity"),
        ("preset=lake&geometry=cylindrical", "geometry", "planar"),
        ("preset=sod&gravity=1&geometry=spherical", "geometry", "planar"),
        ("preset=lake&scheme=lax-wendroff", "scheme", "another scheme"),
        ("preset=sod&gravity=1e99", "gravity", "at most"),
    ] {
        assert_refused(link, key, hint);
    }
}
