//! Binary SAC: one channel of single-precision samples, whose stated unit is often not the real one.

use super::sac_header::{IntegerField, RealField, SacHeader, TextField};
use super::scanner::VALUES_PER_PAUSE;
use super::{orientation, warnings};
use crate::base::progress::Progress;
use crate::files::records::ReadError;
use crate::files::records::direction::azimuth_degrees;
use crate::files::records::error::{FileKind, MissingField};
use crate::files::records::parsed::{ParsedChannel, ParsedRecord, channel_name};
use crate::files::table::Unit;
use crate::science::records::{ChannelError, Direction, check_file_size, check_sample_count, check_step, peak};

// The values of IFTYPE.
const TIME_SERIES: i32 = 1;
const COMPLEX_SPECTRUM: i32 = 2;
const AMPLITUDE_SPECTRUM: i32 = 3;

// The values of IDEP.
const DISPLACEMENT: i32 = 6;
const VELOCITY: i32 = 7;
const ACCELERATION: i32 = 8;
const VOLTS: i32 = 50;

// The values of IQUAL.
const GLITCHES: i32 = 46;
const DROPOUTS: i32 = 47;
const LOW_SIGNAL_TO_NOISE: i32 = 48;

/// A peak of at least this, which is 1 cm/s², confirms the unit nm/s². No other unit gives so large a number, and nor
/// do a 24-bit digitiser's counts.
const SMALLEST_SURE_PEAK_NM_S2: f64 = 1e7;

pub async fn read(file: &str, header: SacHeader<'_>, progress: &Progress) -> Result<ParsedRecord, ReadError> {
    check_file_size(header.file_bytes() as u64)?;
    require_even_acceleration(header)?;
    let dt_s = header.real(RealField::StepS).ok_or(MissingField { format: "SAC", field: "DELTA" })?;
    check_step(dt_s)?;
    let values = samples(header, progress).await?;

    let mut record = ParsedRecord::new(file);
    let component = header.text(TextField::Component);
    let station: Vec<&str> = [TextField::Network, TextField::Station, TextField::Location]
        .map(|field| header.text(field))
        .into_iter()
        .filter(|code| !matches!(*code, "" | "--"))
        .collect();
    let name = channel_name(&station.join("."), component);
    let (unit, about_unit) = unit(header, peak(&values));
    record.notices.push(about_unit);
    record.notices.extend(quality(header).map(|fault| format!("{} warns of {fault}.", warnings::header_of(&name))));
    let angle = |field| header.real(field).unwrap_or(f64::NAN);
    let by_angles = Direction::from_angles(angle(RealField::DegreesFromUp), angle(RealField::Azimuth));
    let direction = orientation::reconcile(&name, component, by_angles, &mut record.notices);
    // Without a station, nothing shows that two files belong together.
    let is_anonymous = header.text(TextField::Station).is_empty();
    let recording =
        if is_anonymous { file.to_owned() } else { format!("{} {}", station.join("."), instrument(component)) };
    record.add(ParsedChannel {
        name,
        recording,
        direction,
        dt_s: Some(dt_s),
        start_s: Some(start_s(header)),
        unit,
        values,
        ..ParsedChannel::default()
    })?;
    Ok(record)
}

fn require_even_acceleration(header: SacHeader) -> Result<(), ReadError> {
    let of_acceleration = "a SAC file of acceleration against time";
    let (what, instead) = match (header.integer(IntegerField::FileType), header.integer(IntegerField::Quantity)) {
        (Some(COMPLEX_SPECTRUM | AMPLITUDE_SPECTRUM), _) => (FileKind::Spectrum, of_acceleration),
        (Some(other), _) if other != TIME_SERIES => (FileKind::OtherSac, of_acceleration),
        (_, Some(VELOCITY)) => (FileKind::Velocity, of_acceleration),
        (_, Some(DISPLACEMENT)) => (FileKind::Displacement, of_acceleration),
        _ if header.integer(IntegerField::IsEven) == Some(0) => {
            (FileKind::UnevenSac, "a copy interpolated to an even step")
        }
        _ => return Ok(()),
    };
    Err(ReadError::WrongKind { what, instead })
}

