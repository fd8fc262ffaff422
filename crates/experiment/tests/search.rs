//! The search for a method.

use std::cell::RefCell;
use std::rc::Rc;

use experiment::{Outcome, Plan, SearchReport, adopt, planned};

fn plan(link: &str) -> Plan {
    Plan::from_link(link).unwrap_or_else(|refusal| panic!("{link}: {refusal}"))
}

fn search(link: &str) -> SearchReport {
    planned::search(&plan(link)).unwrap_or_else(|refusal| panic!("{link}: {refusal}"))
}

#[test]
fn the_cheapest_method_beats_the_textbooks_and_has_the_figures_of_its_own_reports() {
    for (problem, textbook) in [
        ("n=32", "omega=1.1"),
        ("n=32&rhs=1&guess=zero&tol=1e-4", "fmg=1"),
        ("n=32&problem=anisotropic&eps=0.001&angle=90", "smoother=zebra-y"),
        ("n=32&problem=jumps&layout=checkerboard", "coarse=galerkin&restrict=dendy&prolong=dendy"),
        ("n=32&problem=helmholtz&shift=-200", "grids=2&krylov=gmres&restart=20"),
        ("n=8&dim=3", "omega=1.15"),
    ] {
        let report = search(problem);
        let solve = |link: &str| planned::solve(&plan(link), || 0.0).unwrap();
        let known = solve(&format!("{problem}&{textbook}"));
        assert!(
            known.outcome == Outcome::Converged && report.methods[0].work_units <= known.work_units,
            "{report:?}"
        );
        assert!(report.methods.is_sorted_by_key(|method| method.work_units));
        for method in report.methods.iter().step_by(8) {
            assert_eq!(solve(&method.link).work_units, method.work_units);
            assert_eq!(planned::measure(&plan(&method.link)).unwrap().measured, method.measured);
        }
        for method in &report.methods {
            assert_eq!(adopt(&method.link, ""), plan(problem).link(), "the problem stays");
            let is_beaten = report
                .methods
                .iter()
                .any(|other| other.work_units < method.work_units && other.measured < method.measured);
            assert!(!(method.is_best && is_beaten), "{method:?}");
        }
    }
}

#[test]
fn without_data_full_multigrid_is_left_out_and_results_come_one_by_one() {
    let counts = Rc::new(RefCell::new(Vec::new()));
    let heard = Rc::clone(&counts);
    let listener = move |report: &SearchReport| heard.borrow_mut().push(report.methods.len());
    let report = SearchReport::start(&plan("n=16&fmg=1"), listener).finish().unwrap();
    assert!(report.methods.iter().all(|method| !method.link.contains("fmg") && method.cycles > 0));
    assert_eq!(
        report.methods.iter().filter(|method| method.is_own).map(|method| &method.name).collect::<Vec<_>>(),
        ["Red-black V(1,1)"]
    );
    assert_eq!(*counts.borrow(), (1..=report.methods.len()).collect::<Vec<_>>());
    assert!(report.pruned > 0 && report.tried > 100, "{} and {}", report.pruned, report.tried);
}

#[test]
fn a_goal_that_cannot_rank_methods_is_refused() {
    for (link, key) in [("n=16&tol=0", "tol"), ("n=16&guess=zero", "guess")] {
        assert_eq!(planned::search(&plan(link)).unwrap_err().key, Some(key));
    }
}

#[test]
fn adopting_a_method_keeps_the_problem_and_the_page() {
    let adopted = adopt("n=32&smoother=jacobi&omega=0.5&tol=1e-6&cycles=3&panel=studies", "n=64&cycle=W");
    assert_eq!(adopted, "v=1&n=32&cycle=W&tol=1e-6&panel=studies");
}

#[test]
fn each_method_is_listed_once_and_solves_the_problem_without_a_warning() {
    for problem in
        ["n=16&rhs=1", "dim=1&n=32&rhs=x", "n=16&problem=jumps&jump=1e6&rhs=1", "n=16&rhs=1&tol=1e-6"]
    {
        let (methods, mut seen) = (search(problem).methods, Vec::new());
        assert!(methods.len() > 5, "{problem}");
        for method in methods {
            assert!(
                method.details.iter().all(|detail| !detail.contains("Nonlinear")),
                "{:?}",
                method.details
            );
            assert!(!adopt(problem, &method.link).contains("nonlinear"), "{}", method.link);
            let adopted = plan(&adopt(problem, &method.link));
            assert_eq!(
                (adopted.link(), adopt(&method.link, "")),
                (method.link.clone(), plan(problem).link())
            );
            let mut run = experiment::Run::from_plan(&adopted).unwrap();
            while run.advance().is_none() {}
            assert!(run.warnings().is_empty(), "{}: {:?}", method.link, run.warnings());
            assert!(crate::direct::true_error(&run).unwrap() < 1e-4, "{}", method.link);
            assert!(!seen.contains(&(method.work_units, run.residuals().to_vec())), "{}", method.link);
            seen.push((method.work_units, run.residuals().to_vec()));
        }
    }
}

#[test]
fn the_report_says_why_a_method_is_missing() {
    let report = search("n=8&krylov=cg");
    assert!(report.methods.iter().all(|method| !method.is_own) && report.warnings[0].contains("not listed"));
    assert!(search("n=8").warnings.is_empty());
}
