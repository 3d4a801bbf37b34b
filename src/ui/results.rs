//! Results that take too long to derive on every change. Each is computed again only when its own
//! inputs change, and the last one stays on show until then.

use leptos::prelude::*;

use super::App;
use super::notices::Topic;
use crate::base::progress::Progress;
use crate::base::shared::Shared;
use crate::science::suite::{ComparisonRequest, SpectraRequest, SuiteInputs, SuiteSpectra};
use crate::study::FitData;
use crate::study::FitRequest;
use crate::study::evaluation::{CurveRequest, EnergyRequest, OscillationRequest, Results, UniformRequest};

/// Runs `work` whenever `inputs` gives something new, and calls `clear` when it gives nothing.
fn keep<K: Clone + PartialEq + 'static, F: Future<Output = ()> + 'static>(
    app: App,
    name: &'static str,
    inputs: impl Fn() -> Option<K> + 'static,
    clear: impl Fn(&mut Results) + 'static,
    work: impl Fn(K, Progress) -> F + 'static,
) {
    let mut last = (None, 0);
    Effect::new(move || {
        let current = (inputs(), app.work.retries.get());
        if current == last {
            return;
        }
        app.work.abandon(name);
        match current.0.clone() {
            Some(inputs) => app.work.start(name, |progress| work(inputs, progress)),
            None => clear(&mut app.results.write()),
        }
        last = current;
    });
}

pub fn keep_current(app: App) {
    records(app);
    energy_ratios(app);
    fits(app);
    hazard(app);
}

fn records(app: App) {
    let inputs =
        move || Some(SuiteInputs::of(&app.state.read(), &app.files.read())).filter(|inputs| !inputs.is_empty());
    keep(
        app,
        "Integrating records",
        inputs,
        |results| results.suite = Shared::default(),
        move |inputs, progress| async move {
            let last = app.results.read().suite.clone();
            let suite = inputs.load(&last, &progress).await;
            app.notices.problems(Topic::Simulation, suite.problems.clone());
            app.results.write().suite = Shared::new(suite);
        },
    );

    let at_fixed_periods = RwSignal::new(None::<Shared<SuiteSpectra>>);
    let suite = move || Some(app.results.read().suite.clone()).filter(|suite| !suite.channels.is_empty());
    let request = move || Some(SpectraRequest::for_view(suite()?, &app.state.read()));
    keep(
        app,
        "Computing spectra",
        request,
        move |_| at_fixed_periods.set(None),
        move |request, progress| async move {
            at_fixed_periods.set(Some(Shared::new(request.compute_for_plot(&progress).await)));
        },
    );

    let at_cursor = move || Some((at_fixed_periods.get()?, app.state.read().exact_record_period_s(app.cursor_s())));
    keep(
        app,
        "Reading the cursor",
        at_cursor,
        |results| results.spectra = None,
        move |(spectra, period_s), progress| async move {
            let spectra = spectra.with_period(period_s, &progress).await;
            app.results.write().spectra = Some(spectra);
        },
    );

    keep(
        app,
        "Comparing with the original",
        move || ComparisonRequest::of(&*suite()?, &app.state.read()),
        |results| results.comparison = None,
        move |request, progress| async move {
            let comparison = request.compute(&progress).await;
            app.results.write().comparison = Some(comparison);
        },
    );

    keep(
        app,
        "Shaking the oscillator",
        move || OscillationRequest::of(&suite()?, &app.state.read(), app.cursor_s()),
        |results| results.oscillation = None,
        move |request, progress| async move {
            let oscillation = request.compute(&progress).await;
            app.results.write().oscillation = oscillation;
        },
    );
}

fn energy_ratios(app: App) {
    keep(
        app,
        "Simulating suites",
        move || EnergyRequest::of(&app.state.read(), &app.files.read()),
        |results| results.energy_ratios.clear(),
        move |request, progress| async move {
            // The axis already names the new period and damping, so the old curves have to go.
            app.results.write().energy_ratios.clear();
            let ratios = request.compute(&progress).await;
            app.notices
                .problems(Topic::Simulation, ratios.as_ref().err().map(ToString::to_string).into_iter().collect());
            app.results.write().energy_ratios = ratios.unwrap_or_default();
        },
    );
}

fn hazard(app: App) {
    keep(
        app,
        "Summing the hazard",
        move || CurveRequest::of(&app.state.read(), &app.results.read()),
        |results| results.hazard = None,
        move |request, progress| async move {
            let hazard = request.compute(&progress).await;
            app.results.write().hazard = Some(hazard);
        },
    );
    keep(
        app,
        "Solving for uniform hazard",
        move || UniformRequest::of(&app.state.read(), &app.results.read(), &[]),
        |results| results.uniform_hazard = None,
        move |request, progress| async move {
            let uniform = request.compute(&progress).await;
            app.results.write().uniform_hazard = Some(uniform);
        },
    );
}

fn fits(app: App) {
    let missing = move || FitData::of(&app.state.read(), &app.files.read()).missing();
    keep(
        app,
        "Simulating motions",
        missing,
        |_| {},
        move |built_in, progress| async move {
            let flatfile = built_in.make(&progress).await.ok();
            app.files.write().flatfile = flatfile;
        },
    );

    let request = move || {
        let (state, files) = (app.state.read(), app.files.read());
        Some(FitRequest::new(FitData::of(&state, &files).open()?, &state.fit))
    };
    keep(
        app,
        "Fitting",
        request,
        |results| results.shown_fit = None,
        move |request, progress| async move {
            let fit = request.fit_shown(&progress).await;
            app.results.write().shown_fit = Some(fit);
        },
    );
    let for_all = move || request().map(FitRequest::for_all);
    keep(
        app,
        "Fitting every response",
        for_all,
        |results| results.fitted = Shared::default(),
        move |request, progress| async move {
            // The old coefficients must not be exported under the new settings.
            app.results.write().fitted = Shared::default();
            let fitted = request.fit_all(&progress).await;
            app.results.write().fitted = fitted.into();
        },
    );
}
