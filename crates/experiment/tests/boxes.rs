//! Three dimensions on the page: slices, spectra, painting, stencils and studies.

use experiment::live::{Camera, Cut, Frame, Live, Overlay, Position, Raster, View};
use experiment::operators::Operators;
use experiment::studies::Refinement;
use experiment::{Plan, Run, Slice, Stroke, edit, paint_on, resolve};
use multigrid::Kind;

fn plan(link: &str) -> Plan {
    Plan::from_link(&format!("dim=3&{link}")).unwrap()
}

fn live(link: &str, point: [f64; 3], normal: usize) -> Live {
    let mut live = Live::from_plan(plan(link), None, || 0.0).unwrap();
    live.cut(Cut { point, normal });
    live
}

fn frame(live: &mut Live, view: View) -> Frame {
    live.frame(Camera { view, resolution: 100, thumbnail: 40, locked: true, section: Some((0.5, 0.25)) })
}

fn at(raster: &Raster, column: usize, row: usize) -> f64 {
    raster.values[row * raster.width + column]
}

#[test]
fn slices_hold_the_values_on_their_planes_on_every_kind_of_level() {
    for method in ["smoother=red-black", "smoother=zebra-z"] {
        let link =
            format!("n=8&ny=4&nz=16&lz=2&bc=neumann&problem=helmholtz&shift=1&guess=x+10*y+100*z&{method}");
        let mut live = live(&link, [0.26, 0.7, 0.5], 1);
        let Frame { picture, section, .. } = frame(&mut live, View::Solution);
        let slices = picture.slices.unwrap();
        assert_eq!(slices.cut, Some([0.25, 0.75, 0.5]));
        assert_eq!(slices.rasters.each_ref().map(|it| (it.width, it.height)), [(5, 17), (9, 17), (9, 5)]);
        assert_eq!(slices.rasters.each_ref().map(|it| at(it, 1, 2)), [27.75, 32.625, 105.125]);
        assert_eq!((picture.raster, picture.largest), (slices.rasters[1].clone(), 211.0));
        let ([across, up], reading) = (section.unwrap(), live.read(View::Error, (0.5, 0.25)));
        assert_eq!((across[8], up[16], reading.point, reading.value), (58.5, 208.0, (0.5, 0.5), -58.0));
    }
}

#[test]
fn coarse_slices_stay_off_dirichlet_sides_and_a_periodic_one_reaches_its_far_end() {
    let mut live = live("n=8&bc=DDDDPP", [0.1, 1.0, 1.0], 2);
    live.advance();
    let Frame { picture, ladder, .. } = frame(&mut live, View::Error);
    let cuts =
        [&picture, &ladder[0], &ladder[1]].map(|picture| picture.slices.as_ref().unwrap().cut.unwrap());
    assert_eq!(cuts, [[0.125, 1.0, 1.0], [0.25, 0.75, 1.0], [0.5, 0.5, 1.0]]);
    assert!(ladder.iter().all(|picture| picture.raster.largest() > 0.0));
}

#[test]
fn a_step_keeps_its_whole_fields_so_that_slices_move_without_a_new_run() {
    let (mut live, target) = (live("n=8", [0.5; 3], 2), Position { cycle: 0, step: 1 });
    while live.approach(target, View::Error) {}
    live.cut(Cut { point: [0.25; 3], normal: 0 });
    assert!(live.can_reach(target, View::Error));
    let start = frame(&mut self::live("n=8", [0.25; 3], 0), View::Error).picture;
    assert_eq!(frame(&mut live, View::Error).before, Some(start));
}

#[test]
fn a_mode_casts_one_pixel_on_each_wall_of_the_spectrum() {
    for (link, [k, l, m], amplitude) in [
        ("guess=2*sin(3*pi*x)*sin(5*pi*y)*sin(7*pi*z)", [3, 5, 7], 2.0),
        ("guess=2*cos(3*pi*x)*sin(pi*y)*sin(2.5*pi*z)&bc=NNDDDN&centring=cell&nz=12", [3, 1, 2], 2.0),
    ] {
        let Frame { picture, scale, .. } =
            frame(&mut live(&format!("n=8&{link}"), [0.5; 3], 2), View::Spectrum);
        let slices = picture.slices.unwrap();
        assert_eq!((slices.cut, scale), (None, Some(picture.largest)));
        for (raster, (column, row)) in slices.rasters.iter().zip([(l, m), (k, m), (k, l)]) {
            assert!((at(raster, column, row) - amplitude).abs() < 1e-6, "{link}");
            assert_eq!(raster.values.iter().filter(|&&value| value > 1e-6).count(), 1, "{link}");
        }
    }
}

#[test]
fn a_stroke_on_a_slice_is_a_ball_around_its_path() {
    let stroke = Stroke { amplitude: 2.0, radius: 0.25, points: vec![(0.25, 0.5)] };
    let link = paint_on("dim=3&n=8&guess=zero", &stroke, Some(Slice { normal: 1, at: 0.75 })).unwrap();
    assert_eq!(link, "v=1&dim=3&n=8&guess=zero&paint=y0.75,2,0.25,0.25,0.5");
    let painted = Plan::from_link(&link).unwrap();
    assert_eq!(painted.link(), link);
    let run = Run::from_plan(&painted).unwrap();
    let value = |point| run.solver().values()[run.solver().space().slot(point)];
    assert_eq!(
        [[2, 6, 4], [3, 6, 4], [2, 5, 4], [2, 6, 3], [2, 4, 4]].map(value),
        [2.0, 1.125, 1.125, 1.125, 0.0]
    );
    // A rectangle takes no notice of the slice.
    let flat =
        |link: &str| Run::from_plan(&Plan::from_link(link).unwrap()).unwrap().solver().values().to_vec();
    assert_eq!(flat(&edit(&link, "dim", "2")), flat("n=8&guess=zero&paint=2,0.25,0.25,0.5"));
    for (text, cause) in [("z2,1,0.1,0.5,0.5", "from 0 to 1"), ("z0.5", "cut off"), ("zz,1,0.1,0,0", "z")] {
        assert!(resolve(&format!("dim=3&paint={text}")).refusal.unwrap().message.contains(cause), "{text}");
    }
}

