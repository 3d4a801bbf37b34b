//! The Spectra page: controls, the plot, and what it says.

mod compare;
mod model;
mod pins;
mod readout;
mod tables;
mod toolbar;

use leptos::prelude::*;

use super::controls::{group, when};
use super::{App, records, sliders, stage};
use crate::settings::View;

pub fn page(app: App) -> AnyView {
    let view = move || app.state.read().display.view;
    let mut actions = vec![pins::button(app)];
    actions.extend(records::actions(app));
    let depth = vec![pins::list(app), records::panel(app), model::options(app), model::card(app), compare::panel(app)];
    let middle = vec![
        when(move || !matches!(view(), View::Table | View::Factors), move || stage::charts(app)),
        when(move || view() == View::Table, move || tables::spectra(app)),
        when(move || view() == View::Factors, move || tables::site_factors(app)),
        when(move || app.results.read().oscillation.is_some(), move || records::animation(app)),
    ];
    let controls = vec![model::chooser(app), sliders::all(app), group("actions", actions), group("depth", depth)];
    stage::page(app, controls, toolbar::bar(app), middle, readout::panel(app))
}