async fn samples(header: SacHeader<'_>, progress: &Progress) -> Result<Vec<f64>, ReadError> {
    let points = header.integer(IntegerField::Points).and_then(|points| usize::try_from(points).ok());
    let expected = points.ok_or(MissingField { format: "SAC", field: "NPTS" })?;
    check_sample_count(expected)?;
    let found = header.samples_present(expected);
    if found < expected {
        return Err(ReadError::Truncated { expected, found });
    }
    if (expected..found).any(|index| header.sample(index) != 0.0) {
        return Err(ReadError::Surplus { expected, found });
    }
    let mut values = Vec::with_capacity(expected);
    for index in 0..expected {
        let value = header.sample(index);
        if !value.is_finite() {
            return Err(ChannelError::TooLarge(index + 1).into());
        }
        values.push(value);
        if index.is_multiple_of(VALUES_PER_PAUSE) {
            progress.pause(index, expected).await;
        }
    }
    Ok(values)
}

/// The samples' unit if it is certain, and a notice in either case. SAC defines acceleration in nm/s², but many
/// programs ignore that.
fn unit(header: SacHeader, peak: f64) -> (Option<Unit>, String) {
    let is_seismometer = matches!(header.text(TextField::Component).as_bytes(), [_, b'H' | b'P', _]);
    let scale = header.real(RealField::Scale).filter(|&scale| scale != 0.0 && scale != 1.0);
    let doubt = match (header.integer(IntegerField::Quantity), scale) {
        (Some(VOLTS), _) => "says that the values are volts, which need the sensor's gain".to_owned(),
        (_, Some(scale)) => {
            format!("has a scale of {scale}, which was not applied: the values may be digitiser counts")
        }
        (Some(ACCELERATION), _) if peak >= SMALLEST_SURE_PEAK_NM_S2 => {
            let notice =
                "The SAC header states nm/s², which was followed. SAC files often have another unit: check the peak.";
            return (Some(Unit::NanometrePerS2), notice.to_owned());
        }
        (Some(ACCELERATION), _) => format!("states nm/s², but a peak of {peak:.3e} suggests another unit"),
        _ if is_seismometer => {
            "gives no unit, and its channel is a seismometer's: the values may be velocity".to_owned()
        }
        _ => "gives no unit: the values may be digitiser counts, or not acceleration".to_owned(),
    };
    (None, format!("The SAC header {doubt}."))
}

fn quality(header: SacHeader) -> Option<&'static str> {
    match header.integer(IntegerField::Quality)? {
        GLITCHES => Some("glitches"),
        DROPOUTS => Some("dropouts"),
        LOW_SIGNAL_TO_NOISE => Some("a low ratio of signal to noise"),
        _ => None,
    }
}

/// The first two letters of a SEED code, which the components of one instrument share.
fn instrument(component: &str) -> &str {
    component.get(..2).filter(|_| component.len() == 3 && azimuth_degrees(component).is_none()).unwrap_or_default()
}

/// The time of the first sample, in seconds from 1970. Without a reference time it is only the header's B.
fn start_s(header: SacHeader) -> f64 {
    let part = |field| f64::from(header.integer(field).unwrap_or(0));
    let years = header.integer(IntegerField::Year).map(|year| f64::from(year) - 1970.0);
    // Every fourth year from 1972 is a leap year, up to 2100.
    let days = years.map_or(0.0, |years| 365.0 * years + ((years + 1.0) / 4.0).floor() + part(IntegerField::Day) - 1.0);
    let minutes = (days * 24.0 + part(IntegerField::Hour)) * 60.0 + part(IntegerField::Minute);
    let reference_s = minutes * 60.0 + part(IntegerField::Second) + part(IntegerField::Millisecond) / 1000.0;
    reference_s + header.real(RealField::BeginS).unwrap_or(0.0)
}
