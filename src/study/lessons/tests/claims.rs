//! What each lesson says, against what its own link shows.

use super::shown::Shown;
use crate::base::span::Span;
use crate::science::models::geometry::Geometry;
use crate::science::spectrum::log_spaced;
use crate::study::lessons::Lesson;

fn spread(values: impl IntoIterator<Item = f64>) -> f64 {
    let span = Span::around(values).unwrap();
    span.high / span.low
}

#[test]
fn every_lesson_is_tested_here() {
    for lesson in Lesson::all() {
        assert!(include_str!("claims.rs").contains(&format!("lesson(\"{}\")", lesson.id)), "{}", lesson.id);
    }
}

#[test]
fn first_steps() {
    let it = Shown::lesson("buildings");
    let lighter = it.with("damping=2");
    let rising = crate::science::suite::BUILDING_PERIODS_S
        .map(|t| lighter.ordinate("1", t).sd_cm() > it.ordinate("1", t).sd_cm());
    it.says("six buildings", rising.len() == 6);
    it.says("most peaks rise", rising.iter().filter(|&&rises| rises).count() > 3);

    let it = Shown::lesson("paper");
    let at = |period_s| it.ordinate("nh", period_s);
    let plateaus =
        [[0.2, 0.4].map(|t| at(t).psa_g()), [1.0, 2.0].map(|t| at(t).psv_cm_s), [5.0, 10.0].map(|t| at(t).sd_cm())];
    it.says("first acceleration, then velocity", plateaus.into_iter().all(|pair| spread(pair) < 1.0001));

    let it = Shown::lesson("damping");
    let gain = |period_s| it.ratio("bssa14_damping_0.5", "bssa14_damping_20", period_s);
    it.says_number("nearly three times", gain(0.3), 2.7, 3.0);
    it.says_number("the curves merge", gain(0.02), 1.0, 1.15);

    let it = Shown::lesson("magnitude");
    it.says_number("four times", it.ratio("jb82_m_7.5", "jb82_m_5.5", 1.0), 3.5, 4.5);
}

#[test]
fn joyner_and_boore() {
    let it = Shown::lesson("jb82-8");
    let smoothed = |shown: &Shown, period_s| shown.at("Smoothed by the authors", period_s);
    it.says("from 0.21 to above 0.5", (smoothed(&it, 0.1) - 0.21).abs() < 0.01 && smoothed(&it, 2.0) > 0.5);
    let soil = it.with("parameter=c");
    it.says("near 0.5 s", smoothed(&soil, 0.3) < 0.05 && smoothed(&soil, 0.5) > 0.05);

    let it = Shown::lesson("jb82-9");
    it.says_number("agree at short periods", it.ratio("jb82", "pin2", 0.15), 0.95, 1.05);
    it.says_number("twice as much", it.ratio("jb82", "pin2", 2.0), 1.9, 2.15);

    let it = Shown::lesson("jb82-10");
    let fall = |far: &str, near: &str, period_s| 100.0 * (1.0 - it.ratio(far, near, period_s));
    it.says_number("falls by 60%", fall("jb82_d_10", "jb82_d_0", 2.0), 55.0, 65.0);
    it.says_number("only 30%", fall("jb82_d_10", "jb82_d_0", 0.1), 25.0, 35.0);
    it.says_number("sinks together", spread([0.1, 0.5, 2.0].map(|t| fall("jb82_d_40", "jb82_d_10", t))), 1.0, 1.1);

    let it = Shown::lesson("jb82-11");
    let exceeded = |it: &Shown, distances: &[f64]| {
        distances.iter().map(|d| it.with(&format!("d={d}")).is_exceeded()).collect::<Vec<_>>()
    };
    it.says("only 0 km", exceeded(&it, &[0.0, 10.0, 40.0]) == [true, false, false]);
    it.says("gone by 7 km, and is back by 80 km", exceeded(&it, &[7.0, 80.0]) == [false, true]);

    let it = Shown::lesson("jb82-12");
    it.says("all three distances", exceeded(&it, &[0.0, 10.0, 40.0]) == [true; 3]);
    it.says_number("from 0.5 s on", it.evaluation.verdicts[0].exceedance.bands_s[0].low, 0.45, 0.55);

    let it = Shown::lesson("jb82-13");
    it.says("just past 6 km", exceeded(&it, &[6.0, 6.5]) == [true, false]);

    let it = Shown::lesson("jb82-14");
    it.says("out to 20 km", exceeded(&it, &[20.0, 21.0]) == [true, false]);
    it.says_number("more than twice", it.ratio("jb82", "atc3", 1.0), 2.0, 2.5);

    let it = Shown::lesson("scaling");
    it.says_number("1.3 times the guide", it.ratio("jb82", "rg160", 2.0), 1.25, 1.35);
    it.says_number("only 0.6 times", it.ratio("jb82_m_6.5", "rg160", 2.0), 0.55, 0.65);
}

