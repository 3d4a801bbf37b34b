//! The dialog for a lecturer's own title and text, which gives the link or the iframe that carries them.

use leptos::prelude::*;

use crate::study::settings::keys::{self, Key};
use crate::ui::App;
use crate::ui::address::full_link;
use crate::ui::controls::KeyControl;
use crate::ui::export::{copy, copy_link};
use crate::ui::widgets::Dialog;

#[component]
pub fn OwnLessonDialog(is_open: RwSignal<bool>) -> impl IntoView {
    let app = App::get();
    let typed =
        move |event| app.adjust(keys::TEXT.key, |state| _ = keys::TEXT.read(state, &event_target_value(&event)));
    let iframe_html = move || {
        let mut state = app.state.get();
        state.display.embedded = true;
        let address = full_link(&state).replace('&', "&amp;");
        format!(r#"<iframe src="{address}" title="Tripartite" width="100%" height="640" style="border: 0"></iframe>"#)
    };
    let copy_and_close = move |copy: &dyn Fn()| {
        copy();
        is_open.set(false);
    };
    view! {
        <Dialog title="Your own lesson" open=is_open on_close=move || is_open.set(false)>
            <p>"The title and the text go into the link, and head every exported figure."</p>
            <KeyControl key=&keys::TITLE />
            <label class="stacked">
                "Text"
                <textarea class="prose" rows="4" maxlength=keys::TEXT.limits on:input=typed>{app.state.read_untracked().text.clone()}</textarea>
            </label>
            <label class="stacked">
                "To embed just the plot and its sliders in a course page"
                <textarea class="wrapped" rows="3" readonly prop:value=iframe_html></textarea>
            </label>
            <div class="actions">
                <button type="button" class="primary" on:click=move |_| copy_and_close(&|| copy_link(app))>"Copy the link"</button>
                <button type="button" on:click=move |_| copy_and_close(&|| copy(app, untrack(iframe_html), "Copied. Paste it into your page’s HTML."))>
                    "Copy the embedding code"
                </button>
            </div>
        </Dialog>
    }
}
