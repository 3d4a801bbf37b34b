mod labels;
mod limits;

use proptest::prelude::*;

use super::*;
use crate::base::span::Span;
use crate::base::testing::{assert_close, assert_within, seeded};
use crate::science::spectrum::{CM_PER_INCH, Units};

/// A surface that keeps what is drawn, so that tests can read the paper as a person would.
#[derive(Default)]
pub struct Recorder {
    pub lines: Vec<Vec<Point>>,
    pub texts: Vec<Text>,
}

impl Surface for Recorder {
    fn line(&mut self, points: &[Point], _: &Pen) {
        self.lines.push(points.to_vec());
    }

    fn fill(&mut self, _: &[Point], _: Colour) {}

    fn disc(&mut self, _: Point, _: f64, _: Colour) {}

    fn text(&mut self, text: &Text) {
        self.texts.push(text.clone());
    }
}

pub fn collide(a: &Text, b: &Text) -> bool {
    a.footprint().overlaps(b.footprint())
}

const SIZES: [Size; 5] = [
    Size::new(780.0, 620.0),
    Size::new(340.0, 280.0),
    Size::new(1500.0, 700.0),
    Size::new(500.0, 900.0),
    Size::new(2600.0, 1900.0),
];

fn paper(size: Size, units: Units, by_frequency: bool) -> (Frame, Recorder) {
    let x = if by_frequency { Span::new(0.1, 100.0) } else { Span::new(0.01, 10.0) };
    paper_over(size, x, Span::new(1.0, 300.0), Diagonals { units, by_frequency, at_yield: false })
}

fn paper_over(size: Size, x: Span, y: Span, diagonals: Diagonals) -> (Frame, Recorder) {
    let chart = Chart {
        diagonals: Some(diagonals),
        ..Chart::new("", Axis::fixed("x", true, x), Axis::fixed("y", true, y), vec![])
    };
    let frame = Frame::new(&chart, Viewport { size, scale: 1.0, theme: Theme::Light });
    let mut recorder = Recorder::default();
    draw_paper(&mut recorder, &frame, &chart);
    (frame, recorder)
}

/// Reads a pixel off the family of diagonals whose title has `name`, from two of its printed numbers.
fn read_off(recorder: &Recorder, name: &str, pixel: Point) -> f64 {
    let degrees = -recorder.texts.iter().find(|text| text.words.contains(name)).unwrap().degrees;
    let across = |Point { x, y }| y - x * degrees.to_radians().tan();
    let numbers: Vec<(f64, f64)> = recorder
        .texts
        .iter()
        .filter(|text| text.degrees == degrees)
        .filter_map(|text| Some((across(text.at), text.words.parse().ok()?)))
        .collect();
    for (offset, _) in &numbers {
        let on_it = |line: &&Vec<Point>| line.iter().all(|&point| (across(point) - offset).abs() < 1e-6);
        assert!(
            recorder.lines.iter().filter(on_it).any(|line| (line[0].x - line[1].x).abs() > 5.0),
            "a number lies off its line"
        );
    }
    let (offset0, value0) = numbers[0];
    let (offset1, value1) = numbers[1];
    value0 * (value1 / value0).powf((across(pixel) - offset0) / (offset1 - offset0))
}

#[test]
fn a_point_read_off_the_diagonals_gives_its_psa_and_sd() {
    // 0.5 s and 40 cm/s: ω = 12.566/s, so PSA = 502.65 cm/s² = 0.51257 g and SD = 3.1831 cm.
    for size in SIZES {
        for (units, per_unit) in [(Units::Metric, 1.0), (Units::Inch, CM_PER_INCH)] {
            for (by_frequency, x) in [(false, 0.5), (true, 2.0)] {
                let (frame, recorder) = paper(size, units, by_frequency);
                let pixel = frame.pixel(Point::new(x, 40.0 / per_unit));
                assert_close(read_off(&recorder, "PSA", pixel), 0.51257, 2e-5);
                assert_close(read_off(&recorder, "SD", pixel), 3.1831 / per_unit, 2e-5);
            }
        }
    }
}

#[test]
fn a_decade_is_as_long_on_both_axes() {
    for size in SIZES {
        let (frame, _) = paper(size, Units::Metric, false);
        let from = frame.pixel(Point::new(0.1, 10.0));
        let to = frame.pixel(Point::new(1.0, 100.0));
        assert_within(to.x - from.x, from.y - to.y, 1e-9);
        assert_close(frame.x_at(to.x), 1.0, 1e-9);
    }
}

