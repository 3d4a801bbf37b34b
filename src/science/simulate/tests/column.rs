use std::f64::consts::TAU;

use crate::base::testing::{assert_close, assert_within};
use crate::science::simulate::fft::Complex64;
use crate::science::simulate::{Column, ColumnError, Layer, Preset, SiteAmplification, table_2_amplification};
use crate::science::spectrum::log_spaced;

const SOIL: Layer = Layer { thickness_m: 40.0, vs_m_s: 200.0, q: 25.0, density_g_cm3: 1.8 };
const ROCK: Layer = Layer { thickness_m: 0.0, vs_m_s: 1500.0, q: 100.0, density_g_cm3: 2.4 };

fn uniform() -> Column {
    Column::new(vec![SOIL, ROCK]).unwrap()
}

#[test]
fn table_1_has_the_papers_totals() {
    let column = Preset::Table1.column();
    assert_within(4.0 * column.travel_time_s(), 3.264, 0.0005);
    assert_within(column.kappa_s(), 0.0297, 0.00005);
    assert_within(column.depth_m(), 650.1, 0.25);
}

#[test]
fn the_thin_column_has_the_papers_kappa() {
    let column = Preset::Upper60m.column();
    assert_within(column.depth_m(), 60.0, 1e-9);
    assert_within(column.kappa_with_rock_s(), 0.015, 0.0005);
}

#[test]
fn the_quarter_wavelength_amplification_of_table_1_is_table_2() {
    let site = SiteAmplification::Column(Preset::Table1.column());
    let difference = |f: f64| (site.at(f) / table_2_amplification(f)).log10().abs();
    let worst = log_spaced(0.01, 20.0, 400).into_iter().map(difference).fold(0.0, f64::max);
    assert!(worst < 0.0345, "{worst}");
}

#[test]
fn the_exact_response_of_table_1_first_peaks_at_a_third_of_a_hertz() {
    let frequencies_hz = log_spaced(0.1, 1.0, 3000);
    let gains = Preset::Table1.column().exact_transfer(&frequencies_hz);
    let peak = gains.windows(2).position(|pair| pair[1] < pair[0]).unwrap();
    assert_within(frequencies_hz[peak], 0.327, 0.001);
    assert_within(gains[peak], 3.93, 0.005);
}

#[test]
fn a_uniform_layer_has_the_closed_form_however_it_is_sliced() {
    let velocity = |layer: Layer| layer.vs_m_s * Complex64::new(1.0, 0.5 / layer.q);
    let contrast = SOIL.density_g_cm3 * velocity(SOIL) / (ROCK.density_g_cm3 * velocity(ROCK));
    let sliced = [vec![Layer { thickness_m: SOIL.thickness_m / 500.0, ..SOIL }; 500], vec![ROCK]].concat();
    let frequencies_hz = log_spaced(0.01, 100.0, 200);
    for column in [uniform(), Column::new(sliced).unwrap()] {
        for (frequency_hz, gain) in frequencies_hz.iter().zip(column.exact_transfer(&frequencies_hz)) {
            let phase = TAU * frequency_hz * SOIL.thickness_m / velocity(SOIL);
            assert_close(gain, 1.0 / (phase.cos() + Complex64::I * contrast * phase.sin()).norm(), 1e-9);
        }
    }
}

#[test]
fn a_uniform_layer_has_the_averages_that_arithmetic_gives() {
    let column = Column::new(vec![Layer { thickness_m: 10.0, ..SOIL }, ROCK]).unwrap();
    assert_close(column.vs30_m_s(), 30.0 / (10.0 / 200.0 + 20.0 / 1500.0), 1e-12);
    assert_close(column.quarter_wavelength(20.0), (2.4 * 1500.0 / (1.8 * 200.0_f64)).sqrt(), 1e-12);
    assert_close(column.quarter_wavelength(1e-6), 1.0, 1e-6);
    let profile: Vec<_> = column.velocity_profile(30.0).iter().map(|point| (point.depth_m, point.vs_m_s)).collect();
    assert_eq!(profile, [(0.0, 200.0), (10.0, 200.0), (10.0, 1500.0), (30.0, 1500.0)]);
}

#[test]
fn reverberations_arrive_on_time_and_alternate_in_sign() {
    let response = uniform().impulse_response();
    for (reverberations, arrival_s, sign) in [(0, 0.2, 1.0), (1, 0.6, -1.0), (2, 1.0, 1.0)] {
        let near = response.samples().filter(|sample| (sample.time_s - arrival_s).abs() < 0.2);
        let peak = near.max_by(|a, b| a.value_per_s.abs().total_cmp(&b.value_per_s.abs())).unwrap();
        assert_within(peak.time_s, arrival_s, 0.002);
        assert_within(response.arrival_s(reverberations), arrival_s, 1e-12);
        assert_eq!(peak.value_per_s.signum(), sign);
    }
}

#[test]
fn windows_lead_from_the_direct_wave_to_the_whole_response() {
    // The direct wave is transmitted by 2/(1 + contrast) and attenuated by exp(−πκf).
    let direct = 2.0 / 1.1 * (-TAU / 2.0 * 0.2 / 25.0 * 5.0).exp();
    assert_close(uniform().impulse_response().windowed_transfer(0, 5.0).unwrap(), direct, 0.01);
    for preset in super::PRESETS {
        let column = preset.column();
        let frequencies_hz = log_spaced(0.1, 20.0, 30);
        let response = column.impulse_response();
        for (&frequency_hz, gain) in frequencies_hz.iter().zip(column.exact_transfer(&frequencies_hz)) {
            assert_close(response.windowed_transfer(20, frequency_hz).unwrap(), gain, 0.01);
        }
        assert_eq!(response.windowed_transfer(20, 300.0), None);
    }
}

#[test]
fn the_most_absorbing_column_does_not_overflow() {
    let mud = Layer { thickness_m: 100_000.0, vs_m_s: 10.0, q: 1.0, density_g_cm3: 0.5 };
    let column = Column::new(vec![mud, ROCK]).unwrap();
    assert_eq!(column.exact_transfer(&[100.0]), [0.0]);
    assert!(column.impulse_response().samples().all(|sample| sample.value_per_s.is_finite()));
}

#[test]
fn a_bad_column_is_refused_with_its_layer() {
    assert_eq!(Column::new(Vec::new()), Err(ColumnError::Empty));
    assert_eq!(Column::new(vec![SOIL; 502]).unwrap_err().to_string(), "The column has 501 layers; the limit is 500.");
    let error = Column::new(vec![SOIL, Layer { vs_m_s: 1.5, ..ROCK }]).unwrap_err();
    assert_eq!(error.to_string(), "Layer 2: the shear velocity must be from 10 to 10000 m/s, not 1.5.");
    assert!(Column::new(vec![Layer { thickness_m: f64::NAN, ..SOIL }, ROCK]).is_err());
}
