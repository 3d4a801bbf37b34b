//! The options of a model or a design spectrum.
//!
//! Each is declared once, as a `static` beside the equations that read it, and listed in their
//! declaration. Its link key, its control and its words in a legend all follow from that.

use std::collections::BTreeMap;

use serde::{Deserialize, Deserializer, Serialize};

use super::{Domain, NumberRange, ValueError, parse_choice};
use crate::base::choice::{Choice, items};
use crate::base::wire::{Literal, literal};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
enum Value {
    Number(f64),
    /// A choice's id.
    Choice(#[serde(deserialize_with = "literal")] Literal),
}

/// The options that are off their defaults, by link key.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Options(#[serde(deserialize_with = "by_literal_key")] BTreeMap<Literal, Value>);

fn by_literal_key<'de, D: Deserializer<'de>>(deserializer: D) -> Result<BTreeMap<Literal, Value>, D::Error> {
    #[derive(Deserialize)]
    struct Entry(#[serde(deserialize_with = "literal")] Literal, Value);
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

    /// The option's words for a legend, if it is off its default.
    pub fn describe_change(&self, option: &dyn AnyOption) -> Option<String> {
        option.describe(self).filter(|words| !self.is_default(option) && !words.is_empty())
    }

    /// These options alone; all others are back at their defaults.
    pub fn only(&self, kept: &[&dyn AnyOption]) -> Self {
        let mut values = self.0.clone();
        values.retain(|&key, _| kept.iter().any(|option| option.key() == key));
        Self(values)
    }

    pub fn reset(&mut self, options: &[&dyn AnyOption]) {
        self.0.retain(|&key, _| options.iter().all(|option| option.key() != key));
    }

    /// A default is stored as no entry, so that equal settings compare equal.
    fn store(&mut self, key: &'static str, changed: Option<Value>) {
        match changed {
            Some(value) => self.0.insert(key, value),
            None => self.0.remove(key),
        };
    }

    fn number(&self, key: &str) -> Option<f64> {
        match self.0.get(key)? {
            Value::Number(number) => Some(*number),
            Value::Choice(_) => None,
        }
    }

    fn choice<T: Choice>(&self, key: &str) -> Option<T> {
        match self.0.get(key)? {
            Value::Choice(id) => T::from_id(id),
            Value::Number(_) => None,
        }
    }
}

/// An option as the equations see it: with a value of its own type.
pub trait TypedOption {
    type Value;

    fn value_in(&self, options: &Options) -> Self::Value;

    fn set_in(&self, options: &mut Options, value: Self::Value);
}

/// An option as links, controls and legends see it: as text.
pub trait AnyOption: Sync {
    fn key(&self) -> &'static str;

    fn label(&self) -> &'static str;

    fn domain(&self) -> Domain;

    fn write(&self, options: &Options) -> String;

    fn read(&self, options: &mut Options, text: &str) -> Result<(), ValueError>;

    /// Its value in a few words, for a legend; `None` if it is unset.
    fn describe(&self, options: &Options) -> Option<String>;

    /// Whether it has any effect, given the other options.
    fn applies(&self, _: &Options) -> bool {
        true
    }
}

/// One of several choices. The default is the type's own, unless [`Self::starting_at`] says otherwise.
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

    /// How a legend puts a choice, where its label alone would not do.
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
        options.store(self.key, (choice != self.default.unwrap_or_default()).then(|| Value::Choice(choice.id())));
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

/// A number. Its default, `D`, is an `f64`, or [`Unset`] for one that may be left empty.
pub struct NumberOption<D = f64> {
    key: &'static str,
    label: &'static str,
    pub range: NumberRange,
    default: D,
    words: Option<fn(f64) -> String>,
    applies: fn(&Options) -> bool,
}

/// The default of a number that the model works out unless it is typed.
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

    /// How a legend puts a value, where "label value unit" would not do.
    pub const fn described_as(self, words: fn(f64) -> String) -> Self {
        Self { words: Some(words), ..self }
    }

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
        options.store(self.key, (number != self.default).then_some(Value::Number(number)));
    }
}

impl TypedOption for OptionalNumber {
    type Value = Option<f64>;

    fn value_in(&self, options: &Options) -> Option<f64> {
        options.number(self.key)
    }

    fn set_in(&self, options: &mut Options, number: Option<f64>) {
        options.store(self.key, number.map(Value::Number));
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
        options.store(self.key, number.filter(|_| number != default).map(Value::Number));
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
