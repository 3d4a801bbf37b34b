//! The help dialog. Its text is in help.html.

use leptos::prelude::*;

use super::widgets::{Dialog, IconButton};

#[component]
pub fn Help() -> impl IntoView {
    let is_open = RwSignal::new(false);
    view! {
        <IconButton face="?" name="Help" on:click=move |_| is_open.set(true) />
        <Dialog title="Reading the plot" open=is_open on_close=move || is_open.set(false)>
            <div class="help" tabindex="0" role="group" aria-label="Help text" inner_html=include_str!("help.html")></div>
        </Dialog>
    }
}
