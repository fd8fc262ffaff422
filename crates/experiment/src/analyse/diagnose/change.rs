//! Changes to an experiment, and the words for what they have changed.

use crate::link::Link;
use crate::model::plan::Plan;
use crate::options::{Setting, settings};
use crate::solve::setup::algebraic_setup;
use crate::text::spelling::all_of;

/// The phrases for link values. In a phrase, `#` stands for the value. The first row that fits is taken.
#[rustfmt::skip]
const PHRASES: &[(&str, &str)] = &[
    ("smoother=red-black", "red-black smoothing"),
    ("smoother=gauss-seidel", "Gauss-Seidel"),
    ("smoother=four-color", "four-colour smoothing"),
    ("smoother=symmetric", "symmetric Gauss-Seidel"),
    ("smoother=zebra-x", "zebra lines along x"),
    ("smoother=zebra-y", "zebra lines along y"),
    ("smoother=zebra-z", "zebra lines along z"),
    ("smoother=zebra-alternating", "alternating zebra lines"),
    ("smoother=zebra-xy", "zebra xy-planes"),
    ("smoother=zebra-xz", "zebra xz-planes"),
    ("smoother=zebra-yz", "zebra yz-planes"),
    ("smoother=ilu", "ILU smoothing"),
    ("omega", "ω = #"),
    ("degree", "degree #"),
    ("post-order=reversed", "reversed post-sweeps"),
    ("coarsen=auto", "coarsening along the strong couplings"),
    ("coarsen=full", "full coarsening"),
    ("coarsen=classical", "classical algebraic coarsening"),
    ("coarsen=aggregation", "aggregation"),
    ("strength=auto", "the automatic strength"),
    ("strength", "strength θ = #"),
    ("aggregation=smoothed", "a smoothed prolongation"),
    ("interpolation=classical", "classical interpolation"),
    ("second-pass=1", "a second pass"),
    ("restrict=full", "full weighting"),
    ("restrict=dendy", "Dendy's restriction"),
    ("restrict=zeeuw", "de Zeeuw's restriction"),
    ("prolong=linear", "linear interpolation"),
    ("prolong=dendy", "Dendy's interpolation"),
    ("prolong=zeeuw", "de Zeeuw's interpolation"),
    ("galerkin-restrict=same", "the cycle's restriction in the Galerkin product"),
    ("galerkin-prolong=same", "the cycle's interpolation in the Galerkin product"),
    ("alpha=1", "no rescaling"),
    ("alpha", "rescaling by α = #"),
    ("overweight=1", "no overweight"),
    ("overweight", "an overweight of #"),
    ("coarse=rediscretize", "rediscretized coarse operators"),
    ("coarse=galerkin", "Galerkin coarse operators"),
    ("coarse=fca", "FCA coarse operators"),
    ("coarse", "the # mean of k on coarse cells"),
    ("pattern", "the # pattern"),
    ("cycle", "#-cycles"),
    ("grids=1", "a direct solve"),
    ("grids", "# grids"),
    ("coarsest-sweeps=0", "a direct solve on the coarsest grid"),
    ("coarsest-sweeps", "# sweeps on the coarsest grid"),
    ("stop-on", "stopping on the #"),
    ("krylov=none", "the cycle alone"),
    ("krylov=gmres", "GMRES"),
    ("restart", "a restart after # steps"),
    ("fmg=1", "full multigrid"),
    ("precision", "# precision"),
    ("nonlinear=newton", "Newton's method"),
    ("nonlinear=fas", "FAS"),
    ("reaction", "the reaction #"),
    ("lambda", "λ = #"),
    ("shift=0", "no shift"),
    ("guess=zero", "a zero guess"),
    ("guess", "the guess #"),
    ("paint=", "no painted strokes"),
    ("tol=1e-10", "the default tolerance, which checks the answer"),
    ("tol", "a tolerance of #"),
    ("relative-to=rhs", "a tolerance relative to the right-hand side"),
    ("cycles", "up to # cycles"),
];

/// Two phrases in a row that have a shorter name together.
const PAIRS: &[(&str, &str, &str)] = &[
    ("Dendy's restriction", "Dendy's interpolation", "Dendy's transfers"),
    ("de Zeeuw's restriction", "de Zeeuw's interpolation", "de Zeeuw's transfers"),
    ("GMRES", "a restart after 20 steps", "GMRES(20)"),
];

