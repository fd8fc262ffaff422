//! The settings that say what the page shows. A new one needs a row here and nothing else.

use super::Group::Page;
use super::{Choice, Condition, Kind, Setting, word};
use crate::model::limits::{MAX_GRIDS, MAX_LESSON_STEPS, MAX_N_1D, MAX_N_3D, MAX_PACKED_LESSON};

const fn pin(key: &'static str, label: &'static str) -> Setting {
    Page.row(key, label, "").kind(Kind::Experiment).help("An experiment pinned for comparison.")
}

const FIGURES: &[Choice] = &[
    word("none", "The live run"),
    word("jacobi", "Jacobi's eigenvalues"),
    word("sweeps", "Sweeps needed per mode"),
    word("aliasing", "Aliasing"),
    word("coarsening", "One mode on three grids"),
    word("restriction", "Restricting a pair of modes"),
    word("prolongation", "Prolonging a mode"),
    word("damping", "Two-grid damping coefficients"),
    word("bases", "Range of P and null space of RA"),
    word("split", "The error in those two parts"),
    word("work", "Work and storage"),
    word("sizes", "Convergence as h falls"),
    word("accuracy", "Accuracy of full multigrid"),
    word("condition", "Error, residual and cond(A)"),
    word("energy", "The energy norm"),
    word("round-off", "The round-off floor"),
    word("residual-equation", "A nonlinear residual equation"),
    word("maps", "Factors over frequency"),
    word("omega", "Factor against ω"),
    word("symbols", "Fine and coarse symbols"),
    word("eigenvalues", "The spectrum that GMRES sees"),
    word("operators", "Stencils and matrices"),
    word("setup", "The algebraic set-up"),
];

