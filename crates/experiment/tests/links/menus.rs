//! A choice in a menu never ends in a refusal.

use experiment::{Group, Link, Reason, options, resolve};

const STARTS: [&str; 13] = [
    "smoother=zebra-y&coarsen=y&problem=anisotropic&solution=x*y",
    "dim=1&n=65536&problem=stencil&stencil=-1,3,-2&bc=DR",
    "dim=3&n=64&smoother=zebra-xy&coarsen=xz&rhs=z&bc=PPDDNN",
    "n=2048&krylov=gmres&cycle=W",
    "n=33&centring=cell&problem=convection&flow=rotating&scheme=compact&bc=periodic",
    "coarse=galerkin&restrict=dendy&prolong=zeeuw&galerkin-restrict=zeeuw&galerkin-prolong=dendy&problem=jumps",
    "coarsen=red-black&restrict=half&coarse=fca&pattern=box&smoother=four-color&problem=poisson4",
    "domain=slit&problem=convection&eps=0&prolong=cubic",
    "domain=disc&bc=neumann&problem=jumps",
    "mesh=triangles&domain=ring&bc=robin&fmg=1",
    "problem=nonlinear&reaction=u^3&coefficient=1+u^2&bc=neumann&fmg=1",
    "problem=nonlinear&nonlinear=newton&reaction=u^3&coarse=galerkin&krylov=gmres-coarse",
    "cycle=none&krylov=cg&cycles=100000&n=64",
];

#[test]
fn every_choice_runs_or_is_unavailable_and_no_choice_of_method_changes_the_problem() {
    let is_of_problem = |group| matches!(group, Group::Problem | Group::Data);
    for start in STARTS {
        let (link, before) = (Link::parse(start), resolve(start));
        assert_eq!(before.refusal, None, "{start}");
        for setting in
            options().into_iter().filter(|it| it.group != Group::Page && before.applies.contains(&it.key))
        {
            for offer in link.offers_for(setting.key) {
                let what = format!("{}={} in {start}", setting.key, offer.value);
                let Ok(chosen) = link.choose(setting.key, offer.value) else {
                    assert!(offer.unavailable.is_some_and(|reason| reason.ends_with('.')), "{what}");
                    // Every dimension, domain, mesh and kind of side can be reached from anywhere.
                    assert!(!["dim", "domain", "mesh", "bc"].contains(&setting.key), "{what}");
                    continue;
                };
                let after = resolve(&chosen.link);
                assert_eq!((offer.unavailable, after.refusal), (None, None), "{what}");
                assert_eq!(after.values[setting.key], offer.value, "{what}");
                for other in options().into_iter().filter(|other| other.key != setting.key) {
                    if before.values[other.key] != after.values[other.key] {
                        assert!(is_of_problem(setting.group) || !is_of_problem(other.group), "{what}");
                        let is_shown =
                            [&before.applies, &after.applies].iter().all(|keys| keys.contains(&other.key));
                        let is_told = chosen.note.as_ref().is_some_and(|note| note.contains(other.label));
                        assert!(is_told || !is_shown, "{what} changes {}", other.key);
                    }
                }
            }
        }
    }
}

