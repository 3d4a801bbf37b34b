//! The three regions that every page has.

use leptos::prelude::*;

use super::App;
use super::results::OutOfDateMark;
use super::teaching::{LessonControls, LessonText};
use super::widgets::Disclosure;
use crate::study::evaluation::Caution;

/// The inputs. In a lesson, those that it mentions come first and the rest fold away.
#[component]
pub fn Controls(children: ChildrenFn) -> impl IntoView {
    let in_lesson = App::get().select(|state| state.lesson.is_some());
    let all = StoredValue::new(children);
    view! {
        <section class="controls" aria-label="Controls">
            <LessonText />
            <Show when=move || in_lesson.get() fallback=move || all.read_value()()>
                <LessonControls />
                <div class="depth">
                    <Disclosure summary="All inputs">{all.read_value()()}</Disclosure>
                </div>
            </Show>
        </section>
    }
}

#[component]
pub fn Stage(children: Children) -> impl IntoView {
    let app = App::get();
    let is_busy = Memo::new(move |_| app.work.is_busy());
    view! {
        <section class="stage" aria-label="Plot" aria-busy=move || is_busy.get().to_string()>
            {children()}
            <OutOfDateMark />
        </section>
    }
}

/// What the plot says. The cautions have the foot of it, so that they move nothing when they come.
#[component]
pub fn Results(#[prop(into)] cautions: Signal<Vec<Caution>>, children: Children) -> impl IntoView {
    let app = App::get();
    let caution = move |Caution { words, remedy }: Caution| {
        let button = remedy.map(|remedy| {
            let label = remedy.label.clone();
            view! { <button type="button" on:click=move |_| app.edit(|state| state.remedy(&remedy))>{label}</button> }
        });
        view! { <li><span>{words}</span> {button}</li> }
    };
    view! {
        <section class="results" aria-label="Results">
            <div class="findings" role="group" aria-label="Readings" tabindex="0">{children()}</div>
            <div class="cautions" role="status" aria-label="Cautions" tabindex=move || (!cautions.read().is_empty()).then_some("0")>
                <ul>{move || cautions.get().into_iter().map(caution).collect_view()}</ul>
            </div>
        </section>
    }
}
