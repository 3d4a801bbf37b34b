//! The open records: their list, their pairs, their combinations and their scale.

use leptos::prelude::*;

use crate::choice::Choice;
use crate::digits::{rounded, short};
use crate::evaluation::{Curve, Role};
use crate::reading::TableKind;
use crate::records::{Direction, check_pair};
use crate::settings::Page;
use crate::settings::keys::{self, RECORD_SCALE};
use crate::suite::{Combination, MOST_SYNTHETIC, RecordKind, fitted_scale};
use crate::ui::App;
use crate::ui::controls::{
    button, checklist_item, disclosure, drop_down, each, group, heading, icon_button, number, text, toggle, when,
};
use crate::ui::opening::{FileButton, PasteButton, ReadAgainButton};
use crate::ui::widgets::{Select, SelectItem};

pub fn simulate_button(app: App) -> AnyView {
    button("Simulate a record", move || {
        if app.state.read_untracked().records.synthetic.len() == MOST_SYNTHETIC {
            return app
                .notices
                .confirm(&format!("There can be at most {MOST_SYNTHETIC} simulated records. Remove one first."));
        }
        app.edit(|state| {
            state.records.simulate(&state.scenario);
            state.display.page = Page::Spectra;
        });
        app.notices.confirm("A synthetic record from the stochastic model, for eastern North America.");
    })
}

pub fn actions(app: App) -> Vec<AnyView> {
    vec![
        view! { <FileButton label="Open records" expected=TableKind::Record /> }.into_any(),
        view! { <PasteButton /> }.into_any(),
        simulate_button(app),
    ]
}

pub fn panel(app: App) -> AnyView {
    let has_records = move || !app.files.read().channels.is_empty() || !app.state.read().records.synthetic.is_empty();
    when(has_records, move || {
        let shown = move || {
            let combinations = Combination::ALL.iter().map(|&option| checklist_item(app, &keys::COMBINATIONS, option));
            [toggle(app, &keys::SHOW_CHANNELS)]
                .into_iter()
                .chain(combinations)
                .chain([toggle(app, &keys::SHOW_BOUNDS)])
                .collect()
        };
        let rows = move || {
            vec![
                each("items", move || app.files.read().channels.len(), move |index| opened_row(app, index)),
                each("items", move || app.state.read().records.synthetic.len(), move |index| synthetic_row(app, index)),
            ]
        };
        let remove_all = move || {
            app.history.end_step();
            app.change_files("records", |files| files.remove_all_channels());
            app.adjust("records", |state| state.records = Default::default());
        };
        let content = vec![
            heading("Records"),
            number(app, &RECORD_SCALE),
            disclosure("Fit the scale factor", move || scale_fitter(app)),
            disclosure("Curves to show", shown),
            disclosure("Channels and pairs", rows),
            group("actions", vec![button("Remove all records", remove_all)]),
        ];
        group("records", content)
    })
}

fn opened_row(app: App, index: usize) -> Vec<AnyView> {
    let channel = move || app.files.read().channels.get(index).cloned();
    let partners = move || {
        let (files, own) = (app.files.read(), channel());
        let can_pair = |other: usize| {
            other != index && own.as_ref().is_some_and(|own| check_pair(own, &files.channels[other]).is_ok())
        };
        let others = (0..files.channels.len()).filter(|&other| can_pair(other));
        let options = others.map(|other| (other.to_string(), format!("{}. {}", other + 1, files.channels[other].name)));
        [(String::new(), "None".into())].into_iter().chain(options).collect()
    };
    let partner = move || app.files.read().partner(index).map(|other| other.to_string()).unwrap_or_default();
    let pairing = move || {
        drop_down("Paired with", partners, partner, move |id| {
            app.change_files("", |files| _ = files.pair(index, id.parse().ok()))
        })
    };
    vec![
        text("name", move || channel().map(|channel| format!("{}. {}", index + 1, channel.name)).unwrap_or_default()),
        text("meaning", move || {
            channel()
                .map(|channel| format!("{}, {} s", channel.file, short(channel.duration_s(), 4)))
                .unwrap_or_default()
        }),
        view! { <DirectionSelect index /> }.into_any(),
        when(move || channel().is_some_and(|channel| channel.direction != Direction::Vertical), pairing),
        view! { <div class="actions"><ReadAgainButton source=Signal::derive(move || app.files.read().source_of_channel(index).cloned()) /></div> }.into_any(),
        icon_button("✕", format!("Remove channel {}", index + 1), move || {
            app.change_files("", |files| files.remove_channel(index))
        }),
    ]
}

