//! What the page says about its tasks: their progress, that they were cancelled, or that their worker has failed.

use futures_util::future::AbortHandle;
use leptos::prelude::*;

use crate::ui::App;

#[component]
pub fn WorkStatus() -> impl IntoView {
    let App { work, workers, .. } = App::get();
    let title = Memo::new(move |_| work.shown.get().map(|shown| shown.title));
    // A bar without a value moves to and fro, which suits the wait for the worker's download.
    let fraction =
        move || work.shown.get().filter(|_| workers.has_loaded.get()).map(|shown| shown.fraction.to_string());
    view! {
        <Show when=move || title.read().is_some() && workers.failure().is_none()>
            <div class="toast">
                <p>{title}</p>
                <progress aria-label="Progress" value=fraction></progress>
                <CancelButton />
            </div>
        </Show>
        <WorkerFailure />
        <Show when=move || work.was_cancelled.get() && workers.failure().is_none()>
            <div class="toast">
                <p>"Cancelled. Some results may be out of date or missing."</p>
                <button type="button" on:click=move |_| work.recompute()>"Recompute"</button>
                <button type="button" on:click=move |_| work.was_cancelled.set(false)>"Dismiss"</button>
            </div>
        </Show>
    }
}

#[component]
pub fn WorkerFailure() -> impl IntoView {
    let App { work, workers, restoring, .. } = App::get();
    let fate_of_files = move || match (restoring.read().is_some(), work.has_protected_task()) {
        (true, _) => "Your files are still stored. They will come back once that part runs.",
        (false, true) => {
            "Your settings and files are still here, but a reload would lose the latest changes to the files."
        }
        (false, false) => "Your settings and files are still here.",
    };
    let give_up_restoring = move |_| _ = restoring.get_untracked().inspect(AbortHandle::abort);
    view! {
        <Show when=move || workers.failure().is_some()>
            <div class="toast failure">
                <p>{move || workers.failure()} " " {fate_of_files}</p>
                <button type="button" class="primary" on:click=move |_| workers.try_again()>"Try again"</button>
                <Show when=move || restoring.read().is_some()>
                    <button type="button" on:click=give_up_restoring>"Go on without my files"</button>
                </Show>
                <CancelButton />
            </div>
        </Show>
    }
}

/// Stands in the place of a plot, and gives the error that prevents it or else says what it waits for.
#[component]
pub fn MissingPlot(error: Memo<Option<String>>) -> impl IntoView {
    view! {
        <Show when=move || error.read().is_some() fallback=AwaitedPlot>
            <p class="placeholder">{error}</p>
        </Show>
    }
}

#[component]
fn AwaitedPlot() -> impl IntoView {
    let App { work, workers, .. } = App::get();
    let is_idle = Memo::new(move |_| !work.is_busy());
    let words = move || {
        if is_idle.get() || workers.failure().is_some() {
            "This plot has not been computed."
        } else if workers.has_loaded.get() {
            "Computing…"
        } else {
            "Loading the part of Tripartite that computes…"
        }
    };
    view! {
        <p class="placeholder awaited">
            <span>
                {words} " "
                <Show when=move || is_idle.get() && !work.was_cancelled.get()>
                    <button type="button" class="link" on:click=move |_| work.recompute()>"Compute it"</button>
                </Show>
            </span>
        </p>
    }
}

#[component]
fn CancelButton() -> impl IntoView {
    let work = App::get().work;
    view! {
        <Show when=move || work.can_cancel()>
            <button type="button" on:click=move |_| work.cancel()>"Cancel"</button>
        </Show>
    }
}
