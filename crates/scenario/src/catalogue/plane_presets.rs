//! The named problems in two dimensions. As with the others, their problems never change.

use super::presets::{Ideal, PAPER, Preset};

const GAS: Preset = Preset { group: "Two dimensions: gases", ..PAPER };
const QUADRANTS: Preset = Preset { source: "Schulz-Rinne, Collins and Glaz (1993)", ..GAS };
const SCALAR: Preset = Preset { group: "Two dimensions: scalar laws, water and sound", ..PAPER };
const TWO_FLUIDS: Preset = Preset { group: "Two dimensions: two fluids", ..PAPER };
const SOURCES: Preset = Preset { group: "Two dimensions: beds and gravity", ..PAPER };
const WALLS: Preset = Preset { group: "Two dimensions: walls in the flow", ..PAPER };
const COLELLA: Preset = Preset { source: "Woodward and Colella (1984)", ..WALLS };
const PLAYGROUND: Preset = Preset { group: "Playgrounds", source: "our own", ..PAPER };

pub static PLANE_PRESETS: [Preset; 30] = [
    Preset {
        id: "explosion",
        title: "A round explosion",
        source: "Toro (1997); a quarter is computed",
        look_for: "Sod’s three waves, bent into rings. The grid lines bend with them and crowd into the shock and the contact.",
        keys: "eq=euler&init.rho=if(r<0.4,1,0.125)&init.p=if(r<0.4,1,0.1)\
            &domain=0,1,0,1&bc=wall,outflow,wall,outflow&t=0.25&cut=0,0,1,1&mirror=on",
        ..GAS
    },
    Preset {
        id: "sedov-2d",
        title: "Sedov’s blast in the plane",
        source: "Sedov (1959); energy 0.979264, set free within r < 0.05",
        look_for: "The gas is swept into a thin ring that reaches r = 1, and the mesh wraps itself round it. On these cells it breaks down without the limiter.",
        keys: "eq=euler&init.rho=1&init.p=if(r<0.05,0.4*0.979264/(pi*0.05^2),1e-9)\
            &domain=0,1.2,0,1.2&bc=wall,outflow,wall,outflow&t=1&n=56&cut=0,0,1.2,1.2&mirror=on",
        ideal: Some(Ideal::PointBlast(0.979264)),
        ..GAS
    },
    Preset {
        id: "noh-2d",
        title: "Noh: gas falls inwards",
        source: "Noh (1987)",
        look_for: "Cold gas rushes in from all sides, and a round shock packs it to density 16. Without the limiter the run breaks down.",
        keys: "eq=euler&gamma=5/3&init.rho=1+t/r&init.u=-x/r&init.v=-y/r&init.p=1e-6\
            &domain=0,1,0,1&bc=wall,inflow,wall,inflow&t=2&n=48&cut=0,0,1,1&mirror=on",
        ideal: Some(Ideal::Implosion),
        ..GAS
    },
    Preset {
        id: "quadrants-3",
        title: "Four shocks and a jet",
        look_for: "Four shocks meet in a lens of dense gas, and a jet with a mushroom cap shoots down the diagonal.",
        keys: "eq=euler&init.rho=y>0.8?(x>0.8?1.5:0.5323):(x>0.8?0.5323:0.138)\
            &init.u=x>0.8?0:1.206&init.v=y>0.8?0:1.206\
            &init.p=y>0.8?(x>0.8?1.5:0.3):(x>0.8?0.3:0.029)&domain=0,1,0,1&t=0.8&n=56&cut=0,0,1,1",
        ..QUADRANTS
    },
    Preset {
        id: "quadrants-6",
        title: "Four slip lines wind up",
        look_for: "There is no shock at the start. Four streams slide past each other, and wind into a pinwheel round a thin core.",
        keys: "eq=euler&init.rho=y>0.5?(x>0.5?1:2):(x>0.5?3:1)\
            &init.u=y>0.5?0.75:-0.75&init.v=x>0.5?-0.5:0.5&init.p=1&domain=0,1,0,1&t=0.3&n=80",
        ..QUADRANTS
    },
    Preset {
        id: "quadrants-12",
        title: "Two shocks, two slip lines",
        look_for: "Two shocks cross and bulge outwards, while the slip lines behind them curl into a pair of vortices.",
        keys: "eq=euler&init.rho=y>0.5?(x>0.5?0.5313:1):(x>0.5?1:0.8)\
            &init.u=x<0.5 and y>0.5?0.7276:0&init.v=x>0.5 and y<0.5?0.7276:0\
            &init.p=x>0.5 and y>0.5?0.4:1&domain=0,1,0,1&t=0.25&n=80&cut=0,0,1,1",
        ..QUADRANTS
    },
    Preset {
        id: "kelvin-helmholtz",
        title: "Kelvin-Helmholtz billows",
        source: "After Springel (2010)",
        look_for: "A heavy stream slides past a light one. The slightest ripple on their border grows, and rolls up into billows like those in clouds.",
        keys: "eq=euler&init.rho=if(abs(y-0.5)<0.25,2,1)&init.u=if(abs(y-0.5)<0.25,0.5,-0.5)\
            &init.v=0.02*sin(4*pi*x)&init.p=2.5&domain=0,1,0,1&bc=periodic&t=1.5&n=56&cut=0.5,0,0.5,1",
        ..GAS
    },
    Preset {
        id: "implosion",
        title: "An implosion in a box",
        source: "Liska and Wendroff (2003)",
        look_for: "A shock runs into the corner and echoes round the box, crossing itself again and again. The picture must stay symmetric about the diagonal.",
        keys: "eq=euler&init.rho=if(x+y<0.15,0.125,1)&init.p=if(x+y<0.15,0.14,1)\
            &domain=0,0.3,0,0.3&bc=wall&t=2.5&n=32&cut=0,0,0.3,0.3",
        ..GAS
    },
    Preset {
        id: "vortex",
        title: "A drifting vortex",
        source: "Shu (1998)",
        look_for: "A smooth vortex rides the wind and should not change at all. Use the convergence lab to see the scheme’s order.",
        keys: "eq=euler&init.rho=(1-25/(28*pi^2)*exp(1-r^2))^2.5\
            &init.u=1-5/(2*pi)*exp((1-r^2)/2)*y&init.v=1+5/(2*pi)*exp((1-r^2)/2)*x\
            &init.p=(1-25/(28*pi^2)*exp(1-r^2))^3.5&domain=-7,7,-7,7&bc=periodic&t=4&cut=-7,-7,7,7",
        ..GAS
    },
    Preset {
        id: "rotation",
        title: "Three shapes go round",
        source: "LeVeque (1996), after Zalesak (1979)",
        look_for: "A hump, a cone and a slotted disc turn once and should come back unchanged. Without the limiter u leaves the range 0 to 1.",
        keys: "eq=advection&a=0.5-y&b=x-0.5&init.u=\
            hypot(x-0.25,y-0.5)<0.15?(1+cos(pi*hypot(x-0.25,y-0.5)/0.15))/4:\
            y<0.5?max(1-hypot(x-0.5,y-0.25)/0.15,0):\
            hypot(x-0.5,y-0.75)<0.15 and (abs(x-0.5)>=0.025 or y>=0.85)\
            &domain=0,1,0,1&bc=inflow&t=2*pi&n=56&cut=0,0.75,1,0.75",
        ..SCALAR
    },
    Preset {
        id: "kpp",
        title: "A rotating wave",
        source: "Kurganov, Petrova and Popov (2007)",
        look_for: "The flux is not convex, and many schemes settle on a wrong answer. The right one is a single clean spiral.",
        keys: "eq=scalar&f=sin(u)&g=cos(u)&init.u=if(r<1,3.5*pi,pi/4)&domain=-2,2,-2.5,1.5&t=1",
        ..SCALAR
    },
    Preset {
        id: "round-dam",
        title: "A round dam breaks",
        source: "LeVeque (2002)",
        look_for: "A ring-shaped bore runs out. The centre drains too far, and a second bore forms as the water flows back.",
        keys: "eq=shallow-water&g=1&init.h=if(r<0.5,2,1)&domain=-2.5,2.5,-2.5,2.5&t=1.5",
        ..SCALAR
    },
    Preset {
        id: "dry-round-dam",
        title: "A round dam on a dry bed",
        source: "LeVeque’s dam, with no water outside",
        look_for: "The column slumps into a sheet that thins to nothing at its rim, where the depth must not go below zero.",
        keys: "eq=shallow-water&g=1&init.h=if(r<0.5,2,0)&domain=-2.5,2.5,-2.5,2.5&t=0.6&n=80",
        ..SCALAR
    },
    Preset {
        id: "acoustic-room",
        title: "A clap in a room",
        source: "Linear acoustics between four walls",
        look_for: "A ring of high pressure spreads, with low pressure just behind it. The walls send it back as echoes, which pass through each other unchanged.",
        keys: "eq=acoustics&init.p=hypot(x-0.35,y-0.4)<0.12&domain=0,1,0,1&bc=wall&t=0.9&cut=0,0.4,1,0.4",
        ..SCALAR
    },
    Preset {
        id: "shock-bubble",
        title: "A shock meets a bubble",
        source: "Haas and Sturtevant (1987), in metres and seconds; the upper half is computed",
        look_for: "A shock from the left hits a bubble of helium. It races ahead inside, and then a jet of air folds the bubble into a kidney.",
        keys: "eq=two-medium&eos=1.4,0,1.648,0&init.rho1=if(x<-0.03,1.658,1.204)&init.rho2=0.2196\
            &init.u=if(x<-0.03,114.49,0)&init.p=if(x<-0.03,159060,101325)&init.z1=r>0.025\
            &domain=-0.05,0.128,0,0.0445&bc=outflow,outflow,wall,wall&t=3e-4&n=96\
            &paint=schlieren&cut=-0.05,0,0.128,0&mirror=on",
        ..TWO_FLUIDS
    },
    Preset {
        id: "underwater",
        title: "An underwater explosion",
        source: "After Grove and Menikoff (1990), in metres and seconds",
        look_for: "The shock reflects from the surface as a rarefaction. The gas bubble swells into an egg and lifts a dome of water.",
        keys: "eq=two-medium&eos=1.4,0,4.4,6e8&init.rho1=if(hypot(x-2,y-1.2)<0.12,1250,1.225)\
            &init.rho2=1000&init.p=if(hypot(x-2,y-1.2)<0.12,1e9,101325)\
            &init.z1=y>1.5 or hypot(x-2,y-1.2)<0.12&domain=0,4,0,3&t=1.2e-3&n=96\
            &paint=schlieren&cut=2,0,2,3",
        ..TWO_FLUIDS
    },
    Preset {
        id: "rayleigh-taylor",
        title: "Heavy gas on light",
        source: "Liska and Wendroff (2003)",
        look_for: "A heavy gas lies on a light one, and the least ripple grows. The light gas rises as a mushroom, whose rim curls up.",
        keys: "eq=euler&gravity=0.1&init.rho=if(y>0,2,1)&init.u=0&init.v=0.0025*(1+cos(6*pi*x))*(1+cos(2*pi*y))\
            &init.p=1/1.4-0.1*if(y>0,2,1)*y&domain=-1/6,1/6,-0.5,0.5&bc=periodic,periodic,wall,wall&t=8.5&n=22x66",
        ..SOURCES
    },
    Preset {
        id: "island",
        title: "A wave wraps round an island",
        source: "Briggs and others (1995), in metres and seconds",
        look_for: "A wave splits at a cone and bends round it. Its two arms meet behind, and flood the side that seemed to be sheltered.",
        keys: "eq=shallow-water&g=9.81&bed=min(max((3.6-hypot(x-12.96,y-13.8))/4,0),0.625)-0.32\
            &init.eta=0.0144/cosh(0.5741*(x-4))^2&init.u=0.0797/cosh(0.5741*(x-4))^2&init.v=0\
            &domain=0,25,0,28.2&t=11&n=80&cut=0,13.8,25,13.8",
        ..SOURCES
    },
    Preset {
        id: "bowl-2d",
        title: "Water circles in a bowl",
        source: "Thacker (1981)",
        look_for: "A disc of water with a flat, tilted surface goes once round the bowl, and keeps its shape. The mesh goes round with its shore.",
        keys: "eq=shallow-water&g=9.81&bed=0.1*((x-2)^2+(y-2)^2-1)&init.h=max(0,0.1*(1-(x-2.5)^2-(y-2)^2))\
            &init.u=0&init.v=sqrt(0.2*9.81)/2&domain=0,4,0,4&bc=wall&t=4.4857015&n=56&cut=0,2,4,2",
        ideal: Some(Ideal::Swinging),
        ..SOURCES
    },
    Preset {
        id: "double-mach",
        title: "Double Mach reflection",
        look_for: "A Mach 10 shock meets a wall at a slant. It splits twice, and a jet curls forward along the wall.",
        keys: "eq=euler&init.rho=x<1/6+(y+20t)/sqrt(3)?8:1.4&init.u=x<1/6+(y+20t)/sqrt(3)?7.14471:0\
            &init.v=x<1/6+(y+20t)/sqrt(3)?-4.125:0&init.p=x<1/6+(y+20t)/sqrt(3)?116.5:1\
            &domain=0,4,0,1&bc=inflow,outflow,if(x<1/6,inflow,wall),inflow&t=0.2&n=104&cut=0,0.1,4,0.1",
        ..COLELLA
    },
    Preset {
        id: "step",
        title: "A step in a wind tunnel",
        look_for: "A Mach 3 stream hits a step. Its bow shock meets the roof in a Y, and then bounces down the tunnel.",
        keys: "eq=euler&init.rho=1.4&init.u=3&init.p=1&solid=x>0.6 and y<0.2\
            &domain=0,3,0,1&bc=inflow,outflow,wall,wall&t=4&n=75",
        ..COLELLA
    },
    Preset {
        id: "corner",
        title: "A shock turns a corner",
        source: "Zhang and Shu (2010)",
        look_for: "A Mach 5 shock runs off a ledge. The gas that follows it cannot make the turn, and leaves a near vacuum at the corner.",
        keys: "eq=euler&init.rho=x<0.5?7.04113:1.4&init.u=x<0.5?4.07795:0&init.p=x<0.5?30.05945:1\
            &solid=x<1 and y<6&domain=0,13,0,11&bc=inflow,outflow,outflow,outflow&t=2.3&n=65",
        ..WALLS
    },
    Preset {
        id: "wedge",
        title: "A ramp at Mach 2",
        source: "The oblique shock of a turn by 15°",
        look_for: "The stream turns onto the ramp through one straight shock. Theory puts it at 45.3°, with 2.195 times the pressure behind it.",
        keys: "eq=euler&init.rho=1.4&init.u=2&init.p=1&solid=y<(x-0.25)*tan(pi/12)\
            &domain=0,1,0,0.875&bc=inflow,outflow,wall,inflow&t=2&n=48",
        ideal: Some(Ideal::Ramp([0.25, std::f64::consts::PI / 12.0])),
        ..WALLS
    },
    Preset {
        id: "cylinder",
        title: "A cylinder at Mach 3",
        source: "The upper half is computed",
        look_for: "A bow shock stands off the nose, where theory has 12.06 times the stream’s pressure. The gas behind the cylinder thins almost to nothing.",
        keys: "eq=euler&init.rho=1.4&init.u=3&init.p=1&solid=r<1&domain=-3,4,0,4\
            &bc=inflow,outflow,wall,outflow&t=6&n=63&cut=-3,0,4,0&mirror=on",
        ..WALLS
    },
    Preset {
        id: "jet",
        title: "A jet at Mach 2000",
        source: "Zhang and Shu (2010); the upper half is computed",
        look_for: "Dense gas shoots from a nozzle. Its heat is less than a millionth of its energy, so the least error would make the pressure negative.",
        keys: "eq=euler&gamma=5/3&init.rho=x<=0 and y<0.05?5:0.5&init.u=x<=0 and y<0.05?800:0&init.p=0.4127\
            &domain=0,1,0,0.25&bc=if(y<0.05,inflow,outflow),outflow,wall,outflow&t=0.001&n=128\
            &log=on&cut=0,0,1,0&mirror=on",
        ..WALLS
    },
    Preset {
        id: "breach",
        title: "A breach in a dam",
        source: "After Fennema and Chaudhry (1990), in metres and seconds",
        look_for: "A bore fans out from the gap, and a hollow spreads back into the lake. An eddy forms at each broken end.",
        keys: "eq=shallow-water&g=9.81&init.h=x<100?10:5&solid=95<x<105 and not(95<y<170)\
            &domain=0,200,0,200&bc=wall&t=7.2&n=80&cut=0,130,200,130",
        ..WALLS
    },
    Preset {
        id: "wind-tunnel",
        title: "A wind tunnel",
        look_for: "Draw a wing or your initials in the stream, and set its speed. Above Mach 1 a bow shock forms, and the mesh wraps itself round it.",
        keys: "eq=euler&init.rho=1.4&init.u=2&init.p=1&solid=abs(x-0.5)/0.22+abs(y-0.5)/0.08<1\
            &domain=0,1.6,0,1&bc=inflow,outflow,outflow,outflow&t=1.2&n=64&only=solution&show=mesh,bounds",
        ..PLAYGROUND
    },
    Preset {
        id: "pond",
        title: "A pond",
        look_for: "Click the water to make a splash, and drag to stir it. The mesh rushes to each wave, and follows it to the shore and back.",
        keys: "eq=shallow-water&g=1&bed=0&init.h=1&domain=0,1.5,0,1&bc=wall&t=1.5&n=60&only=solution&show=mesh,bounds",
        ..PLAYGROUND
    },
    Preset {
        id: "gas-box",
        title: "A box of gas",
        look_for: "Click the cold gas to set off a blast, and drag to stir it. Paint some heavy gas first, and see the shock curl it up. Without the limiter, one blast is too much.",
        keys: "eq=euler&init.rho=1&init.p=1e-5&domain=0,1.5,0,1&bc=wall&t=2&n=60&only=solution&show=mesh,bounds",
        ..PLAYGROUND
    },
    Preset {
        id: "two-fluids",
        title: "Two fluids",
        look_for: "A light gas, fluid 1, lies on a heavy one, fluid 2. Drag through the line between them to stir, click for a blast, or paint with either.",
        keys: "eq=two-medium&eos=1.67,0,1.4,0&init.rho1=1&init.rho2=4&init.p=0.2&init.z1=y>0.5\
            &domain=0,1.5,0,1&bc=wall&t=2&n=60&only=solution&show=mesh,bounds",
        ..PLAYGROUND
    },
];
