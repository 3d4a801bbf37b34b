//! The curves, their tags and the cursor: all that moves.

use super::tags::{DrawnLine, draw_tags};
use super::{Chart, Cursor, Dash, Frame, Ink, Mark, Point, Rect, Series, Size, Style, Surface, Viewport};

/// The size of a legend's sample of a series.
pub const SWATCH: Size = Size::new(30.0, 12.0);

fn stroke(surface: &mut dyn Surface, viewport: &Viewport, run: &[Point], style: Style, mark: Mark) {
    if mark == Mark::Hollow {
        let outer = style.width + 1.8;
        surface.line(run, &viewport.pen(style.ink, outer, style.dash));
        surface.line(run, &viewport.pen(Ink::Paper, 0.4 * outer, Dash::Solid));
    } else {
        surface.line(run, &viewport.pen(style.ink, style.width, style.dash));
    }
}

/// The point is the middle of the swatch's left edge.
pub fn draw_swatch(surface: &mut dyn Surface, viewport: &Viewport, Point { x, y }: Point, style: Style, mark: Mark) {
    let (width, half_height, colour) =
        (SWATCH.width * viewport.scale, SWATCH.height * viewport.scale / 2.0, style.ink.colour(viewport.theme));
    match mark {
        Mark::Dots => surface.disc(Point::new(x + width / 2.0, y), style.width.max(3.0) * viewport.scale, colour),
        Mark::Area { opacity } => {
            let area = Rect { left: x, top: y - half_height, right: x + width, bottom: y + half_height };
            surface.fill(&area.corners(), colour.faded(opacity + 0.06));
        }
        _ => stroke(surface, viewport, &[Point::new(x, y), Point::new(x + width, y)], style, mark),
    }
}

pub fn draw_series(surface: &mut dyn Surface, frame: &Frame, chart: &Chart, _places: &mut super::TagPlaces) {
    let (viewport, to_pixel) = (&frame.viewport, frame.mapping());
    let is_area = |series: &&Series| matches!(series.mark, Mark::Area { .. });
    let lines = chart.series.iter().rev().filter(|series| !is_area(series));
    let mut drawn = Vec::new();
    for series in chart.series.iter().filter(is_area).chain(lines) {
        let pixels: Vec<Point> = series.points.iter().map(|&point| to_pixel(point)).collect();
        let colour = series.style.ink.colour(viewport.theme);
        let mut last_run = Vec::new();
        match series.mark {
            Mark::Area { opacity } => surface.fill(&frame.area.clip_area(pixels), colour.faded(opacity)),
            Mark::Dots => {
                // A crowd of dots shows its density instead of a blot.
                let colour = colour.faded(if pixels.len() > 60 { 0.55 } else { 1.0 });
                for pixel in pixels.into_iter().filter(|&pixel| frame.area.contains(pixel)) {
                    surface.disc(pixel, series.style.width * viewport.scale, colour);
                    last_run = vec![pixel];
                }
            }
            Mark::Foot { row } => {
                let y = frame.area.bottom - (4.0 + 6.0 * row as f64) * viewport.scale;
                for run in frame.area.clip_line(&pixels.iter().map(|pixel| Point::new(pixel.x, y)).collect::<Vec<_>>())
                {
                    surface.line(&run, &viewport.pen(series.style.ink, 4.0, Dash::Solid));
                }
            }
            Mark::Line | Mark::Hollow => {
                for run in frame.area.clip_line(&pixels) {
                    stroke(surface, viewport, &run, series.style, series.mark);
                    last_run = run;
                }
            }
        }
        drawn.extend((!last_run.is_empty()).then_some(DrawnLine { series, run: last_run }));
    }
    draw_cursor(surface, frame, &chart.cursor);
    draw_tags(surface, frame, &drawn, chart.cursor.x.map(|x| frame.pixel_x(x)));
}

fn draw_cursor(surface: &mut dyn Surface, frame: &Frame, cursor: &Cursor) {
    let viewport = &frame.viewport;
    let pen = viewport.pen(Ink::Text, 1.0, Dash::Dotted).faded(0.8);
    let mut guides = Vec::new();
    guides.extend(
        cursor.x.map(|x| frame.pixel_x(x)).map(|x| [Point::new(x, frame.area.top), Point::new(x, frame.area.bottom)]),
    );
    if let Some(from) = cursor.guided.map(|point| frame.pixel(point)) {
        guides.push([from, Point::new(frame.area.left, from.y)]);
        guides.extend(
            frame.diagonals.iter().flat_map(|diagonals| diagonals.scales(frame)).map(|scale| [from, scale.foot(from)]),
        );
    }
    for guide in guides {
        for run in frame.area.clip_line(&guide) {
            surface.line(&run, &pen);
            surface.disc(run[1], 2.2 * viewport.scale, pen.colour);
        }
    }
    for dot in cursor.dots.iter().rev() {
        let pixel = frame.pixel(dot.at);
        if frame.area.contains(pixel) {
            surface.disc(pixel, 5.0 * viewport.scale, Ink::Paper.colour(viewport.theme));
            surface.disc(pixel, 3.7 * viewport.scale, dot.ink.colour(viewport.theme));
        }
    }
}
