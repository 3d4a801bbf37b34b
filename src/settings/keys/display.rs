//! The settings of how the curves are shown.

use super::kinds::{Custom, Field, Key, field};
use crate::input::{NumberRange, ValueError};
use crate::lessons::Lesson;
use crate::models::jb82::Parameter;
use crate::settings::{Abscissa, Measure, ShapeAnchor, Spacing, View};
use crate::spectrum::{PERIOD_SPAN_S, Quantity, Units};

pub(super) const PERIODS: NumberRange = NumberRange { limits: PERIOD_SPAN_S, unit: "s" };

pub static VIEW: Field<View> = field!("view", "View", display.view);
pub static ABSCISSA: Field<Abscissa> = field!("x", "Plot against", display.abscissa);
pub static UNITS: Field<Units> = field!("units", "Units", display.units);
pub static PERIOD_AXIS: Field<Spacing> = field!("x_axis", "Period axis", display.period_axis);
pub static VALUE_AXIS: Field<Spacing> = field!("y_axis", "Vertical axis", display.value_axis);
pub static BAND: Field<bool> = field!("band", "Show the ±1σ band", display.band);
pub static CURSOR: Field<f64> = field!("t", "Period", display.cursor_s, PERIODS);
pub static MEASURE: Field<Measure> = field!("measure", "Value", display.measure);
pub static TABULATED: Field<Quantity> = field!("column", "Value", display.tabulated);
pub static SHAPE_ANCHOR: Field<ShapeAnchor> = field!("norm", "Divide by", display.shape_anchor);
pub static PARAMETER: Field<Parameter> = field!("parameter", "Coefficient", display.parameter);

static RATIO_BASE: Custom = Custom {
    key: "base",
    write: |state| state.display.ratio_base.clone(),
    read: |state, id| {
        if id.len() > 40 || !id.chars().all(|c| c.is_ascii_alphanumeric() || "_.".contains(c)) {
            return Err(ValueError::NotInForm("the id of a curve, as the CSV has it"));
        }
        state.display.ratio_base = id.into();
        Ok(())
    },
};

static LESSON: Custom = Custom {
    key: "lesson",
    write: |state| state.lesson.map_or("", |lesson| lesson.id).into(),
    read: |state, id| {
        state.lesson = Some(Lesson::find(id).ok_or(ValueError::NoSuch("lesson"))?);
        Ok(())
    },
};

pub(super) static DISPLAY_KEYS: &[&dyn Key] = &[
    &VIEW,
    &ABSCISSA,
    &UNITS,
    &PERIOD_AXIS,
    &VALUE_AXIS,
    &BAND,
    &CURSOR,
    &MEASURE,
    &TABULATED,
    &RATIO_BASE,
    &SHAPE_ANCHOR,
    &PARAMETER,
    &LESSON,
];
