//! Names written on their lines: past the end if there is room, or else where the line runs clearest.

use super::chart::{Mark, Series};
use super::frame::Frame;
use super::geometry::Point;
use super::labels::Footprint;
use super::lettering::Lettering;
use super::occupancy::{Occupancy, Owner};
use super::polyline::Polyline;
use super::style::{Dash, Ink};
use super::surface::{Surface, Text};
use super::tag_place::{Place, Placed, Tag};
use super::traced::Traced;

const SIZE: f64 = 12.5;
/// Among many lines few places are clear, so only this many tags are searched for along theirs.
const MOST_SEARCHES: usize = 14;

/// Where each tag was last drawn. A tag keeps its place while that is clear, so that it holds still in a drag.
#[derive(Default)]
pub struct TagPlaces {
    /// The last frame, and its lettering, which is too slow to lay out at every step of a drag.
    frame: Option<Frame>,
    lettering: Lettering,
    places: Vec<(Key, Place)>,
}

/// Tells a tag from one frame to the next, though its words may change.
#[derive(Clone, PartialEq)]
struct Key {
    curve: String,
    /// How many tagged series of that curve come before it.
    nth: usize,
}

impl TagPlaces {
    /// Forgets the places for another kind of chart or size of surface. Zooming keeps them.
    pub(super) fn enter(&mut self, frame: &Frame) -> &Lettering {
        let is_like = |last: &Frame| {
            let axes = [(&last.x, &frame.x), (&last.y, &frame.y)];
            last.viewport == frame.viewport
                && axes.iter().all(|(last, now)| last.title == now.title && last.log == now.log)
        };
        if !self.frame.as_ref().is_some_and(is_like) {
            self.places.clear();
        }
        if self.frame.as_ref() != Some(frame) {
            (self.frame, self.lettering) = (Some(frame.clone()), Lettering::new(frame));
        }
        &self.lettering
    }
}

/// One series' tag, on its way to being drawn.
struct Entry<'a> {
    key: Key,
    series: &'a Series,
    text: Text,
    tag: Tag<'a>,
    placed: Option<Placed>,
}

fn entries<'a>(frame: &Frame, all: &'a [Traced]) -> Vec<Entry<'a>> {
    let viewport = &frame.viewport;
    let mut entries: Vec<Entry> = Vec::new();
    for (index, traced) in all
        .iter()
        .enumerate()
        .filter(|(_, it)| !it.series.tag.is_empty() && !it.is_area() && it.series.mark != Mark::Label)
    {
        let series = traced.series;
        let polylines = traced.runs.iter().map(|run| Polyline::new(run));
        let Some(polyline) = polylines.max_by(|a, b| a.length().total_cmp(&b.length())) else { continue };
        let is_note = is_ruling(series) || matches!(series.mark, Mark::Foot { .. });
        let text = Text {
            bold: !is_note,
            halo: Some(Ink::Paper.colour(viewport.theme)),
            ..viewport.text(&series.tag, Point::default(), if is_note { SIZE - 1.0 } else { SIZE }, series.style.ink)
        };
        let Footprint { half_width, half_height, .. } = text.footprint();
        let half_line = if series.mark == Mark::Dots { series.style.width } else { series.style.width / 2.0 };
        let gap = (half_line + if series.mark == Mark::Hollow { 2.9 } else { 2.0 }) * viewport.scale;
        let nth = entries.iter().filter(|entry| entry.key.curve == series.curve).count();
        let tag = Tag { polyline, owner: Owner::of(all, index), half_width, half_height, gap };
        entries.push(Entry { key: Key { curve: series.curve.clone(), nth }, series, text, tag, placed: None });
    }
    entries
}

/// A line to read others against, such as a ray of equal period.
fn is_ruling(series: &Series) -> bool {
    series.style.ink == Ink::Muted && series.curve.is_empty()
}