#[test]
fn a_choice_changes_the_nearest_setting_and_nothing_if_it_need_not() {
    for (start, key, value, link) in [
        ("", "smoother", "jacobi", "smoother=jacobi"),
        ("", "problem", "anisotropic", "problem=anisotropic&eps=0.001"),
        ("eps=0.3", "problem", "anisotropic", "problem=anisotropic&eps=0.3"),
        ("coarsen=red-black", "prolong", "cubic", "prolong=cubic"),
        ("prolong=cubic", "coarsen", "red-black", "coarsen=red-black"),
        ("problem=nonlinear", "coarse", "galerkin", "problem=nonlinear&coarse=galerkin&nonlinear=newton"),
        ("problem=nonlinear&nonlinear=newton&krylov=cg", "nonlinear", "fas", "problem=nonlinear"),
        ("domain=disc", "bc", "robin", "domain=disc&mesh=triangles&bc=robin"),
        ("rhs=1", "fmg", "1", "rhs=1&fmg=1&relative-to=rhs"),
        ("dim=1&n=8192", "dim", "2", "n=2048"),
        // A typed mistake stays for its author to mend, and does not block the menus.
        ("omega=9", "cycle", "W", "omega=9&cycle=W"),
    ] {
        assert_eq!(Link::parse(start).choose(key, value).unwrap().link, format!("v=1&{link}"));
    }
    assert_eq!(Link::parse("").choose("cycle", "W").unwrap().note, None);
    for (start, key, value, words) in [
        ("mesh=triangles", "coarsen", "full", "needs a grid"),
        ("centring=cell", "restrict", "injection", "cell centres"),
        ("n=33", "prolong", "dendy", "odd number"),
    ] {
        assert!(Link::parse(start).choose(key, value).unwrap_err().message.contains(words), "{start}");
    }
}

/// The table of options lists the dimensions of each word for other programs, and must agree with the rules.
#[test]
fn a_word_is_hidden_in_just_the_dimensions_in_which_the_rules_refuse_it() {
    for (dimension, bit) in [(1, 1), (2, 2), (3, 4)] {
        for setting in
            options().into_iter().filter(|setting| setting.group != Group::Page && setting.key != "dim")
        {
            for word in setting.choices {
                let context = match setting.key {
                    "pattern" => "coarse=fca",
                    "flow" => "problem=convection",
                    "galerkin-restrict" | "galerkin-prolong" => "coarse=galerkin",
                    _ => "cycle=V",
                };
                let text = format!("dim={dimension}&n=8&{context}&{}={}", setting.key, word.value);
                // A menu also leaves out the other names of full coarsening.
                let is_full = setting.key == "coarsen"
                    && ["x auto xy xz", "xy", ""][dimension - 1].split(' ').any(|it| it == word.value);
                assert_eq!(
                    Link::parse(&text).violation().is_some() || is_full,
                    word.dimensions & bit == 0,
                    "{text}"
                );
            }
        }
    }
}

#[test]
fn a_violation_has_a_typed_reason_and_a_default_that_cannot_work_gives_way_with_a_warning() {
    let reason = |text| Link::parse(text).violation().map(|violation| violation.reason);
    assert_eq!(
        reason("domain=disc&coarse=fca"),
        Some(Reason::Method(multigrid::rules::Reason::FcaNeedsWholeStencils))
    );
    assert_eq!(
        ["rhs=z", "n=1024&grids=2", "n=1"].map(reason),
        [Reason::Dimension, Reason::Limit, Reason::Value].map(Some)
    );
    assert!(resolve("mesh=triangles&coarsen=full").warnings[0].message.contains("coarsen=classical is used"));
    assert_eq!(resolve("mesh=triangles").warnings, []);
}

#[test]
fn a_note_names_every_change_and_every_cause() {
    for (start, key, value, words) in [
        ("coarse=galerkin", "problem", "nonlinear", &["to “Newton", "to “u+u^3”"][..]),
        (
            "centring=cell&restrict=half&coarsen=classical",
            "coarsen",
            "full",
            &["cell centres", "to “Average”"],
        ),
        ("bc=periodic&centring=cell", "domain", "disc", &["corners", "Periodic sides"]),
        ("problem=nonlinear&fmg=1", "coarsen", "classical", &["from on to off"]),
        ("n=4&domain=ring", "mesh", "triangles", &["no unknown", "from “4” to “8”"]),
    ] {
        let note = Link::parse(start).choose(key, value).unwrap().note.unwrap();
        assert!(words.iter().all(|words| note.contains(words)), "{note}");
    }
    assert!(Link::parse("bc=neumann").choose("problem", "nonlinear").unwrap().link.contains("bc=neumann"));
}
