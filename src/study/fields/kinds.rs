//! The kinds of setting, and how each is read from and written to text.

use crate::choice::Choice;
use crate::study::State;

pub trait Key: Sync {
    fn key(&self) -> &'static str;

    fn write(&self, state: &State) -> String;

    /// On failure the message says what is allowed, and the state keeps what could be used.
    fn read(&self, state: &mut State, text: &str) -> Result<(), String>;
}

pub struct Number {
    pub key: &'static str,
    pub label: &'static str,
    pub unit: &'static str,
    pub limits: (f64, f64),
    pub get: fn(&State) -> Option<f64>,
    pub set: fn(&mut State, f64),
    /// Present where an empty box has a meaning.
    pub clear: Option<fn(&mut State)>,
}

fn with_unit(value: f64, unit: &str) -> String {
    format!("{value}{}{unit}", if matches!(unit, "" | "%" | "×") { "" } else { " " })
}

/// Takes either decimal mark, and the unit if it is typed too.
pub fn parse_within(text: &str, (least, most): (f64, f64), unit: &str) -> Result<f64, String> {
    let bare = text.trim().trim_end_matches(unit).trim_end();
    let grouped = bare
        .split_once(',')
        .is_some_and(|(whole, rest)| rest.len() == 3 && !whole.is_empty() && !whole.starts_with('0'));
    if grouped && most >= 100.0 {
        return Err("that comma could mark thousands or decimals; use a point, or none".into());
    }
    match bare.replace(',', ".").replace('−', "-").parse::<f64>() {
        // Adding zero turns −0 into 0.
        Ok(value) if (least..=most).contains(&value) => Ok(value + 0.0),
        _ => Err(format!("use a number from {least} to {}", with_unit(most, unit))),
    }
}

impl Number {
    pub fn parse(&self, text: &str) -> Result<f64, String> {
        parse_within(text, self.limits, self.unit)
    }

    pub fn with_unit(&self, value: f64) -> String {
        with_unit(value, self.unit)
    }
}

impl Key for Number {
    fn key(&self) -> &'static str {
        self.key
    }

    fn write(&self, state: &State) -> String {
        (self.get)(state).map(|value| value.to_string()).unwrap_or_default()
    }

    fn read(&self, state: &mut State, text: &str) -> Result<(), String> {
        match self.clear.filter(|_| text.trim().is_empty()) {
            Some(clear) => clear(state),
            None => (self.set)(state, self.parse(text)?),
        }
        Ok(())
    }
}

/// Pairs of id and label.
pub type Options = Vec<(&'static str, &'static str)>;

pub fn options<T: Choice>() -> Options {
    T::ALL.iter().map(|choice| (choice.id(), choice.label())).collect()
}

fn position(options: &Options, id: &str) -> Result<usize, String> {
    options.iter().position(|option| option.0.eq_ignore_ascii_case(id.trim())).ok_or_else(|| {
        let ids: Vec<&str> = options.iter().map(|option| option.0).collect();
        format!("use one of {}", ids.join(", "))
    })
}

/// One option of several.
pub struct Select {
    pub key: &'static str,
    pub label: &'static str,
    pub options: fn() -> Options,
    pub get: fn(&State) -> &'static str,
    pub set: fn(&mut State, usize),
}

impl Key for Select {
    fn key(&self) -> &'static str {
        self.key
    }

    fn write(&self, state: &State) -> String {
        (self.get)(state).into()
    }

    fn read(&self, state: &mut State, text: &str) -> Result<(), String> {
        (self.set)(state, position(&(self.options)(), text)?);
        Ok(())
    }
}

/// Any options of several, in the order in which they were chosen.
pub struct Checklist {
    pub key: &'static str,
    pub options: fn() -> Options,
    pub get: fn(&State) -> Vec<&'static str>,
    pub set: fn(&mut State, &[usize]),
}

impl Checklist {
    pub fn check(&self, state: &mut State, id: &str, checked: bool) {
        let others = (self.get)(state).into_iter().filter(|&other| other != id);
        let options = (self.options)();
        let chosen: Vec<usize> =
            others.chain(checked.then_some(id)).filter_map(|id| position(&options, id).ok()).collect();
        (self.set)(state, &chosen);
    }
}

impl Key for Checklist {
    fn key(&self) -> &'static str {
        self.key
    }

    fn write(&self, state: &State) -> String {
        (self.get)(state).join(",")
    }

    fn read(&self, state: &mut State, text: &str) -> Result<(), String> {
        let (options, mut chosen, mut outcome) = ((self.options)(), Vec::new(), Ok(()));
        for id in text.split([',', ' ']).filter(|id| !id.is_empty()) {
            match position(&options, id) {
                Ok(index) if chosen.contains(&index) => {}
                Ok(index) => chosen.push(index),
                Err(allowed) => outcome = Err(allowed),
            }
        }
        (self.set)(state, &chosen);
        outcome
    }
}

pub struct Toggle {
    pub key: &'static str,
    pub label: &'static str,
    pub get: fn(&State) -> bool,
    pub set: fn(&mut State, bool),
}

impl Key for Toggle {
    fn key(&self) -> &'static str {
        self.key
    }

    fn write(&self, state: &State) -> String {
        if (self.get)(state) { "on" } else { "off" }.into()
    }

    fn read(&self, state: &mut State, text: &str) -> Result<(), String> {
        (self.set)(state, position(&vec![("on", ""), ("off", "")], text)? == 0);
        Ok(())
    }
}

/// A setting with a syntax of its own.
pub struct Text {
    pub key: &'static str,
    pub write: fn(&State) -> String,
    pub read: fn(&mut State, &str) -> Result<(), String>,
}

impl Key for Text {
    fn key(&self) -> &'static str {
        self.key
    }

    fn write(&self, state: &State) -> String {
        (self.write)(state)
    }

    fn read(&self, state: &mut State, text: &str) -> Result<(), String> {
        (self.read)(state, &text.trim().to_ascii_lowercase())
    }
}

macro_rules! number {
    ($key:literal, $label:literal, $unit:literal, $limits:expr, $($path:ident).+) => {
        Number {
            key: $key,
            label: $label,
            unit: $unit,
            limits: $limits,
            get: |state| Some(state.$($path).+),
            set: |state, value| state.$($path).+ = value,
            clear: None,
        }
    };
}

macro_rules! select {
    ($key:literal, $label:literal, $choice:ty, $($path:ident).+) => {
        Select {
            key: $key,
            label: $label,
            options: super::kinds::options::<$choice>,
            get: |state| crate::choice::Choice::id(state.$($path).+),
            set: |state, index| state.$($path).+ = <$choice as crate::choice::Choice>::ALL[index],
        }
    };
}

macro_rules! checklist {
    ($key:literal, $choice:ty, $($path:ident).+) => {
        Checklist {
            key: $key,
            options: super::kinds::options::<$choice>,
            get: |state| state.$($path).+.iter().map(|&choice| crate::choice::Choice::id(choice)).collect(),
            set: |state, chosen| {
                state.$($path).+ = chosen.iter().map(|&index| <$choice as crate::choice::Choice>::ALL[index]).collect()
            },
        }
    };
}

macro_rules! toggle {
    ($key:literal, $label:literal, $($path:ident).+) => {
        Toggle { key: $key, label: $label, get: |state| state.$($path).+, set: |state, on| state.$($path).+ = on }
    };
}

pub(super) use {checklist, number, select, toggle};
