//! The pictures of the algebraic set-up.

use experiment::Plan;
use experiment::setup::{Inspection, SetupView, Sight};

fn view(link: &str, sight: Sight) -> SetupView {
    let mut inspection = Inspection::new(&Plan::from_link(link).unwrap()).unwrap();
    while inspection.grow().unwrap().is_some() {}
    inspection.view(&sight)
}

#[test]
fn the_picture_of_a_domain_with_a_hole_has_points_in_its_middle() {
    for domain in ["ring", "ring&mesh=triangles", "abs(x-0.5)-0.2"] {
        for (n, zoom) in [(64, None), (128, None), (32, Some(4.0)), (128, Some(16.0))] {
            let link = format!("n={n}&domain={domain}&coarsen=classical");
            let dots = view(&link, Sight { zoom, ..Sight::default() }).scene.dots;
            let is_central = |place: [f32; 3]| place[..2].iter().all(|share| (share - 0.5).abs() < 0.15);
            assert!(dots.iter().any(|dot| is_central(dot.place)), "{link}, {zoom:?}");
        }
    }
    for link in ["n=128", "n=128&domain=l-shape", "n=64&domain=slit", "dim=1&n=256"] {
        let lens = view(&format!("{link}&coarsen=classical"), Sight::default()).scene.lens;
        assert_eq!(lens.centre, [0.5; 3], "{link}");
    }
}

#[test]
fn points_without_a_strong_connection_are_counted_in_no_aggregate() {
    let count = |link: &str| {
        let view = view(&format!("n=16&coarsen=aggregation&strength=0.1{link}"), Sight::default());
        assert_eq!(
            view.scene.aggregated,
            view.scene.dots.iter().filter(|dot| dot.aggregate.is_some()).count()
        );
        view.scene.aggregated
    };
    assert_eq!(count(""), 225);
    assert!((1..225).contains(&count("&problem=nonlinear&reaction=1e5*(x>0.5)*u")));
}
