//! Finds the control for a link key by name. Lessons and curves list their controls in this way.

use leptos::prelude::*;

use super::source::{ColumnSelect, KappaSlider, QualitySlider, StressSlider};
use super::{
    DampingSlider, DipSlider, DistanceSlider, DuctilitySlider, KeyControl, MagnitudeSlider, ModelSelect,
    PercentileSlider, PeriodSlider, SiteSlider,
};
use crate::study::settings::keys;
use crate::ui::hazard::{ReturnPeriodSlider, TruncationSelect};

#[component]
pub fn NamedControl(name: &'static str) -> impl IntoView {
    match name {
        "model" => view! { <ModelSelect /> }.into_any(),
        "m" => view! { <MagnitudeSlider /> }.into_any(),
        "d" => view! { <DistanceSlider /> }.into_any(),
        "site" | "vs30" => view! { <SiteSlider /> }.into_any(),
        "percentile" => view! { <PercentileSlider /> }.into_any(),
        "t" => view! { <PeriodSlider /> }.into_any(),
        "damping" => view! { <DampingSlider /> }.into_any(),
        "ductility" => view! { <DuctilitySlider /> }.into_any(),
        "years" => view! { <ReturnPeriodSlider /> }.into_any(),
        "truncate" => view! { <TruncationSelect /> }.into_any(),
        "dip" => view! { <DipSlider /> }.into_any(),
        "soil" => view! { <ColumnSelect /> }.into_any(),
        "stress" => view! { <StressSlider /> }.into_any(),
        "kappa" => view! { <KappaSlider /> }.into_any(),
        "q0" => view! { <QualitySlider /> }.into_any(),
        _ => keys::named(name).map(|key| view! { <KeyControl key /> }).into_any(),
    }
}