impl Entry<'_> {
    fn try_place(&self, place: Place, map: &Occupancy) -> Option<(f64, Placed)> {
        let placed = self.tag.at(place)?;
        Some((self.tag.clarity(&placed, map)?, placed))
    }

    fn first(&self, mut places: impl Iterator<Item = Place>, map: &Occupancy) -> Option<Placed> {
        places.find_map(|place| self.try_place(place, map)).map(|(_, placed)| placed)
    }

    fn best(&self, places: impl Iterator<Item = Place>, map: &Occupancy, cursor_x: Option<f64>) -> Option<Placed> {
        let scored = places.filter_map(|place| self.try_place(place, map)).map(|(clarity, placed)| {
            // Of equally clear places, take one that is level, above its line, and off the cursor.
            let liked_share = if is_ruling(self.series) { 1.0 } else { 0.6 };
            let cost = 0.12 * placed.footprint.heading.y.abs()
                + 0.1 * (placed.place.share() - liked_share).abs()
                + if matches!(placed.place, Place::Beside { side: 1.0, .. }) { 0.02 } else { 0.0 }
                + if cursor_x.is_some_and(|x| placed.straddles(x)) { 0.2 } else { 0.0 };
            (clarity - cost, placed)
        });
        scored.max_by(|(a, _), (b, _)| a.total_cmp(b)).map(|(_, placed)| placed)
    }

    fn search(&self, frame: &Frame, map: &Occupancy, cursor_x: Option<f64>, thorough: bool) -> Option<Placed> {
        match self.series.mark {
            Mark::Foot { .. } => {
                self.first(Place::around_bar(), map).or_else(|| self.best(Place::inline(), map, cursor_x))
            }
            // A lone dot marks a peak of the trace around it, and its value matters more than the trace's wiggles.
            Mark::Dots if self.series.points.len() == 1 => {
                let inside =
                    || Place::around_dot().filter_map(|at| self.tag.at(at)).filter(|at| at.lies_within(frame.area));
                inside().find(|at| map.is_free(at.footprint, Owner::NOBODY)).or_else(|| inside().next())
            }
            Mark::Dots => self.first(Place::around_dot(), map),
            _ if !thorough => self.first(Place::past_end(), map),
            _ => self
                .first(Place::past_end().take(1), map)
                .or_else(|| self.best(Place::beside(), map, cursor_x))
                .or_else(|| self.first(Place::past_end(), map))
                .or_else(|| self.best(Place::inline(), map, cursor_x))
                .or_else(|| self.best(Place::led(1.3), map, cursor_x))
                .or_else(|| self.best(Place::led(2.6), map, cursor_x)),
        }
    }

    fn settle(&mut self, placed: Option<Placed>, map: &mut Occupancy) {
        if let Some(placed) = &placed {
            map.mark_label(placed.footprint);
            placed.leader.into_iter().for_each(|leader| map.mark_leader(leader));
        }
        self.placed = placed;
    }

    fn draw(&self, surface: &mut dyn Surface, frame: &Frame, placed: &Placed) {
        let (viewport, Footprint { centre, heading, .. }) = (&frame.viewport, placed.footprint);
        if let Some(leader) = placed.leader {
            surface.line(&leader, &viewport.pen(self.series.style.ink, 0.9, Dash::Solid));
        }
        if matches!(placed.place, Place::Inline { .. }) {
            surface.fill(&placed.footprint.corners(), Ink::Paper.colour(viewport.theme));
        }
        surface.text(&Text { at: centre, degrees: heading.y.atan2(heading.x).to_degrees(), ..self.text.clone() });
    }
}

/// `map` holds the lines, and the labels that the tags must keep off.
pub(super) fn draw_tags(
    surface: &mut dyn Surface,
    frame: &Frame,
    all: &[Traced],
    mut map: Occupancy,
    cursor_x: Option<f64>,
    memory: &mut TagPlaces,
) {
    let (mut entries, last) = (entries(frame, all), std::mem::take(&mut memory.places));
    // Tags that can stay go first, so that one which has to move does not dislodge them.
    for entry in &mut entries {
        let place = last.iter().find(|(key, _)| *key == entry.key).map(|&(_, place)| place);
        let mut nearby = place.into_iter().flat_map(Place::with_slides).filter_map(|place| entry.tag.at(place));
        let kept = nearby.find(|placed| entry.tag.is_clear(placed, &map));
        entry.settle(kept, &mut map);
    }
    for (index, entry) in entries.iter_mut().enumerate().filter(|(_, entry)| entry.placed.is_none()) {
        entry.settle(entry.search(frame, &map, cursor_x, index < MOST_SEARCHES), &mut map);
    }
    for entry in &entries {
        if let Some(placed) = &entry.placed {
            entry.draw(surface, frame, placed);
            memory.places.push((entry.key.clone(), placed.place));
        }
    }
}
