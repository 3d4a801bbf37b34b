//! A drawing `Surface` on an HTML canvas. Shapes go through plotters. Its backend has no dashes or slanted text, so
//! those are set directly on the same 2D context.

use plotters_backend::{BackendColor, BackendCoord, BackendStyle, DrawingBackend};
use plotters_canvas::CanvasBackend;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use crate::charts::drawing::{Align, Colour, Dash, FONT_FAMILY, Pen, Point, Size, Surface, Text};

/// The number of backend units in a CSS pixel. plotters rounds to whole units, so a unit has to be smaller than a
/// pixel.
const UNITS_PER_PIXEL: f64 = 16.0;

pub struct Canvas {
    backend: CanvasBackend,
    context: CanvasRenderingContext2d,
    element: HtmlCanvasElement,
    /// The number of buffer pixels for each CSS pixel.
    density: f64,
    dash: Dash,
    font: String,
}

/// A colour and a line width in CSS pixels, as a style for plotters.
struct Paint {
    colour: Colour,
    width: f64,
}

impl BackendStyle for Paint {
    fn color(&self) -> BackendColor {
        let [_, red, green, blue] = self.colour.rgb.to_be_bytes();
        BackendColor { rgb: (red, green, blue), alpha: self.colour.alpha }
    }

    fn stroke_width(&self) -> u32 {
        (self.width * UNITS_PER_PIXEL).round() as u32
    }
}

fn to_backend_units(&Point { x, y }: &Point) -> BackendCoord {
    ((x * UNITS_PER_PIXEL).round() as i32, (y * UNITS_PER_PIXEL).round() as i32)
}

impl Canvas {
    /// Sizes the element's buffer for `size` CSS pixels, which also blanks it.
    pub fn on(element: HtmlCanvasElement, size: Size, density: f64) -> Option<Self> {
        element.set_width((size.width * density).round().max(1.0) as u32);
        element.set_height((size.height * density).round().max(1.0) as u32);
        let context: CanvasRenderingContext2d = element.get_context("2d").ok()??.unchecked_into();
        context.set_line_join("round");
        let backend = CanvasBackend::with_canvas_object(element.clone())?;
        let canvas = Self { backend, context, element, density, dash: Dash::Solid, font: String::new() };
        canvas.transform(Point::default(), 0.0, UNITS_PER_PIXEL);
        Some(canvas)
    }

    /// Makes a canvas that is not in the document.
    pub fn detached(size: Size, density: f64) -> Option<Self> {
        Self::on(leptos::prelude::document().create_element("canvas").ok()?.unchecked_into(), size, density)
    }

    pub fn element(&self) -> &HtmlCanvasElement {
        &self.element
    }

    /// Moves the context's origin to a point in CSS pixels, rotates it by `degrees`, and sets its scale.
    fn transform(&self, Point { x, y }: Point, degrees: f64, units_per_pixel: f64) {
        let (sin, cos) = degrees.to_radians().sin_cos();
        let scale = self.density / units_per_pixel;
        _ = self.context.set_transform(
            scale * cos,
            scale * sin,
            -scale * sin,
            scale * cos,
            x * self.density,
            y * self.density,
        );
    }

    /// Replaces the picture with that of an opaque canvas of the same size.
    pub fn copy_from(&mut self, other: &Self) {
        _ = self.context.reset_transform();
        // Clearing first lets the browser drop what it has queued for the last picture.
        self.context.clear_rect(0.0, 0.0, self.element.width().into(), self.element.height().into());
        _ = self.context.draw_image_with_html_canvas_element(&other.element, 0.0, 0.0);
        self.transform(Point::default(), 0.0, UNITS_PER_PIXEL);
    }

    fn set_dash(&mut self, dash: Dash, lengths: impl Iterator<Item = f64>) {
        if std::mem::replace(&mut self.dash, dash) != dash {
            let lengths: js_sys::Array = lengths.map(|length| JsValue::from(length * UNITS_PER_PIXEL)).collect();
            _ = self.context.set_line_dash(&lengths);
        }
    }
}

impl Surface for Canvas {
    fn line(&mut self, points: &[Point], pen: &Pen) {
        self.set_dash(pen.dash, pen.dashes());
        _ = self
            .backend
            .draw_path(points.iter().map(to_backend_units), &Paint { colour: pen.colour, width: pen.width });
    }

    fn fill(&mut self, outline: &[Point], colour: Colour) {
        _ = self.backend.fill_polygon(outline.iter().map(to_backend_units), &Paint { colour, width: 0.0 });
    }

    fn disc(&mut self, centre: Point, radius: f64, colour: Colour) {
        _ = self.backend.draw_circle(
            to_backend_units(&centre),
            (radius * UNITS_PER_PIXEL) as u32,
            &Paint { colour, width: 0.0 },
            true,
        );
    }

    fn text(&mut self, text: &Text) {
        self.set_dash(Dash::Solid, std::iter::empty());
        let font = format!("{} {:.1}px {FONT_FAMILY}", if text.bold { 600 } else { 400 }, text.size);
        if font != self.font {
            self.context.set_font(&font);
            self.font = font;
        }
        self.context.set_text_align(match text.align {
            Align::Start => "left",
            Align::Middle => "center",
            Align::End => "right",
        });
        self.transform(text.at, text.degrees, 1.0);
        if let Some(halo) = text.halo {
            self.context.set_stroke_style_str(&halo.hex());
            self.context.set_line_width(text.halo_width());
            _ = self.context.stroke_text(&text.words, 0.0, text.baseline_offset());
        }
        self.context.set_fill_style_str(&text.colour.hex());
        _ = self.context.fill_text(&text.words, 0.0, text.baseline_offset());
        self.transform(Point::default(), 0.0, UNITS_PER_PIXEL);
    }
}
