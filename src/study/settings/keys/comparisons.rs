//! The settings of what the model is compared with.

use std::sync::LazyLock;

use super::kinds::{Custom, Field, Key, OptionKey, field};
use crate::science::design::{self, DesignSpectrum};
use crate::science::models::Model;
use crate::study::settings::{Condition, Sweep};

pub static REFERENCES: Field<Vec<&DesignSpectrum>> = field!("refs", "Compare with", references.shown);
pub static WITH: Field<Vec<&Model>> = field!("with", "Other models", with);
pub static CONDITIONAL_MEAN: Field<bool> = field!("cms", "Conditional mean spectrum", conditional_mean);
pub static CONDITION: Field<Condition> = field!("cms_given", "Given", condition);
pub static SWEEP_REFERENCES: Field<bool> =
    field!("sweep_refs", "Anchor references to each curve", references.follow_sweep);

static SWEEP: Custom = Custom {
    key: "sweep",
    write: |state| state.sweep.encode(),
    read: |state, text| Sweep::decode(text).map(|sweep| state.sweep = sweep),
};

static DESIGN_OPTIONS: LazyLock<Vec<OptionKey>> = LazyLock::new(|| {
    let key = |option| OptionKey {
        option,
        options: |state| &state.references.options,
        options_mut: |state| &mut state.references.options,
    };
    design::all_options().into_iter().map(key).collect()
});

pub(super) fn comparison_keys() -> impl Iterator<Item = &'static dyn Key> {
    let lists: [&dyn Key; 4] = [&REFERENCES, &WITH, &CONDITIONAL_MEAN, &CONDITION];
    let sweep: [&dyn Key; 2] = [&SWEEP, &SWEEP_REFERENCES];
    lists.into_iter().chain(DESIGN_OPTIONS.iter().map(|key| key as &dyn Key)).chain(sweep)
}
