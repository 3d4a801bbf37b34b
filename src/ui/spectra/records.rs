//! The settings of the open records: of each channel, and of them all.

use leptos::prelude::*;

use super::scale::ScaleFitter;
use crate::digits::short;
use crate::records::{Direction, check_pair};
use crate::settings::{Page, keys};
use crate::study::Study;
use crate::suite::MOST_SYNTHETIC;
use crate::ui::App;
use crate::ui::controls::KeyControl;
use crate::ui::opening::ReadAgainButton;
use crate::ui::widgets::{Disclosure, Select, SelectItem};

pub fn simulate(app: App) {
    if app.state.read_untracked().records.synthetic.len() == MOST_SYNTHETIC {
        return app
            .notices
            .confirm(&format!("There can be at most {MOST_SYNTHETIC} simulated records. Remove one first."));
    }
    app.edit(|state| {
        state.records.simulate(&state.scenario);
        state.display.page = Page::Spectra;
    });
    app.notices.confirm("A synthetic record from the stochastic model, for eastern North America.");
}

/// The simulated channels follow the opened ones.
pub(super) fn remove_channel(app: App, index: usize) {
    app.history.end_step();
    app.change_study("records", |Study { state, files }| {
        let records = &mut state.records;
        match index.checked_sub(files.channels.len()) {
            None => files.remove_channel(index),
            Some(index) if index < records.synthetic.len() => _ = records.synthetic.remove(index),
            Some(_) => {}
        }
        // The chosen channel is known by its number.
        if records.channel > (index + 1) as f64 {
            records.channel -= 1.0;
        }
    });
}

#[component]
pub fn RecordSettings() -> impl IntoView {
    let app = App::get();
    let has_records = move || !app.files.read().channels.is_empty() || !app.state.read().records.synthetic.is_empty();
    let remove_all = move |_| {
        app.history.end_step();
        app.change_files("records", |files| files.remove_all_channels());
        app.adjust("records", |state| state.records = Default::default());
    };
    view! {
        <Show when=has_records>
            <Disclosure summary="Scale the records">
                <KeyControl key=&keys::RECORD_SCALE />
                <ScaleFitter />
            </Disclosure>
            <Disclosure summary="Record curves to show">
                <KeyControl key=&keys::SHOW_CHANNELS />
                <KeyControl key=&keys::COMBINATIONS />
                <KeyControl key=&keys::SHOW_BOUNDS />
            </Disclosure>
            <div class="actions"><button type="button" class="link" on:click=remove_all>"Remove all records"</button></div>
        </Show>
    }
}

/// A simulated channel has none.
#[component]
pub fn ChannelSettings(index: usize) -> impl IntoView {
    let app = App::get();
    let channel = Memo::new(move |_| app.files.read().channels.get(index).cloned());
    let direction = Memo::new(move |_| channel.read().as_ref().map_or(Direction::Unknown, |channel| channel.direction));
    let origin = move || channel.get().map(|channel| format!("{}, {} s", channel.file, short(channel.duration_s(), 4)));
    view! {
        <Show when=move || channel.read().is_some()>
            <p class="meaning">{origin}</p>
            <DirectionSelect index direction />
            <Show when=move || direction.get() != Direction::Vertical><PartnerSelect index /></Show>
            <div class="actions">
                <ReadAgainButton source=Signal::derive(move || app.files.read().source_of_channel(index).cloned()) />
            </div>
        </Show>
    }
}

#[component]
fn DirectionSelect(index: usize, direction: Memo<Direction>) -> impl IntoView {
    use Direction::*;
    let app = App::get();
    let items = move || {
        let mut offered = vec![Unknown, Vertical, Horizontal, Azimuth(0.0), Azimuth(90.0), FirstAxis, SecondAxis];
        offered.extend(Some(direction.get()).filter(|own| !offered.contains(own)));
        offered.into_iter().map(|each| SelectItem::new(each, each.label())).collect()
    };
    let choose =
        move |id: String| app.change_files("", |files| files.set_direction(index, id.parse().unwrap_or(Unknown)));
    view! { <Select label="Direction" items=Signal::derive(items) value=Signal::derive(move || direction.get().to_string()) on_change=choose /> }
}

#[component]
fn PartnerSelect(index: usize) -> impl IntoView {
    let app = App::get();
    let items = move || {
        let files = app.files.read();
        let can_pair = |other: usize| {
            other != index
                && files.channels.get(index).is_some_and(|own| check_pair(own, &files.channels[other]).is_ok())
        };
        let others = (0..files.channels.len()).filter(|&other| can_pair(other));
        let others =
            others.map(|other| SelectItem::new(other, format!("{}. {}", other + 1, files.channels[other].name)));
        [SelectItem::new("", "None")].into_iter().chain(others).collect()
    };
    let partner = move || app.files.read().partner(index).map(|other| other.to_string()).unwrap_or_default();
    let choose = move |id: String| app.change_files("", |files| _ = files.pair(index, id.parse().ok()));
    view! { <Select label="Paired with" items=Signal::derive(items) value=Signal::derive(partner) on_change=choose /> }
}
