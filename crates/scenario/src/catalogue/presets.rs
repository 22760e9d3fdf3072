//! The named problems. Links depend on them, so a preset's problem never changes.

use serde::Serialize;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Preset {
    pub id: &'static str,
    pub title: &'static str,
    pub group: &'static str,
    pub source: &'static str,
    pub look_for: &'static str,
    /// The problem, as link text.
    #[serde(skip)]
    pub(crate) keys: &'static str,
    /// What `scheme=paper` sets for this problem, as link text.
    #[serde(skip)]
    pub(crate) paper_keys: &'static str,
    #[serde(skip)]
    #[cfg_attr(feature = "typescript", ts(skip))]
    pub(crate) ideal: Option<Ideal>,
}

/// A problem with a known solution, which a preset approximates.
#[derive(Clone, Copy)]
pub(crate) enum Ideal {
    /// In a gas without pressure, with this energy.
    PointBlast(f64),
    Implosion,
    /// Thacker's water in a bowl.
    Swinging,
    /// The steady flow that it settles into.
    HydraulicJump,
    /// The oblique shock on a ramp that has this foot and angle.
    Ramp([f64; 2]),
}

/// What an empty link opens.
pub const DEFAULT_PRESET: &str = "burgers-shock";

pub(super) const PAPER: Preset = Preset {
    id: "",
    title: "",
    group: "The paper’s examples",
    source: "",
    look_for: "",
    keys: "",
    paper_keys: "",
    ideal: None,
};
const GAS: Preset = Preset { group: "Gas dynamics", ..PAPER };
const SOURCES: Preset =
    Preset { group: "Beds and gravity", source: "Delestre and others (2013)", ..PAPER };
const NOH: Preset = Preset { source: "Noh (1987)", ideal: Some(Ideal::Implosion), ..GAS };
const TWO_FLUIDS: Preset = Preset { group: "Two fluids", ..PAPER };
const SCALAR: Preset = Preset { group: "Scalar laws", ..PAPER };
const WATER: Preset = Preset { group: "Shallow water", ..PAPER };

