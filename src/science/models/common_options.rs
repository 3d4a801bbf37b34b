//! The options that several models share. A model lists those that it takes.

use crate::base::choice::{Choice, choices};
use crate::base::input::{AnyOption, ChoiceOption, NumberOption, NumberRange};
use crate::science::spectrum::DampingRule;

choices! {
    /// The style of faulting.
    Mechanism {
        StrikeSlip = "ss" "Strike-slip",
        Reverse = "rs" "Reverse",
        Normal = "ns" "Normal",
        Unspecified = "u" "Unspecified",
    }
}

/// The rule that scales a model's spectrum to other dampings. A model takes it if it is written for 5% only.
pub static DAMPING_RULE: ChoiceOption<DampingRule> = ChoiceOption::new("dsf", "Rule for other dampings")
    .described_as(|rule: DampingRule| format!("{} factor", rule.label()));

/// The percentile of the predicted motion. A model takes it if it has a σ.
pub static PERCENTILE: NumberOption =
    NumberOption::new("percentile", "Percentile", NumberRange::new(1.0, 99.0, "%"), 50.0)
        .described_as(|percentile| format!("percentile {percentile}"));

pub static MECHANISM: ChoiceOption<Mechanism> = ChoiceOption::new("mech", "Fault type")
    .described_as(|mechanism: Mechanism| format!("{} fault", mechanism.label().to_lowercase()));

pub(super) static ALL: [&dyn AnyOption; 3] = [&DAMPING_RULE, &PERCENTILE, &MECHANISM];
