//! One chart: its canvas, and what the pointer, the wheel and the keys do on it.

use leptos::ev::{KeyboardEvent, MouseEvent, PointerEvent, WheelEvent};
use leptos::html;
use leptos::prelude::*;

use super::drawing::{Conditions, Drawing};
use super::gestures::{PointerAction, Pointers};
use crate::base::digits::rounded;
use crate::charts::drawing::{Chart, Frame, Gesture, Point, Size, Viewport};
use crate::charts::figures::period_at;
use crate::study::settings::{Abscissa, nearest_round_period_s, stepped_period_s};
use crate::ui::{App, browser};

/// A press within this many pixels of the cursor's line takes hold of it.
const CURSOR_GRIP_PX: f64 = 10.0;
/// Turning the wheel by this many pixels doubles the zoom.
const WHEEL_PX_PER_DOUBLING: f64 = 400.0;
/// The factor by which the plus and minus keys zoom.
const KEY_ZOOM: f64 = 1.25;

/// Chooses the scale of a chart's type and lines, which is larger on a large screen or in a presentation and smaller on
/// a phone. `size` is the chart's size, and `figure` is that of all the page's charts together.
fn viewport(app: App, figure: Size, size: Size) -> Viewport {
    let large_screen = (figure.width / 1000.0).min(figure.height / 720.0).max(1.0);
    let projected =
        if app.presenting.get() { (figure.width / 560.0).min(size.height / 230.0).clamp(1.0, 1.45) } else { 1.0 };
    let small_screen = if size.width < 460.0 || figure.height < 330.0 { 0.88 } else { 1.0 };
    Viewport { size, scale: large_screen * projected * small_screen, theme: app.theme.get() }
}

fn pixel(event: &MouseEvent) -> Point {
    Point::new(event.offset_x().into(), event.offset_y().into())
}

/// The state that the event handlers of one chart share.
#[derive(Clone, Copy)]
struct ChartHandle {
    app: App,
    charts: Memo<Vec<Chart>>,
    index: usize,
    is_main: bool,
    drawing: StoredValue<Option<Drawing>, LocalStorage>,
    /// The pixel at which the pointer is reading a chart that has no cursor.
    probe: RwSignal<Option<Point>>,
}

impl ChartHandle {
    fn frame(self) -> Option<Frame> {
        self.drawing.read_value().as_ref().map(|drawing| drawing.frame.clone())
    }

    /// Returns the cursor's position on the x axis, if this chart has a cursor that can be moved.
    fn cursor_x(self) -> Option<f64> {
        self.charts.read_untracked().get(self.index).filter(|chart| chart.cursor.movable)?.cursor.x
    }

    /// Whether this chart can be panned and zoomed. The limits in the link belong to the page's first chart that has
    /// axes.
    fn takes_limits(self) -> bool {
        let first = self.charts.read_untracked().iter().position(|chart| !chart.is_picture);
        self.is_main && first == Some(self.index) && !untrack(|| self.is_pickable())
    }

    fn is_pickable(self) -> bool {
        self.charts.read().get(self.index).is_some_and(|chart| chart.is_pickable)
    }

    fn period_at(self, pixel: Point) -> Option<f64> {
        let frame = self.cursor_x().and(self.frame())?;
        let period_s = period_at(&self.app.state.read_untracked().display, frame.x_at(pixel.x));
        // When the chart is zoomed far in, the round periods are too far apart to snap to.
        let is_close_up = frame.x.range.high < 5.0 * frame.x.range.low;
        Some(if is_close_up { rounded(period_s, 3) } else { nearest_round_period_s(period_s) })
    }

    fn set_cursor(self, period_s: f64) {
        self.hover(None);
        self.app.slide("cursor", |state| state.display.cursor_s = period_s);
    }

    fn hover(self, period_s: Option<f64>) {
        if period_s != self.app.hover_s.get_untracked() {
            self.app.hover_s.set(period_s);
        }
    }

