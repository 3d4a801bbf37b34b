mod agencies;
mod agency_cases;
mod archives;
mod directions;
mod formats;
mod mangled;
mod measures;
mod national;
mod plain;
mod sac;
mod samples;
mod spectra;

use super::content::Record;
use super::open::Opened;
use super::*;
use crate::progress::{Progress, finish};
use crate::testing::shared;

const IN_G: Hints = Hints { dt_s: None, unit: Some(AccelerationUnit::G) };

fn open_with(bytes: impl AsRef<[u8]>, hints: Hints) -> Result<Content, ReadError> {
    let mut opened = finish(read("test.txt", bytes.as_ref(), hints, &Progress::default()));
    assert_eq!(opened.len(), 1);
    opened.remove(0).result
}

#[track_caller]
fn record_with(bytes: impl AsRef<[u8]>, hints: Hints) -> Record {
    match open_with(bytes, hints) {
        Ok(Content::Record(record)) => record,
        Ok(_) => panic!("not read as a record"),
        Err(error) => panic!("{error}"),
    }
}

#[track_caller]
fn record(bytes: impl AsRef<[u8]>) -> Record {
    record_with(bytes, Hints::default())
}

#[track_caller]
fn refusal(bytes: impl AsRef<[u8]>) -> String {
    open_with(bytes, Hints::default()).map(|_| ()).expect_err("a refusal").to_string()
}

fn shared_bytes(name: &str) -> Vec<u8> {
    std::fs::read(shared(&format!("records/{name}"))).unwrap()
}

fn shared_channel(name: &str) -> Channel {
    record(shared_bytes(name)).channels.remove(0)
}

pub(super) fn channel(dt_s: f64, acceleration_cm_s2: Vec<f64>) -> Channel {
    let identity = Identity {
        name: "a".into(),
        file: "file".into(),
        recording: "recording".into(),
        direction: Direction::Horizontal,
    };
    Channel::new(identity, dt_s, acceleration_cm_s2).unwrap()
}

/// A smooth, irregular burst in cm/s², to three decimals, with values beyond ±100.
pub(super) fn shaking(samples: usize, seed: f64) -> Vec<f64> {
    let at = |index: usize| {
        let (step, share) = (index as f64, (index + 1) as f64 / (samples + 1) as f64);
        let waves = (0.31 * step + seed).sin() + 0.7 * (0.083 * seed * step).cos() + 0.4 * (0.021 * step * seed).sin();
        (waves * share * (1.0 - share) * 1e6).round() / 1e3
    };
    (0..samples).map(at).collect()
}

#[track_caller]
fn assert_samples(channel: &Channel, expected: &[f64]) {
    assert_eq!(channel.acceleration_cm_s2.len(), expected.len());
    for (&found, &expected) in channel.acceleration_cm_s2.iter().zip(expected) {
        crate::testing::assert_within(found, expected, 1e-3);
    }
}
