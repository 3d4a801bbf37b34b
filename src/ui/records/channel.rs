//! The settings of one channel: its direction, its partner, and how its file is read.

use leptos::prelude::*;

use crate::base::digits::short;
use crate::base::id::Id;
use crate::science::records::{Direction, check_pair};
use crate::study::Files;
use crate::ui::App;
use crate::ui::opening::ReadAgainButton;
use crate::ui::widgets::{Select, SelectItem};

#[component]
pub fn ChannelSettings(id: Id) -> impl IntoView {
    let app = App::get();
    let channel = Memo::new(move |_| app.files.read().channel(id).cloned());
    let direction = Memo::new(move |_| channel.read().as_ref().map_or(Direction::Unknown, |channel| channel.direction));
    let file_and_duration =
        move || channel.get().map(|channel| format!("{}, {} s", channel.file, short(channel.duration_s(), 4)));
    view! {
        <Show when=move || channel.read().is_some() fallback=|| view! { <p class="meaning">"It is synthetic, and has no settings."</p> }>
            <p class="meaning">{file_and_duration}</p>
            <DirectionSelect id direction />
            <Show when=move || direction.get() != Direction::Vertical><PartnerSelect id /></Show>
            <div class="actions">
                <ReadAgainButton table=Signal::derive(move || app.files.read().table_of(id).cloned()) />
            </div>
        </Show>
    }
}

#[component]
fn DirectionSelect(id: Id, direction: Memo<Direction>) -> impl IntoView {
    use Direction::*;
    let app = App::get();
    let items = move || {
        let mut offered = vec![Unknown, Vertical, Horizontal, Azimuth(0.0), Azimuth(90.0), FirstAxis, SecondAxis];
        offered.extend(Some(direction.get()).filter(|current| !offered.contains(current)));
        offered.into_iter().map(|option| SelectItem::new(option, option.label())).collect()
    };
    let choose =
        move |chosen: String| change_pairs(app, |files| files.set_direction(id, chosen.parse().unwrap_or(Unknown)));
    view! { <Select label="Direction" items=Signal::derive(items) value=Signal::derive(move || direction.get().to_string()) on_change=choose /> }
}

#[component]
fn PartnerSelect(id: Id) -> impl IntoView {
    let app = App::get();
    let items = move || {
        let files = app.files.read();
        let mut items = vec![SelectItem::new("", "None")];
        for (index, other) in files.channels.iter().enumerate() {
            if other.id != id && files.channel(id).is_some_and(|own| check_pair(own, other).is_ok()) {
                items.push(SelectItem::new(index, format!("{}. {}", index + 1, other.name)));
            }
        }
        items
    };
    let partner = move || {
        let files = app.files.read();
        let index = files.partner(id).and_then(|partner| files.index_of_channel(partner));
        index.map(|index| index.to_string()).unwrap_or_default()
    };
    let choose = move |chosen: String| {
        change_pairs(app, |files| {
            let partner = chosen.parse().ok().and_then(|index: usize| files.channels.get(index)).map(|open| open.id);
            _ = files.pair(id, partner);
        })
    };
    view! { <Select label="Paired with" items=Signal::derive(items) value=Signal::derive(partner) on_change=choose /> }
}

/// Applies a change that may make or break pairs. Such a change renumbers curves, because a pair's curves are numbered
/// by its channels and by whether there are other pairs.
fn change_pairs(app: App, change: impl FnOnce(&mut Files)) {
    app.edit_study(|study| study.renumbering(|study| change(&mut study.files)));
}
