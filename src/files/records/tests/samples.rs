//! Small files in each format, written from the formats' layouts.

use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use crate::science::spectrum::G_CM_S2;

pub fn rows(values: &[f64], per_row: usize, field: impl Fn(f64) -> String) -> String {
    values.chunks(per_row).map(|row| row.iter().map(|&value| field(value)).collect::<String>() + "\n").collect()
}

pub fn peer(values: &[f64], direction: &str) -> String {
    format!(
        "PEER NGA STRONG MOTION DATABASE RECORD\nQuake, 1/2/2003, Hill, {direction}\n\
         ACCELERATION TIME SERIES IN UNITS OF G\nNPTS= {:6}, DT=   .0100 SEC,\n{}",
        values.len(),
        rows(values, 5, |value| format!("{:15.7E}", value / G_CM_S2))
    )
}

/// In the newer mixed-case spelling, whose fields leave no room between large values.
pub fn csmip(values: &[f64], direction: &str) -> String {
    let block = |kind: &str, unit: &str, scale: f64| {
        let numbers = rows(values, 8, |value| format!("{:10.*}", if value < 0.0 { 5 } else { 6 }, value * scale));
        format!(" {} points of {kind} data equally spaced at  .010 sec, in {unit}. (8f10.6)\n{numbers}", values.len())
    };
    format!(
        "Corrected accelerogram   12345-S0001-03002.01       Chan  1: {direction}     from\n\
         Uncorrected Accelerogram Data       Processed: 01/03/03\nStation No. 12345   34.0N, 118.0W\nHill\n\
         {}{}{}/&  ----------  End of data for channel  1  ----------\n",
        block("accel", "cm/sec2", 1.0),
        block("veloc", "cm/sec", 0.1),
        block("displ", "cm", 0.01)
    )
}

pub fn smc(values: &[f64], direction: &str) -> String {
    let mut integers = [-32768.0; 48];
    let mut reals = [1.7e38; 50];
    (integers[16], reals[1]) = (values.len() as f64, 100.0);
    format!(
        "2 CORRECTED ACCELEROGRAM\n*\nHIL\n  2003  01  02  0304 Quake\n*\nstation = Hill component= {direction}\n\
         *\n*\n*\n*\n*\n{}{}| A comment\n{}",
        rows(&integers, 8, |value| format!("{value:10}")),
        rows(&reals, 5, |value| format!("{value:15.7E}")),
        rows(values, 8, |value| format!("{value:11.5E}")
            .replace("E0", "E+0")
            .replace("E1", "E+1")
            .replace("E2", "E+2"))
    )
}

pub fn cosmos(values: &[f64], direction: &str) -> String {
    let mut reals = [-999.0; 100];
    reals[61] = 10.0;
    format!(
        "Corrected acceleration    (Format v01.20 with 13 text lines)\nRecord of Quake\n\
         Statn No: 01-000001 Code:XX-HIL     AGY  Hill\nSta Chan   1: {direction} (Rcrdr Chan  1) Location:\n\
         100 Real-header values follow on  20 lines, Format= (5F15.6)\n{}   0 Comment line(s) follow\n\
         {} acceleration pts, approx 2 secs, units=cm/sec2(04),Format=(1E15.6)\n{}End-of-data for Chan 1\n",
        rows(&reals, 5, |value| format!("{value:15.6}")),
        values.len(),
        rows(values, 1, |value| format!("{value:15.6e}"))
    )
}

pub fn esm(values: &[f64], stream: &str) -> String {
    format!(
        "EVENT_NAME: Quake\nEVENT_ID: 1\nNETWORK: XX\nSTATION_CODE: HIL\nSTATION_NAME: Hill\n\
         SAMPLING_INTERVAL_S: 0.010000\nNDATA: {}\nSTREAM: {stream}\nUNITS: cm/s^2\nDATA_TYPE: ACCELERATION\nUSER5: \n{}",
        values.len(),
        rows(values, 1, |value| format!("{value:.6}"))
    )
}