#[component]
fn DirectionSelect(index: usize) -> impl IntoView {
    use Direction::*;
    let app = App::get();
    let direction =
        Memo::new(move |_| app.files.read().channels.get(index).map_or(Unknown, |channel| channel.direction));
    let items = move || {
        let mut offered = vec![Unknown, Vertical, Horizontal, Azimuth(0.0), Azimuth(90.0), FirstAxis, SecondAxis];
        offered.extend(Some(direction.get()).filter(|own| !offered.contains(own)));
        offered.into_iter().map(|each| SelectItem::new(each, each.label())).collect()
    };
    let choose =
        move |id: String| app.change_files("", |files| files.set_direction(index, id.parse().unwrap_or(Unknown)));
    view! { <Select label="Direction" items=Signal::derive(items) value=Signal::derive(move || direction.get().to_string()) on_change=choose /> }
}

fn synthetic_row(app: App, index: usize) -> Vec<AnyView> {
    let describe = move || {
        let synthetic = app.state.read().records.synthetic.get(index).cloned();
        synthetic
            .map(|each| format!("M {}, {} km, seed {}", each.scenario.magnitude, each.scenario.distance_km, each.seed))
            .unwrap_or_default()
    };
    let remove = move || {
        app.edit(|state| _ = (index < state.records.synthetic.len()).then(|| state.records.synthetic.remove(index)))
    };
    vec![
        text("name", || "Synthetic".into()),
        text("meaning", describe),
        icon_button("✕", format!("Remove synthetic record {}", index + 1), remove),
    ]
}

fn scale_fitter(app: App) -> Vec<AnyView> {
    // Combinations come first: a suite's mean, or a pair's RotD50, is what codes scale.
    let candidates = move |records: bool| {
        let evaluation = app.evaluation.read();
        let mut curves: Vec<&Curve> = evaluation.listed().filter(|curve| curve.is_record() == records).collect();
        let channels =
            curves.iter().filter(|curve| matches!(curve.role, Role::Record(RecordKind::Channel { .. }))).count();
        curves[channels..].reverse();
        curves.rotate_left(channels);
        if !records {
            curves.reverse();
        }
        curves.iter().map(|curve| (curve.id.clone(), curve.name.clone())).collect::<Vec<_>>()
    };
    let (record, target) = (RwSignal::new(String::new()), RwSignal::new(String::new()));
    let fit = move || {
        let (settings, evaluation) = (app.state.read_untracked().records.clone(), app.evaluation.get_untracked());
        let chosen = |id: RwSignal<String>, records| {
            evaluation
                .find(&id.read_untracked())
                .or_else(|| evaluation.find(&untrack(|| candidates(records)).first()?.0))
        };
        let fitted = chosen(record, true).zip(chosen(target, false)).and_then(|(record, target)| {
            let factor =
                fitted_scale(&record.result.spectrum, &target.result.spectrum, settings.fit_from_s, settings.fit_to_s)?;
            Some((rounded(factor * settings.scale, 4), format!("{} to {}", record.name, target.name)))
        });
        app.notices.confirm(&match fitted {
            Some((scale, what)) if RECORD_SCALE.limits.limits.contains(scale) => {
                app.edit(|state| state.records.scale = scale);
                format!("A factor of {scale} fits {what}.")
            }
            Some((scale, _)) => format!("That would take a factor of {scale}. Is the record’s unit right?"),
            None => "Those two curves have no period in common within that range.".into(),
        });
    };
    vec![
        drop_down("Record", move || candidates(true), move || record.get(), move |id| record.set(id.into())),
        drop_down("Target", move || candidates(false), move || target.get(), move |id| target.set(id.into())),
        number(app, &keys::FIT_FROM),
        number(app, &keys::FIT_TO),
        group("actions", vec![button("Fit scale", fit)]),
    ]
}