pub(super) const SETTINGS: &[Setting] = &[
    Page.row("view", "Field", "error")
        .words(&[
            word("error", "Error"),
            word("residual", "Residual"),
            word("solution", "Solution"),
            word("spectrum", "Spectrum").when(&[Condition::Is("matrix", &[""])]),
        ])
        .help("The field in the picture."),
    Page.row("scale", "Colour scale", "follow")
        .words(&[word("follow", "Follows the field"), word("locked", "Locked")])
        .help("Whether the colour scale follows the field down."),
    Page.row("axis", "Plot against", "cycles")
        .words(&[word("cycles", "Cycles"), word("work", "Work"), word("time", "Time")])
        .help("The horizontal axis of the convergence plot."),
    Page.row("panel", "Panel", "none")
        .words(&[
            word("none", "None"),
            word("setup", "Algebraic set-up"),
            word("fourier", "Fourier analysis"),
            word("operators", "Operators"),
            word("studies", "Studies"),
            word("compare", "Compare"),
            word("paper", "Reproduce the paper"),
        ])
        .help("The panel that is open below the picture."),
    Page.row("speed", "Speed", "auto")
        .words(&[
            word("auto", "Automatic speed"),
            word("0.5", "A cycle in 2 seconds"),
            word("1", "1 cycle a second"),
            word("4", "4 cycles a second"),
            word("20", "20 cycles a second"),
            word("max", "Full speed"),
        ])
        .help("Cycles a second while playing. Automatic starts slowly and gathers pace."),
    Page.row("overlay", "Overlay", "on")
        .words(&[word("on", "On"), word("off", "Off")])
        .help("Whether the coefficient or the flow is drawn over the field, and dashed curves in a figure."),
    Page.row("at", "Paused at", "")
        .kind(Kind::Text { max: 20 })
        .help("Pauses after C cycles, or as C:S after S more steps."),
    Page.row("section", "Cross-section", "0")
        .kind(Kind::Flag)
        .help("Whether the field is plotted along the grid lines through the picked point."),
    Page.row("surface", "Surface", "0")
        .kind(Kind::Flag)
        .help("In 2D: whether the field is drawn as a surface."),
    Page.row("level", "Level", "1")
        .integer(0, MAX_GRIDS)
        .help("The grid that the Operators panel shows: 0 is the finest."),
    Page.row("shown-matrix", "Matrix", "operator")
        .words(&[word("operator", "A"), word("restriction", "R"), word("prolongation", "P")])
        .help("The matrix of that grid that the Operators panel shows."),
    Page.row("point-x", "Picked x", "0.5")
        .number(0.0, 1.0, None)
        .help("The x of the point picked on the field."),
    Page.row("point-y", "Picked y", "0.5").number(0.0, 1.0, None).help("The y of that point."),
    Page.row("point-z", "Picked z", "0.5")
        .number(0.0, 1.0, None)
        .help("Its z. The three slices of a box cross at this point."),
    Page.row("slice", "Slice", "box")
        .words(&[word("box", "Box"), word("xy", "xy"), word("xz", "xz"), word("yz", "yz")])
        .help("In 3D: the box with its three slices, or one of them seen flat."),
    Page.row("turn", "Turn", "30")
        .number(-180.0, 180.0, None)
        .help("The degrees by which the viewer has gone round the box or surface."),
    Page.row("tilt", "Tilt", "25")
        .number(-90.0, 90.0, None)
        .help("The degrees by which the viewer looks down on it."),
    Page.row("four-grids", "Four grids", "0")
        .kind(Kind::Flag)
        .help("Whether the Fourier panel also analyses four grids."),
    Page.row("map-slice", "Slice of the maps", "")
        .kind(Kind::Text { max: 40 })
        .help("In 3D: the slice that the Fourier maps open at, as AXIS,ANGLE. `z,0.5` fixes θz at π/2."),
    Page.row("symbol-part", "Part of the symbol", "real")
        .words(&[word("real", "Real"), word("imaginary", "Imaginary")])
        .help("The part of the fine and coarse symbols that is plotted."),
    Page.row("symbol-direction", "Direction of θ", "auto")
        .integer(0, 180)
        .words(&[word("auto", "Slowest mode")])
        .help("The symbols are plotted along a ray at this many degrees from the θx axis."),
    Page.row("symbol-elevation", "Elevation of θ", "auto")
        .number(-90.0, 90.0, None)
        .words(&[word("auto", "Slowest mode")])
        .help("In 3D: the degrees by which that ray rises towards θz."),
    Page.row("study", "Study", "refinement")
        .words(&[
            word("refinement", "Refinement"),
            word("combinations", "Combinations"),
            word("search", "Find me a method"),
            word("code", "Check your own code"),
            word("continuation", "Continuation"),
        ])
        .help("The study that the Studies panel shows."),
    Page.row("finest", "Finest n", "256")
        .integer(32, MAX_N_1D)
        .help("A refinement study doubles n from 32 up to this."),
    Page.row("finest-3d", "Finest n in 3D", "64")
        .integer(8, MAX_N_3D)
        .help("In 3D it doubles n from 8 up to this."),
    Page.row("vary", "Options to vary", "restrict:full,injection;prolong:linear,quadratic;cycle:V,FMG")
        .kind(Kind::Variations)
        .help("The options and values whose combinations a table runs."),
    Page.row("history", "Own residuals", "").kind(Kind::Text { max: 4000 }).help("The residual norms of your own code, with commas between them."),
    Page.row("after", "Fields after", "3")
        .integer(0, 100_000)
        .help("The cycles after which the pinned experiments' fields are shown."),
    Page.row("lesson", "Lesson", "").kind(Kind::Name).help("The lesson that is open."),
    Page.row("step", "Step", "1").integer(1, MAX_LESSON_STEPS).help("The step of that lesson."),
    Page.row("answer", "Answer", "0").kind(Kind::Flag).help("Whether that step's answer is revealed."),
    Page.row("example", "Example", "").kind(Kind::Name).help("The example whose caption is shown."),
    Page.row("figure", "Figure", "none").words(FIGURES).help("A figure in place of the field and the plot."),
    Page.row("mode", "Wavenumber k", "4").integer(1, 256).help("The mode sin kπx that a figure shows."),
    Page.row("setup-level", "Level", "0").integer(0, MAX_GRIDS).help("The level whose set-up is shown: 0 is the finest."),
    Page.row("setup-stage", "Stage", "points")
        .words(&[
            word("matrix", "Matrix"),
            word("error", "Smooth error"),
            word("strength", "Strength"),
            word("points", "Coarse points"),
            word("interpolation", "Interpolation"),
        ])
        .help("The stage of that level's set-up."),
    Page.row("setup-turn", "Turn", "all")
        .integer(0, 100_000_000)
        .words(&[word("all", "All")])
        .help("How many turns the choice of the coarse points has taken."),
    Page.row("setup-lens", "Lens", "")
        .kind(Kind::Text { max: 60 })
        .help("The part that is shown, as ZOOM,X,Y,Z with its middle in shares of the sides. A zoom of 1 shows all."),
    Page.row("present", "Presentation", "0").kind(Kind::Flag).help("Large type, for a projector."),
    Page.row("embed", "Embedding", "off")
        .words(&[
            word("off", "Whole page"),
            word("full", "Full controls"),
            word("minimal", "Minimal controls"),
        ])
        .help("The layout for an iframe."),
    Page.row("controls", "Controls shown", "all")
        .kind(Kind::Keys)
        .words(&[word("all", "All"), word("none", "None")])
        .help("The options that have a control."),
    pin("pin1", "First pin"),
    pin("pin2", "Second pin"),
    pin("pin3", "Third pin"),
    pin("pin4", "Fourth pin"),
    Page.row("title", "Title", "").kind(Kind::Text { max: 120 }).help("A heading for the experiment."),
    Page.row("note", "Note", "").kind(Kind::Text { max: 2000 }).help("A note from the link's author."),
    Page.row("lesson-text", "Own lesson", "")
        .kind(Kind::Text { max: MAX_PACKED_LESSON })
        .help("The text of the lesson `own`, compressed."),
];
