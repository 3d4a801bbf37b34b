//! The plan view of the seismic sources, on which a source can be dragged.

use leptos::ev::PointerEvent;
use leptos::prelude::*;

use crate::charts::drawing::Point;
use crate::charts::figures::Plan;
use crate::science::hazard::Source;
use crate::ui::App;

/// The plan, the source and the pointer as they were when a drag began. The plan keeps that scale until the drag ends.
#[derive(Clone)]
struct Drag {
    plan: Plan,
    index: usize,
    source: Source,
    from: Point,
}

/// Returns the pointer's position in the plan's own pixels, whatever the plan's size on the screen.
fn pixel(event: &PointerEvent) -> Point {
    let width = event_target::<web_sys::Element>(event).client_width().max(1);
    Point::new(event.offset_x().into(), event.offset_y().into()) * (Plan::SIZE.width / f64::from(width))
}

/// Draws the plan. `opened` is the index of the source whose controls are showing.
#[component]
pub fn PlanView(opened: RwSignal<Option<usize>>) -> impl IntoView {
    let app = App::get();
    let sources = app.select(|state| state.sources.clone());
    let drag = RwSignal::new(None::<Drag>);
    let plan = move || drag.read().as_ref().map_or_else(|| Plan::around(&sources.read()), |drag| drag.plan);
    let press = move |event: PointerEvent| {
        let plan = untrack(plan);
        let sources = sources.get_untracked();
        let from = pixel(&event);
        if let Some(index) = plan.source_at(&sources, from).filter(|_| event.button() == 0) {
            _ = event_target::<web_sys::Element>(&event).set_pointer_capture(event.pointer_id());
            drag.set(Some(Drag { plan, index, source: sources.0[index].clone(), from }));
            opened.set(Some(index));
        }
    };
    let move_source = move |event: PointerEvent| {
        if let Some(Drag { plan, index, source, from }) = drag.get_untracked().filter(|drag| drag.from != pixel(&event))
        {
            let moved = plan.moved(&source, pixel(&event) - from);
            app.slide("plan", |state| _ = state.sources.0.get_mut(index).map(|source| *source = moved));
        }
    };
    let release = move |_| drag.set(None);
    view! {
        <div
            class="plan"
            role="img"
            aria-label="Plan of the sources around the site. Drag one to move it, or type its place under “Place and shape”."
            title="Drag a source to move it"
            inner_html=move || plan().svg(&sources.read(), app.theme.get())
            on:pointerdown=press
            on:pointermove=move_source
            on:pointerup=release
            on:pointercancel=release
        ></div>
    }
}
