//! The labels of real charts, at the sizes at which people see them.

use super::{Recorder, collide};
use crate::charts::drawing::traced::{Traced, trace};
use crate::charts::drawing::*;
use crate::charts::figures::Scene;
use crate::study::Files;
use crate::study::evaluation::tests::evaluation_of;
use crate::study::jobs::Results;
use crate::study::lessons::Lesson;
use crate::study::settings::State;
use crate::study::settings::tests::state;

/// The plot on a phone, on a desktop and on a projector.
const VIEWPORTS: [Viewport; 3] =
    [viewport(390.0, 330.0, 0.88), viewport(780.0, 620.0, 1.0), viewport(1400.0, 900.0, 2.2)];

const fn viewport(width: f64, height: f64, scale: f64) -> Viewport {
    Viewport { size: Size::new(width, height), scale, theme: Theme::Light }
}

/// The chart of a state, with a tag on each of its listed curves.
fn chart(state: &State) -> Chart {
    let evaluation = evaluation_of(state);
    let mut chart = Scene::new(state, &Files::default(), &Results::default(), &evaluation).charts().remove(0);
    for series in chart.series.iter_mut().filter(|series| series.tag.is_empty() && !series.curve.is_empty()) {
        series.tag = series.name.clone();
    }
    chart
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

#[test]
fn no_label_collides_or_lies_under_another_line() {
    let lessons = Lesson::all().map(|lesson| (lesson.id, State::of_lesson(lesson)));
    for (name, state) in
        lessons.chain(["", "t=0.1", "t=4&x=frequency", "view=psa", "view=adrs"].map(|link| (link, state(link))))
    {
        let chart = chart(&state);
        for viewport in VIEWPORTS {
            let frame = Frame::new(&chart, viewport);
            let mut paper = Recorder::default();
            draw_paper(&mut paper, &frame, &chart);
            let moving = moving_texts(&frame, &chart, &mut TagPlaces::default());
            let texts = [&paper.texts[..], &moving].concat();
            let lines = trace(&frame, &chart);
            for (index, text) in texts.iter().enumerate() {
                let context = format!("{} in {name:?} at {}", text.words, viewport.size.width);
                assert!(text.lies_within(Rect::of_size(viewport.size)), "{context}");
                // A pill blanks the paper's labels under it.
                let first = if is_pill(text) { paper.texts.len() } else { 0 };
                assert!(!texts[first..index].iter().any(|other| collide(other, text)), "{context}");
                let own: Vec<_> = lines.iter().filter(|line| line.series.tag == text.words).collect();
                let foreign = lines.iter().filter(|line| {
                    let is_same = |own: &&Traced| {
                        own.runs == line.runs
                            || (!line.series.curve.is_empty() && own.series.curve == line.series.curve)
                    };
                    line.is_obstacle() && !own.iter().any(is_same)
                });
                assert!(
                    is_pill(text) || !foreign.flat_map(|line| &line.runs).any(|run| crosses(run, text)),
                    "{context}"
                );
            }
        }
    }
}

#[test]
fn the_first_view_names_every_curve_and_gives_four_values() {
    let chart = chart(&state(""));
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
    let mut chart = chart(&state(""));
    chart.x.range.high = 0.5;
    assert!(!moving_texts(&Frame::new(&chart, VIEWPORTS[1]), &chart, &mut TagPlaces::default()).iter().any(is_pill));
}

#[test]
fn names_seldom_jump_during_a_drag() {
    let frame = Frame::new(&chart(&state("")), VIEWPORTS[1]);
    let mut places = TagPlaces::default();
    let mut last = Vec::<Text>::new();
    let mut jumps = 0;
    for step in 0..50 {
        let chart = chart(&state(&format!("m={:.2}", 6.5 - 0.02 * f64::from(step))));
        let mut names = moving_texts(&frame, &chart, &mut places);
        names.retain(|text| text.bold && !is_pill(text));
        let has_jumped =
            |now: &&Text| last.iter().any(|was| was.words == now.words && (was.at - now.at).length() > 12.0);
        jumps += names.iter().filter(has_jumped).count();
        last = names;
    }
    assert!(jumps <= 6, "{jumps}");
}