    fn act(self, action: PointerAction) {
        match action {
            PointerAction::Hover(at) | PointerAction::Choose(at) if self.cursor_x().is_none() => {
                self.probe.set(Some(at))
            }
            PointerAction::Hover(at) => self.hover(self.period_at(at)),
            PointerAction::Choose(at) => self.period_at(at).into_iter().for_each(|period_s| self.set_cursor(period_s)),
            PointerAction::Move(gesture) => self.zoom(gesture),
            PointerAction::Nothing => {}
        }
    }

    fn zoom(self, gesture: Gesture) {
        let frame = self.frame().filter(|_| self.takes_limits());
        if let Some(limits) = frame.and_then(|frame| frame.limits_after(gesture)) {
            self.probe.set(None);
            self.app.slide("limits", |state| state.display.limits = limits);
        }
    }

    /// Whether a press drags the cursor instead of panning. One finger drags the cursor until the chart is zoomed, but
    /// a mouse has to take hold of the cursor's line.
    fn drags_cursor(self, event: &PointerEvent) -> bool {
        let (is_zoomed, cursor_s) =
            self.app.state.with_untracked(|state| (state.display.limits.are_set(), state.display.cursor_s));
        let is_on_line = || {
            let by_frequency = self.app.state.read_untracked().display.abscissa == Abscissa::Frequency;
            let x = if by_frequency { 1.0 / cursor_s } else { cursor_s };
            self.cursor_x()
                .and(self.frame())
                .is_some_and(|frame| (frame.pixel_x(x) - pixel(event).x).abs() < CURSOR_GRIP_PX)
        };
        !self.takes_limits() || (event.pointer_type() == "touch" && !is_zoomed) || is_on_line()
    }

    fn turn_wheel(self, event: &WheelEvent) {
        // Where the wheel is needed to scroll, it zooms only with Ctrl, which is also what a touchpad's pinch sends.
        let page_scrolls =
            document().document_element().is_some_and(|root| root.scroll_height() > root.client_height());
        let is_wheel_free = !page_scrolls && !self.app.state.read_untracked().display.embedded;
        if self.takes_limits() && (is_wheel_free || event.ctrl_key()) {
            event.prevent_default();
            let pixels = event.delta_y() * if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 33.0 };
            let zoom = (-pixels / WHEEL_PX_PER_DOUBLING).clamp(-1.0, 1.0).exp2();
            self.zoom(Gesture { from: pixel(event), to: pixel(event), zoom });
        }
    }

    fn press_key(self, event: &KeyboardEvent) {
        let (Some(frame), false) = (self.frame(), event.alt_key() || event.ctrl_key() || event.meta_key()) else {
            return;
        };
        let middle = frame.area.corners()[0].toward(frame.area.corners()[2], 0.5);
        let display = self.app.state.read_untracked().display.clone();
        let steps_rightward =
            if display.abscissa == Abscissa::Frequency { -1 } else { 1 } * if event.shift_key() { 5 } else { 1 };
        // While presenting, the arrows belong to the lessons.
        let has_arrows = self.cursor_x().is_some() && !self.app.presenting.get_untracked();
        match event.key().as_str() {
            "ArrowRight" if has_arrows => self.set_cursor(stepped_period_s(display.cursor_s, steps_rightward)),
            "ArrowLeft" if has_arrows => self.set_cursor(stepped_period_s(display.cursor_s, -steps_rightward)),
            "+" | "=" => self.zoom(Gesture { from: middle, to: middle, zoom: KEY_ZOOM }),
            "-" => self.zoom(Gesture { from: middle, to: middle, zoom: 1.0 / KEY_ZOOM }),
            _ => return,
        }
        event.prevent_default();
    }
}