#[test]
fn boore_and_joyner() {
    let it = Shown::lesson("bj91-7");
    let slope = |it: &Shown, near: f64| (it.at("bj91", 2.0 * near) / it.at("bj91", near)).log2();
    let longer = it.with("t=1");
    it.says_number("as 1/r at first", slope(&it, 10.0), -1.1, -1.0);
    it.says("the curves straighten", slope(&it, 200.0) < slope(&longer, 200.0) && slope(&longer, 200.0) < -1.1);
    let apart = |it: &Shown| it.ratio("bj91_m_8", "bj91_m_5", 30.0);
    it.says("further apart", apart(&longer) > apart(&it));

    let it = Shown::lesson("bj91-9");
    it.says("misses the peak near 0.1 s", it.ratio("stochastic", "eq11", 0.1) > 1.2);
    it.says("320 km, equation 11 falls short", it.with("d=320").ratio("stochastic", "eq11", 3.0) > 1.1);

    let it = Shown::lesson("east-west");
    it.says_number("about 2.5 times", it.ratio("bj91", "jb82", 0.1), 2.25, 2.75);
    it.says_number("fourfold", it.with("d=100").ratio("bj91", "jb82", 0.1), 3.5, 4.5);
}

#[test]
fn site_and_source() {
    let it = Shown::lesson("bj91-3");
    let thick_over_thin = |hertz| it.ratio("650 m of soil", "60 m of soil", hertz);
    it.says(
        "lower frequencies than thin soil, and absorbs more",
        thick_over_thin(0.3) > 1.5 && thick_over_thin(20.0) < 0.5,
    );

    let it = Shown::lesson("bj91-6");
    let worst =
        |it: &Shown| it.chart.series.iter().flat_map(|line| &line.points).fold(0.0, |worst, at| at.y.abs().max(worst));
    it.says_number("a third as large", worst(&it.with("t=1")) / worst(&it), 0.28, 0.4);

    let it = Shown::lesson("bj91-8");
    let gain = |it: &Shown, period_s| it.ratio("This site", "Bare rock", period_s);
    it.says(
        "at least doubles the motion from 0.15 to 3 s",
        log_spaced(0.15, 3.0, 9).iter().all(|&t| gain(&it, t) >= 2.0),
    );
    it.says("only below about 0.03 s", gain(&it, 0.025) < 1.0 && gain(&it, 0.04) > 1.0);
    it.says_number("fall back toward rock", gain(&it.with("soil=upper60"), 3.0), 1.0, 1.3);

    let it = Shown::lesson("bj91-a2");
    let peak = |name| it.line(name).points.iter().fold(0.0, |peak, at| at.y.max(peak));
    it.says(
        "sharpens the resonances",
        ["Direct wave alone", "One reverberation", "Two reverberations"].map(peak).is_sorted(),
    );

    let it = Shown::lesson("bj91-a3");
    let shortfall = |hertz: f64| 100.0 * (1.0 - it.ratio("Quarter wavelength, with κ", "Exact SH (Haskell)", hertz));
    it.says_number(
        "up to 11% short",
        log_spaced(0.05, 50.0, 300).into_iter().map(shortfall).fold(0.0, f64::max),
        10.5,
        11.5,
    );
}