pub fn knet(values: &[f64], direction: &str) -> String {
    format!(
        "Origin Time       2003/01/02 03:04:00\nStation Code      Hill\nSampling Freq(Hz) 100Hz\n\
         Duration Time(s)  {}\nDir.              {direction}\nScale Factor      2000(gal)/2000000\nMemo.\n{}",
        values.len() / 100,
        rows(values, 8, |value| format!("{:8.0} ", value * 1000.0 + 5000.0))
    )
}

/// Its fields touch where a value is below -1000 cm/s².
pub fn geonet(values: &[f64], direction: &str) -> String {
    let mut integers = [0.0; 40];
    let mut reals = [0.0; 60];
    integers[33..36].fill(values.len() as f64);
    reals[25] = 0.01;
    let block = |scale: f64| rows(values, 10, |value| format!("{:8.1}", value * scale));
    format!(
        "Corrected accelerogram 20030102_030400_HILL_20 GNS Science\nSite HILL\nHill\nComponent {direction}\n{}{}{}{}{}",
        rows(&integers, 10, |value| format!("{value:8}")),
        rows(&reals, 10, |value| format!("{value:8.4}")),
        block(10.0),
        block(1.0),
        block(0.1)
    )
}

/// Each channel has the same values.
pub fn asa(values: &[f64], directions: &[&str]) -> String {
    let each = |item: &str| format!("/{item}").repeat(directions.len());
    format!(
        "ARCHIVO ESTANDAR DE ACELERACION:\nNOMBRE DE LA ESTACION : Hill\nORIENTACION C1-C6 (rumbo;orientacion) : /{}\n\
         INTERVALO DE MUESTREO, C1-C6 (s) : {}\nNUM. TOTAL DE MUESTRAS, C1-C6 : {}\n\
         UNIDADES DE LOS DATOS : Gal (cm/s/s)\nCOMENTARIOS:\nDATOS DE ACELERACION:\n---------+\n   CANAL-1\n---------+\n{}",
        directions.join("/"),
        each("0.01"),
        each(&values.len().to_string()),
        rows(values, 1, |value| format!("{value:10.3}").repeat(directions.len()))
    )
}

pub fn cwb(values: &[f64]) -> String {
    let row =
        |(index, value): (usize, &f64)| format!("{:10.3}{}\n", index as f64 / 100.0, format!("{value:10.3}").repeat(3));
    format!(
        "#StationCode: HIL\n#RecordLength(sec): {}\n#SampleRate(Hz): 100\n#AmplitudeUnit:  gal. DCoffset(corr)\n\
         #DataSequence: Time U(+); N(+); E(+)\n#Data: 4F10.3\n{}",
        values.len() as f64 / 100.0,
        values.iter().enumerate().map(row).collect::<String>()
    )
}

/// Little-endian, in nm/s². `changes` are words of the header, by their places.
pub fn sac(values: &[f64], component: &str, changes: &[(usize, [u8; 4])]) -> Vec<u8> {
    let mut words = [[(-12345_f32).to_le_bytes(); 70].as_slice(), &[(-12345_i32).to_le_bytes(); 40]].concat();
    words[0] = 0.01_f32.to_le_bytes();
    for (place, value) in [(76, 6), (79, values.len() as i32), (85, 1), (86, 8), (105, 1)] {
        words[place] = value.to_le_bytes();
    }
    changes.iter().for_each(|&(place, word)| words[place] = word);
    let text = format!("Hill    {}{component:8}{}", "-12345  ".repeat(19), "-12345  ".repeat(3));
    let samples = values.iter().flat_map(|value| ((value * 1e7) as f32).to_le_bytes());
    words.concat().into_iter().chain(text.bytes()).chain(samples).collect()
}

pub fn csv(values: &[f64]) -> String {
    let row = |(index, value): (usize, &f64)| format!("{:.2},{value}\n", index as f64 / 100.0);
    "time (s),acc (cm/s2)\n".to_owned() + &values.iter().enumerate().map(row).collect::<String>()
}

/// Its members are deflated and stored in turn.
pub fn zip(members: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let methods = [CompressionMethod::Deflated, CompressionMethod::Stored].into_iter().cycle();
    for (&(name, content), method) in members.iter().zip(methods) {
        archive.start_file(name, SimpleFileOptions::default().compression_method(method)).unwrap();
        archive.write_all(content).unwrap();
    }
    archive.finish().unwrap().into_inner()
}