#[test]
fn no_label_collides_or_leaves_the_surface() {
    for size in SIZES {
        let texts = paper(size, Units::Metric, false).1.texts;
        assert!(texts.len() > 15);
        for (index, text) in texts.iter().enumerate() {
            assert!(!texts[..index].iter().any(|other| collide(other, text)), "{}", text.words);
            assert!(
                text.footprint()
                    .corners()
                    .iter()
                    .all(|&Point { x, y }| x >= 0.0 && y >= 0.0 && x <= size.width && y <= size.height),
                "{}",
                text.words
            );
        }
    }
}

#[test]
fn slanted_labels_collide_only_where_they_overlap() {
    let viewport = Viewport { size: Size::new(100.0, 100.0), scale: 1.0, theme: Theme::Light };
    let at = |at: (f64, f64), degrees| Text { degrees, ..viewport.text("0.0001", at.into(), 10.0, Ink::Text) };
    assert!(collide(&at((50.0, 50.0), 45.0), &at((60.0, 60.0), 45.0)));
    assert!(!collide(&at((50.0, 50.0), 45.0), &at((60.0, 40.0), 45.0)));
    assert!(collide(&at((50.0, 50.0), 45.0), &at((60.0, 40.0), -45.0)));
}

#[test]
fn a_line_that_leaves_the_frame_is_cut_and_not_bent() {
    let (frame, _) = paper(SIZES[0], Units::Metric, false);
    let Rect { left, top, .. } = frame.area;
    let up = 100.0;
    let runs = frame
        .area
        .clip_line(&[(left + 10.0, top + up), (left + 110.0, top - up), (left + 210.0, top + up)].map(Point::from));
    assert_eq!(runs.len(), 2);
    assert_within(runs[0][1].x, left + 60.0, 1e-3);
    assert_within(runs[1][0].x, left + 160.0, 1e-3);
}

#[test]
fn a_users_text_stays_text_in_svg() {
    let series = Series::line(vec![(1.0, 1.0), (2.0, 2.0)], Style::solid(Ink::Blue, 1.0))
        .named("<script>&\u{1}")
        .tagged("</text>");
    let charts = [Chart::fitted("", Axis::fixed("x", false, Span::new(0.0, 3.0)), "y", false, vec![series])];
    let svg = Sheet::new(&charts[0].title, &charts, &[], &[]).to_svg();
    assert!(svg.contains(">&lt;script&gt;&amp;<") && svg.contains(">&lt;/text&gt;<"));
}

#[test]
fn a_linear_axis_is_fitted_again_when_its_data_shrink() {
    let held = Span::new(0.0, 4.0);
    assert!(Axis::fitted("", false, [3.0]).suits(held));
    assert!(!Axis::fitted("", false, [2.2]).suits(held));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn any_range_has_numbers(power in -4.0..2.0f64, zoom in -1.0..0.9f64, log: bool, size in 0..SIZES.len()) {
        let low = 10f64.powf(power);
        let axis = Axis::fixed("", log, Span::new(low, low * 10f64.powf(10f64.powf(zoom))));
        let chart = Chart::new("", axis.clone(), axis, vec![]);
        let frame = Frame::new(&chart, Viewport { size: SIZES[size], scale: 1.0, theme: Theme::Light });
        let mut recorder = Recorder::default();
        draw_paper(&mut recorder, &frame, &chart);
        for align in [Align::Middle, Align::End] {
            let texts = recorder.texts.iter().filter(|text| text.align == align);
            let numbers: Vec<(f64, Point)> = texts.filter_map(|text| Some((text.words.replace('−', "-").parse().ok()?, text.at))).collect();
            prop_assert!(numbers.len() >= 2);
            for (value, at) in numbers.into_iter().filter(|_| align == Align::End) {
                assert_within(frame.pixel(Point::new(1.0, value)).y, at.y, 1e-3);
            }
        }
    }

    #[test]
    fn the_diagonals_read_true_at_any_zoom(x in -2.0..0.5f64, y in -1.0..2.0f64, zoom in -1.0..0.9f64, size in 0..SIZES.len()) {
        let span = |power: f64| Span::new(10f64.powf(power), 10f64.powf(power + 10f64.powf(zoom)));
        let diagonals = Diagonals { units: Units::Metric, by_frequency: false, at_yield: false };
        let (frame, recorder) = paper_over(SIZES[size], span(x), span(y), diagonals);
        let point = Point::new(span(x).low, span(y).low);
        assert_close(read_off(&recorder, "PSA", frame.pixel(point)), diagonals.ordinate(point).psa_g(), 1e-6);
        assert_close(read_off(&recorder, "SD", frame.pixel(point)), diagonals.ordinate(point).sd_cm(), 1e-6);
    }
}
