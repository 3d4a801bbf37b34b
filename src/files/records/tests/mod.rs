mod agencies;
mod agency_cases;
mod directions;
mod formats;
mod mangled;
mod measures;
mod national;
mod plain;
mod sac;
pub mod samples;
mod spectra;

use super::*;
use crate::base::progress::{Progress, finish};
use crate::base::testing::shared;
use crate::files::opening::{Holding, OpenError};
use crate::files::table::tests::read_as;
use crate::files::table::{Choices, Interpreted, TableKind, Unit};
use crate::science::records::*;

const IN_G: Choices = with_unit(Unit::G);

const fn with_unit(unit: Unit) -> Choices {
    Choices {
        kind: None,
        columns: Vec::new(),
        cells: None,
        layout: None,
        dt_s: None,
        unit: Some(unit),
        remove_mean: false,
    }
}

struct Record {
    channels: Vec<Channel>,
    notices: Vec<String>,
}

fn read_with(bytes: impl AsRef<[u8]>, choices: &Choices) -> Interpreted<Content, OpenError> {
    read_as(TableKind::Record, "test.txt", bytes, choices, |holding| {
        if let Holding::Record(content) = holding { Some(content) } else { None }
    })
}

fn open_with(bytes: impl AsRef<[u8]>, choices: Choices) -> Result<Content, OpenError> {
    read_with(bytes, &choices).result
}

#[track_caller]
fn record_with(bytes: impl AsRef<[u8]>, choices: Choices) -> Record {
    let Interpreted { result, notices, .. } = read_with(bytes, &choices);
    match result {
        Ok(Content::Channels(channels)) => Record { channels, notices },
        Ok(Content::Incomplete(samples)) => panic!("no {}", samples.missing()),
        Err(error) => panic!("{error}"),
    }
}

#[track_caller]
fn record(bytes: impl AsRef<[u8]>) -> Record {
    record_with(bytes, Choices::default())
}

#[track_caller]
fn refusal(bytes: impl AsRef<[u8]>) -> String {
    open_with(bytes, Choices::default()).map(|_| ()).expect_err("a refusal").to_string()
}

fn shared_bytes(name: &str) -> Vec<u8> {
    std::fs::read(shared(&format!("records/{name}"))).unwrap()
}

fn shared_channel(name: &str) -> Channel {
    record(shared_bytes(name)).channels.remove(0)
}

pub fn channel(dt_s: f64, acceleration_cm_s2: Vec<f64>) -> Channel {
    let identity = Identity {
        name: "a".into(),
        file: "file".into(),
        recording: "recording".into(),
        direction: Direction::Horizontal,
    };
    Channel::new(identity, dt_s, acceleration_cm_s2).unwrap()
}

/// A smooth, irregular burst in cm/s², to three decimals, with values beyond ±100.
pub fn shaking(samples: usize, seed: f64) -> Vec<f64> {
    let at = |index: usize| {
        let step = index as f64;
        let share = (index + 1) as f64 / (samples + 1) as f64;
        let waves = (0.31 * step + seed).sin() + 0.7 * (0.083 * seed * step).cos() + 0.4 * (0.021 * step * seed).sin();
        (waves * share * (1.0 - share) * 1e6).round() / 1e3
    };
    (0..samples).map(at).collect()
}

#[track_caller]
pub fn assert_samples(channel: &Channel, expected: &[f64]) {
    assert_eq!(channel.acceleration_cm_s2.len(), expected.len());
    for (&found, &expected) in channel.acceleration_cm_s2.iter().zip(expected) {
        crate::base::testing::assert_within(found, expected, 1e-3);
    }
}
