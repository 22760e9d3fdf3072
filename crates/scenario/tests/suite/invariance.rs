//! Mirroring a problem mirrors its solution, and changing its units changes only the units.

use crate::*;

/// The L1 distance between two densities, each on its own mesh, relative to the mass.
fn distance(
    (edges, values): (&[f64], &[f64]),
    (other_edges, other_values): (&[f64], &[f64]),
) -> f64 {
    let mut points = [edges, other_edges].concat();
    points.sort_by(f64::total_cmp);
    let at = |edges: &[f64], values: &[f64], x: f64| {
        values[edges.partition_point(|&e| e <= x).clamp(1, values.len()) - 1]
    };
    let (mut difference, mut mass) = (0.0, 0.0);
    for x in points.windows(2) {
        let (middle, width) = (0.5 * (x[0] + x[1]), x[1] - x[0]);
        difference +=
            width * (at(edges, values, middle) - at(other_edges, other_values, middle)).abs();
        mass += width * at(edges, values, middle).abs();
    }
    difference / mass
}

/// Rounding differs between the two runs, and a cold gas amplifies it.
const TOLERANCE: f64 = 1e-6;
const PRESETS: [&str; 6] = ["sod", "lax", "pressure-ratio", "leblanc", "gas-liquid", "water-air"];

/// Runs a preset with x scaled by `length` (negative mirrors it), t by `time` and ρ by `density`,
/// and returns how far the result, scaled back, is from the original's.
fn departure(preset: &str, mesh: &str, length: f64, time: f64, density: f64) -> f64 {
    let base = scenario(&format!("preset={preset}&mesh={mesh}"));
    let (speed, pressure) = (length / time, density * (length / time).powi(2));
    let scaled = |key: &str, factors: &[f64]| {
        let values = base.settings.text(key).split(',').zip(factors.iter().cycle());
        values
            .map(|(text, factor)| format!("{:e}", text.parse::<f64>().unwrap() * factor))
            .collect::<Vec<_>>()
    };
    let two_fluids = base.settings.has("eos");
    let factors = if two_fluids {
        vec![density, density, speed, pressure, 1.0]
    } else {
        vec![density, speed, pressure]
    };
    let (mut states, mut domain) =
        (["left", "right"].map(|key| scaled(key, &factors).join(",")), scaled("domain", &[length]));
    if length < 0.0 {
        states.reverse();
        domain.reverse();
    }
    let eos = if two_fluids {
        format!("&eos={}", scaled("eos", &[1.0, pressure]).join(","))
    } else {
        String::new()
    };
    let ([left, right], domain, x0, t) =
        (states, domain.join(","), &scaled("x0", &[length])[0], &scaled("t", &[time])[0]);
    let other = finished(&format!(
        "preset={preset}&mesh={mesh}&left={left}&right={right}&domain={domain}&x0={x0}&t={t}{eos}"
    ));

    let mut edges: Vec<f64> = other.edges.iter().map(|x| x / length).collect();
    let mut rho: Vec<f64> = other.fields["rho"].iter().map(|rho| rho / density).collect();
    if length < 0.0 {
        edges.reverse();
        rho.reverse();
    }
    let original = finished(&base.settings.write());
    distance((&original.edges, &original.fields["rho"]), (&edges, &rho))
}

fn assert_invariant(length: f64, time: f64, density: f64) {
    for mesh in ["uniform", "moving"] {
        for preset in PRESETS {
            let departure = departure(preset, mesh, length, time, density);
            println!("{preset} {mesh}: {departure:e}");
            assert!(departure <= TOLERANCE, "{preset} on a {mesh} mesh departs by {departure:e}");
        }
    }
}

#[test]
fn mirroring() {
    assert_invariant(-1.0, 1.0, 1.0);
}

#[test]
fn changing_units() {
    assert_invariant(1e3, 1e-2, 7e-9);
}

#[test]
fn units_that_differ_by_powers_of_two_give_the_same_bits() {
    for preset in PRESETS {
        assert_eq!(departure(preset, "moving", 1024.0, 0.25, 1.0 / 65536.0), 0.0, "{preset}");
    }
}