#[test]
fn records_and_energy() {
    let it = Shown::lesson("oscillator");
    it.says("watch that point move", it.ordinate("1", 1.0) != it.with("damping=2").ordinate("1", 1.0));

    let it = Shown::lesson("energy");
    let energy = |it: &Shown, t| it.evaluation.find("1").unwrap().energies.ev.at(t).unwrap().psv_cm_s;
    let mean = |ratio: &dyn Fn(f64) -> f64| {
        (log_spaced(0.1, 1.0, 20).into_iter().map(|t| ratio(t).ln()).sum::<f64>() / 20.0).exp()
    };
    let heavier = it.with("damping=20");
    it.says("so it lies higher", mean(&|t| energy(&it, t) / it.ordinate("1", t).psv_cm_s) > 1.3);
    it.says("PSV drops", mean(&|t| heavier.ordinate("1", t).psv_cm_s / it.ordinate("1", t).psv_cm_s) < 0.65);
    it.says_number("the energy hardly moves", mean(&|t| energy(&heavier, t) / energy(&it, t)), 0.9, 1.1);
}

#[test]
fn energy_by_distance() {
    let it = Shown::lesson("energy-distance");
    it.says("EV/PSV rises", it.at("M 7.5", 200.0) > it.at("M 7.5", 10.0) && it.ratio("M 7.5", "M 5.5", 20.0) > 1.0);
    let short = it.with("t=0.05");
    it.says("falls at long distances", short.at("M 7.5", 300.0) < short.at("M 7.5", 100.0));
}

#[test]
fn crouse_and_mcguire() {
    let it = Shown::lesson("cm94-2");
    let apart = |km| it.ratio("cm94_m_7.5", "cm94_m_6", km);
    it.says("converge on the left", apart(1.0) < 1.2 && apart(150.0) > 2.0);
    let softer = it.with("site=c");
    let falls_slower = |id: &str| softer.at(id, 150.0) / softer.at(id, 1.0) > it.at(id, 150.0) / it.at(id, 1.0);
    it.says("fall more slowly", ["cm94_m_6", "cm94_m_6.5", "cm94", "cm94_m_7.5"].into_iter().all(falls_slower));

    let it = Shown::lesson("cm94-3");
    it.says_number("12% higher", it.at("cm94", 1.0), 1.115, 1.125);
    it.says_number("10% lower", it.at("pin1", 1.0), 0.895, 0.905);

    let it = Shown::lesson("cm94-5");
    let classes = |period_s| ["a", "b", "c", "d"].map(|class| it.at(&format!("cm94_site_{class}"), period_s));
    let [a, b, c, d] = classes(1.0);
    it.says_number("nearly agree", spread(classes(0.1)), 1.0, 1.35);
    it.says_number("more than twice", d / a, 2.0, 3.0);
    it.says("dips below the stiffer B", c < b);
    it.says("back in order", classes(2.0).is_sorted());
}

#[test]
fn johnson() {
    let it = Shown::lesson("johnson-magnitude");
    let plateau = |id| it.line(id).points.iter().fold(0.0, |top, at| at.y.max(top));
    it.says_number("differ sixfold", plateau("johnson_m_7") / plateau("johnson_m_4.8"), 5.5, 6.5);

    let it = Shown::lesson("johnson-site");
    let deep_over_rock = |it: &Shown, period_s| it.ratio("johnson_site_deep", "johnson_site_rock", period_s);
    it.says_number("nearly one acceleration plateau", deep_over_rock(&it, 0.15), 0.95, 1.05);
    it.says_number("1.4 times", deep_over_rock(&it, 1.0), 1.35, 1.45);
    it.says_number("1.8 times", deep_over_rock(&it.with("m=6.5"), 1.0), 1.75, 1.85);

    let it = Shown::lesson("johnson-1");
    let over_fixed = |site: &str, period_s| it.ratio(&format!("johnson_site_{site}"), "nh", period_s);
    it.says(
        "agree at short periods",
        ["rock", "thin", "deep"].iter().all(|site| (0.95..1.05).contains(&over_fixed(site, 0.2))),
    );
    it.says_number("1.35 times", over_fixed("deep", 1.0), 1.345, 1.355);
    it.says_number("0.7 times", over_fixed("rock", 1.0), 0.65, 0.75);
    it.says("Lower the magnitude to 6", it.is_exceeded() && it.with("m=6").ratio("johnson", "nh", 1.0) < 1.0);
}

