//! One chart on a canvas: its size, its held axes, its cached paper, and the cursor's input.

use leptos::ev::{KeyboardEvent, PointerEvent};
use leptos::html;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{HtmlCanvasElement, ResizeObserver};

use super::App;
use super::canvas::Canvas;
use crate::digits::rounded;
use crate::figures::period_at;
use crate::plot::{Chart, Frame, Ink, Rect, Size, Surface, Viewport, draw_paper, draw_series};
use crate::settings::Abscissa;
use crate::spectrum::PERIOD_SPAN_S;

/// One press of an arrow key moves the cursor by this ratio; with Shift, by its fifth power.
const KEY_STEP: f64 = 1.05;

/// What stays the same while a slider moves.
struct Held {
    frame: Frame,
    opening: u32,
    density: f64,
    paper: Canvas,
    screen: Canvas,
}

impl Held {
    fn new(element: HtmlCanvasElement, frame: Frame, opening: u32, density: f64) -> Option<Self> {
        let viewport = frame.viewport;
        let mut paper = Canvas::detached(viewport.size, density)?;
        paper.fill(&Rect::of_size(viewport.size).corners(), Ink::Paper.colour(viewport.theme));
        draw_paper(&mut paper, &frame);
        Some(Self { screen: Canvas::on(element, viewport.size, density)?, frame, opening, density, paper })
    }
}

fn viewport(app: App, size: Size) -> Viewport {
    let large_screen = (size.width / 1000.0).min(size.height / 720.0).max(1.0);
    let projected = if app.presenting.get() { (size.width / 560.0).clamp(1.0, 1.45) } else { 1.0 };
    let small_screen = if size.width < 460.0 { 0.88 } else { 1.0 };
    Viewport { size, scale: large_screen * projected * small_screen, theme: app.theme.get() }
}

/// Reports an element's size from when it is first laid out until its owner goes.
fn observe_size(node: NodeRef<html::Canvas>) -> RwSignal<Size> {
    let size = RwSignal::new(Size::default());
    let watcher = StoredValue::new_local(None::<(ResizeObserver, Closure<dyn Fn()>)>);
    Effect::new(move || {
        let Some(element) = node.get() else { return };
        let measured = element.clone();
        let measure = Closure::<dyn Fn()>::new(move || {
            _ = size.try_set(Size::new(measured.client_width().into(), measured.client_height().into()))
        });
        if let Ok(observer) = ResizeObserver::new(measure.as_ref().unchecked_ref()) {
            observer.observe(&element);
            watcher.set_value(Some((observer, measure)));
        }
    });
    on_cleanup(move || {
        _ = watcher.try_with_value(|watcher| watcher.iter().for_each(|(observer, _)| observer.disconnect()))
    });
    size
}

/// Draws chart `index` of `charts`.
pub fn plot(app: App, charts: Memo<Vec<Chart>>, index: usize) -> AnyView {
    let node = NodeRef::<html::Canvas>::new();
    let size = observe_size(node);
    let held = StoredValue::new_local(None::<Held>);

    Effect::new(move || {
        let (charts, viewport, sliding, opening) =
            (charts.read(), viewport(app, size.get()), app.sliding.get(), app.openings.get());
        let (Some(chart), Some(element), true) = (charts.get(index), node.get_untracked(), viewport.size.height > 0.0)
        else {
            return;
        };
        let density = window().device_pixel_ratio();
        let mut held = held.write_value();
        let keeps = |held: &Held| {
            let same_surface = (held.frame.viewport, held.opening, held.density) == (viewport, opening, density);
            same_surface && held.frame.measures(chart) && (sliding || held.frame.suits(chart))
        };
        if !held.as_ref().is_some_and(keeps) {
            *held = Held::new(element, Frame::new(chart, viewport), opening, density);
        }
        if let Some(Held { frame, paper, screen, .. }) = held.as_mut() {
            screen.copy_from(paper);
            draw_series(screen, frame, chart);
        }
    });

    let has_cursor = move || charts.read_untracked().get(index).is_some_and(|chart| chart.cursor.movable);
    let period_under = move |event: &PointerEvent| {
        let x = held.read_value().as_ref().filter(|_| has_cursor())?.frame.x_at(event.offset_x().into());
        Some(rounded(period_at(&app.state.read_untracked().display, x), 3))
    };
    let set_cursor = move |period_s: f64| {
        app.hover_s.set(None);
        app.slide("cursor", |state| state.display.cursor_s = period_s);
    };
    let on_pointer = move |event: PointerEvent| match period_under(&event) {
        Some(period_s) if event.buttons() == 1 => set_cursor(period_s),
        period_s if period_s != app.hover_s.get_untracked() => app.hover_s.set(period_s),
        _ => {}
    };
    let on_key = move |event: KeyboardEvent| {
        let display = app.state.read_untracked().display.clone();
        let rightward = if display.abscissa == Abscissa::Frequency { -1 } else { 1 };
        let steps = match event.key().as_str() {
            // While presenting, the arrows belong to the lessons.
            _ if app.presenting.get_untracked() || event.alt_key() || !has_cursor() => return,
            "ArrowRight" => rightward,
            "ArrowLeft" => -rightward,
            _ => return,
        };
        event.prevent_default();
        let moved = display.cursor_s * KEY_STEP.powi(if event.shift_key() { 5 * steps } else { steps });
        set_cursor(PERIOD_SPAN_S.clamp(rounded(moved, 3)));
    };
    let description = move || charts.read().get(index).map(describe).unwrap_or_default();

    view! {
        <div class="plot">
            <canvas
                node_ref=node
                role="img"
                tabindex="0"
                aria-label=description
                on:pointerdown=on_pointer
                on:pointermove=on_pointer
                on:pointerleave=move |_| app.hover_s.set(None)
                on:keydown=on_key
            ></canvas>
        </div>
    }
    .into_any()
}

fn describe(chart: &Chart) -> String {
    let names: Vec<&str> = chart.legend().map(|series| series.name.as_str()).collect();
    let keys = if chart.cursor.movable { " Left and right arrows move the cursor." } else { "" };
    format!(
        "{}: {} against {}. Shows {}.{keys} “Copy plotted points” in the Export menu gives its numbers.",
        chart.title,
        chart.y.title,
        chart.x.title,
        names.join("; ")
    )
}
