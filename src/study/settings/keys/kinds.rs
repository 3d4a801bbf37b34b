//! The kinds of setting, and how each is read from and written to text.

use crate::base::choice::{Choice, items};
use crate::base::input::{AnyOption, Domain, NumberRange, Options, ValueError, parse_choice};
use crate::study::settings::State;
use crate::study::settings::state::one_line;

/// One setting, as a link and a control see it.
pub trait Key: Sync {
    fn key(&self) -> &'static str;

    fn label(&self) -> &'static str;

    fn domain(&self) -> Domain;

    fn write(&self, state: &State) -> String;

    /// Sets the value from text. On failure, the state still takes whatever part of the text could be used.
    fn read(&self, state: &mut State, text: &str) -> Result<(), ValueError>;

    /// Whether the setting has any effect, given the other settings.
    fn applies(&self, _: &State) -> bool {
        true
    }
}

/// A type that a setting can have.
pub trait Value: Sized {
    /// What a declaration of this type has to state besides its key and label, such as a number's range.
    type Limits: Copy + Sync;

    fn domain(limits: Self::Limits) -> Domain;

    fn write(&self) -> String;

    fn read(&mut self, text: &str, limits: Self::Limits) -> Result<(), ValueError>;
}

/// A setting that is one field of the state. [`field!`] declares one.
pub struct Field<T: Value> {
    pub key: &'static str,
    pub label: &'static str,
    pub limits: T::Limits,
    pub get: fn(&State) -> &T,
    pub get_mut: fn(&mut State) -> &mut T,
}

/// Declares a [`Field`], as `field!("key", "Label", path.in.state)`. A number adds its range as a fourth argument, and
/// a text adds its greatest length.
macro_rules! field {
    ($key:literal, $label:literal, $($path:ident).+) => {
        field!($key, $label, $($path).+, ())
    };
    ($key:literal, $label:literal, $($path:ident).+, $limits:expr) => {
        Field {
            key: $key,
            label: $label,
            limits: $limits,
            get: |state| &state.$($path).+,
            get_mut: |state| &mut state.$($path).+,
        }
    };
}
pub(super) use field;

impl<T: Value> Key for Field<T> {
    fn key(&self) -> &'static str {
        self.key
    }

    fn label(&self) -> &'static str {
        self.label
    }

    fn domain(&self) -> Domain {
        T::domain(self.limits)
    }

    fn write(&self, state: &State) -> String {
        (self.get)(state).write()
    }

    fn read(&self, state: &mut State, text: &str) -> Result<(), ValueError> {
        (self.get_mut)(state).read(text, self.limits)
    }
}

impl Value for f64 {
    type Limits = NumberRange;

    fn domain(range: NumberRange) -> Domain {
        Domain::Number(range)
    }

    fn write(&self) -> String {
        self.to_string()
    }

    fn read(&mut self, text: &str, range: NumberRange) -> Result<(), ValueError> {
        *self = range.parse(text)?;
        Ok(())
    }
}

/// A position in a list. Any fraction is dropped.
impl Value for usize {
    type Limits = NumberRange;

    fn domain(range: NumberRange) -> Domain {
        Domain::Number(range)
    }

    fn write(&self) -> String {
        self.to_string()
    }

    fn read(&mut self, text: &str, range: NumberRange) -> Result<(), ValueError> {
        *self = range.parse(text)? as Self;
        Ok(())
    }
}

/// A number that a link need not give.
impl Value for Option<f64> {
    type Limits = NumberRange;

    fn domain(range: NumberRange) -> Domain {
        Domain::Number(range)
    }

    fn write(&self) -> String {
        self.map(|number| number.to_string()).unwrap_or_default()
    }

    fn read(&mut self, text: &str, range: NumberRange) -> Result<(), ValueError> {
        *self = Some(range.parse(text)?);
        Ok(())
    }
}

/// One line of the user's own words. Its limit is a number of characters.
impl Value for String {
    type Limits = usize;

    fn domain(_: usize) -> Domain {
        Domain::Text
    }

    fn write(&self) -> String {
        self.clone()
    }

    fn read(&mut self, text: &str, longest: usize) -> Result<(), ValueError> {
        *self = one_line(text, longest);
        if text.trim().chars().count() > longest { Err(ValueError::TooLong(longest)) } else { Ok(()) }
    }
}

impl Value for bool {
    type Limits = ();

    fn domain((): ()) -> Domain {
        Domain::OnOff
    }

    fn write(&self) -> String {
        if *self { "on" } else { "off" }.into()
    }

    fn read(&mut self, text: &str, (): ()) -> Result<(), ValueError> {
        *self = match text.trim().to_lowercase().as_str() {
            "on" => true,
            "off" => false,
            _ => return Err(ValueError::NotOneOf(vec!["on", "off"])),
        };
        Ok(())
    }
}

impl<T: Choice> Value for T {
    type Limits = ();

    fn domain((): ()) -> Domain {
        Domain::OneOf(items::<T>())
    }

    fn write(&self) -> String {
        self.id().into()
    }

    fn read(&mut self, text: &str, (): ()) -> Result<(), ValueError> {
        *self = parse_choice(text)?;
        Ok(())
    }
}

/// Any of several choices, in the order in which they were chosen.
impl<T: Choice> Value for Vec<T> {
    type Limits = ();

    fn domain((): ()) -> Domain {
        Domain::AnyOf(items::<T>())
    }

    fn write(&self) -> String {
        self.iter().map(|choice| choice.id()).collect::<Vec<_>>().join(",")
    }

    fn read(&mut self, text: &str, (): ()) -> Result<(), ValueError> {
        let mut outcome = Ok(());
        self.clear();
        for id in text.split([',', ' ']).filter(|id| !id.is_empty()) {
            match parse_choice(id) {
                Ok(choice) if self.contains(&choice) => {}
                Ok(choice) => self.push(choice),
                Err(error) => outcome = Err(error),
            }
        }
        outcome
    }
}

/// A setting with a syntax of its own. `read` is given the text trimmed and in lower case.
pub struct Custom {
    pub key: &'static str,
    pub write: fn(&State) -> String,
    pub read: fn(&mut State, &str) -> Result<(), ValueError>,
}

impl Key for Custom {
    fn key(&self) -> &'static str {
        self.key
    }

    fn label(&self) -> &'static str {
        self.key
    }

    fn domain(&self) -> Domain {
        Domain::Text
    }

    fn write(&self, state: &State) -> String {
        (self.write)(state)
    }

    fn read(&self, state: &mut State, text: &str) -> Result<(), ValueError> {
        (self.read)(state, &text.trim().to_ascii_lowercase())
    }
}

/// An option that a model or a design spectrum declares, and where the state keeps its value.
pub struct OptionKey {
    pub option: &'static dyn AnyOption,
    pub options: fn(&State) -> &Options,
    pub options_mut: fn(&mut State) -> &mut Options,
}

impl Key for OptionKey {
    fn key(&self) -> &'static str {
        self.option.key()
    }

    fn label(&self) -> &'static str {
        self.option.label()
    }

    fn domain(&self) -> Domain {
        self.option.domain()
    }

    fn write(&self, state: &State) -> String {
        self.option.write((self.options)(state))
    }

    fn read(&self, state: &mut State, text: &str) -> Result<(), ValueError> {
        self.option.read((self.options_mut)(state), text)
    }

    fn applies(&self, state: &State) -> bool {
        self.option.applies((self.options)(state))
    }
}