#[test]
fn since_the_papers() {
    let it = Shown::lesson("since-1982");
    it.says_number("1.2 times", it.ratio("jb82", "ngaw2", 1.0), 1.15, 1.25);
    it.says_number("2.6 times as high", it.with("m=7.5").ratio("jb82", "ngaw2", 1.0), 2.55, 2.65);

    let it = Shown::lesson("since-1991");
    it.says_number("1.9 times", it.ratio("bj91", "sp16", 20.0), 1.85, 1.95);
    it.says_number("0.7 times", it.ratio("bj91", "sp16", 150.0), 0.65, 0.75);
    it.says(
        "flattens from 60 to 120 km",
        it.at("sp16", 120.0) / it.at("sp16", 60.0) > it.at("sp16", 60.0) / it.at("sp16", 30.0),
    );

    let it = Shown::lesson("hanging-wall");
    for scenario in it.evaluation.curves.iter().flat_map(|curve| &curve.scenario) {
        it.says_number("11.5 km from the rupture", Geometry::of(scenario).rrup_km, 11.45, 11.55);
    }
    it.says_number("twice as much", it.ratio("ngaw2", "pin1", 0.2), 1.85, 2.15);
}

#[test]
fn yielding() {
    let it = Shown::lesson("equal-displacement");
    let mean = |from_s, to_s| {
        (log_spaced(from_s, to_s, 40).iter().map(|&t| it.at("Strength reduction Ry", t).ln()).sum::<f64>() / 40.0).exp()
    };
    it.says_number("scatters about the ductility, 4", mean(1.0, 5.0), 3.5, 4.7);
    it.says_number("nearer 2.6", mean(0.1, 0.4), 2.3, 3.0);

    let it = Shown::lesson("why-r");
    it.says_number("strength of 0.4 g", it.at("The model, if elastic", 1.0), 0.35, 0.45);
    it.says_number("it needs 0.1 g", it.at("ngaw2", 1.0), 0.095, 0.105);
    it.says_number("sways no farther", it.with("view=sd").ratio("ngaw2", "The model, if elastic", 1.0), 0.999, 1.001);
    it.says_number("saves nothing", it.ratio("ngaw2", "The model, if elastic", 0.02), 0.999, 1.001);
}

#[test]
fn hazard() {
    let mode = |it: &Shown| it.controlling().deaggregation.mode().mean;
    let it = Shown::lesson("uniform-hazard");
    let share =
        |it: &Shown, period_s| it.ratio(&format!("Conditional mean, {}", mode(it).words()), "Uniform hazard", period_s);
    it.says_number("a near M 5.7", mode(&it).magnitude, 5.65, 5.75);
    it.says_number("touches the uniform hazard there", share(&it, 0.1), 0.999, 1.001);
    it.says_number("only 15% of it at 3 s", share(&it, 3.0), 0.145, 0.155);
    let long = it.with("t=3");
    it.says_number("a far M 7.3", mode(&long).magnitude, 7.25, 7.35);
    it.says("falls short at 0.1 s", share(&long, 0.1) < 0.5);

    let it = Shown::lesson("sigma-and-hazard");
    let level_g = |changes| it.with(changes).controlling().deaggregation.level_g;
    it.says_number("feels 0.8 g", level_g(""), 0.75, 0.85);
    it.says_number(
        "2.3σ above their medians, on average",
        it.controlling().deaggregation.mean.epsilon.unwrap(),
        2.25,
        2.35,
    );
    it.says_number("falls to 0.28 g", level_g("truncate=0"), 0.275, 0.285);
    it.says_number(
        "At 100 years, σ hardly matters",
        level_g("years=100") / level_g("years=100&truncate=0"),
        0.85,
        1.15,
    );

    let it = Shown::lesson("energy-and-hazard");
    let of_energy = |it: &Shown| it.controlling().of_energy.clone().unwrap();
    let rise = |it: &Shown| of_energy(it).mean.magnitude - it.controlling().deaggregation.mean.magnitude;
    it.says_number("PSV points to the near M 5.7", mode(&it).magnitude, 5.65, 5.75);
    it.says_number("far M 7.3", of_energy(&it).mode().mean.magnitude, 7.25, 7.35);
    it.says_number("rises by 0.5", rise(&it), 0.45, 0.55);
    it.says_number("At 3 s it rises by under 0.1", rise(&it.with("t=3")), 0.0, 0.1);
}
