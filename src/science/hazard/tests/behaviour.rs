use super::*;
use crate::base::testing::{assert_close, assert_within};
use crate::science::models::{MODELS, PERCENTILE};
use crate::science::simulate::{EnergyCurve, EnergyRatio};
use crate::study::Study;
use crate::study::evaluation::evaluate;
use crate::study::settings::{Page, State};

/// One M 7 every 100 years, whose rupture is the whole fault. The site is 30 km off, on the hanging wall.
const ONE_RUPTURE: &str = "source=type:fault;length:40;top:2;bottom:14;dip:45;across:42;along:20;m:7;slip:17.42";

fn error(link: &str) -> String {
    at_period(request(link), 1.0).and_then(|hazard| hazard.controlling).unwrap_err().to_string()
}

#[test]
fn the_examples_disc_governs_short_periods_and_its_fault_long_ones() {
    for (model, short_s, long_s) in [("", 0.1, 3.0), ("model=ngaw2", 0.1, 3.0), ("model=ngaw2&vs30=760", 0.1, 3.0)] {
        let [short, long] = [short_s, long_s].map(|period_s| controlling(model, period_s));
        assert!(short.deaggregation.shares_by_source[0] > 0.6, "{model}: {:?}", short.deaggregation.shares_by_source);
        assert!(long.deaggregation.shares_by_source[1] > 0.6, "{model}: {:?}", long.deaggregation.shares_by_source);
        assert_eq!([short.outside.share, long.outside.share], [0.0; 2]);
    }
}

#[test]
fn a_finer_grid_moves_the_spectrum_by_under_one_percent() {
    let near_thrust = "source=type:fault;length:80;top:1;bottom:16;dip:35;across:9;along:70;mmin:5;mmax:7.2;mech:rs";
    let by_the_trace = "source=type:fault;length:50;bottom:16;dip:60;across:1;along:48;slip:3;mmin:6;mmax:7;mech:rs";
    let wide_disc = "source=type:area;radius:300;offset:120;rate:0.5;mmin:4.5;mmax:7";
    let links = MODELS
        .iter()
        .filter(|model| model.takes(&PERCENTILE) && model.id != "fit")
        .map(|model| format!("model={}", model.id));
    let links = links.chain([
        "model=ngaw2&years=100000".into(),
        "model=ngaw2&truncate=2&years=10000".into(),
        "model=ngaw2&truncate=3&years=100000".into(),
        "model=bssa14&truncate=0&years=2475".into(),
        format!("model=ngaw2&years=2475&{near_thrust}"),
        format!("model=ngaw2&years=2475&{wide_disc}"),
        format!("model=cy14&vs30=400&years=2475&{by_the_trace}"),
        format!("model=bssa14&vs30=400&years=10000&{by_the_trace};dip:90;top:2;along:58"),
    ]);
    for link in links {
        let usual = request(&link);
        let mut finer = request(&link);
        finer.refinement = 3.0;
        let [usual, finer] = [usual, finer].map(|request| uniform(request).total.spectrum.ordinates);
        let worst = usual.iter().zip(finer).map(|(a, b)| (a.psv_cm_s / b.psv_cm_s - 1.0).abs()).fold(0.0, f64::max);
        println!("{link}: {:.3}%", 100.0 * worst);
        assert!(usual.len() >= 10 && worst < 0.01, "{link}: {worst}");
    }
}

#[test]
fn one_rupture_gives_a_percentile_of_its_scenario_at_each_models_own_distance() {
    // Rjb is 42 − 12 km. The nearest point of the plane is 20 km down its dip, past its foot, so Rrup is to the foot.
    let rrup_km = 30f64.hypot(14.0);
    for (settings, distance_km) in [
        ("model=jb82", 30.0),
        ("model=cm94&site=c", rrup_km),
        ("model=bchydro16&damping=2", rrup_km),
        ("model=ngaw2&mech=rs&direction=max&dip=45&ztor=2&width=16.970563", 30.0),
    ] {
        let link = format!("{settings}&m=7&d={distance_km}&percentile=90&{ONE_RUPTURE}");
        let years = 10.0 / state(&link).sources.0[0].annual_rate();
        let found = controlling(&format!("{link}&years={years}"), 1.0).deaggregation;
        assert_close(
            found.level_g,
            state(&link).scenario.predict(&Default::default()).spectrum.at(1.0).unwrap().psa_g(),
            2e-4,
        );
        assert_close(found.mean.distance_km, distance_km, 1e-9);
        assert_within(found.mean.epsilon.unwrap(), 1.2816, 1e-3);
    }
}

#[test]
fn a_slabs_distance_is_to_its_hypocentres() {
    let found = controlling("model=bchydro16&event=slab&source=type:area;radius:0.1;offset:80;depth:60;m:7", 1.0);
    assert_within(found.deaggregation.mean.distance_km, 100.0, 0.01);
}

#[test]
fn the_share_from_outside_the_models_range_is_said() {
    // Joyner and Boore's range ends at 100 km.
    let link = "source=type:area;radius:5;offset:20;m:6;rate:0.003&source=type:area;radius:5;offset:120;m:7.5;rate:0.5";
    let hazard = at_period(request(link), 1.0).unwrap();
    let found = hazard.controlling.unwrap();
    assert_close(found.outside.share, found.deaggregation.shares_by_source[1], 1e-9);
    assert!(hazard.cautions[0].contains("outside the model’s range") && hazard.cautions[0].contains("100 km"));
    assert!(!uniform(request(link)).total.cautions.is_empty());
}

#[test]
fn a_deep_source_is_outside_a_crustal_model_that_reads_no_depth() {
    for (model, share) in [("bssa14", 1.0), ("bchydro16&event=slab", 0.0)] {
        assert_eq!(controlling(&format!("model={model}&source=type:area;depth:80"), 1.0).outside.share, share);
    }
}