pub static PRESETS: [Preset; 32] = [
    Preset {
        id: "gcl",
        title: "A constant on a random mesh",
        source: "Gu, Hu and Tang, Example 5.1",
        look_for: "The grid points jiggle at random, yet u stays exactly 1. That is the geometric conservation law at work.",
        keys: "eq=advection&a=5&init.u=1&domain=0,2*pi&bc=periodic&t=2&n=80&monitor=random",
        ..PAPER
    },
    Preset {
        id: "burgers-smooth",
        title: "Burgers: smooth wave",
        source: "Gu, Hu and Tang, Example 5.2",
        look_for: "The wave steepens but has not broken yet, so the error falls at high order. With the paper’s scheme and no limiter, u dips below 0.",
        keys: "eq=burgers&init.u=sin(x)^4&domain=0,2*pi&bc=periodic&t=0.4&n=80",
        ..PAPER
    },
    Preset {
        id: "burgers-shock",
        title: "Burgers: two shocks form",
        source: "Gu, Hu and Tang, Example 5.2",
        look_for: "Grid points gather where the waves break. Switch off the moving mesh and the shocks blur; switch off the limiter and u leaves the range 0 to 1.",
        keys: "eq=burgers&init.u=sin(x)^4&domain=0,2*pi&bc=periodic&t=1.3&n=50",
        ..PAPER
    },
    Preset {
        id: "pressure-ratio",
        title: "Pressure ratio of a million",
        source: "Gu, Hu and Tang, Example 5.3",
        look_for: "A thin, dense shell runs between the contact and the shock. A uniform mesh rounds it off.",
        keys: "eq=euler&left=2,0,1e6&right=1,0,1&domain=-1,1&x0=0&t=8e-4&n=100",
        ..PAPER
    },
    Preset {
        id: "gas-liquid",
        title: "Gas-liquid shock tube",
        source: "Gu, Hu and Tang, Example 5.4",
        look_for: "Compressed air drives a shock into water. The rarefaction, the interface and the shock each draw their own bundle of points.",
        keys: "eq=two-medium&eos=1.4,0,5.5,1.505&left=1.241,0.991,0,2.753,1-1e-13&right=1.241,0.991,0,3.059e-4,1e-13&domain=-5,5&x0=0&t=1&n=100",
        paper_keys: "monitor=v1",
        ..PAPER
    },
    Preset {
        id: "gas-water",
        title: "Gas-water shock tube",
        source: "Gu, Hu and Tang, Example 5.5",
        look_for: "A small shock in the gas runs just ahead of a huge jump in density. Use the log scale to tell them apart.",
        keys: "eq=two-medium&eos=1.4,0,4.4,6e8&left=5,1e3,0,1e5,1-1e-13&right=5,1e3,0,1e9,1e-13&x0=0.3&t=2.4e-4&n=200",
        paper_keys: "beta=0.4&monitor=rho_x:1,rho_xx:1,u_x:100",
        ..PAPER
    },
    Preset {
        id: "sod",
        title: "Sod’s shock tube",
        source: "Sod (1978)",
        look_for: "One jump splits into a rarefaction, a contact and a shock. The contact shows in ρ but not in u or p.",
        keys: "eq=euler&left=1,0,1&right=0.125,0,0.1&x0=0.5&t=0.2&n=100",
        ..GAS
    },
    Preset {
        id: "lax",
        title: "Lax’s shock tube",
        source: "Lax (1954)",
        look_for: "A strong contact follows the shock closely. Nothing steepens a contact, so any blur it picks up stays.",
        keys: "eq=euler&left=0.445,0.698,3.528&right=0.5,0,0.571&x0=0.5&t=0.13&n=100",
        ..GAS
    },
    Preset {
        id: "einfeldt",
        title: "Two rarefactions",
        source: "Einfeldt, Munz, Roe and Sjögreen (1991)",
        look_for: "The gas is pulled apart and leaves a near vacuum. Density and pressure come close to their bound.",
        keys: "eq=euler&left=1,-2,0.4&right=1,2,0.4&x0=0.5&t=0.15&n=100",
        ..GAS
    },
    Preset {
        id: "vacuum",
        title: "A vacuum opens",
        source: "Einfeldt’s problem at higher speed",
        look_for: "The two sides part faster than the gas can follow. Switch off the limiter and the run breaks down.",
        keys: "eq=euler&left=1,-5,0.4&right=1,5,0.4&x0=0.5&t=0.06&n=100",
        ..GAS
    },
    Preset {
        id: "leblanc",
        title: "LeBlanc’s shock tube",
        source: "LeBlanc’s standard test",
        look_for: "Pressure falls by a factor of a billion. On the log scale, see whether the shock is where it should be.",
        keys: "eq=euler&gamma=5/3&left=1,0,0.2/3&right=1e-3,0,2e-10/3&domain=0,9&x0=3&t=6&n=200",
        ..GAS
    },
    Preset {
        id: "shu-osher",
        title: "Shock meets ripples",
        source: "Shu and Osher (1989)",
        look_for: "A Mach 3 shock squeezes density ripples into a fine wave train. Here the whole solution asks for points.",
        keys: "eq=euler&init.rho=if(x<-4,3.857143,1+0.2*sin(5*x))&init.u=if(x<-4,2.629369,0)&init.p=if(x<-4,10.33333,1)&domain=-5,5&t=1.8&n=120",
        ..GAS
    },
    Preset {
        id: "blast-wave",
        title: "Colliding blast waves",
        source: "Woodward and Colella (1984)",
        look_for: "Two blasts reflect from the walls and collide. The trajectories trace every shock and contact on the way.",
        keys: "eq=euler&init.rho=1&init.u=0&init.p=if(x<0.1,1000,if(x<0.9,0.01,100))&bc=wall&t=0.038&n=100",
        ..GAS
    },
    Preset {
        id: "sedov",
        title: "Sedov’s blast",
        source: "Sedov (1959); energy 3.2e6, set free within |x| < 0.005",
        look_for: "All the energy starts in one thin layer. The gas piles up behind two shocks and the centre empties.",
        keys: "eq=euler&init.rho=1&init.u=0&init.p=if(abs(x)<0.005,1.28e8,4e-13)&domain=-2,2&t=1e-3&n=100",
        ideal: Some(Ideal::PointBlast(3.2e6)),
        ..GAS
    },
    Preset {
        id: "sedov-cylinder",
        title: "Sedov’s blast from a line",
        source: "Sedov (1959); energy 0.311357, set free within r < 0.012",
        look_for: "Here x is the distance from the axis. The shock slows as it sweeps up gas, and reaches 0.75.",
        keys: "eq=euler&geometry=cylindrical&init.rho=1&init.u=0&init.p=if(x<0.012,0.4*0.311357/(pi*0.012^2),1e-9)&domain=0,1.2&t=1&n=100",
        ideal: Some(Ideal::PointBlast(0.311357)),
        ..GAS
    },
    Preset {
        id: "sedov-sphere",
        title: "Sedov’s blast from a point",
        source: "Sedov (1959); energy 0.851072, set free within r < 0.036",
        look_for: "Here x is the distance from the centre. Nearly all the gas ends up in a thin shell, six times as dense, that reaches 1.",
        keys: "eq=euler&geometry=spherical&init.rho=1&init.u=0&init.p=if(x<0.036,0.3*0.851072/(pi*0.036^3),1e-9)&domain=0,1.2&t=1&n=100",
        ideal: Some(Ideal::PointBlast(0.851072)),
        ..GAS
    },
    Preset {
        id: "noh",
        title: "Noh: gas hits a wall",
        look_for: "A shock stops the cold gas and packs it to density 4. The dip at the wall is an error that most schemes make.",
        keys: "eq=euler&gamma=5/3&init.rho=1&init.u=-1&init.p=1e-6&bc=wall,inflow&t=0.6&n=100",
        ..NOH
    },
    Preset {
        id: "noh-cylinder",
        title: "Noh: gas falls on an axis",
        look_for: "Here x is the distance from the axis. The gas crowds together as it falls, and the shock packs it to density 16.",
        keys: "eq=euler&gamma=5/3&geometry=cylindrical&init.rho=if(t>0,1+t/x,1)&init.u=-1&init.p=1e-6&bc=wall,inflow&t=0.6&n=100",
        ..NOH
    },
    Preset {
        id: "noh-sphere",
        title: "Noh: gas falls on a point",
        look_for: "Here x is the distance from the centre. Behind the shock the density should be 64; see how far short a uniform mesh falls.",
        keys: "eq=euler&gamma=5/3&geometry=spherical&init.rho=if(t>0,(1+t/x)^2,1)&init.u=-1&init.p=1e-6&bc=wall,inflow&t=0.6&n=100",
        ..NOH
    },
    Preset {
        id: "interface",
        title: "A drifting interface",
        source: "The equilibrium test of Abgrall (1996)",
        look_for: "Air and water drift together. Pressure and velocity must stay flat across the interface.",
        keys: "eq=two-medium&eos=1.4,0,4.4,6e8&left=1,1000,100,1e5,1-1e-13&right=1,1000,100,1e5,1e-13&x0=0.3&t=1e-3&n=100",
        ..TWO_FLUIDS
    },
    Preset {
        id: "water-air",
        title: "Water-air shock tube",
        source: "Saurel and Abgrall (1999)",
        look_for: "Both fluids are pure, so z₁ starts exactly on its bounds 0 and 1 and may not cross them.",
        keys: "eq=two-medium&eos=1.4,0,4.4,6e8&left=50,1000,0,1e9,0&right=50,1000,0,1e5,1&x0=0.7&t=2.4e-4&n=100",
        ..TWO_FLUIDS
    },
    Preset {
        id: "shapes",
        title: "Four advected shapes",
        source: "Jiang and Shu (1996), for one period",
        look_for: "Four shapes go once around. The grid points travel with them, out at one end and in at the other.",
        keys: "eq=advection&a=1&init.u=\
            x<-0.8?0:\
            x<=-0.6?(2^(-((x+0.705)/0.03)^2)+2^(-((x+0.695)/0.03)^2)+4*2^(-((x+0.7)/0.03)^2))/6:\
            x<-0.4?0:x<=-0.2?1:x<0?0:x<=0.2?1-abs(10*(x-0.1)):x<0.4?0:\
            x<=0.6?(sqrt(max(1-100*(x-0.495)^2,0))+sqrt(max(1-100*(x-0.505)^2,0))+4*sqrt(max(1-100*(x-0.5)^2,0)))/6:0\
            &domain=-1,1&bc=periodic&t=2&n=200",
        ..SCALAR
    },
    Preset {
        id: "buckley-leverett",
        title: "Water floods an oil field",
        source: "Buckley and Leverett (1942), viscosity ratio ½",
        look_for: "The flux is not convex, so one jump becomes a shock with a rarefaction attached to it.",
        keys: "eq=buckley-leverett&left=1&right=0&x0=0.1&t=0.5&n=100",
        ..SCALAR
    },
    Preset {
        id: "traffic-light",
        title: "The light turns green",
        source: "The model of Lighthill, Whitham and Richards",
        look_for: "A queue dissolves into a fan. The density of cars must stay between empty (0) and bumper to bumper (1).",
        keys: "eq=traffic&left=1&right=0&domain=-1,1&x0=0&t=0.8&n=100",
        ..SCALAR
    },
    Preset {
        id: "dam-break",
        title: "Dam break",
        source: "Stoker (1957)",
        look_for: "A bore runs downstream while a rarefaction drains the reservoir.",
        keys: "eq=shallow-water&g=9.81&left=3,0&right=1,0&domain=-5,5&x0=0&t=0.7&n=100",
        ..WATER
    },
    Preset {
        id: "dry-dam-break",
        title: "Dam break on a dry bed",
        source: "Ritter (1892)",
        look_for: "The water thins to nothing at its front, where the least undershoot would be a negative depth.",
        keys: "eq=shallow-water&g=9.81&left=1,0&right=0,0&domain=-5,5&x0=0&t=0.7&n=100",
        ..WATER
    },
    Preset {
        id: "acoustic-echo",
        title: "A pulse and its echo",
        group: "Sound",
        source: "d’Alembert’s solution",
        look_for: "The pulse splits into two of half the height. One leaves, and the other doubles at the wall and follows it. Sound has no bounds to keep, so the limiter rests.",
        keys: "eq=acoustics&init.p=abs(x-0.4)<0.1&bc=wall,outflow&t=0.9",
        ..PAPER
    },
    Preset {
        id: "beach",
        title: "A wave runs up a beach",
        source: "Synolakis (1987)",
        look_for: "A low wave steepens in the shallows, and climbs the beach to nearly five times its height. The mesh follows the water’s edge, where the depth must never turn negative.",
        keys: "eq=shallow-water&g=1&bed=-min(1,x/19.85)&init.eta=0.019/cosh(sqrt(0.01425)*(x-38.09756))^2\
            &init.u=-0.019/cosh(sqrt(0.01425)*(x-38.09756))^2&domain=-5,80&bc=wall,outflow&t=70&n=200",
        ..SOURCES
    },
    Preset {
        id: "bowl",
        title: "Water in a bowl",
        source: "Thacker (1981)",
        look_for: "The surface stays flat as it swings, five times to and fro. Both shores move all the time, and any error there drains the swing.",
        keys: "eq=shallow-water&g=9.81&bed=((x-2)^2-1)/2&init.h=max(0,(1-(x-1.5)^2)/2)&init.u=0\
            &domain=0,4&bc=wall&t=10.030333",
        ideal: Some(Ideal::Swinging),
        ..SOURCES
    },
    Preset {
        id: "jump",
        title: "A hydraulic jump",
        look_for: "A river speeds up over a bump until it outruns its own waves, and then slows in a jump that comes to stand still.",
        keys: "eq=shallow-water&g=9.81&bed=max(0,0.2-0.05*(x-10)^2)&init.eta=if(x<10,0.4137357,0.33)\
            &init.u=0.18/(if(x<10,0.4137357,0.33)-max(0,0.2-0.05*(x-10)^2))&domain=0,25&bc=inflow&t=60",
        ideal: Some(Ideal::HydraulicJump),
        ..SOURCES
    },
    Preset {
        id: "lake",
        title: "A lake with an island",
        look_for: "Nothing should happen, and nothing does. The pressure and the slope of the bed cancel to the last digits. Draw a wave on it to disturb it.",
        keys: "eq=shallow-water&g=9.81&bed=max(0,0.2-0.05*(x-10)^2)&init.eta=0.1&init.u=0&domain=0,25&bc=wall&t=20",
        ..SOURCES
    },
    Preset {
        id: "atmosphere",
        title: "A whisper in an atmosphere",
        source: "LeVeque and Bale (1999)",
        look_for: "The pressure falls with the height x, and holds the gas up. A pulse of a ten-thousandth of it still travels cleanly, up and down.",
        keys: "eq=euler&gravity=1&init.rho=exp(-x)&init.u=0&init.p=exp(-x)+1e-4*exp(-100*(x-0.5)^2)&bc=wall&t=0.25&field=u",
        ..SOURCES
    },
];
