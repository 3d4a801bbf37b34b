//! The settings of how the curves are shown.

use super::kinds::{Key, Number, Select, Text, Toggle, number, select, toggle};
use crate::models::jb82::Parameter;
use crate::spectrum::{PERIOD_SPAN_S, Quantity, Units};
use crate::study::state::{Abscissa, Measure, ShapeAnchor, Spacing};
use crate::study::{Lesson, View};

pub static VIEW: Select = select!("view", "View", View, display.view);
pub static ABSCISSA: Select = select!("x", "Plot against", Abscissa, display.abscissa);
pub static UNITS: Select = select!("units", "Units", Units, display.units);
pub static PERIOD_AXIS: Select = select!("x_axis", "Period axis", Spacing, display.period_axis);
pub static VALUE_AXIS: Select = select!("y_axis", "Vertical axis", Spacing, display.value_axis);
pub static BAND: Toggle = toggle!("band", "Show the ±1σ band", display.band);
pub static CURSOR: Number = number!("t", "Period", "s", PERIOD_SPAN_S, display.cursor_s);
pub static MEASURE: Select = select!("measure", "Value", Measure, display.measure);
pub static TABULATED: Select = select!("column", "Value", Quantity, display.tabulated);
pub static SHAPE_ANCHOR: Select = select!("norm", "Divide by", ShapeAnchor, display.shape_anchor);
pub static PARAMETER: Select = select!("parameter", "Coefficient", Parameter, display.parameter);

static RATIO_BASE: Text = Text {
    key: "base",
    write: |state| state.display.ratio_base.clone(),
    read: |state, id| {
        if id.len() > 40 || !id.chars().all(|c| c.is_ascii_alphanumeric() || "_.".contains(c)) {
            return Err("use the id of a curve, as the CSV has it".into());
        }
        state.display.ratio_base = id.into();
        Ok(())
    },
};

static LESSON: Text = Text {
    key: "lesson",
    write: |state| state.lesson.map_or("", |lesson| lesson.id).into(),
    read: |state, id| {
        state.lesson = Some(Lesson::find(id).ok_or("there is no such lesson")?);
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
