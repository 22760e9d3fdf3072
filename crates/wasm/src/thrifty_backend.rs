//! plotters-canvas formats and sends a colour with every shape, which is most of a frame's drawing
//! time. This backend sets colours only when they change, and leaves text to plotters-canvas.

use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind,
};
use plotters_canvas::CanvasBackend;
use web_sys::CanvasRenderingContext2d;

type Outcome = Result<(), DrawingErrorKind<<CanvasBackend as DrawingBackend>::ErrorType>>;
type Rgba = ((u8, u8, u8), f64);

pub struct ThriftyBackend<'a> {
    inner: CanvasBackend,
    context: &'a CanvasRenderingContext2d,
    fill: Option<Rgba>,
    stroke: Option<(Rgba, u32)>,
}

fn rgba(style: &impl BackendStyle) -> Rgba {
    (style.color().rgb, style.color().alpha)
}

fn css(((red, green, blue), alpha): Rgba) -> String {
    format!("rgba({red},{green},{blue},{alpha})")
}

impl<'a> ThriftyBackend<'a> {
    pub fn new(inner: CanvasBackend, context: &'a CanvasRenderingContext2d) -> Self {
        Self { inner, context, fill: None, stroke: None }
    }

    /// On an empty path, `lineTo` only moves.
    fn trace(&self, points: impl IntoIterator<Item = BackendCoord>) {
        self.context.begin_path();
        for (x, y) in points {
            self.context.line_to(x.into(), y.into());
        }
    }

    fn fill(&mut self, style: &impl BackendStyle) -> Outcome {
        if self.fill.replace(rgba(style)) != self.fill {
            self.context.set_fill_style_str(&css(rgba(style)));
        }
        self.context.fill();
        Ok(())
    }
}

impl DrawingBackend for ThriftyBackend<'_> {
    type ErrorType = <CanvasBackend as DrawingBackend>::ErrorType;

    fn get_size(&self) -> (u32, u32) {
        self.inner.get_size()
    }

    fn ensure_prepared(&mut self) -> Outcome {
        Ok(())
    }

    fn present(&mut self) -> Outcome {
        Ok(())
    }

    fn draw_pixel(&mut self, point: BackendCoord, color: BackendColor) -> Outcome {
        self.fill = None;
        self.inner.draw_pixel(point, color)
    }

    fn draw_text<S: BackendTextStyle>(
        &mut self,
        text: &str,
        style: &S,
        place: BackendCoord,
    ) -> Outcome {
        self.fill = None;
        self.inner.draw_text(text, style, place)
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        path: I,
        style: &S,
    ) -> Outcome {
        if self.stroke.replace((rgba(style), style.stroke_width())) != self.stroke {
            self.context.set_stroke_style_str(&css(rgba(style)));
            self.context.set_line_width(style.stroke_width().into());
        }
        self.trace(path);
        self.context.stroke();
        Ok(())
    }

    fn fill_polygon<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        corners: I,
        style: &S,
    ) -> Outcome {
        self.trace(corners);
        self.fill(style)
    }

    fn draw_circle<S: BackendStyle>(
        &mut self,
        centre: BackendCoord,
        radius: u32,
        style: &S,
        filled: bool,
    ) -> Outcome {
        if !filled {
            self.stroke = None;
            return self.inner.draw_circle(centre, radius, style, false);
        }
        self.context.begin_path();
        // Only a negative radius can fail.
        let _ = self.context.arc(
            centre.0.into(),
            centre.1.into(),
            radius.into(),
            0.0,
            std::f64::consts::TAU,
        );
        self.fill(style)
    }
}
