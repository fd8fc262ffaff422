use experiment::figures::{Curve, Fact, Figure, Guide, Pen, Plot, Scale, Sheet, figure};
use experiment::live::{
    Action, Camera, Frame, Live, Overlay, Picture, Position, Raster, Reading, Reference, RunHistory, RunInfo,
    View,
};
use experiment::operators::{LevelOperators, Matrices, Matrix, Operators, StencilTable, Strategy, Weight};
use experiment::paper::{
    Agreement, PaperCell, PaperLine, PaperTable, Recomputed, Row, ellipse_rows, figures, rows, tables,
};
use experiment::predict::{
    BestEllipse, BestOmega, Bottleneck, Caveat, Cure, CycleSpectrum, Diagnosis, Estimate, FactorMap,
    OmegaCurve, Peak, Place, Prediction, SymbolCurve, SymbolCurves, Task, best_omega, cure, estimate,
    estimate_plain, factor_map, mode_guess, omega_curves, predict, spectrum, symbols,
};
use experiment::studies::{
    Combination, Combinations, GridResult, Refinement, RefinementReport, Summary, Variation,
};
use experiment::{
    Choice, Columns, Command, Experiment, Fix, Flow, Formula, Group, Guess, Kind, Layout, Link, MatrixMarket,
    MeasureReport, Measurement, Outcome, Problem, Refusal, Report, Resolved, Run, Scheme, Setting, Slider,
    SolveReport, Stroke, Variable, Warning, discrete_solution, edit, measure, options, paint, report,
    resolve, saved_link, solve,
};
use multigrid::{Boundaries, Dimension, Discretization, Field, Grid, Method, Operation, Solver, Stencil};
use serde::Serialize;
use serde::de::DeserializeOwned;
use std::collections::BTreeMap;
use std::error::Error;
use std::fmt::{Debug, Display};

fields!(Curve { label: String, pen: Pen, color: usize, x: Vec<f64>, y: Vec<f64> } ..);

