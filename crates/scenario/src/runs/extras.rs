//! What the first view's module does without on a line: beds, gravity, viscosity, the textbooks'
//! fluxes, the parts of a step, and the lower figures other than the mesh.

use crate::link::pins::{PIN_KEYS, unpin};
use crate::link::{Settings, read_hosted};
pub use shockmesh_solver::{has_extras as included, include_extras as include};

fn runs_need_them(settings: &Settings) -> bool {
    settings.has_bed()
        || settings.has("gravity")
        || settings.has("nu")
        || ["lax-wendroff", "nonconservative"].contains(&settings.text("scheme"))
        || ["hll", "roe", "godunov"].contains(&settings.text("flux"))
}

/// Whether a link needs them. A pin with a bed is run only beside a link that has one.
pub fn are_needed(link: &str) -> bool {
    read_hosted(link, &Settings::read).0.is_ok_and(|settings| {
        let plain = settings.text("explain") == "off"
            && settings.text("lower") == "mesh"
            && settings.text("panel") != "limiter"
            && settings.text("compare") != "flux";
        let pin_needs_them = |key: &&str| {
            let pin = unpin(settings.text(key)).ok().and_then(|link| Settings::read(&link).ok());
            pin.is_some_and(|pin| !pin.has_bed() && runs_need_them(&pin))
        };
        let mut pins = PIN_KEYS.iter().filter(|key| settings.has(key));
        !settings.is_plane() && (!plain || runs_need_them(&settings) || pins.any(pin_needs_them))
    })
}
