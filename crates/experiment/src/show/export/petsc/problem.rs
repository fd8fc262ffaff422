//! The problem of the PETSc script.

use multigrid::{Centring, Side};

use crate::discretize::pde::operator::Operator;
use crate::discretize::source::Source;
use crate::formula::{COORDINATES, Formula};
use crate::model::experiment::{Guess, Layout, Problem};
use crate::model::plan::Plan;
use crate::model::slice::Slice;
use crate::model::stroke::Stroke;
use crate::text::refusal::Refusal;

/// The constants and functions that pose the problem and give its initial guess.
pub(super) fn in_python(plan: &Plan) -> Result<String, Refusal> {
    let refuse = |key, what: &str, fix: &str| {
        let message = format!(
            "The PETSc script is for diffusion problems on boxes, and not for {what}. Export the matrix instead."
        );
        Err(Refusal::new(key, message).with_fix(key, fix))
    };
    let (mut strengths, mut shift, count) = ([1.0; 3], 0.0, plan.dimension.count());
    match Operator::of(plan) {
        _ if plan.files.matrix.is_some() => return refuse("matrix", "your own matrix", ""),
        _ if !plan.has_grid() => return refuse("mesh", "triangles", "grid"),
        _ if !plan.fills_its_grid() => return refuse("domain", "other domains", "box"),
        _ if plan.is_nonlinear() => return refuse("problem", "nonlinear ones", "poisson"),
        Operator::Diffusion(_) => {}
        Operator::Terms(terms) => {
            for (factor, orders) in terms {
                match orders.iter().position(|&order| order > 0) {
                    None => shift = factor,
                    Some(axis) if orders[axis] == 2 => strengths[axis] = -factor,
                    Some(_) if factor == 0.0 => {}
                    Some(_) => return refuse("angle", "anisotropy across the axes", "0"),
                }
            }
        }
        Operator::LongLaplacian | Operator::Convection { .. } | Operator::Stencil(_) => {
            return refuse("problem", "this operator", "poisson");
        }
    }
    let (kinds, h) = (plan.side_kinds(), plan.lattice().h());
    let letter = |side: usize| match kinds[side] {
        Side::Dirichlet => 'D',
        Side::Neumann if plan.robin_sides[side] => 'R',
        Side::Neumann => 'N',
        Side::Periodic => 'P',
    };
    let sides: Vec<String> =
        (0..count).map(|axis| [letter(2 * axis), letter(2 * axis + 1)].iter().collect()).collect();
    let mut functions = vec![
        coefficient(plan)?.python("k"),
        Source::new(plan).map_or("source = None  # f is A times the solution\n".into(), |source| {
            source.formula().python("source")
        }),
        plan.solution.as_ref().unwrap_or(&plan.boundary).on_mesh(h).python("boundary"),
        match &plan.guess {
            Guess::Random => "guess = None  # random numbers\n".into(),
            Guess::Zero => Formula::from(0.0).python("guess"),
            Guess::Formula(guess) => guess.on_mesh(h).python("guess"),
        },
    ];
    let names = &["along_x", "along_y", "along_z"][..if plan.solution.is_some() { count } else { 0 }];
    for (name, by) in names.iter().zip(COORDINATES) {
        functions.extend(plan.solution.as_ref().map(|solution| solution.derivative(by).python(name)));
    }
    Ok(format!(
        "# −∇·(k S ∇u) + SHIFT u = source, where S is diagonal and holds the STRENGTHS.\n{}\n\n\
         GRADIENT = [{}]  # of a known solution, which is then `boundary`\n\
         LENGTHS, STRENGTHS, SHIFT = {:?}, {:?}, {shift:?}\n\
         SIDES, ROBIN = {sides:?}, {:?}  # Dirichlet, Neumann, Robin or periodic\n\
         CENTRED, HAS_JUMPS, SEED = {}, {}, {}\n\
         STROKES = {:?}  # painted on the guess: the amplitude, the radius and the path of each\n",
        functions.join("\n\n"),
        names.join(", "),
        &plan.lengths[..count],
        &strengths[..count],
        plan.robin,
        truth(plan.centring == Centring::Cell),
        truth(matches!(plan.problem, Problem::Jumps { .. })),
        plan.seed,
        strokes(plan),
    ))
}

/// The amplitude, the radius and the corners of each painted stroke, in the coordinates of the box.
fn strokes(plan: &Plan) -> Vec<(f64, f64, Vec<Vec<f64>>)> {
    let count = plan.dimension.count();
    let in_box = |(stroke, slice): (Stroke, Option<Slice>)| {
        let slice = slice.filter(|_| count == 3).unwrap_or_default();
        let corner = |&(across, up): &(f64, f64)| {
            let shares = slice.in_box([across, up, slice.at]);
            (0..count).map(|axis| shares[axis] * plan.lengths[axis]).collect()
        };
        let sides = slice.axes().into_iter().take(count.min(2)).map(|axis| plan.lengths[axis]);
        (
            stroke.amplitude,
            stroke.radius * sides.fold(0.0, f64::max),
            stroke.points.iter().map(corner).collect(),
        )
    };
    plan.painting().into_iter().map(in_box).collect()
}

fn coefficient(plan: &Plan) -> Result<Formula, Refusal> {
    let (layout, jump) = match &plan.problem {
        Problem::Diffusion { coefficient } => return Ok(coefficient.clone()),
        Problem::Jumps { layout, jump } => (layout, jump),
        _ => return Ok(1.0.into()),
    };
    let quarter = |(axis, length): (&str, f64)| format!("min(3,floor(4*{axis}/{length:e}))");
    let quarters: Vec<_> =
        ["x", "y", "z"].into_iter().zip(plan.lengths).take(plan.dimension.count()).map(quarter).collect();
    let has_jumped = match layout {
        Layout::Square => {
            quarters.iter().map(|quarter| format!("(abs({quarter}-1.5)<1)")).collect::<Vec<_>>().join("*")
        }
        Layout::Halves => format!("({}>=2)", quarters[0]),
        Layout::Checkerboard => format!("(cos(pi*({}))<0)", quarters.join("+")),
    };
    Formula::parse(&format!("{jump:e}^({has_jumped})"))
}

/// A truth value in Python's spelling.
pub(super) fn truth(value: bool) -> &'static str {
    if value { "True" } else { "False" }
}
