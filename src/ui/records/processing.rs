//! The controls that process the chosen recording: mean removal and a high-pass filter.

use leptos::prelude::*;

use super::actions::treat;
use crate::base::digits::rounded;
use crate::base::input::ValueError;
use crate::science::records::Processing;
use crate::science::spectrum::log_spaced;
use crate::ui::App;
use crate::ui::widgets::{Checkbox, Slider, TextBox, Track};

const CORNER: &str = "Corner";
/// The filter's corner frequency when the filter is first switched on.
const INITIAL_CORNER_HZ: f64 = 0.1;

#[component]
pub fn ProcessingControls() -> impl IntoView {
    let app = App::get();
    let chosen_id = Memo::new(move |_| {
        let suite = app.results.read().suite();
        let index = suite.recording_of(suite.chosen_index(&app.state.read().records))?;
        Some(suite.id_of(&suite.recordings[index]))
    });
    let processing = Memo::new(move |_| {
        app.with_scene(|scene| scene.treatments().of_channel(scene.suite.chosen_index(&scene.state.records)).processing)
    });
    let change = move |control: &'static str, new_processing: Processing| {
        treat(
            app,
            control,
            |id| Some(id) == chosen_id.get_untracked(),
            |treatment| treatment.processing = new_processing,
        )
    };
    let change_as_new_step = move |new_processing: Processing| {
        app.history.end_step();
        change("processing", new_processing);
    };
    let with_corner = move |corner_hz: f64| Processing { highpass_hz: Some(corner_hz), ..processing.get_untracked() };
    // Switching the filter on also removes the mean. The filter pads the record, and padding a record that has an
    // offset would add a step at each end.
    let switch_filter = move |on: bool| {
        change_as_new_step(Processing {
            highpass_hz: on.then_some(INITIAL_CORNER_HZ),
            remove_mean: on || processing.get_untracked().remove_mean,
        })
    };
    let slide_corner = move |corner_hz: f64| {
        app.slide(CORNER, |_| {});
        change(CORNER, with_corner(corner_hz));
    };
    let type_corner = move |text: String| -> Result<(), ValueError> {
        change(CORNER, with_corner(Processing::CORNERS.parse(&text)?));
        Ok(())
    };
    let recording_count = Memo::new(move |_| app.results.read().suite.recordings.len());
    let apply_to_all = move |_| {
        app.history.end_step();
        let new_processing = processing.get_untracked();
        treat(app, "all", |_| true, |treatment| treatment.processing = new_processing);
    };
    let corner_hz = Memo::new(move |_| processing.get().highpass_hz.unwrap_or(INITIAL_CORNER_HZ));
    let track = Track::listed(log_spaced(0.01, 10f64.sqrt(), 51).into_iter().map(|hz| rounded(hz, 2)).collect())
        .numbered(&[0.01, 0.1, 1.0]);
    view! {
        <h2>"Processing"</h2>
        <div class="form">
            <Checkbox
                label="Remove the mean"
                checked=Signal::derive(move || processing.get().remove_mean)
                on_change=move |remove_mean: bool| change_as_new_step(Processing { remove_mean, ..processing.get_untracked() })
            />
            <Checkbox label="High-pass filter" checked=Signal::derive(move || processing.get().highpass_hz.is_some()) on_change=switch_filter />
            <Show when=move || processing.get().highpass_hz.is_some()>
                <Slider name=CORNER track=track.clone() value=corner_hz words=Signal::derive(move || Processing::CORNERS.with_unit(corner_hz.get())) on_slide=slide_corner>
                    <TextBox label=CORNER unit=Processing::CORNERS.unit value=Signal::derive(move || corner_hz.get().to_string()) on_input=type_corner />
                </Slider>
            </Show>
            <p class="meaning">"Choose the lowest corner at which the displacement stops drifting. It applies to all of this recording’s channels, and the original is kept."</p>
            <Show when=move || { recording_count.get() > 1 }>
                <div class="actions"><button type="button" on:click=apply_to_all>"Do the same to every recording"</button></div>
            </Show>
        </div>
    }
}
