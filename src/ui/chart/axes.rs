//! The menu of a chart's axes, with their typed limits, and the button that fits them again.

use leptos::prelude::*;

use crate::base::digits::short;
use crate::base::input::ValueError;
use crate::base::span::Limits;
use crate::charts::drawing::{Axis, Chart};
use crate::study::settings::keys::{self, Field};
use crate::ui::App;
use crate::ui::controls::KeySelect;
use crate::ui::widgets::{Menu, TextBox};

/// The Axes menu. Its children are the controls of the axes that belong to the view.
#[component]
pub fn AxesMenu(#[prop(optional)] children: Option<ChildrenFn>) -> impl IntoView {
    let app = App::get();
    let is_zoomed = app.select(|state| state.display.limits.are_set());
    let fit = move |_| {
        app.edit(|state| state.display.limits = Limits::default());
        app.refit_axes();
    };
    view! {
        <div class="axes">
            <Show when=move || is_zoomed.get()>
                <button type="button" class="primary" aria-label="Fit the axes" on:click=fit>"Fit"</button>
            </Show>
            <Menu summary="Axes">
                {children.as_ref().map(|children| children())}
                <AxisLimits axis=|chart| &chart.x ends=keys::X_LIMITS />
                <AxisLimits axis=|chart| &chart.y ends=keys::Y_LIMITS />
            </Menu>
        </div>
    }
}

/// The controls of the units and the axis scales, for a view of spectra.
#[component]
pub fn SpectralAxes() -> impl IntoView {
    let app = App::get();
    let has_period_axis = app.select(|state| state.display.has_period_axis());
    let has_free_axes = app.select(|state| state.display.has_free_axes());
    view! {
        <KeySelect key=&keys::UNITS />
        <Show when=move || has_period_axis.get()><KeySelect key=&keys::ABSCISSA /></Show>
        <Show when=move || has_free_axes.get()>
            <KeySelect key=&keys::PERIOD_AXIS />
            <KeySelect key=&keys::VALUE_AXIS />
        </Show>
    }
}

/// The boxes for the two limits of an axis. An empty box lets the chart choose that limit.
#[component]
fn AxisLimits(axis: fn(&Chart) -> &Axis, ends: [&'static Field<Option<f64>>; 2]) -> impl IntoView {
    let app = App::get();
    let axis =
        Memo::new(move |_| app.charts.read().iter().find(|chart| !chart.is_picture).map(|chart| axis(chart).clone()));
    let limit_box = move |(side, key): (usize, &'static Field<Option<f64>>)| {
        let typed = move |text: String| -> Result<(), ValueError> {
            let limit =
                Some(text.trim()).filter(|text| !text.is_empty()).map(|text| key.limits.parse(text)).transpose()?;
            app.adjust(key.key, |state| *(key.get_mut)(state) = limit);
            app.refit_axes();
            Ok(())
        };
        let value = move || (key.get)(&app.state.read()).map(|limit| limit.to_string()).unwrap_or_default();
        let automatic_limit =
            move || axis.read().as_ref().map(|axis| short(axis.range.ends()[side], 2)).unwrap_or_default();
        view! { <TextBox label=key.label placeholder=Signal::derive(automatic_limit) value=Signal::derive(value) on_input=typed /> }
    };
    view! {
        <fieldset class="limits">
            <legend>{move || axis.read().as_ref().map(|axis| axis.title.clone())}</legend>
            {ends.into_iter().enumerate().map(limit_box).collect_view()}
        </fieldset>
    }
}
