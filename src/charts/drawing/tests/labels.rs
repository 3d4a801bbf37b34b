//! The labels of real charts, at the sizes at which people see them.

use super::{Recorder, collide};
use crate::charts::drawing::traced::{Traced, trace};
use crate::charts::drawing::*;
use crate::charts::figures::tests::{chart, figure_of};
use crate::study::lessons::Lesson;
use crate::study::settings::State;
use crate::study::settings::tests::state;

/// The plot on a phone, on a desktop and on a projector.
const VIEWPORTS: [Viewport; 3] =
    [viewport(390.0, 330.0, 0.88), viewport(780.0, 620.0, 1.0), viewport(1400.0, 900.0, 2.2)];

const fn viewport(width: f64, height: f64, scale: f64) -> Viewport {
    Viewport { size: Size::new(width, height), scale, theme: Theme::Light }
}

/// Tags each listed curve, which crowds the chart more than any page does.
fn fully_tagged(mut chart: Chart) -> Chart {
    for series in chart.series.iter_mut().filter(|series| series.tag.is_empty() && !series.curve.is_empty()) {
        series.tag = series.name.clone();
    }
    chart
}

fn tagged_chart(link: &str) -> Chart {
    fully_tagged(chart(&state(link)))
}

fn moving_texts(frame: &Frame, chart: &Chart, places: &mut TagPlaces) -> Vec<Text> {
    let mut recorder = Recorder::default();
    draw_series(&mut recorder, frame, chart, places);
    recorder.texts
}

fn is_pill(text: &Text) -> bool {
    text.halo.is_none() && text.bold
}

fn crosses(run: &[Point], text: &Text) -> bool {
    let footprint = text.footprint();
    let x = footprint.half_width;
    let y = footprint.half_height;
    let upright: Vec<Point> = run.iter().map(|&point| (point - footprint.centre).turned(-text.degrees)).collect();
    // The letters stop short of their footprint.
    let slack = 0.12 * text.size;
    !Rect { left: slack - x, top: slack - y, right: x - slack, bottom: y - slack }.clip_line(&upright).is_empty()
}

/// Whether a label lies under a line other than the one that it names.
fn lies_under_another_line(text: &Text, lines: &[Traced]) -> bool {
    let named: Vec<&Traced> = lines.iter().filter(|line| line.series.tag == text.words).collect();
    let is_named = |line: &Traced| {
        let has_curve = !line.series.curve.is_empty();
        named.iter().any(|own| own.runs == line.runs || (has_curve && own.series.curve == line.series.curve))
    };
    let others = lines.iter().filter(|line| line.is_obstacle() && !is_named(line));
    others.flat_map(|line| &line.runs).any(|run| crosses(run, text))
}

fn label_faults(chart: &Chart, viewport: Viewport) -> Vec<String> {
    let frame = Frame::new(chart, viewport);
    let mut paper = Recorder::default();
    draw_paper(&mut paper, &frame, chart);
    let texts = [paper.texts.clone(), moving_texts(&frame, chart, &mut TagPlaces::default())].concat();
    let lines = trace(&frame, chart);
    let mut faults = Vec::new();
    for (index, text) in texts.iter().enumerate() {
        if !text.lies_within(Rect::of_size(viewport.size)) {
            faults.push(format!("“{}” leaves the surface", text.words));
        }
        // A pill blanks the paper's labels under it.
        let first = if is_pill(text) { paper.texts.len() } else { 0 };
        if let Some(other) = texts[first..index].iter().find(|other| collide(other, text)) {
            faults.push(format!("“{}” collides with “{}”", text.words, other.words));
        }
        if !is_pill(text) && lies_under_another_line(text, &lines) {
            faults.push(format!("“{}” lies under another line", text.words));
        }
    }
    faults
}

#[test]
fn no_label_collides_or_lies_under_another_line() {
    let lessons = Lesson::all().map(|lesson| (lesson.id, State::of_lesson(lesson)));
    let links = ["", "t=0.1", "t=4&x=frequency", "view=psa", "view=adrs"].map(|link| (link, state(link)));
    let mut faults = Vec::new();
    for (name, state) in lessons.chain(links) {
        for chart in figure_of(&state).charts.into_iter().map(fully_tagged) {
            for viewport in VIEWPORTS {
                let context = format!("{name:?}, {}, {} px", chart.title, viewport.size.width);
                faults.extend(label_faults(&chart, viewport).iter().map(|fault| format!("{context}: {fault}")));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn the_first_view_names_every_curve_and_gives_four_values() {
    let chart = tagged_chart("");
    for viewport in VIEWPORTS {
        let texts = moving_texts(&Frame::new(&chart, viewport), &chart, &mut TagPlaces::default());
        let tags = chart.legend().map(|series| series.tag.as_str()).filter(|tag| !tag.is_empty());
        for words in tags.chain(["1 s", "58.1 cm/s", "0.372 g", "9.25 cm"]) {
            assert!(texts.iter().any(|text| text.words == words), "{words} at {}", viewport.size.width);
        }
    }
}

#[test]
fn a_point_outside_the_frame_has_no_values() {
    let mut chart = tagged_chart("");
    chart.x.range.high = 0.5;
    assert!(!moving_texts(&Frame::new(&chart, VIEWPORTS[1]), &chart, &mut TagPlaces::default()).iter().any(is_pill));
}

#[test]
fn names_seldom_jump_during_a_drag() {
    let frame = Frame::new(&tagged_chart(""), VIEWPORTS[1]);
    let mut places = TagPlaces::default();
    let mut last = Vec::<Text>::new();
    let mut jumps = 0;
    for step in 0..50 {
        let chart = tagged_chart(&format!("m={:.2}", 6.5 - 0.02 * f64::from(step)));
        let mut names = moving_texts(&frame, &chart, &mut places);
        names.retain(|text| text.bold && !is_pill(text));
        let has_jumped =
            |now: &&Text| last.iter().any(|was| was.words == now.words && (was.at - now.at).length() > 12.0);
        jumps += names.iter().filter(has_jumped).count();
        last = names;
    }
    assert!(jumps <= 6, "{jumps}");
}