#[test]
fn a_cell_belongs_to_the_source_that_gives_most_of_it() {
    let disc = "source=type:area;radius:40;offset:140;rate:0.2;mmin:7;mmax:7.5;b:0";
    let found =
        controlling(&format!("model=bssa14&{disc}&source=type:fault;length:80;along:40;across:120;m:7.2;slip:80"), 1.0);
    assert!(found.deaggregation.cells.len() == 1 && found.deaggregation.shares_by_source[0] > 0.7);
    assert_eq!(found.deaggregation.mode().earthquake.source, 0);
}

#[test]
fn a_level_far_into_the_scatter_and_made_up_sources_are_said() {
    let far_out = "model=ngaw2&source=type:area;rate:0.5;radius:10&years=100000";
    assert!(at_period(request(far_out), 0.2).unwrap().cautions[0].contains("Few records"));
    assert!(uniform(request(far_out)).total.caveats[0].contains("Few records"));
    assert_eq!(uniform(request("model=ngaw2")).total.caveats, [MADE_UP]);
}

#[test]
fn what_cannot_be_computed_names_its_cause() {
    for (link, words) in [
        ("model=stochastic", "gives no σ"),
        ("model=johnson", "gives no σ"),
        ("model=fit", "There is no fit"),
        (
            "source=type:area&source=type:area;mmin:7",
            "Disc 2 is impossible: its largest magnitude, 6.5, is not above its smallest, 7",
        ),
        ("source=type:fault;top:12", "its bottom, at 12 km, is not below its top"),
        ("source=type:area;offset:990", "more than 1000 km"),
        ("source=type:area;rate:0.001", "only once in 1000 years, so no shaking returns every 475"),
    ] {
        assert!(error(link).contains(words), "{}", error(link));
    }
    assert!(at_period(request(""), 8.0).unwrap_err().to_string().contains("no value at 8 s. It covers 0.1 to 4 s"));
}

#[test]
fn doubtful_sources_and_models_get_a_caution() {
    for (link, words) in [
        ("source=type:fault;m:7.5", "too small for an M 7.5"),
        ("source=type:area;mmax:7.6", "are points"),
        ("source=type:fault;mmin:6.45;mmax:6.55", "only 13% of its slip"),
        ("truncate=0.5", "below 1σ"),
        ("model=cm94", "not developed for hazard"),
        ("model=cm94", "taken as surface-wave"),
    ] {
        assert!(request(link).caveats().iter().any(|caveat| caveat.contains(words)), "{link}");
    }
}

#[test]
fn a_source_with_a_bad_part_is_named_and_left_out() {
    for (source, words) in [
        ("radius:50", "type:area or type:fault"),
        ("type:line", "area, fault"),
        ("type:area;slip:3", "radius, offset"),
        ("type:area;rate:-1", "from 0.0000001 to 99"),
        ("type:fault;m:6;mmax:7", "either m, or"),
    ] {
        let (read, problems) = State::from_link(&format!("source=type:fault&source={source}"));
        assert!(read.sources.0.len() == 1 && problems[0].to_string().contains(words), "{problems:?}");
    }
    let (read, problems) = State::from_link(&"&source=TYPE: Area; Radius: 50".repeat(7));
    assert!(read.sources.0.len() == 6 && problems[0].to_string().contains("at most 6"));
}

#[test]
fn energy_moves_the_level_by_its_ratio_and_the_shares_only_by_its_slope() {
    let of_energy = |small: f64, large: f64| {
        let curve = |magnitude, ev_over_psv| EnergyCurve {
            magnitude,
            points: vec![EnergyRatio { distance_km: 10.0, ev_over_psv }],
        };
        let ratios = [curve(5.5, small), curve(7.5, large)];
        finish(request("").at_period(0.5, &ratios, &Progress::default()))
            .unwrap()
            .controlling
            .unwrap()
            .of_energy
            .unwrap()
    };
    let of_psv = controlling("", 0.5).deaggregation;
    let flat = of_energy(2.0, 2.0);
    assert_close(flat.level_g, 2.0 * of_psv.level_g, 1e-9);
    assert_close(flat.mean.magnitude, of_psv.mean.magnitude, 1e-9);
    assert!(of_energy(1.5, 2.0).mean.magnitude > of_psv.mean.magnitude + 0.05);
}

#[test]
fn a_cell_puts_its_earthquake_on_the_sliders_under_the_uniform_hazard() {
    let link =
        format!("page=hazard&model=ngaw2&t=0.64&percentile=84&direction=max&{ONE_RUPTURE};mech:rs&source=type:area");
    let found = controlling(&link, 0.64).deaggregation;
    let cell = found.cells.iter().find(|cell| cell.earthquake.source == 0).unwrap();
    let mut study = Study { state: state(&link), ..Study::default() };
    study.state.show_earthquake(cell);
    let state = &study.state;
    let results = study.results();
    assert_eq!((state.display.page, state.scenario.magnitude, state.scenario.distance_km), (Page::Spectra, 7.0, 30.0));

    let evaluation = evaluate(study.inputs(), &results);
    for id in ["uhs", "cms"] {
        assert_close(evaluation.find(id).unwrap().result.spectrum.at(0.64).unwrap().psa_g(), found.level_g, 1e-9);
    }
    let epsilon = evaluation.model().result.spectrum.epsilon_of(0.64, found.level_g);
    assert_within(epsilon.unwrap(), cell.mean.epsilon.unwrap(), 0.01);
    assert!(evaluation.verdicts.len() == 1 && evaluation.cautions().is_empty(), "{:?}", evaluation.cautions());
}