/// Shows the chart at `index` in `charts`. `is_main` says that these are the page's own charts, whose limits are in the
/// link.
#[component]
pub fn ChartView(
    charts: Memo<Vec<Chart>>,
    index: usize,
    #[prop(optional)] is_main: bool,
    #[prop(optional_no_strip)] on_pick: Option<Callback<(usize, Point)>>,
) -> impl IntoView {
    let app = App::get();
    let node = NodeRef::<html::Canvas>::new();
    let size = browser::observe_size(node);
    let handle =
        ChartHandle { app, charts, index, is_main, drawing: StoredValue::new_local(None), probe: RwSignal::new(None) };
    let pointers = StoredValue::new(Pointers::default());

    Effect::new(move || {
        let charts = charts.read();
        let size = size.get();
        let probe = handle.probe.get();
        let conditions = Conditions {
            viewport: viewport(app, Size::new(size.width, size.height * charts.len() as f64), size),
            density: window().device_pixel_ratio(),
            refits: app.refits.get(),
            is_sliding: app.sliding.get(),
        };
        if let (Some(chart), Some(element), true) = (charts.get(index), node.get_untracked(), size.height > 0.0) {
            let mut drawing = handle.drawing.write_value();
            *drawing =
                Drawing::draw(drawing.take(), element, chart, conditions, probe.filter(|_| !chart.cursor.movable));
        }
    });

    let on_press = move |event: PointerEvent| {
        if event.button() == 0 {
            _ = event_target::<web_sys::Element>(&event).set_pointer_capture(event.pointer_id());
            pointers.write_value().press(event.pointer_id(), pixel(&event), handle.drags_cursor(&event));
        }
    };
    let on_leave = move |event: PointerEvent| {
        handle.hover(None);
        // A finger's reading stays after it lifts.
        if event.pointer_type() != "touch" {
            handle.probe.set(None);
        }
    };
    let on_click = move |event: MouseEvent| {
        let frame =
            handle.frame().filter(|frame| untrack(|| handle.is_pickable()) && frame.area.contains(pixel(&event)));
        if let Some((frame, on_pick)) = frame.zip(on_pick) {
            on_pick.run((index, frame.point_at(pixel(&event))));
        }
    };
    view! {
        <div
            class="plot"
            class:pickable=Memo::new(move |_| handle.is_pickable())
            class:picture=Memo::new(move |_| charts.read().get(index).is_some_and(|chart| chart.is_picture))
            class:zoomed=app.select(|state| state.display.limits.are_set())
        >
            <canvas
                node_ref=node
                role="img"
                tabindex="0"
                aria-label=Memo::new(move |_| charts.read().get(index).map(describe))
                on:pointerdown=on_press
                on:pointermove=move |event| handle.act(pointers.write_value().move_to(event.pointer_id(), pixel(&event)))
                on:pointerup=move |event| handle.act(pointers.write_value().release(event.pointer_id(), pixel(&event)))
                on:pointercancel=move |event| pointers.write_value().cancel(event.pointer_id())
                on:pointerleave=on_leave
                on:click=on_click
                on:wheel=move |event| handle.turn_wheel(&event)
                on:keydown=move |event| handle.press_key(&event)
            ></canvas>
        </div>
    }
}

/// Returns the description of a chart that a screen reader gives.
fn describe(chart: &Chart) -> String {
    if chart.is_picture {
        return chart.title.clone();
    }
    if chart.is_pickable {
        return format!(
            "{}, by magnitude and distance. The list “Earthquakes that matter” has its cells.",
            chart.title
        );
    }
    let names: Vec<&str> = chart.legend().map(|series| series.name.as_str()).collect();
    let keys = if chart.cursor.movable { " Left and right arrows move the cursor." } else { "" };
    format!(
        "{}: {} against {}. Shows {}.{keys} Plus and minus zoom. “Copy plotted points” in the Export menu gives its numbers.",
        chart.title,
        chart.y.title,
        chart.x.title,
        names.join("; ")
    )
}
