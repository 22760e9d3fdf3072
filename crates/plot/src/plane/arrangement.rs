//! Where the panels and the colour bar go, so that the domain keeps its shape and is largest.

use crate::draw::page::Rect;
use crate::draw::scene::Scene;

// In units of the font size.
const LEFT: f64 = 3.4;
const RIGHT: f64 = 1.1;
const BOTTOM: f64 = 1.8;
const GAP: f64 = 0.9;
const BAR: f64 = 0.8;
/// The bar with its gap and its numbers, beside the panels or beneath them.
const BESIDE: f64 = 4.9;
const BENEATH: f64 = 2.5;
pub const CAPTION: f64 = 1.4;

/// No panel is more than this many times as long as it is wide. A longer domain is stretched.
const LONGEST: f64 = 25.0;

pub struct Arrangement {
    /// Row by row.
    pub panels: Vec<Rect>,
    pub columns: usize,
    pub bar: Rect,
    /// The height from the first caption to the last numbers.
    pub height: f64,
}

impl Arrangement {
    /// `count` panels of width over height `aspect`, between two heights of the page.
    pub fn new(
        scene: &Scene,
        [top, bottom]: [f64; 2],
        aspect: f64,
        count: usize,
        captioned: bool,
    ) -> Self {
        let aspect = aspect.clamp(1.0 / LONGEST, LONGEST);
        let choices = (1..=count).flat_map(|columns| [(columns, false), (columns, true)]);
        let arranged = choices.map(|(columns, beside)| {
            let grid = Grid { count, columns, beside, captioned };
            // An upright bar is the habit, and worth a slightly smaller picture.
            let arrangement = grid.arranged(scene, [top, bottom], aspect);
            let bonus = if beside && aspect < 2.5 { 1.04 } else { 1.0 };
            (arrangement.panels[0].width() * bonus, arrangement)
        });
        arranged.max_by(|a, b| a.0.total_cmp(&b.0)).expect("one column always serves").1
    }
}

struct Grid {
    count: usize,
    columns: usize,
    /// Whether the bar stands at the right.
    beside: bool,
    captioned: bool,
}

impl Grid {
    fn arranged(&self, scene: &Scene, [top, bottom]: [f64; 2], aspect: f64) -> Arrangement {
        let (columns, rows) = (self.columns as f64, self.count.div_ceil(self.columns) as f64);
        let caption = if self.captioned { CAPTION } else { 0.0 };
        let [beside, beneath] = if self.beside { [BESIDE, 0.0] } else { [0.0, BENEATH] };
        let spare_width = scene.em(LEFT + RIGHT + beside + GAP * (columns - 1.0));
        let spare_height = scene.em(BOTTOM + beneath + caption * rows + 0.5 * GAP * (rows - 1.0));
        let width = ((scene.page.width - spare_width) / columns)
            .min(aspect * (bottom - top - spare_height) / rows);
        // Whole device pixels, or the browser would blur the mesh.
        let ratio = scene.page.pixel_ratio;
        let snap = |length: f64| (length * ratio).round() / ratio;
        let [width, height] = [width, width / aspect].map(|length| snap(length).max(1.0));

        let whole_height = spare_height + rows * height;
        let left = scene.em(LEFT) + 0.5 * (scene.page.width - spare_width - columns * width);
        let top = top + scene.em(caption) + 0.5 * (bottom - top - whole_height).max(0.0);
        let pitch = [width + scene.em(GAP), height + scene.em(caption + 0.5 * GAP)];
        let panel = |index: usize| {
            let left = snap(left + (index % self.columns) as f64 * pitch[0]);
            let top = snap(top + (index / self.columns) as f64 * pitch[1]);
            Rect { left, top, right: left + width, bottom: top + height }
        };
        let panels: Vec<Rect> = (0..self.count).map(panel).collect();
        let (right, bottom) = (panels[self.columns - 1].right, panels[self.count - 1].bottom);
        let all = Rect { right, bottom, ..panels[0] };
        let bar = if self.beside {
            Rect {
                left: snap(right + scene.em(1.0)),
                right: snap(right + scene.em(1.0 + BAR)),
                ..all
            }
        } else {
            let top = snap(bottom + scene.em(BOTTOM + 0.1));
            Rect { top, bottom: snap(top + scene.em(BAR)), ..all }
        };
        Arrangement { panels, columns: self.columns, bar, height: whole_height }
    }
}
