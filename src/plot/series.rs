//! The curves, their tags and the cursor: all that moves.

use super::surface::rectangle;
use super::tags::draw_tags;
use super::{Chart, Cursor, Dash, Frame, Ink, Mark, Pen, Point, Room, Series, Style, Surface};

/// The size of a legend's sample of a series.
pub const SWATCH: Point = (30.0, 12.0);

fn stroke(surface: &mut dyn Surface, room: &Room, run: &[Point], style: Style, mark: Mark) {
    if mark == Mark::Hollow {
        let outer = style.width + 1.8;
        surface.line(run, &room.pen(style.ink, outer, style.dash));
        surface.line(run, &room.pen(Ink::Paper, 0.4 * outer, Dash::Solid));
    } else {
        surface.line(run, &room.pen(style.ink, style.width, style.dash));
    }
}

/// `at` is the middle of the swatch's left edge.
pub fn draw_swatch(surface: &mut dyn Surface, room: &Room, (x, y): Point, style: Style, mark: Mark) {
    let (width, half_height, colour) =
        (SWATCH.0 * room.scale, SWATCH.1 * room.scale / 2.0, style.ink.colour(room.theme));
    match mark {
        Mark::Dots => surface.disc((x + width / 2.0, y), style.width.max(3.0) * room.scale, colour),
        Mark::Area { opacity } => {
            surface.fill(&rectangle((x, y - half_height), (x + width, y + half_height)), colour.faded(opacity + 0.06))
        }
        _ => stroke(surface, room, &[(x, y), (x + width, y)], style, mark),
    }
}

pub fn draw_series(surface: &mut dyn Surface, frame: &Frame, chart: &Chart) {
    let (room, to_pixel) = (&frame.room, frame.mapping());
    let is_area = |series: &&Series| matches!(series.mark, Mark::Area { .. });
    let lines = chart.series.iter().rev().filter(|series| !is_area(series));
    let mut drawn = Vec::new();
    for series in chart.series.iter().filter(is_area).chain(lines) {
        let pixels: Vec<Point> = series.points.iter().map(|&point| to_pixel(point)).collect();
        let colour = series.style.ink.colour(room.theme);
        let mut last_run = Vec::new();
        match series.mark {
            Mark::Area { opacity } => surface.fill(&frame.clip_area(pixels), colour.faded(opacity)),
            Mark::Dots => {
                // A crowd of dots shows its density instead of a blot.
                let colour = colour.faded(if pixels.len() > 60 { 0.55 } else { 1.0 });
                for pixel in pixels.into_iter().filter(|&pixel| frame.contains(pixel)) {
                    surface.disc(pixel, series.style.width * room.scale, colour);
                    last_run = vec![pixel];
                }
            }
            Mark::Foot { row } => {
                let y = frame.bottom_right.1 - (4.0 + 6.0 * row as f64) * room.scale;
                for run in frame.clip_line(&pixels.iter().map(|pixel| (pixel.0, y)).collect::<Vec<_>>()) {
                    surface.line(&run, &room.pen(series.style.ink, 4.0, Dash::Solid));
                }
            }
            Mark::Line | Mark::Hollow => {
                for run in frame.clip_line(&pixels) {
                    stroke(surface, room, &run, series.style, series.mark);
                    last_run = run;
                }
            }
        }
        drawn.extend((!last_run.is_empty()).then_some((series, last_run)));
    }
    draw_cursor(surface, frame, &chart.cursor);
    draw_tags(surface, frame, &drawn, chart.cursor.x.map(|x| to_pixel((x, 1.0)).0));
}

fn draw_cursor(surface: &mut dyn Surface, frame: &Frame, cursor: &Cursor) {
    let room = &frame.room;
    let pen = room.pen(Ink::Text, 1.0, Dash::Dotted);
    let pen = Pen { colour: pen.colour.faded(0.8), ..pen };
    let mut guides = Vec::new();
    guides
        .extend(cursor.x.map(|x| frame.pixel((x, 1.0)).0).map(|x| [(x, frame.top_left.1), (x, frame.bottom_right.1)]));
    if let Some(from) = cursor.guided.map(|point| frame.pixel(point)) {
        guides.push([from, (frame.top_left.0, from.1)]);
        guides.extend(
            frame.diagonals.iter().flat_map(|diagonals| diagonals.scales(frame)).map(|scale| [from, scale.foot(from)]),
        );
    }
    for guide in guides {
        for run in frame.clip_line(&guide) {
            surface.line(&run, &pen);
            surface.disc(run[1], 2.2 * room.scale, pen.colour);
        }
    }
    for (pixel, ink) in cursor.marks.iter().rev().map(|&(point, ink)| (frame.pixel(point), ink)) {
        if frame.contains(pixel) {
            surface.disc(pixel, 5.0 * room.scale, Ink::Paper.colour(room.theme));
            surface.disc(pixel, 3.7 * room.scale, ink.colour(room.theme));
        }
    }
}
