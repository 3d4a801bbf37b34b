//! Which of the records' curves are drawn beside the models.

use leptos::prelude::*;

use crate::study::settings::{Page, keys};
use crate::ui::App;
use crate::ui::controls::KeyControl;
use crate::ui::records::RemoveAllButton;
use crate::ui::widgets::Disclosure;

#[component]
pub fn RecordSettings() -> impl IntoView {
    let app = App::get();
    let turn_page = move |_| app.edit(|state| state.display.page = Page::Records);
    view! {
        <Show when=move || app.has_records()>
            <Disclosure summary="Record curves to show">
                <KeyControl key=&keys::SHOW_CHANNELS />
                <KeyControl key=&keys::COMBINATIONS />
                <KeyControl key=&keys::SHOW_BOUNDS />
            </Disclosure>
            <div class="actions spread">
                <button type="button" class="link" on:click=turn_page>"Scale, filter or play them"</button>
                <RemoveAllButton />
            </div>
        </Show>
    }
}