/// The experiment with new link values, which are written as in a link. It is `None` if that is refused, or changes
/// nothing. `coarsest=m` stops at the first grid with at most m cells a side.
pub(super) fn changed(plan: &Plan, values: &str) -> Option<Plan> {
    let mut link = Link::from(plan);
    for (key, value) in values.split('&').filter_map(|pair| pair.split_once('=')) {
        match key {
            "coarsest" => link.set("grids", &grids_down_to(plan, value.parse().ok()?)?.to_string()),
            _ => link.set(key, value),
        }
    }
    link.plan().ok().filter(|changed| changed != plan)
}

/// Names every setting that has an effect `after` a change, and had another value `before` it.
pub(super) fn label(before: &Plan, after: &Plan) -> String {
    let (before, after) = (Link::from(before), Link::from(after));
    let has_changed =
        |setting: &&Setting| after.applies(setting) && before.get(setting.key) != after.get(setting.key);
    let mut phrases: Vec<String> =
        settings().filter(has_changed).map(|setting| phrase(setting, &after)).collect();
    // The sweeps before and after the correction have one phrase.
    phrases.dedup();
    for (first, second, both) in PAIRS {
        if let Some(index) = phrases.windows(2).position(|pair| pair == [*first, *second]) {
            phrases.splice(index..index + 2, [(*both).to_owned()]);
        }
    }
    all_of(phrases)
}

fn phrase(setting: &Setting, link: &Link) -> String {
    let (key, value) = (setting.key, link.get(setting.key));
    if key == "pre" || key == "post" {
        return format!("{} + {} sweeps", link.get("pre"), link.get("post"));
    }
    let known =
        PHRASES.iter().find(|(pattern, _)| *pattern == key || pattern.split_once('=') == Some((key, value)));
    known.map_or_else(|| format!("{key}={value}"), |(_, phrase)| phrase.replace('#', value))
}

/// The number of grids that ends at the first with at most these cells a side, or with as few unknowns, unless that
/// is the last anyway. It is never the finest, since a direct solve is no multigrid method.
pub(crate) fn grids_down_to(plan: &Plan, cells: usize) -> Option<usize> {
    if !plan.is_algebraic() {
        let lattices = plan.lattices();
        let is_small = |grids: &usize| lattices[grids - 1].cells().iter().all(|&own| own <= cells);
        return (1..lattices.len()).find(is_small).filter(|&grids| grids > 1);
    }
    let mut setup = algebraic_setup(plan).ok()?;
    while setup.levels().last()?.space.unknown_count() > cells.pow(plan.dimension.count() as u32) {
        setup.add_level().ok().filter(|&has_more| has_more)?;
    }
    setup.add_level().ok()?.then(|| setup.levels().len() - 1).filter(|&grids| grids > 1)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::analyse::diagnose::remedies::REMEDIES;

    #[test]
    fn a_label_names_just_what_has_changed() {
        let dendy = "coarse=galerkin&restrict=dendy&prolong=dendy&alpha=1&cycle=W";
        for (link, values, words) in [
            ("", dendy, "Dendy's transfers, Galerkin coarse operators and W-cycles"),
            ("coarsen=aggregation", dendy, "W-cycles"),
            ("coarse=galerkin&restrict=dendy&cycle=W", dendy, "Dendy's interpolation"),
            ("", "smoother=gauss-seidel&omega=1", "Gauss-Seidel"),
            ("smoother=jacobi&omega=0.5", "smoother=gauss-seidel&omega=1", "Gauss-Seidel and ω = 1"),
            ("n=64", "coarsest=16&krylov=gmres&restart=20", "3 grids and GMRES(20)"),
            ("", "pre=2&post=2", "2 + 2 sweeps"),
        ] {
            let plan = Plan::from_link(link).unwrap();
            assert_eq!(label(&plan, &changed(&plan, values).unwrap()), words);
        }
    }

    #[test]
    fn every_remedy_has_a_phrase() {
        let unusual =
            "smoother=chebyshev&restrict=half&prolong=cubic&coarse=galerkin&alpha=3&overweight=1.1&cycle=F";
        for link in
            ["dim=3&n=16", "problem=jumps", "coarsen=classical&strength=0.3", "problem=convection", unusual]
        {
            let plan = Plan::from_link(link).unwrap();
            for cured in REMEDIES.iter().filter_map(|remedy| remedy.apply(&plan)) {
                let words = label(&plan, &cured);
                assert!(
                    !words.is_empty() && !words.replace(" = ", "").contains('='),
                    "{}: {words}",
                    cured.link()
                );
            }
        }
    }
}
