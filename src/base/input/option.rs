//! The options of a model or a design spectrum.
//!
//! Each option is declared once, as a `static` beside the equations that read it. The model or design spectrum then
//! lists it. The option's link key, its control and its text in a legend all follow from that declaration.

use std::collections::BTreeMap;

use serde::{Deserialize, Deserializer, Serialize};

use super::{Domain, NumberRange, ValueError, parse_choice};
use crate::base::choice::{Choice, items};
use crate::base::wire::{Literal, literal};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
enum StoredValue {
    Number(f64),
    /// A choice's id.
    Choice(#[serde(deserialize_with = "literal")] Literal),
}

/// The values of the options that differ from their defaults, by link key.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Options(#[serde(deserialize_with = "by_literal_key")] BTreeMap<Literal, StoredValue>);

fn by_literal_key<'de, D: Deserializer<'de>>(deserializer: D) -> Result<BTreeMap<Literal, StoredValue>, D::Error> {
    #[derive(Deserialize)]
    struct Entry(#[serde(deserialize_with = "literal")] Literal, StoredValue);
    // Postcard writes a map as it writes a list of pairs.
    let mut values = BTreeMap::new();
    for Entry(key, value) in Vec::deserialize(deserializer)? {
        values.insert(key, value);
    }
    Ok(values)
}

impl Options {
    pub fn get<O: TypedOption>(&self, option: &O) -> O::Value {
        option.value_in(self)
    }

    pub fn set<O: TypedOption>(&mut self, option: &O, value: O::Value) {
        option.set_in(self, value);
    }

    pub fn with<O: TypedOption>(mut self, option: &O, value: O::Value) -> Self {
        self.set(option, value);
        self
    }

    pub fn is_default(&self, option: &dyn AnyOption) -> bool {
        !self.0.contains_key(option.key())
    }

    /// The option's text for a legend, or `None` if the option is at its default.
    pub fn describe_change(&self, option: &dyn AnyOption) -> Option<String> {
        option.describe(self).filter(|words| !self.is_default(option) && !words.is_empty())
    }

    /// A copy that keeps the values of `kept` and returns every other option to its default.
    pub fn only(&self, kept: &[&dyn AnyOption]) -> Self {
        let mut values = self.0.clone();
        values.retain(|&key, _| kept.iter().any(|option| option.key() == key));
        Self(values)
    }

    pub fn reset(&mut self, options: &[&dyn AnyOption]) {
        self.0.retain(|&key, _| options.iter().all(|option| option.key() != key));
    }

    /// A default is stored as no entry, so that equal settings compare equal.
    fn store(&mut self, key: &'static str, changed: Option<StoredValue>) {
        match changed {
            Some(value) => self.0.insert(key, value),
            None => self.0.remove(key),
        };
    }

    fn number(&self, key: &str) -> Option<f64> {
        match self.0.get(key)? {
            StoredValue::Number(number) => Some(*number),
            StoredValue::Choice(_) => None,
        }
    }

    fn choice<T: Choice>(&self, key: &str) -> Option<T> {
        match self.0.get(key)? {
            StoredValue::Choice(id) => T::from_id(id),
            StoredValue::Number(_) => None,
        }
    }
}

/// The typed view of an option, which the equations use.
pub trait TypedOption {
    type Value;

    fn value_in(&self, options: &Options) -> Self::Value;

    fn set_in(&self, options: &mut Options, value: Self::Value);
}

/// The text view of an option, which links, controls and legends use.
pub trait AnyOption: Sync {
    fn key(&self) -> &'static str;

    fn label(&self) -> &'static str;

    fn domain(&self) -> Domain;

    fn write(&self, options: &Options) -> String;

    fn read(&self, options: &mut Options, text: &str) -> Result<(), ValueError>;

    /// The option's value in a few words for a legend, or `None` if the option is unset.
    fn describe(&self, options: &Options) -> Option<String>;

    /// Whether this option has any effect, given the values of the others.
    fn applies(&self, _: &Options) -> bool {
        true
    }
}

/// An option that takes one of several choices. Its default is the type's own, unless [`Self::starting_at`] sets
/// another.
pub struct ChoiceOption<T> {
    key: &'static str,
    label: &'static str,
    default: Option<T>,
    words: fn(T) -> String,
}

impl<T: Choice + Default> ChoiceOption<T> {
    pub const fn new(key: &'static str, label: &'static str) -> Self {
        Self { key, label, default: None, words: |choice| choice.label().into() }
    }

    pub const fn starting_at(self, default: T) -> Self {
        Self { default: Some(default), ..self }
    }

    /// Sets the legend text for a choice, in place of the choice's label.
    pub const fn described_as(self, words: fn(T) -> String) -> Self {
        Self { words, ..self }
    }
}

impl<T: Choice + Default> TypedOption for ChoiceOption<T> {
    type Value = T;

    fn value_in(&self, options: &Options) -> T {
        options.choice(self.key).or(self.default).unwrap_or_default()
    }

    fn set_in(&self, options: &mut Options, choice: T) {
        options.store(self.key, (choice != self.default.unwrap_or_default()).then(|| StoredValue::Choice(choice.id())));
    }
}

impl<T: Choice + Default + Sync> AnyOption for ChoiceOption<T> {
    fn key(&self) -> &'static str {
        self.key
    }

    fn label(&self) -> &'static str {
        self.label
    }

