//! The fluxes of Godunov, of Harten, Lax and van Leer, and of Roe, against known values.

use crate::*;
use shockmesh_scenario::{Lineup, extras};

const BY_HAND: &str = "scheme=first-order&mesh=uniform&bp=off";
const FLUXES: [&str; 4] = ["hll", "godunov", "roe", "roe&fix=off"];

/// The first step's flux of the first field, at the jump between two states.
fn first_flux(link: &str) -> f64 {
    scenario(&format!("{link}&{BY_HAND}&n=10")).solver().inspect_cells(4..5)[0][0].fluxes[1]
}

fn first_field(link: &str) -> Vec<f64> {
    finished(link).fields[scenario(link).problem.model().fields()[0]].clone()
}

#[test]
fn a_sonic_jump_has_the_textbooks_fluxes() {
    // f(0); the fan from −1 to 3; f(−1); and 2.5 − ½·4·(1 + 4)/(2·2), by Harten and Hyman.
    for (flux, expected) in [("godunov", 0.0), ("hll", -1.5), ("roe&fix=off", 0.5), ("roe", 0.0)] {
        let found = first_flux(&format!("eq=burgers&left=-1&right=3&flux={flux}"));
        assert!((found - expected).abs() < 1e-13, "{flux}: {found}");
    }
    // Toro (2009), table 4.3, test 1, and Ritter's (8/27) √g h^(3/2).
    let sod = first_flux("preset=sod&flux=godunov");
    assert!((sod - 0.42632 * 0.92745).abs() < 1e-5, "{sod}");
    let dam = first_flux("preset=dry-dam-break&flux=godunov");
    assert!((dam - 8.0 / 27.0 * 9.81_f64.sqrt()).abs() < 1e-12, "{dam}");
}

#[test]
fn roe_and_godunov_keep_a_standing_jump_that_hll_smears() {
    for link in [
        // A shock of Mach 2, a contact, and a hydraulic jump of Froude number √3.
        "eq=euler&left=1,2*sqrt(1.4),1&right=8/3,0.75*sqrt(1.4),4.5",
        "eq=euler&left=1,0,1&right=0.1,0,1",
        "eq=shallow-water&g=1&left=1,sqrt(3)&right=2,sqrt(3)/2",
    ] {
        let error = |flux| error(&format!("{link}&{BY_HAND}&t=0.1&flux={flux}"));
        assert!(error("roe&fix=off") < 1e-13 && error("godunov") < 1e-11, "{link}");
        assert!(error("hll") > 1e-4, "{link}");
    }
}

#[test]
fn the_fix_cures_the_sonic_glitch() {
    // The jump stays, and differs from the fan by two triangles of area t/2.
    let burgers = format!("eq=burgers&left=-1&right=1&t=0.3&{BY_HAND}");
    assert!((error(&format!("{burgers}&flux=roe&fix=off")) - 0.3).abs() < 1e-9);
    // Toro's test 1 of chapter 11: the largest fall in density from cell to cell, within the fan.
    let glitch = |keys: &str| {
        let link =
            format!("eq=euler&left=1,0.75,1&right=0.125,0,0.1&x0=0.3&n=400&{BY_HAND}&{keys}");
        greatest(first_field(&link)[80..150].windows(2).map(|pair| pair[0] - pair[1]))
    };
    let (kept, cured) = (glitch("flux=roe&fix=off"), glitch("flux=roe"));
    assert!(kept > 0.1 && cured < 0.03, "{kept}, {cured}");
}

#[test]
fn roe_needs_the_limiter_on_einfeldts_problem() {
    let link = "preset=einfeldt&scheme=first-order&mesh=uniform&flux=roe&fix=off";
    let broken = run(&format!("{link}&bp=off"));
    assert!(broken.status == Status::BrokeDown && broken.readout.steps < 10);
    let limited = finished(link);
    assert!(kept_bounds(&limited) && limited.readout.limitings > 0);
    assert!(limited.readout.error.unwrap() < 0.04);
    finished("preset=einfeldt&scheme=first-order&mesh=uniform&flux=hll&bp=off");
}

#[test]
fn every_flux_keeps_bounds_and_totals_on_a_moving_mesh() {
    for preset in
        ["sod", "vacuum", "dry-dam-break", "buckley-leverett", "acoustic-echo", "water-air"]
    {
        let usual = error(&format!("preset={preset}&n=50"));
        for flux in &FLUXES[..if preset == "water-air" { 2 } else { 3 }] {
            let report = finished(&format!("preset={preset}&n=50&flux={flux}"));
            let error = report.readout.error.unwrap();
            println!("{preset}, {flux}: {:.2} of HLLC's error", error / usual);
            assert!(kept_bounds(&report) && report.readout.drift < 1e-12, "{preset}, {flux}");
            assert!(error < 3.0 * usual, "{preset}, {flux}: {error} for {usual}");
        }
    }
}

#[test]
fn every_flux_keeps_the_order() {
    for flux in FLUXES {
        let wave = "eq=burgers&init.u=0.2+sin(x)&domain=0,2*pi&bc=periodic&t=0.4&cfl=0.15";
        let order = order(&format!("{wave}&flux={flux}"), 80);
        assert!(order > 2.7, "{flux}: {order}");
    }
    let drifting = finished("preset=interface&n=40&flux=godunov");
    assert!(greatest(drifting.fields["p"].iter().map(|p| (p / 1e5 - 1.0).abs())) < 1e-6);
}

#[test]
fn a_flux_that_does_not_fit_is_refused() {
    assert_refused("fix=off", "fix", "flux=roe");
    assert_refused("preset=gas-water&flux=roe", "flux", "two fluids");
    assert_refused("preset=lake&flux=godunov", "flux", "bed");
    scenario("?fix=1&nu=2#preset=sod");
}

#[test]
fn comparisons_have_the_runs_that_the_equation_allows() {
    let labels = |link: &str| {
        let entries = Lineup::of(scenario(link)).unwrap().entries;
        entries.iter().map(|entry| &entry.label[..]).collect::<Vec<_>>().join(", ")
    };
    assert_eq!(labels("compare=flux"), "Godunov, Roe, HLL, local Lax-Friedrichs");
    assert!(labels("flux=roe&fix=off&compare=flux").contains("Roe without its fix"));
    assert_eq!(labels("preset=gas-water&compare=flux"), "Godunov, HLLC, HLL, local Lax-Friedrichs");
    assert_eq!(labels("scheme=muscl&slope=minmod&compare=order"), "WENO, MUSCL, first order");
    for link in [
        "compare=flux",
        "flux=hll",
        "scheme=lax-wendroff",
        "nu=0.1",
        "eq=euler&gravity=1",
        "pin2=eq:burgers;flux:roe",
    ] {
        assert!(extras::are_needed(link), "{link}");
    }
    assert!(!extras::are_needed("compare=order&pin1=eq:burgers"));
}
