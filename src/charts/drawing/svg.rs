//! A surface that writes SVG. plotters-svg has neither dashes nor slanted text.

use super::geometry::{Point, Size};
use super::style::Colour;
use super::surface::{Align, FONT_FAMILY, Pen, Surface, Text};

#[derive(Default)]
pub struct Svg {
    elements: String,
}

fn escape(text: &str) -> String {
    let allowed = |c: &char| !c.is_control() && !matches!(c, '\u{fffe}' | '\u{ffff}');
    text.chars().filter(allowed).collect::<String>().replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

fn coordinates(points: &[Point]) -> String {
    points.iter().map(|Point { x, y }| format!("{x:.2},{y:.2} ")).collect()
}

fn paint(attribute: &str, colour: Colour) -> String {
    let opacity =
        if colour.alpha < 1.0 { format!(r#" {attribute}-opacity="{:.2}""#, colour.alpha) } else { String::new() };
    format!(r#"{attribute}="{}"{opacity}"#, colour.hex())
}

impl Svg {
    pub fn finish(self, Size { width, height }: Size, title: &str) -> String {
        let title = if title.is_empty() { String::new() } else { format!("<title>{}</title>", escape(title)) };
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width:.0}\" height=\"{height:.0}\" \
             viewBox=\"0 0 {width:.0} {height:.0}\" font-family=\"{FONT_FAMILY}\" stroke-linejoin=\"round\">{title}{}</svg>",
            self.elements
        )
    }
}

impl Surface for Svg {
    fn line(&mut self, points: &[Point], pen: &Pen) {
        let dashes: Vec<String> = pen.dashes().map(|length| format!("{length:.1}")).collect();
        let dashes =
            if dashes.is_empty() { String::new() } else { format!(r#" stroke-dasharray="{}""#, dashes.join(" ")) };
        let points = coordinates(points);
        let stroke = paint("stroke", pen.colour);
        self.elements +=
            &format!(r#"<polyline points="{points}" fill="none" {stroke} stroke-width="{:.2}"{dashes}/>"#, pen.width);
    }

    fn fill(&mut self, outline: &[Point], colour: Colour) {
        self.elements += &format!(r#"<polygon points="{}" {}/>"#, coordinates(outline), paint("fill", colour));
    }

    fn disc(&mut self, Point { x, y }: Point, radius: f64, colour: Colour) {
        self.elements += &format!(r#"<circle cx="{x:.2}" cy="{y:.2}" r="{radius:.2}" {}/>"#, paint("fill", colour));
    }

    fn text(&mut self, text: &Text) {
        let anchor = match text.align {
            Align::Start => "start",
            Align::Middle => "middle",
            Align::End => "end",
        };
        // Word processors ignore dominant-baseline and paint-order, so the offset and the halo are written out.
        let place = format!(
            r#"transform="translate({:.2} {:.2}) rotate({})" y="{:.2}" font-size="{:.1}" text-anchor="{anchor}"{}"#,
            text.at.x,
            text.at.y,
            text.degrees,
            text.baseline_offset(),
            text.size,
            if text.bold { r#" font-weight="600""# } else { "" }
        );
        let words = escape(&text.words);
        if let Some(halo) = text.halo {
            self.elements += &format!(
                r#"<text {place} {} stroke-width="{:.1}">{words}</text>"#,
                paint("stroke", halo),
                text.halo_width()
            );
        }
        self.elements += &format!("<text {place} {}>{words}</text>", paint("fill", text.colour));
    }
}
