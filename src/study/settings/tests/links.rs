use super::*;
use crate::base::input::Domain;
use crate::science::models::MODELS;
use crate::study::lessons::Lesson;

fn problems(link: &str) -> Vec<String> {
    State::from_link(link).1.iter().map(ToString::to_string).collect()
}

#[test]
fn the_default_link_is_the_documented_one() {
    let documented = "model=jb82&m=6.5&d=10&site=soil&damping=5&refs=rg160,atc3,nh";
    assert_eq!(State::default().link(), documented);
    for link in ["", "#", documented, "https://example.org/tripartite/", "file:///a/tripartite.html#M=6,5&SITE=Soil"] {
        assert_eq!(state(link), State::default());
    }
}

#[test]
fn a_bad_part_is_named_and_the_rest_applies() {
    let link = "#m=12&d=40&colour=red&refs=nh,ubc&damping=NaN";
    let (read, _) = State::from_link(link);
    let problems = problems(link);
    assert_eq!(read, state("d=40&refs=nh"));
    assert_eq!(problems[0], "“m=12” in the link cannot be used: use a number from 3 to 9.5.");
    assert_eq!(problems[1], "“colour=red” in the link cannot be used: there is no such key.");
    assert!(problems[2].contains("ubc") && problems[3].ends_with("from 0.5 to 30%."));
}

#[test]
fn a_comma_that_could_group_thousands_is_refused() {
    assert!(problems("d=1,000")[0].contains("thousands"));
    assert!(problems("d=1,000km")[0].contains("thousands"));
    assert_eq!(state("d=1,5km"), state("d=1.5"));
    assert_eq!(state("d=1,25&t=0,125"), state("d=1.25&t=0.125"));
}

#[test]
fn a_velocity_alone_chooses_the_class() {
    assert_eq!(state("vs30=760").scenario.site_used().label(), "rock");
    assert_eq!(state("model=bssa14&site=rock").scenario.site_used().vs30(), 620.0);
    assert_eq!(state("site=soil&vs30=760").scenario.site_used().label(), "soil");
}

#[test]
fn an_empty_list_is_not_the_default_one() {
    let emptied = state(&state("refs=&combine=").link());
    assert!(emptied.references.shown.is_empty() && emptied.records.combinations.is_empty());
}

#[test]
fn a_label_keeps_its_case_and_punctuation() {
    let mut pinned = State::default();
    pinned.pins.push(Pin::new(pinned.scenario.clone(), "Site A; m:9 & <b>#1 = 50%2C + label:é".into()));
    assert_eq!(state(&format!("#{}", pinned.link())), pinned);
}

#[test]
fn sweep_values_take_either_decimal_mark() {
    for list in ["5.5,6.5", "5.5, 6.5", "5,5; 6,5", "5,5 6,5"] {
        assert_eq!(Sweep::with_values(Swept::Magnitude, list).unwrap().values, [5.5, 6.5]);
    }
}

#[test]
fn no_two_settings_share_a_key() {
    let names: Vec<&str> = keys::all().map(|key| key.key()).collect();
    assert!(names.iter().all(|key| names.iter().filter(|other| *other == key).count() == 1));
}

#[test]
fn every_declared_option_reaches_the_link_the_pins_and_the_legend() {
    for &model in MODELS {
        for option in model.options {
            let value = match option.domain() {
                Domain::Number(range) => range.limits.high.to_string(),
                Domain::OneOf(items) => items.last().unwrap().id.into(),
                other => panic!("{other:?}"),
            };
            let plain =
                format!("model={}&damping=2{}", model.id, if option.key() == "depth" { "&event=slab" } else { "" });
            let mut changed = state(&format!("{plain}&{}={value}", option.key()));
            assert_ne!(changed.scenario.describe(), state(&plain).scenario.describe(), "{}", option.key());
            changed.pin();
            assert!(changed.link().contains(&format!("{}:{value}", option.key())), "{}", changed.link());
        }
    }
}

#[test]
fn every_lesson_opens_cleanly_by_its_id_and_by_its_link() {
    for lesson in Lesson::all() {
        assert_eq!(State { lesson: Some(lesson), ..state(lesson.link) }, state(&format!("lesson={}", lesson.id)));
        assert_eq!(state(&State::of_lesson(lesson).link()), State::of_lesson(lesson));
    }
    assert_eq!(Lesson::next_to(Lesson::all().last(), true).id, "buildings");
}

#[test]
fn a_vs30_survives_a_visit_to_a_model_of_classes() {
    let mut visited = state("model=ngaw2&vs30=310");
    visited.choose_model(state("model=sadigh97").scenario.model);
    assert_eq!(visited.scenario.site_used().label(), "rock");
    visited.choose_model(state("model=ngaw2").scenario.model);
    assert_eq!(visited, state("model=ngaw2&vs30=310"));
}

#[test]
fn a_simulated_record_is_kept_off_its_point_source_unless_that_is_asked_for() {
    for (link, distance_km) in [("model=ngaw2&d=0", 10.0), ("model=ngaw2&d=30", 30.0), ("model=stochastic&d=6", 6.0)] {
        let mut state = state(link);
        state.records.simulate(&state.scenario);
        assert_eq!(state.records.synthetic[0].synthetic.scenario.distance_km, distance_km);
    }
}
