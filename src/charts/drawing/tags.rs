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
use super::tag_place::{Place, PlacedTag, TagShape};
use super::traced::Traced;

const TAG_SIZE: f64 = 12.5;
/// Among many lines few places are clear, so only this many tags get a search along their whole line.
const MOST_SEARCHES: usize = 14;

/// Where each tag was last drawn. A tag keeps its place while that is clear, so that it holds still in a drag.
#[derive(Default)]
pub struct TagPlaces {
    /// The last frame, and its lettering, which is too slow to lay out at every step of a drag.
    frame: Option<Frame>,
    lettering: Lettering,
    places: Vec<(TagKey, Place)>,
}

/// Identifies a tag from one drawing to the next, though its words may change.
#[derive(Clone, PartialEq)]
struct TagKey {
    curve: String,
    /// How many tagged series of the same curve come before this one.
    nth: usize,
}

impl TagPlaces {
    /// Returns the frame's lettering. A new kind of chart or size of surface clears the tags' places; zooming does not.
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
            self.frame = Some(frame.clone());
            self.lettering = Lettering::new(frame);
        }
        &self.lettering
    }
}

/// One series' tag, on its way to being drawn.
struct PendingTag<'a> {
    key: TagKey,
    series: &'a Series,
    text: Text,
    shape: TagShape<'a>,
    placed: Option<PlacedTag>,
}

fn pending_tags<'a>(frame: &Frame, traces: &'a [Traced]) -> Vec<PendingTag<'a>> {
    let viewport = &frame.viewport;
    let mut pending: Vec<PendingTag> = Vec::new();
    let needs_place =
        |traced: &Traced| !traced.series.tag.is_empty() && !traced.is_area() && traced.series.mark != Mark::Label;
    for (index, traced) in traces.iter().enumerate().filter(|(_, traced)| needs_place(traced)) {
        let series = traced.series;
        let polylines = traced.runs.iter().map(|run| Polyline::new(run));
        let Some(polyline) = polylines.max_by(|a, b| a.length().total_cmp(&b.length())) else { continue };
        let is_note = is_reference_line(series) || matches!(series.mark, Mark::Foot { .. });
        let size = if is_note { TAG_SIZE - 1.0 } else { TAG_SIZE };
        let text = Text {
            bold: !is_note,
            halo: Some(Ink::Paper.colour(viewport.theme)),
            ..viewport.text(&series.tag, Point::default(), size, series.style.ink)
        };
        let Footprint { half_width, half_height, .. } = text.footprint();
        let half_line = if series.mark == Mark::Dots { series.style.width } else { series.style.width / 2.0 };
        let gap = (half_line + if series.mark == Mark::Hollow { 2.9 } else { 2.0 }) * viewport.scale;
        let nth = pending.iter().filter(|tag| tag.key.curve == series.curve).count();
        let shape = TagShape { polyline, owner: Owner::of(traces, index), half_width, half_height, gap };
        let key = TagKey { curve: series.curve.clone(), nth };
        pending.push(PendingTag { key, series, text, shape, placed: None });
    }
    pending
}

/// Whether a series is only there to read others against, such as a ray of equal period.
fn is_reference_line(series: &Series) -> bool {
    series.style.ink == Ink::Muted && series.curve.is_empty()
}