    fn domain(&self) -> Domain {
        Domain::OneOf(items::<T>())
    }

    fn write(&self, options: &Options) -> String {
        options.get(self).id().into()
    }

    fn read(&self, options: &mut Options, text: &str) -> Result<(), ValueError> {
        options.set(self, parse_choice(text)?);
        Ok(())
    }

    fn describe(&self, options: &Options) -> Option<String> {
        Some((self.words)(options.get(self)))
    }
}

/// An option that takes a number. The type of its default, `D`, is `f64`, or [`Unset`] if it may be left empty.
pub struct NumberOption<D = f64> {
    key: &'static str,
    label: &'static str,
    pub range: NumberRange,
    default: D,
    words: Option<fn(f64) -> String>,
    applies: fn(&Options) -> bool,
}

/// The default of a number that the model computes unless the user types one.
#[derive(Clone, Copy)]
pub struct Unset;

pub type OptionalNumber = NumberOption<Unset>;

impl From<Unset> for Option<f64> {
    fn from(_: Unset) -> Self {
        None
    }
}

impl<D: Copy> NumberOption<D> {
    pub const fn new(key: &'static str, label: &'static str, range: NumberRange, default: D) -> Self {
        Self { key, label, range, default, words: None, applies: |_| true }
    }

    /// Sets the legend text for a value, in place of "label value unit".
    pub const fn described_as(self, words: fn(f64) -> String) -> Self {
        Self { words: Some(words), ..self }
    }

    /// Sets the condition under which the option has an effect.
    pub const fn only_when(self, applies: fn(&Options) -> bool) -> Self {
        Self { applies, ..self }
    }
}

impl OptionalNumber {
    pub const fn unset(key: &'static str, label: &'static str, range: NumberRange) -> Self {
        Self::new(key, label, range, Unset)
    }
}

impl TypedOption for NumberOption {
    type Value = f64;

    fn value_in(&self, options: &Options) -> f64 {
        options.number(self.key).unwrap_or(self.default)
    }

    fn set_in(&self, options: &mut Options, number: f64) {
        options.store(self.key, (number != self.default).then_some(StoredValue::Number(number)));
    }
}

impl TypedOption for OptionalNumber {
    type Value = Option<f64>;

    fn value_in(&self, options: &Options) -> Option<f64> {
        options.number(self.key)
    }

    fn set_in(&self, options: &mut Options, number: Option<f64>) {
        options.store(self.key, number.map(StoredValue::Number));
    }
}

impl<D: Copy + Sync + Into<Option<f64>>> AnyOption for NumberOption<D> {
    fn key(&self) -> &'static str {
        self.key
    }

    fn label(&self) -> &'static str {
        self.label
    }

    fn domain(&self) -> Domain {
        Domain::Number(self.range)
    }

    fn write(&self, options: &Options) -> String {
        options.number(self.key).or(self.default.into()).map(|number| number.to_string()).unwrap_or_default()
    }

    fn read(&self, options: &mut Options, text: &str) -> Result<(), ValueError> {
        let default: Option<f64> = self.default.into();
        let is_cleared = default.is_none() && text.trim().is_empty();
        let number = if is_cleared { None } else { Some(self.range.parse(text)?) };
        options.store(self.key, number.filter(|_| number != default).map(StoredValue::Number));
        Ok(())
    }

    fn describe(&self, options: &Options) -> Option<String> {
        let number = options.number(self.key).or(self.default.into())?;
        Some(match self.words {
            Some(words) => words(number),
            None => format!("{} {}", self.label, self.range.with_unit(number)),
        })
    }

    fn applies(&self, options: &Options) -> bool {
        (self.applies)(options)
    }
}
