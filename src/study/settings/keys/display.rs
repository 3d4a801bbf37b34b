//! The settings of how the curves are shown.

use super::kinds::{Custom, Field, Key, field};
use crate::base::input::{NumberRange, ValueError};
use crate::science::models::jb82::Parameter;
use crate::science::spectrum::{PERIOD_SPAN_S, Quantity, Units};
use crate::study::lessons::Lesson;
use crate::study::settings::{Abscissa, Measure, ShapeAnchor, Spacing, View};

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

const LIMITS: NumberRange = NumberRange::new(-1e9, 1e9, "");
static X_MIN: Field<Option<f64>> = field!("x_min", "From", display.limits.x.low, LIMITS);
static X_MAX: Field<Option<f64>> = field!("x_max", "To", display.limits.x.high, LIMITS);
static Y_MIN: Field<Option<f64>> = field!("y_min", "From", display.limits.y.low, LIMITS);
static Y_MAX: Field<Option<f64>> = field!("y_max", "To", display.limits.y.high, LIMITS);
pub static X_LIMITS: [&Field<Option<f64>>; 2] = [&X_MIN, &X_MAX];
pub static Y_LIMITS: [&Field<Option<f64>>; 2] = [&Y_MIN, &Y_MAX];

pub static TITLE: Field<String> = field!("title", "Title", title, 100);
pub static TEXT: Field<String> = field!("text", "Text", text, 1000);
pub static EMBED: Field<bool> = field!("embed", "Only the plot and its sliders", display.embedded);

/// Checks that the text has the form of a curve's id. The curve need not exist.
pub(super) fn curve_id(id: &str) -> Result<String, ValueError> {
    let is_id = id.len() <= 40 && id.chars().all(|c| c.is_ascii_alphanumeric() || "_.".contains(c));
    is_id.then(|| id.into()).ok_or(ValueError::NotInForm("the id of a curve, as the CSV has it"))
}

static RATIO_BASE: Custom = Custom {
    key: "base",
    write: |state| state.display.ratio_base.clone(),
    read: |state, id| curve_id(id).map(|id| state.display.ratio_base = id),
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
    &X_MIN,
    &X_MAX,
    &Y_MIN,
    &Y_MAX,
    &LESSON,
    &TITLE,
    &TEXT,
    &EMBED,
];
