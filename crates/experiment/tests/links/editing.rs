//! What the page's controls rely on.

use experiment::{Experiment, Stroke, edit, paint, resolve};

#[test]
fn a_value_that_stops_applying_is_kept() {
    let link = edit("problem=convection&eps=0.01&scheme=central", "problem", "poisson");
    let resolved = resolve(&link);
    assert_eq!(resolved.experiment.as_deref(), Some("v=1"));
    assert_eq!(resolved.warnings, []);
    assert!(!resolved.applies.contains(&"eps") && resolved.applies.contains(&"omega"));
    assert_eq!(edit(&link, "problem", "convection"), "v=1&problem=convection&eps=0.01&scheme=central");
}

#[test]
fn a_condition_on_an_idle_key_reads_its_default() {
    let applies = |text, key| resolve(text).applies.contains(&key);
    assert!(applies("problem=anisotropic&flow=rotating", "angle"));
    assert!(!applies("problem=convection&flow=rotating", "angle"));
    assert!(applies("coarse=galerkin", "alpha") && !applies("coarse=galerkin&cycle=none", "alpha"));
}

#[test]
fn a_bad_value_stays_until_it_is_mended_or_its_control_goes() {
    let link = edit("problem=helmholtz&n=64", "shift", "1 & 2");
    let resolved = resolve(&link);
    assert_eq!((resolved.values["shift"].as_str(), resolved.experiment), ("1 & 2", None));
    assert_eq!(resolved.refusal.unwrap().key, Some("shift"));
    assert_eq!(edit(&link, "shift", ""), "v=1&n=64&problem=helmholtz");
    assert_eq!(edit(&link, "problem", "poisson"), "v=1&n=64");
}

#[test]
fn the_keys_of_the_page_do_not_change_the_experiment() {
    let link =
        edit("view=residual&title=Hello", "pin1", "https://example.org/#omega=4/5&rhs=x<1&view=solution");
    let resolved = resolve(&link);
    assert_eq!(resolved.experiment.as_deref(), Some("v=1"));
    assert_eq!(resolved.values["pin1"], "v=1&rhs=x%3C1&omega=0.8");
    assert!(link.contains("&pin1=v:1~rhs:x%3C1~omega:0.8&"), "{link}");
}

#[test]
fn a_paste_that_makes_the_link_too_long_loses_nothing_else() {
    let resolved = resolve(&edit("n=64&title=Mine", "rhs", &"∑".repeat(1_000_000)));
    let refusal = resolved.refusal.unwrap();
    assert!(refusal.message.contains("past the limit of 32000. Its longest value is rhs."), "{refusal}");
    assert_eq!(edit(&resolved.link, "rhs", &refusal.fix.unwrap().value), "v=1&n=64&title=Mine");
    assert!(resolve(&"?".repeat(1_000_000)).refusal.unwrap().message.contains("past the limit"));
}

#[test]
fn with_changes_one_key() {
    assert_eq!(Experiment::default().with("cycle", "W").unwrap().link(), "v=1&cycle=W");
    assert!(Experiment::default().with("cylce", "W").unwrap_err().message.contains("Did you mean cycle?"));
}

#[test]
fn a_painted_stroke_keeps_its_corners_only() {
    let along = |step: i32| f64::from(step) / 400.0;
    let points =
        (0..200).map(|step| (along(step), 0.25)).chain((0..=300).map(|step| (0.5, 0.25 + along(step))));
    let stroke = Stroke { amplitude: -1.23456, radius: 0.05, points: points.collect() };
    let link = paint("n=64", &stroke).unwrap();
    assert_eq!(link, "v=1&n=64&paint=-1.23,0.05,0,0.25,0.5,0.25,0.5,1");
    let painted = &Experiment::from_link(&link).unwrap().paint[0];
    assert_eq!([(0.3, 0.25), (0.3, 0.31)].map(|(x, y)| painted.value_at(x, y)), [-1.23, 0.0]);
    let full = (1..100).try_fold(link, |link, _| paint(&link, &stroke)).unwrap();
    assert!(paint(&full, &stroke).unwrap_err().message.contains("limit of 100 strokes"));
}

#[test]
fn a_menu_leaves_out_the_words_that_have_no_use() {
    let is_idle = |link: &str, word: &str| resolve(link).idle.iter().any(|idle| idle == word);
    for (word, idle_in, offered_in) in [
        ("smoother=zebra-xy", "", "dim=3&n=8"),
        ("smoother=zebra-x", "dim=1", ""),
        ("coarsen=red-black", "dim=3&n=8", ""),
        ("coarse=harmonic", "", "problem=jumps"),
    ] {
        assert!(is_idle(idle_in, word) && !is_idle(offered_in, word), "{word}");
    }
}
