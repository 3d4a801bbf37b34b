//! The three regions that every page has: the controls, the stage and the results panel.

use leptos::prelude::*;

use super::App;
use super::results::OutOfDateMark;
use super::teaching::{LessonControls, LessonText};
use super::widgets::Disclosure;
use crate::study::evaluation::Caution;

/// The region that holds the inputs. In a lesson, the inputs that the lesson names come first and the rest fold away.
#[component]
pub fn Controls(children: ChildrenFn) -> impl IntoView {
    let in_lesson = App::get().select(|state| state.lesson.is_some());
    let all_inputs = StoredValue::new(children);
    view! {
        <section class="controls" aria-label="Controls">
            <LessonText />
            <Show when=move || in_lesson.get() fallback=move || all_inputs.read_value()()>
                <LessonControls />
                <div class="depth">
                    <Disclosure summary="All inputs">{all_inputs.read_value()()}</Disclosure>
                </div>
            </Show>
        </section>
    }
}

fn is_out_of_date(app: App) -> Memo<bool> {
    Memo::new(move |_| !app.out_of_date.read().is_empty())
}

/// The region that holds the plot and its toolbar.
#[component]
pub fn Stage(children: Children) -> impl IntoView {
    let app = App::get();
    let is_busy = Memo::new(move |_| app.work.is_busy());
    view! {
        <section class="stage" class:faded=is_out_of_date(app) aria-label="Plot" aria-busy=move || is_busy.get().to_string()>
            {children()}
            <OutOfDateMark />
        </section>
    }
}

/// The region that holds the readings of the plot. Cautions go at its foot, so that a new caution moves nothing else.
#[component]
pub fn ResultsPanel(#[prop(into)] cautions: Signal<Vec<Caution>>, children: Children) -> impl IntoView {
    let app = App::get();
    let caution_item = move |Caution { words, remedy }: Caution| {
        let button = remedy.map(|remedy| {
            let label = remedy.label.clone();
            view! { <button type="button" on:click=move |_| app.edit(|state| state.remedy(&remedy))>{label}</button> }
        });
        view! { <li><span>{words}</span> {button}</li> }
    };
    view! {
        <section class="results" class:faded=is_out_of_date(app) aria-label="Results">
            <div class="findings" role="group" aria-label="Readings" tabindex="0">{children()}</div>
            <div class="cautions" role="status" aria-label="Cautions" tabindex=move || (!cautions.read().is_empty()).then_some("0")>
                <ul>{move || cautions.get().into_iter().map(caution_item).collect_view()}</ul>
            </div>
        </section>
    }
}
