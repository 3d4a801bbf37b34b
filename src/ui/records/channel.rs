//! The settings of one channel: its direction, its partner, and how its file is read.

use leptos::prelude::*;

use crate::base::digits::short;
use crate::science::records::{Direction, check_pair};
use crate::ui::App;
use crate::ui::opening::ReadAgainButton;
use crate::ui::widgets::{Select, SelectItem};

#[component]
pub fn ChannelSettings(index: usize) -> impl IntoView {
    let app = App::get();
    let channel = Memo::new(move |_| app.files.read().channels.get(index).cloned());
    let direction = Memo::new(move |_| channel.read().as_ref().map_or(Direction::Unknown, |channel| channel.direction));
    let origin = move || channel.get().map(|channel| format!("{}, {} s", channel.file, short(channel.duration_s(), 4)));
    view! {
        <Show when=move || channel.read().is_some() fallback=|| view! { <p class="meaning">"It is synthetic, and has no settings."</p> }>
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
