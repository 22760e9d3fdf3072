//! The x–t diagram's past on a canvas of its own, so that a frame draws only what is new.

use crate::canvas::Surface;
use shockmesh_plot::Page;
use shockmesh_plot::diagram::Diagram;
use shockmesh_scenario::{Experiment, Extent, Layer};
use wasm_bindgen::JsValue;

/// Grid points read in one frame. A large history is redrawn over several.
const POINTS_PER_FRAME: usize = 40_000;

pub struct HistoryLayer {
    pub surface: Surface,
    /// All that the picture depends on, besides the number of rows.
    look: (Page, String, Option<Extent>),
    rows_drawn: usize,
}

impl HistoryLayer {
    /// Brings the layer in `slot` up to date, and returns it with whether it is complete.
    pub fn update<'a>(
        slot: &'a mut Option<Self>,
        experiment: &Experiment,
        diagram: &Diagram,
        page: Page,
    ) -> Result<(&'a Self, bool), JsValue> {
        let scenario = &experiment.scenario;
        let view = ["field", "log", "show", "zoom", "tzoom"]
            .map(|key| scenario.settings.text(key))
            .join("&");
        let colors = scenario.view.shows(Layer::Color).then(|| experiment.overall_extent());
        let look = (page, scenario.settings.run_signature() + &view, colors);
        let layer = match slot.take() {
            Some(layer) if layer.look == look => layer,
            Some(Self { surface, .. }) => {
                Self { surface: Surface::new(surface.canvas, page)?, look, rows_drawn: 0 }
            }
            None => Self { surface: Surface::offscreen(page)?, look, rows_drawn: 0 },
        };
        let layer = slot.insert(layer);

        let rows = experiment.run().rows();
        // A run that was dropped and started again has fewer rows than were drawn.
        let drawn = if rows.len() < layer.rows_drawn { 0 } else { layer.rows_drawn };
        let end = rows.len().min(drawn + POINTS_PER_FRAME.div_ceil(scenario.method.cells));
        if end > drawn || drawn == 0 {
            // The new band is cleared and drawn whole, at whole device pixels, so it leaves no seam.
            let (reach, ratio) = (0.5 * page.font_size, page.pixel_ratio);
            let height = |row: usize| diagram.row_of(rows[row].snapshot.time());
            let floor = if drawn == 0 {
                page.height
            } else {
                (height(drawn - 1) + reach).clamp(0.0, page.height)
            };
            let start = (0..drawn).rev().find(|&row| height(row) > floor + reach).unwrap_or(0);
            let (context, width) = (&layer.surface.context, page.width * ratio + 1.0);
            context.save();
            context.begin_path();
            context.rect(0.0, 0.0, width, (floor * ratio).ceil());
            context.clip();
            context.clear_rect(0.0, 0.0, width, (floor * ratio).ceil());
            let outcome = layer.surface.draw(&diagram.history(&rows[start..end]));
            context.restore();
            outcome?;
            layer.rows_drawn = end;
        }
        Ok((layer, end == rows.len()))
    }
}
