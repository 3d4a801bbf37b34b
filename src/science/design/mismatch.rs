//! Mismatches between a reference spectrum and the model that it is compared with.

use crate::base::choice::Choice;
use crate::base::digits::short;
use crate::base::input::{AnyOption, ChoiceOption, Options};
use crate::base::span::Span;
use crate::science::models::{Ground, Scenario};
use crate::science::spectrum::ROCK_VS30_M_S;

/// One way in which a reference is for different conditions than the model.
#[derive(Clone, Debug, PartialEq)]
pub struct Mismatch {
    /// A sentence in which "it" is the reference.
    pub words: String,
    pub remedy: Option<Remedy>,
}

/// The one change of a setting that would remove a mismatch.
#[derive(Clone, Debug, PartialEq)]
pub struct Remedy {
    pub label: String,
    /// The setting's key in a link.
    pub key: &'static str,
    pub value: String,
}

impl Remedy {
    pub fn new(label: impl Into<String>, option: &dyn AnyOption, value: &str) -> Self {
        Self { label: label.into(), key: option.key(), value: value.into() }
    }

    /// The remedy that sets the damping, or `None` if the slider does not reach that damping.
    pub fn damping(percent: f64) -> Option<Self> {
        let remedy =
            Self { label: format!("Set the damping to {percent}%"), key: "damping", value: percent.to_string() };
        Scenario::DAMPINGS.limits.contains(percent).then_some(remedy)
    }
}

/// The mismatch between a code's chosen ground type and the model's site, if there is one. `vs30_m_s` gives the Vs30
/// range of each ground type.
pub(super) fn ground_mismatch<T: Choice + Default + Sync>(
    option: &ChoiceOption<T>,
    vs30_m_s: fn(T) -> Span,
    options: &Options,
    scenario: &Scenario,
) -> Option<Mismatch> {
    let Ground { vs30_m_s: site_m_s, name } = scenario.ground()?;
    let chosen = options.get(option);
    // A class called rock has no upper limit, so it also suits the code's stiffest type.
    let is_rock_on_rock = name.is_some() && site_m_s >= ROCK_VS30_M_S && vs30_m_s(chosen).high.is_infinite();
    if vs30_m_s(chosen).contains(site_m_s) || is_rock_on_rock {
        return None;
    }
    let suited = T::ALL.iter().copied().find(|&ground| vs30_m_s(ground).contains(site_m_s))?;
    let velocity = format!("{} m/s", short(site_m_s, 4));
    let site = name.map_or(format!("Vs30 {velocity}"), |name| format!("{name}, about {velocity}"));
    let kind = option.label().to_lowercase();
    let [chosen_id, suited_id] = [chosen, suited].map(|ground| ground.id().to_uppercase());
    Some(Mismatch {
        words: format!("It is drawn for {kind} {chosen_id}, but the model’s site ({site}) is {suited_id}."),
        // If the ground type suits the Vs30 that the user asked for, the mismatch arises because the model has no class
        // for that site. Changing the ground type is then no remedy.
        remedy: (!scenario.site.vs30_m_s.is_some_and(|asked| vs30_m_s(chosen).contains(asked)))
            .then(|| Remedy::new(format!("Use {kind} {suited_id}"), option, suited.id())),
    })
}
