//! Nonlinear problems are analysed through their Jacobian, and a figure that does not apply says so.

use experiment::predict::{self, Estimate, Prediction};
use experiment::{Plan, planned};

use super::{assert_near, experiment, prediction};

fn plan(link: &str) -> Plan {
    Plan::from_link(link).unwrap()
}

fn titles(report: &Prediction) -> Vec<&str> {
    report.caveats.iter().map(|caveat| caveat.title).collect()
}

#[test]
fn a_reaction_that_is_linear_in_u_has_the_factors_of_the_shifted_operator() {
    for (nonlinear, shift) in [
        ("reaction=1e5*u", 1e5),
        ("reaction=600*u&coefficient=3", 200.0),
        ("reaction=-12*u", -12.0),
        ("reaction=-30*u", -30.0),
    ] {
        let method = "n=64&smoother=jacobi&omega=0.9";
        let own = prediction(&format!("{method}&problem=nonlinear&{nonlinear}"));
        let linear = prediction(&format!("{method}&problem=helmholtz&shift={shift}"));
        own.worst
            .iter()
            .zip(&linear.worst)
            .for_each(|(own, linear)| assert_near(own.value / linear.value, 1.0, 1e-6));
        assert_eq!((own.worst.len(), own.applies), (5, linear.applies), "{nonlinear}");
        assert_eq!((own.linearized_at.as_deref(), linear.linearized_at), (Some("the solution"), None));
    }
}

#[test]
fn every_figure_takes_the_linearized_operator() {
    let [own, linear] = ["problem=nonlinear&reaction=1e4*u", "problem=helmholtz&shift=1e4"].map(|problem| {
        let (plan, place) = (plan(&format!("n=32&smoother=jacobi&{problem}")), predict::Place::Everywhere);
        let map = planned::factor_map(&plan, Estimate::TwoGrid, place, Default::default()).finish().unwrap();
        [
            map.values[5],
            planned::estimate(&plan, Estimate::FourGrid).finish().unwrap().unwrap().value,
            planned::estimate_plain(&plan, Estimate::TwoGrid).unwrap().unwrap(),
            planned::omega_curves(&plan).finish()[0].factors[19],
            planned::best_omega(&plan, Estimate::Smoothing).finish().unwrap().omega,
            planned::spectrum(&plan, place).finish().unwrap().accelerated.unwrap(),
            planned::symbols(&plan, place, 0.0, 0.0).unwrap().curves[0].real[0],
        ]
    });
    own.into_iter().zip(linear).for_each(|(own, linear)| assert_near(own / linear, 1.0, 1e-6));
}

#[test]
fn the_prediction_is_near_the_measured_factor() {
    for problem in [
        "reaction=1e5*u&smoother=jacobi",
        "reaction=1e4*u^3&solution=1+x*y/10&smoother=jacobi&guess=1",
        "reaction=1e4*u&coefficient=1+u^2&solution=1+x*y/10&smoother=jacobi&guess=1",
        "reaction=-exp(u)&guess=zero",
        "reaction=u^3&rhs=10&nonlinear=newton&newton-cycles=3&smoother=jacobi&omega=0.8",
        "reaction=1e4*u^3&solution=1+x/10&smoother=jacobi&guess=1&dim=1",
    ] {
        let link = format!("n=32&problem=nonlinear&{problem}");
        let (report, measured) =
            (planned::predict(&plan(&link)).unwrap(), planned::measure(&plan(&link)).unwrap().measured);
        let predicted = report.newton_step.or(report.three_grid).unwrap();
        assert!(
            report.applies && (predicted / measured - 1.0).abs() < 0.2,
            "{link}: {predicted}, {measured}"
        );
        assert!(report.caveats[0].message.contains("linearized at the solution"), "{link}");
        assert_eq!(report.newton_step.is_some(), problem.contains("newton"));
    }
    let large = prediction("n=512&problem=nonlinear&reaction=u^3&rhs=1");
    assert_eq!(large.linearized_at.as_deref(), Some("the solution for n = 128"));
}

#[test]
fn a_linearization_that_cannot_be_frozen_does_not_apply() {
    for (problem, title) in [
        ("reaction=-7*exp(u)&guess=zero", "No solution was found"),
        ("reaction=-6.5*exp(u)&guess=zero", "The reaction falls too steeply"),
        ("coefficient=1+1000*(x>0.5)&reaction=u^3&rhs=1", "The coefficient changes too fast"),
        ("reaction=1e5*u*(abs(x-0.5)+abs(y-0.5)>0.01)&smoother=jacobi", "A run contradicts it"),
    ] {
        let report = prediction(&format!("n=32&problem=nonlinear&{problem}"));
        assert!(!report.applies && titles(&report)[0] == title, "{problem}: {:?}", titles(&report));
        assert!(report.warnings.contains(&report.caveats[0].message));
    }
    assert!(!prediction("n=16&problem=nonlinear&coefficient=u^2&reaction=u&guess=zero").applies);
}

#[test]
fn the_best_omega_and_the_verdict_say_when_they_do_not_apply() {
    let objection =
        |link| predict::best_omega(&experiment(link), Estimate::ThreeGrid).finish().unwrap().objection;
    assert_eq!(objection("n=32&problem=jumps"), Some("The coefficient jumps"));
    assert_eq!(objection("n=32"), None);
    let verdict = |link| prediction(link).diagnosis.unwrap().message;
    assert!(
        verdict("n=32&problem=jumps&smoother=jacobi")
            .ends_with("does not apply here: the coefficient jumps.")
    );
    assert!(!verdict("n=32&smoother=jacobi").contains("does not apply"));
}