impl PendingTag<'_> {
    fn try_place(&self, place: Place, occupancy: &Occupancy) -> Option<(f64, PlacedTag)> {
        let placed = self.shape.at(place)?;
        Some((self.shape.clarity(&placed, occupancy)?, placed))
    }

    fn first(&self, mut places: impl Iterator<Item = Place>, occupancy: &Occupancy) -> Option<PlacedTag> {
        places.find_map(|place| self.try_place(place, occupancy)).map(|(_, placed)| placed)
    }

    fn best(
        &self,
        places: impl Iterator<Item = Place>,
        occupancy: &Occupancy,
        cursor_x: Option<f64>,
    ) -> Option<PlacedTag> {
        let scored = places.filter_map(|place| self.try_place(place, occupancy)).map(|(clarity, placed)| {
            // Of equally clear places, take one that is level, above its line, and off the cursor.
            let liked_share = if is_reference_line(self.series) { 1.0 } else { 0.6 };
            let cost = 0.12 * placed.footprint.heading.y.abs()
                + 0.1 * (placed.place.share() - liked_share).abs()
                + if matches!(placed.place, Place::Beside { side: 1.0, .. }) { 0.02 } else { 0.0 }
                + if cursor_x.is_some_and(|x| placed.straddles(x)) { 0.2 } else { 0.0 };
            (clarity - cost, placed)
        });
        scored.max_by(|(a, _), (b, _)| a.total_cmp(b)).map(|(_, placed)| placed)
    }

    fn search(&self, frame: &Frame, occupancy: &Occupancy, cursor_x: Option<f64>, thorough: bool) -> Option<PlacedTag> {
        match self.series.mark {
            Mark::Foot { .. } => {
                self.first(Place::around_bar(), occupancy).or_else(|| self.best(Place::inline(), occupancy, cursor_x))
            }
            // A lone dot marks a peak of the trace around it, and its value matters more than the trace's wiggles.
            Mark::Dots if self.series.points.len() == 1 => {
                let inside =
                    || Place::around_dot().filter_map(|at| self.shape.at(at)).filter(|at| at.lies_within(frame.area));
                inside().find(|at| occupancy.is_free(at.footprint, Owner::NOBODY)).or_else(|| inside().next())
            }
            Mark::Dots => self.first(Place::around_dot(), occupancy),
            _ if !thorough => self.first(Place::past_end(), occupancy),
            _ => self
                .first(Place::past_end().take(1), occupancy)
                .or_else(|| self.best(Place::beside(), occupancy, cursor_x))
                .or_else(|| self.first(Place::past_end(), occupancy))
                .or_else(|| self.best(Place::inline(), occupancy, cursor_x))
                .or_else(|| self.best(Place::led(1.3), occupancy, cursor_x))
                .or_else(|| self.best(Place::led(2.6), occupancy, cursor_x)),
        }
    }

    fn settle(&mut self, placed: Option<PlacedTag>, occupancy: &mut Occupancy) {
        if let Some(placed) = &placed {
            occupancy.mark_label(placed.footprint);
            placed.leader.into_iter().for_each(|leader| occupancy.mark_leader(leader));
        }
        self.placed = placed;
    }

    fn draw(&self, surface: &mut dyn Surface, frame: &Frame, placed: &PlacedTag) {
        let viewport = &frame.viewport;
        let Footprint { centre, heading, .. } = placed.footprint;
        if let Some(leader) = placed.leader {
            surface.line(&leader, &viewport.pen(self.series.style.ink, 0.9, Dash::Solid));
        }
        if matches!(placed.place, Place::Inline { .. }) {
            surface.fill(&placed.footprint.corners(), Ink::Paper.colour(viewport.theme));
        }
        surface.text(&Text { at: centre, degrees: heading.y.atan2(heading.x).to_degrees(), ..self.text.clone() });
    }
}

/// `occupancy` holds the lines, and the labels that the tags must keep off.
pub(super) fn draw_tags(
    surface: &mut dyn Surface,
    frame: &Frame,
    traces: &[Traced],
    mut occupancy: Occupancy,
    cursor_x: Option<f64>,
    memory: &mut TagPlaces,
) {
    let mut pending = pending_tags(frame, traces);
    let last = std::mem::take(&mut memory.places);
    // Tags that can stay go first, so that one which has to move does not dislodge them.
    for tag in &mut pending {
        let place = last.iter().find(|(key, _)| *key == tag.key).map(|&(_, place)| place);
        let mut nearby = place.into_iter().flat_map(Place::with_slides).filter_map(|place| tag.shape.at(place));
        let kept = nearby.find(|placed| tag.shape.is_clear(placed, &occupancy));
        tag.settle(kept, &mut occupancy);
    }
    for (index, tag) in pending.iter_mut().enumerate().filter(|(_, tag)| tag.placed.is_none()) {
        tag.settle(tag.search(frame, &occupancy, cursor_x, index < MOST_SEARCHES), &mut occupancy);
    }
    for tag in &pending {
        if let Some(placed) = &tag.placed {
            tag.draw(surface, frame, placed);
            memory.places.push((tag.key.clone(), placed.place));
        }
    }
}
