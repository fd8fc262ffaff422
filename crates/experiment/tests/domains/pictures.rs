//! Fields on cut grids, triangles and clouds, as the page gets them.

use std::f64::consts::PI;

use experiment::live::{Camera, Live, Position, Raster, View};

use super::plan;

const CAMERA: Camera =
    Camera { view: View::Solution, resolution: 120, thumbnail: 40, locked: true, section: Some((0.3, 0.6)) };

fn live(link: &str) -> Live {
    Live::from_plan(plan(link), None, || 0.0).unwrap()
}

fn covered(raster: &Raster) -> f64 {
    raster.values.iter().filter(|value| !value.is_nan()).count() as f64 / raster.values.len() as f64
}

#[test]
fn every_level_shows_the_domain_and_nothing_else() {
    for (domain, area) in [("box", 1.0), ("l-shape", 0.75), ("ring", PI * 0.21), ("slit", 1.0)] {
        for method in ["mesh=triangles", "coarsen=classical", "coarsen=aggregation"] {
            let mut live = live(&format!("n=48&domain={domain}&{method}"));
            live.advance();
            let frame = live.frame(CAMERA);
            assert!(frame.ladder.len() > 1);
            for picture in frame.ladder.iter().chain([&frame.picture]) {
                assert!(
                    (covered(&picture.raster) - area).abs() < 0.04,
                    "{domain}, {method}: {}",
                    picture.level
                );
                assert!(picture.largest > 0.0);
            }
        }
    }
}

#[test]
fn triangles_show_a_linear_function_exactly() {
    let mut live = live("n=8&mesh=triangles&domain=disc&lx=2&guess=x+3*y&boundary=x+3*y");
    let Raster { width, height, values, .. } = live.frame(CAMERA).picture.raster;
    assert_eq!((width, height), (120, 60));
    for (index, value) in values.iter().enumerate().filter(|(_, value)| !value.is_nan()) {
        let [x, y] = [index % width, index / width].map(|at| (at as f64 + 0.5) / 60.0);
        assert!((value - (x + 3.0 * y)).abs() < 1e-5);
    }
    let reading = live.read(View::Solution, (0.4, 0.5));
    assert!((reading.point.0 - 0.8).abs() < 0.15 && reading.value == reading.point.0 + 3.0 * reading.point.1);
    // Euler's formula for a disc: 2 V − B − 2 triangles, and 3 V − B − 3 sides.
    let (info, points) = (live.info(), live.info().grids[0].points.len());
    assert_eq!(info.mesh.len(), 3 * points - (points - info.grids[0].unknowns) - 3);
}

#[test]
fn a_stroke_lands_where_it_is_painted_and_only_on_unknowns() {
    for mesh in ["grid", "triangles"] {
        let mut painted = plan(&format!("n=40&domain=l-shape&mesh={mesh}&guess=zero"));
        painted.paint.push(experiment::Stroke { amplitude: 1.0, radius: 0.2, points: vec![(0.4, 0.7)] });
        let live = Live::from_plan(painted, None, || 0.0).unwrap();
        let at = |place| live.read(View::Solution, place).value;
        assert!(at((0.4, 0.7)) > 0.95);
        assert_eq!([at((0.5, 0.7)), at((0.55, 0.7)), at((0.4, 0.3))], [0.0; 3]);
    }
}

#[test]
fn stepping_draws_every_view_and_gives_the_numbers_of_running() {
    let links = [
        "domain=ring&fmg=1",
        "domain=disc&bc=neumann",
        "mesh=triangles&domain=slit",
        "coarsen=aggregation&bc=periodic",
        "dim=1&coarsen=classical",
    ];
    for (link, view) in links
        .into_iter()
        .flat_map(|link| [View::Error, View::Residual, View::Spectrum].map(|view| (link, view)))
    {
        let link = format!("n=16&rhs=x&{link}");
        let (mut stepped, mut run) = (live(&link), live(&link));
        for step in 1..=stepped.info().plans[0].len() {
            while stepped.approach(Position { cycle: 0, step }, view) {}
            let frame = stepped.frame(Camera { view, resolution: 40, ..CAMERA });
            assert_eq!(frame.picture.raster.height == 1, link.contains("dim=1"), "{link}");
            assert!(covered(&frame.picture.raster) > 0.1, "{link}");
        }
        run.advance();
        assert_eq!(stepped.history().residuals, run.history().residuals, "{link}");
    }
}
