//! Results that take too long to derive on every change. Each is computed again only when its own
//! inputs change, and the last one stays on show until then.

use leptos::prelude::*;

use super::App;
use super::notices::Topic;
use super::reactive::effect;
use crate::figures::SiteScene;
use crate::fit::{Fit, FitError};
use crate::progress::Progress;
use crate::simulate::{EnergyCurve, Suites};
use crate::study::record_periods;
use crate::study::{
    Analysis, Bank, FitPlan, Fitted, OpenFlatfile, Oscillation, Page, Plan, Shared, SitePanel, Sources, View,
};

#[derive(Default)]
pub struct Results {
    pub bank: Shared<Bank>,
    /// At the fixed periods.
    spectra: Option<Shared<Analysis>>,
    /// At the cursor's period too.
    pub analysis: Option<Analysis>,
    pub oscillation: Option<Oscillation>,
    pub suites: Vec<EnergyCurve>,
    pub shown_fit: Option<Result<Fit, FitError>>,
    pub fitted: Fitted,
}

/// Runs `work` whenever `inputs` gives something new, and calls `clear` when it gives nothing.
fn keep<K: Clone + PartialEq + 'static, F: Future<Output = ()> + 'static>(
    app: App,
    name: &'static str,
    inputs: impl Fn() -> Option<K> + 'static,
    clear: fn(&mut Results),
    work: impl Fn(K, Progress) -> F + 'static,
) {
    let mut last = (None, 0);
    effect(move || {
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
    energy_suites(app);
    fits(app);
}

fn records(app: App) {
    let sources = move || Some(Sources::of(&app.state.read(), &app.files.read())).filter(|sources| !sources.is_empty());
    keep(
        app,
        "Integrating records",
        sources,
        |results| results.bank = Shared::default(),
        move |sources, progress| async move {
            let bank = sources.load(&progress).await;
            app.notices.problems(Topic::Simulation, bank.failures.iter().map(|(_, why)| why.clone()).collect());
            app.results.write().bank = Shared::new(bank);
        },
    );

    let bank = move || Some(app.results.read().bank.clone()).filter(|bank| !bank.loaded.is_empty());
    let plan = move || Some(Plan::for_view(bank()?, &app.state.read()));
    keep(
        app,
        "Computing spectra",
        plan,
        |results| results.spectra = None,
        move |plan, progress| async move {
            let analysis = plan.analyse(&record_periods(), &progress).await;
            app.results.write().spectra = Some(Shared::new(analysis));
        },
    );

    let at_cursor = move || Some((app.results.read().spectra.clone()?, app.cursor_s()));
    keep(
        app,
        "Reading the cursor",
        at_cursor,
        |results| results.analysis = None,
        move |(spectra, period_s), progress| async move {
            let analysis = spectra.with_period(period_s, &progress).await;
            app.results.write().analysis = Some(analysis);
        },
    );

    let oscillator = move || {
        let (bank, state) = (bank()?, app.state.read());
        (state.display.view == View::Oscillator)
            .then(|| (bank.chosen(&state), bank, app.cursor_s(), state.record_damping()))
    };
    keep(
        app,
        "Shaking the oscillator",
        oscillator,
        |results| results.oscillation = None,
        move |(index, bank, period_s, damping), progress| async move {
            let oscillation = bank.loaded[index].oscillation(period_s, damping, &progress).await;
            app.results.write().oscillation = oscillation;
        },
    );
}

fn energy_suites(app: App) {
    let inputs = move || {
        let state = app.state.read();
        let shown = (state.display.page, state.display.site_panel) == (Page::Site, SitePanel::Energy);
        shown.then(|| {
            (
                SiteScene::new(&state, app.files.read().column.as_deref()).setting,
                state.display.cursor_s,
                state.scenario.damping,
            )
        })
    };
    keep(
        app,
        "Simulating suites",
        inputs,
        |results| results.suites.clear(),
        move |(setting, period_s, damping), progress| async move {
            // The axis already names the new period and damping, so the old curves have to go.
            app.results.write().suites.clear();
            let suites =
                Suites::USUAL.energy_ratios(setting.parameters, &setting.site, period_s, damping, &progress).await;
            app.notices
                .problems(Topic::Simulation, suites.as_ref().err().map(ToString::to_string).into_iter().collect());
            app.results.write().suites = suites.unwrap_or_default();
        },
    );
}

fn fits(app: App) {
    let lacks_simulated = move || {
        let is_open = app.files.read().flatfile.as_ref().is_some_and(OpenFlatfile::is_simulated);
        (app.state.read().fit.simulated && !is_open).then_some(())
    };
    keep(
        app,
        "Simulating motions",
        lacks_simulated,
        |_| {},
        move |(), progress| async move {
            let flatfile = OpenFlatfile::simulated(&progress).await.ok();
            app.files.write().flatfile = flatfile;
        },
    );

    let plan = move || Some(FitPlan::new(app.files.read().flatfile.as_ref()?, &app.state.read().fit));
    keep(
        app,
        "Fitting",
        plan,
        |results| results.shown_fit = None,
        move |plan, progress| async move {
            let fit = plan.fit_shown(&progress).await;
            app.results.write().shown_fit = Some(fit);
        },
    );
    let whole_plan = move || plan().map(FitPlan::for_all);
    keep(
        app,
        "Fitting every response",
        whole_plan,
        |results| results.fitted = Fitted::default(),
        move |plan, progress| async move {
            // The old coefficients must not be exported under the new settings.
            app.results.write().fitted = Fitted::default();
            let fitted = plan.fit_all(&progress).await;
            app.results.write().fitted = fitted;
        },
    );
}
