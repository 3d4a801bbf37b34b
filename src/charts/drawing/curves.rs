//! The curves, their tags and the cursor: all that moves.

use super::chart::{Chart, Mark};
use super::frame::{Frame, Viewport};
use super::geometry::{Point, Rect, Size};
use super::guides::{Guides, draw_dots};
use super::occupancy::Occupancy;
use super::style::{Dash, Ink, Style};
use super::surface::{Surface, Text};
use super::tags::{TagPlaces, draw_tags};
use super::traced::{Traced, trace};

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

/// Draws a legend's sample of a series. The point is the middle of the swatch's left edge.
pub fn draw_swatch(surface: &mut dyn Surface, viewport: &Viewport, Point { x, y }: Point, style: Style, mark: Mark) {
    let width = SWATCH.width * viewport.scale;
    let half_height = SWATCH.height * viewport.scale / 2.0;
    let colour = style.ink.colour(viewport.theme);
    match mark {
        Mark::Dots => surface.disc(Point::new(x + width / 2.0, y), style.width.max(3.0) * viewport.scale, colour),
        Mark::Area { opacity } => {
            let area = Rect { left: x, top: y - half_height, right: x + width, bottom: y + half_height };
            surface.fill(&area.corners(), colour.faded(opacity + 0.06));
        }
        _ => stroke(surface, viewport, &[Point::new(x, y), Point::new(x + width, y)], style, mark),
    }
}

/// `places` carries the tags' places from one call to the next for the same plot.
pub fn draw_series(surface: &mut dyn Surface, frame: &Frame, chart: &Chart, places: &mut TagPlaces) {
    let traces = trace(frame, chart);
    let mut occupancy = Occupancy::new(frame, &traces);
    let guides = Guides::new(frame, &chart.cursor, &occupancy);
    let lettering = places.enter(frame);
    let titles = lettering.clear_titles(&occupancy);
    let on_paper: Vec<_> = titles.iter().chain(lettering.clear_numbers(&occupancy)).map(Text::footprint).collect();
    let on_axes = lettering.axis_numbers.iter().map(Text::footprint);
    guides.blank_covered(surface, frame, on_axes.chain(on_paper.iter().copied()));
    on_paper
        .into_iter()
        .chain(guides.pills.iter().map(|pill| pill.footprint()))
        .for_each(|label| occupancy.mark_label(label));

    let areas = traces.iter().filter(|traced| traced.is_area());
    let lines = traces.iter().rev().filter(|traced| !traced.is_area());
    areas.chain(lines).for_each(|traced| draw_one(surface, &frame.viewport, traced));
    guides.draw_lines(surface, frame);
    let cursor_x = chart.cursor.x.or(chart.cursor.guided.map(|point| point.x));
    draw_tags(surface, frame, &traces, occupancy, cursor_x.map(|x| frame.pixel_x(x)), places);
    guides.draw_pills(surface, frame);
    draw_dots(surface, frame, &chart.cursor);
}

fn draw_one(surface: &mut dyn Surface, viewport: &Viewport, Traced { series, runs }: &Traced) {
    let colour = series.style.ink.colour(viewport.theme);
    for run in runs {
        match series.mark {
            Mark::Area { opacity } => surface.fill(run, colour.faded(opacity)),
            Mark::Dots => {
                // A crowd of dots shows its density instead of a blot.
                let opacity = if series.points.len() > 60 { 0.55 } else { 1.0 };
                surface.disc(run[0], series.style.width * viewport.scale, colour.faded(opacity));
            }
            Mark::Label => {
                surface.text(&Text { bold: true, ..viewport.text(&series.tag, run[0], 14.0, series.style.ink) })
            }
            Mark::Foot { .. } => surface.line(run, &viewport.pen(series.style.ink, 4.0, Dash::Solid)),
            Mark::Line | Mark::Hollow => stroke(surface, viewport, run, series.style, series.mark),
        }
    }
}