#[test]
fn switching_to_three_dimensions_picks_a_quick_size() {
    for (from, to) in [
        ("", "n=32"),
        ("n=96", "n=24"),
        ("n=16", "n=16"),
        ("n=256&ny=64", "n=32&ny=8"),
        ("dim=1&n=1000", "n=32"),
    ] {
        assert_eq!(edit(from, "dim", "3"), format!("v=1&dim=3&{to}"));
    }
    assert_eq!(edit("dim=3&n=64", "dim", "3"), "v=1&dim=3&n=64");
}

#[test]
fn the_overlay_shows_what_lies_in_the_slice() {
    let on = |link, normal, at| Overlay::on_slice(&plan(link), Slice { normal, at });
    let ball = "n=8&problem=diffusion&coefficient=1+9*((x-0.5)^2+(y-0.5)^2+(z-0.2)^2<0.01)";
    assert_eq!(
        [on(ball, 2, 0.2), on(ball, 2, 0.5), on(ball, 0, 0.5)].map(|it| it.contours.is_empty()),
        [false, true, false]
    );
    let weak = "n=8&problem=anisotropic&eps-z=0.01";
    assert!(on(weak, 2, 0.5).grain.is_empty());
    assert!(matches!(on(weak, 1, 0.5).grain[0], [x, y, to_x, to_y] if to_x > x && to_y == y));
    assert_eq!(
        [0, 1].map(|normal| on("n=8&problem=convection", normal, 0.5).arrows.is_empty()),
        [true, false]
    );
}

#[test]
fn stencils_come_in_layers() {
    let operators = Operators::at(&plan("n=8&problem=anisotropic&eps-z=0.5"), [0.5, 0.5, 0.3]).unwrap();
    let centres = operators.strategies[0].stencils[0].layers.iter().map(|layer| layer[1][1].value);
    assert_eq!(centres.collect::<Vec<_>>(), [-0.5, 5.0, -0.5]);
    let weighting = operators.levels[1].restriction.as_ref().unwrap();
    assert_eq!((weighting.layers[0][0][0].value, weighting.rows[1][1].value), (1.0 / 64.0, 0.125));
    assert_eq!(operators.levels[0].z, Some(0.25));
}

#[test]
fn a_refinement_study_starts_at_eight_cells_and_finds_second_order() {
    let mut study = Refinement::from_plan(&plan("tol=1e-10"), 32, || 0.0).unwrap();
    while study.advance() {}
    let grids = &study.report().grids;
    assert_eq!(grids.iter().map(|grid| grid.n).collect::<Vec<_>>(), [8, 16, 32]);
    assert!((grids[2].order.unwrap() - 2.0).abs() < 0.1);
}

#[test]
fn the_kernels_for_varying_diffusion_compute_what_the_sparse_level_does() {
    let problems = ["problem=jumps&jump=30&coarse=harmonic", "problem=diffusion&coefficient=exp(x*y-2*z)+x"];
    let boxes = [
        "n=8",
        "n=36&ny=12&nz=12&lx=2&bc=NDDNNN",
        "n=12&bc=neumann&coarsen=xz",
        "n=4&nz=8&bc=DNNDDN&coarsen=yz",
    ];
    for (problem, shape) in problems.into_iter().flat_map(|problem| boxes.map(|shape| (problem, shape))) {
        for method in ["omega=1.1&fmg=1", "smoother=jacobi&omega=0.8&krylov=gmres"] {
            let link = format!("{problem}&{shape}&{method}&rhs=x*z&boundary=y&cycles=2");
            let (tuned, mut plain) = (plan(&link), plan(&link));
            assert_eq!(Kind::of_equation(&tuned.lattices(), &tuned, &tuned.recipe()), Kind::Volume);
            plain.options.is_plain = true;
            let [tuned, plain] = [tuned, plain].map(|plan| {
                let mut run = Run::from_plan(&plan).unwrap();
                while run.advance().is_none() {}
                run.residuals().to_vec()
            });
            assert!(
                tuned.iter().zip(&plain).all(|(a, b)| (a / b - 1.0).abs() < 1e-8),
                "{link}: {tuned:?} {plain:?}"
            );
        }
    }
    for (coefficient, cause) in [("x<0.5", "zero"), ("sqrt(z-0.5)", "finite")] {
        let refusal =
            Run::from_plan(&plan(&format!("n=8&problem=diffusion&coefficient={coefficient}"))).unwrap_err();
        assert!(refusal.message.contains(cause), "{refusal}");
    }
}

#[test]
fn every_problem_fits_at_the_largest_size_and_what_does_not_is_refused() {
    for problem in
        ["poisson", "anisotropic&eps-z=0.1", "convection", "jumps", "helmholtz", "diffusion&coefficient=1+z"]
    {
        assert_eq!(resolve(&format!("dim=3&n=256&problem={problem}")).refusal, None);
    }
    for (link, cause) in [("n=258", "256 in 3D"), ("n=256&coarse=galerkin", "memory")] {
        assert!(resolve(&format!("dim=3&{link}")).refusal.unwrap().message.contains(cause));
    }
}