fields!(Fact { name: &'static str, label: String, value: f64 } ..);

fields!(Figure { plots: Vec<Plot>, facts: Vec<Fact>, sheet: Option<Sheet>, caption: String } ..);
const _: fn(&Figure, &str) -> Option<f64> = Figure::fact;

fields!(Guide { label: &'static str, x: Option<f64>, y: Option<f64> } ..);

variants!(Pen { Solid, Dashed, Faint, Dots, Beads }..);

fields!(Plot { title: String, x: Scale, y: Scale, curves: Vec<Curve>, guides: Vec<Guide> } ..);

fields!(Scale { label: &'static str, log: bool, integer: bool, range: Option<(f64, f64)>, ticks: Vec<f64> }
    ..);

fields!(Sheet { title: &'static str, columns: Vec<String>, rows: Vec<(String, Vec<f64>)> } ..);

fields!(Camera { view: View, resolution: usize, thumbnail: usize, locked: bool, section: Option<(f64, f64)>
});

fields!(Frame { position: Position, history: RunHistory, picture: Picture, before: Option<Picture>,
    ladder: Vec<Picture>, scale: Option<f64>, section: Option<[Vec<f64>; 2]>, max_error: Option<f64> } ..);

fields!(Picture { level: usize, quantity: experiment::live::Quantity, raster: Raster, largest: f64 }..);

fields!(Reading { point: (f64, f64), value: f64 }..);

fields!(RunInfo { cells: Vec<usize>, depth: usize, periodic: [bool; 2], plans: [Vec<(usize, Action)>; 2],
    warnings: Vec<String> } ..);

fields!(Overlay { contours: Vec<[f64; 4]>, extremes: Vec<[f64; 3]>, arrows: Vec<[f64; 4]>, grain: Vec<[f64;
    4]> } ..);
const _: fn(&Experiment) -> Overlay = Overlay::of;

fields!(Raster { width: usize, height: usize, values: Vec<f64> } ..);
const _: fn(&Field, usize) -> Raster = Raster::of;
const _: fn(&Raster) -> f64 = Raster::largest;

variants!(
    Action {
        PreSmooth,
        PostSmooth,
        Residual,
        Restrict,
        Solve,
        Prolong,
        Correct,
        RestrictProblem,
        Interpolate,
        Remember,
        Accelerate
    }..
);

variants!(experiment::live::Quantity { Error, Residual, Solution, Correction, RightHandSide, Prolonged }..);

variants!(View { Error, Residual, Solution, Spectrum }..);

fields!(Position { cycle: usize, step: usize });

fields!(RunHistory { link: String, residuals: Vec<f64>, errors: Vec<f64>, work: Vec<f64>, seconds: Vec<f64>,
    outcome: Option<Outcome> } ..);

const _: fn(&Live) -> RunInfo = Live::info;
const _: fn(&mut Live, Camera) -> Frame = Live::frame;
const _: fn(&Live, View, (f64, f64)) -> Reading = Live::read;
const _: fn(Experiment, Option<Reference>, fn() -> f64) -> Result<Live, Refusal> = Live::new;
const _: fn(&Live) -> Reference = Live::reference;
const _: fn(&Live) -> Position = Live::position;
const _: fn(&Live) -> bool = Live::is_over;
const _: fn(&mut Live) = Live::advance;
const _: fn(&Live, Position, View) -> bool = Live::can_reach;
const _: fn(&mut Live, Position, View) -> bool = Live::approach;
const _: fn(&Live) -> RunHistory = Live::history;

fields!(Matrices { operator: Option<Matrix>, restriction: Option<Matrix>, prolongation: Option<Matrix> } ..);

fields!(Matrix { rows: usize, columns: usize, entries: Vec<(usize, usize, Weight)> } ..);

fields!(Weight { value: f64, exact: Option<String> } ..);

fields!(Operators { power: u8, levels: Vec<LevelOperators>, strategies: Vec<Strategy> } ..);
const _: fn(&Experiment, (f64, f64)) -> Result<Operators, Refusal> = Operators::new;

fields!(LevelOperators { n: usize, unknowns: usize, position: (f64, f64), restriction: Option<StencilTable>,
    prolongation: Option<StencilTable>, matrices: Matrices } ..);

fields!(Strategy { coarse: &'static str, stencils: Vec<StencilTable>, refusal: Option<Refusal> } ..);

fields!(StencilTable { rows: Vec<Vec<Weight>>, sum: Weight } ..);

variants!(Agreement { Published, Reference, Neither }..);

fields!(Recomputed { value: f64, agreement: Agreement, explanation: Option<&'static str> } ..);

variants!(
    experiment::paper::Quantity { OneGrid, TwoGrid, ThreeGrid, Norm, Accelerated, Ellipse, Measured }..
);

fields!(Row { source: &'static str, link: &'static str, quantity: experiment::paper::Quantity,
    published: &'static str, reference: f64 } ..);
const _: fn(&Row) -> Result<Task<Result<Recomputed, Refusal>>, Refusal> = Row::recompute;
const _: fn(&Row, f64) -> f64 = Row::tolerance;
const _: fn(&Row, f64) -> bool = Row::matches_published;
const _: fn(&Row, f64) -> bool = Row::holds;

fields!(PaperCell { index: usize, column: String, link: &'static str, published: &'static str, reference: f64,
    angle: Option<f64> } ..);

fields!(PaperLine { label: String, cells: Vec<PaperCell> } ..);

fields!(PaperTable { name: &'static str, subject: &'static str, note: Option<&'static str>,
    columns: Vec<String>, lines: Vec<PaperLine> } ..);

fields!(Caveat { title: &'static str, message: String, decisive: bool } ..);

fields!(Cure { label: String, link: String, factor: f64 }..);

variants!(Bottleneck { None, Smoother, CoarseGrid, Cycle }..);

fields!(Diagnosis { bottleneck: Bottleneck, headline: String, message: String, factor: f64, place: Place }..);

fields!(FactorMap { estimate: Estimate, samples: usize, harmonics: usize, values: Vec<f64> } ..);

fields!(BestOmega { omega: f64, factor: f64 }..);

fields!(OmegaCurve { estimate: Estimate, omegas: Vec<f64>, factors: Vec<f64> } ..);

variants!(Estimate { Smoothing, OneGrid, TwoGrid, ThreeGrid, FourGrid, Norm }..);

fields!(Peak { estimate: Estimate, value: f64, mode: [f64; 2], place: Place }..);

variants!(Place { Everywhere, Flow { angle: f64 }, Point { x: f64, y: Option<f64> } } ..);

fields!(Prediction { link: String, warnings: Vec<String>, smoothing: Option<f64>, one_grid: Option<f64>,
    two_grid: Option<f64>, three_grid: Option<f64>, norm: Option<f64>, accelerated: Option<f64>,
    ellipse: Option<f64>, ellipse_bound: Option<f64>, nearest: Estimate, grids: usize, samples: usize,
    applies: bool, caveats: Vec<Caveat>, worst: Vec<Peak>, frozen: Vec<Peak>, diagnosis: Option<Diagnosis> }
    ..);
const _: fn(&Experiment) -> Task<Result<Prediction, Refusal>> = Prediction::start;
const _: fn(&Experiment) -> Task<Result<Prediction, Refusal>> = Prediction::preview;

fields!(BestEllipse { centre: f64, semiaxes: [f64; 2], estimate: f64, bound: f64 }..);

fields!(CycleSpectrum { grids: usize, restart: usize, eigenvalues: Vec<[f64; 2]>, accelerated: Option<f64>,
    ellipse: Option<BestEllipse> } ..);

fields!(SymbolCurve { operator: &'static str, real: Vec<f64>, imaginary: Vec<f64> } ..);

fields!(SymbolCurves { distances: Vec<f64>, curves: Vec<SymbolCurve> } ..);

fn task_advance<T: 'static>(this: &mut Task<T>) -> Option<T> {
    Task::advance(this)
}
fn task_progress<T: 'static>(this: &Task<T>) -> f64 {
    Task::progress(this)
}
fn task_finish<T: 'static>(this: Task<T>) -> T {
    Task::finish(this)
}
fn task_map<T: 'static, U>(this: Task<T>, convert: impl FnOnce(T) -> U + 'static) -> Task<U> {
    Task::map(this, convert)
}

fields!(Combination { values: Vec<String>, link: String, summary: Option<Summary>, refusal: Option<Refusal> }
    ..);

const _: fn(&Experiment, &str, fn() -> f64) -> Result<Combinations, Refusal> = Combinations::new;

fields!(GridResult { n: usize, unknowns: usize, link: String, summary: Summary, algebraic_errors: Vec<f64>,
    discretization_error: Option<f64>, order: Option<f64>, cycles_needed: Option<usize>,
    lu_seconds: Option<f64> } ..);

const _: fn(&Experiment, usize, fn() -> f64) -> Result<Refinement, Refusal> = Refinement::new;
const _: fn(&Refinement) -> (usize, usize) = Refinement::progress;
const _: fn(&Refinement) -> &RefinementReport = Refinement::report;
const _: fn(&mut Refinement) -> bool = Refinement::advance;

fields!(RefinementReport { link: String, grids: Vec<GridResult>, refusal: Option<Refusal> } ..);

fields!(Summary { outcome: Outcome, residuals: Vec<f64>, rates: Vec<f64>, mean_rate: Option<f64>,
    work_units: f64, seconds: f64, max_error: Option<f64> } ..);

fields!(Variation { key: &'static str, values: Vec<String> } ..);
const _: fn(&str) -> Result<Vec<Variation>, Refusal> = Variation::parse_list;

fields!(Experiment { dimension: Dimension, n: usize, problem: Problem, boundaries: Boundaries, rhs: Formula,
    boundary: Formula, solution: Option<Formula>, guess: Guess, seed: u64, paint: Vec<Stroke>, method: Method,
    tolerance: f64, max_cycles: usize });
const _: fn(&Experiment) -> Grid = Experiment::grid;
const _: fn(&str) -> Result<Experiment, Refusal> = Experiment::from_link;
const _: fn(&Experiment) -> String = Experiment::link;
const _: fn(&Experiment, &str, &str) -> Result<Experiment, Refusal> = Experiment::with;
const _: fn(&Experiment) -> Result<Vec<Warning>, Refusal> = Experiment::validate;
const _: fn(&Experiment, f64, f64) -> Option<(f64, f64)> = Experiment::flow_at;
const _: fn(&Experiment, f64, f64) -> Option<f64> = Experiment::coefficient_at;
const _: fn(&Experiment) -> bool = Experiment::has_constant_coefficients;
const _: fn(&Experiment, f64, f64, f64) -> Stencil = Experiment::stencil_at;

variants!(Flow { Constant, Rotating }..);

variants!(Guess { Random, Zero, Formula(Formula) });

variants!(Layout { Square, Halves, Checkerboard }..);

variants!(Problem { Poisson, Poisson4, Anisotropic { eps: f64, angle: f64 }, Convection { eps: f64,
    angle: f64, flow: Flow, scheme: Scheme }, Jumps { layout: Layout, jump: f64 }, Helmholtz { shift: f64 },
    Diffusion { coefficient: Formula }, Stencil(Stencil) } ..);

variants!(Scheme { Upwind, Central, Compact }..);

const _: fn(&mut Columns, f64, &mut [f64]) = Columns::row;

const _: fn(&Formula, &[f64]) -> Columns = Formula::on_columns;
const _: fn(&Formula, Variable) -> Formula = Formula::derivative;
const _: fn(&str) -> Result<Formula, Refusal> = Formula::parse;
const _: fn(&Formula, f64, f64) -> f64 = Formula::eval;
const _: fn(&Formula, &[f64], f64, &mut [f64]) = Formula::eval_row;
const _: fn(&Formula, Variable) -> bool = Formula::depends_on;
const _: fn(&Formula) -> Option<f64> = Formula::constant;

variants!(Variable { X, Y }..);

const _: fn(&str) -> Link = Link::parse;
fn link_get<'s>(this: &'s Link, key: &str) -> &'s str {
    Link::get(this, key)
}
const _: fn(&mut Link, &str, &str) = Link::set;
const _: fn(&Link) -> Result<Experiment, Refusal> = Link::experiment;
const _: fn(&Link) -> Vec<Warning> = Link::warnings;

fields!(Resolved { link: String, experiment: Option<String>, values: BTreeMap<&'static str, String>,
    applies: Vec<&'static str>, warnings: Vec<Warning>, refusal: Option<Refusal> } ..);

const _: fn(&Experiment) -> Result<MatrixMarket, Refusal> = MatrixMarket::new;

fields!(Choice { value: &'static str, label: &'static str } ..);

variants!(Group { Problem, Data, Smoother, Transfers, Cycle, Coarse, Page }..);

variants!(Kind { Choice, Flag, Integer { min: u32, max: u32 }, Number { min: f64, max: f64,
    slider: Option<Slider> }, Sweeps { max: u32 }, Formula, Boundaries, Stencil, Strokes, Text { max: u32 },
    Name, Keys, Variations, Experiment } ..);

fields!(Setting { key: &'static str, group: Group, label: &'static str, help: &'static str, default: &'static
    str, kind: Kind, choices: &'static [Choice], advanced: bool } ..);

fields!(Slider { min: f64, max: f64, step: f64, logarithmic: bool }..);

fields!(Fix { key: &'static str, value: String });

fields!(Refusal { key: Option<&'static str>, message: String, position: Option<usize>, fix: Option<Fix> } ..);
fn refusal_new(key: &'static str, message: impl Into<String>) -> Refusal {
    Refusal::new(key, message)
}
fn refusal_general(message: impl Into<String>) -> Refusal {
    Refusal::general(message)
}
fn refusal_with_fix(this: Refusal, key: &'static str, value: impl ToString) -> Refusal {
    Refusal::with_fix(this, key, value)
}

fields!(Warning { message: String, fix: Option<Fix> } ..);

variants!(Command { Solve, Measure, Predict }..);

variants!(Report { Solve(SolveReport), Measure(MeasureReport), Predict(Box<Prediction>) } ..);

fields!(MeasureReport { link: String, warnings: Vec<String>, measured: f64 } ..);

const _: fn(&Experiment) -> Result<Measurement, Refusal> = Measurement::new;
const _: fn(&mut Measurement) -> Option<f64> = Measurement::advance;
const _: fn(&Measurement) -> Option<f64> = Measurement::factor;
const _: fn(&Measurement) -> Option<f64> = Measurement::estimate;
const _: fn(&Measurement) -> (usize, usize) = Measurement::progress;
const _: fn(&Measurement) -> &[String] = Measurement::warnings;

variants!(Outcome { Converged, Stagnated, Diverged, MaxCycles });

const _: fn(&Experiment) -> Result<Run, Refusal> = Run::new;
const _: fn(&mut Run) -> Option<Outcome> = Run::advance;
const _: fn(&mut Run) -> Option<Outcome> = Run::record;
const _: fn(&Run) -> &Experiment = Run::experiment;
const _: fn(&Run) -> Option<Outcome> = Run::outcome;
const _: fn(&Run) -> &[f64] = Run::residuals;
const _: fn(&Run) -> &[f64] = Run::work;
const _: fn(&Run) -> &[String] = Run::warnings;
const _: fn(&Run) -> &Solver = Run::solver;
const _: fn(&mut Run) -> &mut Solver = Run::solver_mut;
const _: fn(&Run) -> Option<f64> = Run::max_error;

fields!(SolveReport { link: String, warnings: Vec<String>, outcome: Outcome, residuals: Vec<f64>,
    work_units: f64, seconds: f64, max_error: Option<f64> } ..);

fields!(Stroke { amplitude: f64, radius: f64, points: Vec<(f64, f64)> });
const _: fn(&Stroke, f64, f64) -> f64 = Stroke::value_at;
const _: fn(&Stroke, &mut Field) = Stroke::add_to;

const _: fn(&str, &Experiment, usize) -> Result<Figure, Refusal> = figure;
const _: fn() -> Vec<Row> = ellipse_rows;
const _: fn() -> Vec<Row> = rows;
const _: fn() -> Vec<Row> = figures;
const _: fn() -> Vec<PaperTable> = tables;
const _: fn(&Experiment, &Diagnosis) -> Task<Option<Cure>> = cure;
const _: fn(&Experiment, Estimate, Place) -> Task<Result<FactorMap, Refusal>> = factor_map;
const _: fn(&Experiment, [f64; 2]) -> String = mode_guess;
const _: fn(&Experiment, Estimate) -> Task<Option<BestOmega>> = best_omega;
const _: fn(&Experiment) -> Task<Vec<OmegaCurve>> = omega_curves;
const _: fn(&Experiment, Estimate) -> Task<Result<Option<Peak>, Refusal>> = estimate;
const _: fn(&Experiment, Estimate) -> Result<Option<f64>, Refusal> = estimate_plain;
const _: fn(&Experiment, Place) -> Task<Result<CycleSpectrum, Refusal>> = spectrum;
const _: fn(&Experiment, Place, f64) -> Result<SymbolCurves, Refusal> = symbols;
const _: fn(&Experiment) -> Result<Prediction, Refusal> = predict;
const _: fn(&str, &str, &str) -> String = edit;
const _: fn(&str, &Stroke) -> Result<String, Refusal> = paint;
const _: fn(&str) -> Resolved = resolve;
const _: fn(&[u8]) -> Result<String, Refusal> = saved_link;
const _: fn() -> Vec<&'static Setting> = options;
fn report_call(command: Command, link: &str, clock: impl Fn() -> f64) -> Result<Report, Refusal> {
    report(command, link, clock)
}
const _: fn(&Experiment) -> Result<Field, Refusal> = discrete_solution;
const _: fn(&Experiment) -> Result<MeasureReport, Refusal> = measure;
fn solve_call(experiment: &Experiment, clock: impl Fn() -> f64) -> Result<SolveReport, Refusal> {
    solve(experiment, clock)
}

const _: () = _ = experiment::predict;
implement!([] for Task<f64>);
implement!([Clone + Copy + Debug + Default + DeserializeOwned + Display + PartialEq + Send + Serialize + Sync]
    for Place);
implement!([Clone + Copy + Debug + Default + DeserializeOwned + Eq + Ord + PartialEq + PartialOrd + Send +
    Serialize + Sync] for Position);
implement!([Clone + Copy + Debug + Default + DeserializeOwned + Eq + PartialEq + Send + Sync] for View);
implement!([Clone + Copy + Debug + Default + DeserializeOwned + PartialEq + Send + Sync] for Camera);
implement!([Clone + Copy + Debug + Default + Eq + PartialEq + Send + Sync] for Flow, Layout, Scheme);
implement!([Clone + Copy + Debug + DeserializeOwned + Eq + PartialEq + Send + Serialize + Sync] for
    Bottleneck, Estimate);
implement!([Clone + Copy + Debug + DeserializeOwned + Eq + PartialEq + Send + Sync] for Command);
implement!([Clone + Copy + Debug + Eq + From<Operation> + PartialEq + Send + Serialize + Sync] for Action);
implement!([Clone + Copy + Debug + Eq + Ord + PartialEq + PartialOrd + Send + Sync] for Variable);
implement!([Clone + Copy + Debug + Eq + PartialEq + Send + Serialize + Sync] for Pen,
    experiment::live::Quantity, Agreement, Choice, Group, Outcome);
implement!([Clone + Copy + Debug + Eq + PartialEq + Send + Sync] for experiment::paper::Quantity);
implement!([Clone + Copy + Debug + PartialEq + Send + Serialize + Sync] for Reading, BestOmega, Peak,
    BestEllipse, Kind, Slider);
implement!([Clone + Copy + Debug + PartialEq + Send + Sync] for Row);
implement!([Clone + Copy + Debug + Send + Serialize + Sync] for Setting);
implement!([Clone + Debug + Default + Discretization + PartialEq + Send + Sync] for Experiment);
implement!([Clone + Debug + Default + Display + From<&'static Experiment> + Send + Sync] for Link);
implement!([Clone + Debug + Default + PartialEq + Send + Serialize + Sync] for Overlay);
implement!([Clone + Debug + Default + PartialEq + Send + Sync] for Guess, Problem);
implement!([Clone + Debug + Default + Send + Serialize + Sync] for Figure, Scale);
implement!([Clone + Debug + DeserializeOwned + PartialEq + Send + Serialize + Sync] for Diagnosis);
implement!([Clone + Debug + Display + Eq + Error + PartialEq + Send + Serialize + Sync] for Refusal);
implement!([Clone + Debug + Display + From<f64> + PartialEq + Send + Sync] for Formula);
implement!([Clone + Debug + Eq + PartialEq + Send + Serialize + Sync] for Caveat, Variation, Fix, Warning);
implement!([Clone + Debug + ExactSizeIterator + Iterator<Item = Combination> + Send + Sync] for Combinations);
implement!([Clone + Debug + PartialEq + Send + Serialize + Sync] for Frame, Picture, RunInfo, Raster,
    RunHistory, Weight, Recomputed, PaperCell, PaperLine, PaperTable, Cure, FactorMap, OmegaCurve, Prediction,
    CycleSpectrum, SymbolCurve, SymbolCurves, Resolved, Report, MeasureReport, SolveReport);
implement!([Clone + Debug + PartialEq + Send + Sync] for Stroke);
implement!([Clone + Debug + Send + Serialize + Sync] for Curve, Fact, Guide, Plot, Sheet, Matrices, Matrix,
    Operators, LevelOperators, Strategy, StencilTable, Combination, GridResult, RefinementReport, Summary);
implement!([Clone + Debug + Send + Sync] for Reference, Columns, Measurement, Run);
implement!([ExactSizeIterator + Iterator<Item = String> + Send + Sync] for MatrixMarket);
implement!([Send + Sync] for Live, Refinement);
