//! The public API at dd8f2c5a81cd0d485a8089803c0f2e69a6c8f9b3. `cargo xtask listing` wrote this file.

const _: () = {
    use multigrid::Algebraic as _;
    fn shape(value: &multigrid::Algebraic) { match value { multigrid::Algebraic { strength: f0, has_second_pass: f1, interpolation: f2, is_smoothed: f3, .. } => { let found = (f0, f1, f2, f3, ); let _: (&std::option::Option<f64>, &bool, &multigrid::Interpolation, &bool, ) = found; } } }
    { fn implements(value: &'static multigrid::Algebraic) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::default::Default) { value } }
};

const _: () = {
    use multigrid::AlgebraicSetup as _;
    fn shape(value: &multigrid::AlgebraicSetup) { match value { multigrid::AlgebraicSetup { .. } => { let found = (); let _: () = found; } } }
    fn call_new(a0: multigrid::Space, a1: multigrid::Csr, a2: &multigrid::Recipe) -> std::result::Result<multigrid::AlgebraicSetup, multigrid::SetupError> { <multigrid::AlgebraicSetup>::new(a0, a1, a2) }
    fn call_on(a0: multigrid::Lattice, a1: &(dyn multigrid::Equation), a2: &multigrid::Recipe) -> std::result::Result<multigrid::AlgebraicSetup, multigrid::SetupError> { <multigrid::AlgebraicSetup>::on(a0, a1, a2) }
    fn call_levels<'own>(a0: &'own multigrid::AlgebraicSetup) -> &'own [multigrid::Matrices] { <multigrid::AlgebraicSetup>::levels(a0) }
    fn call_coarsen<'own>(a0: &'own mut multigrid::AlgebraicSetup) -> std::result::Result<bool, multigrid::SetupError> { <multigrid::AlgebraicSetup>::coarsen(a0) }
    fn call_finish(a0: multigrid::AlgebraicSetup) -> std::result::Result<multigrid::Solver, multigrid::SetupError> { <multigrid::AlgebraicSetup>::finish(a0) }
    { fn implements(value: &'static multigrid::AlgebraicSetup) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug) { value } }
};

const _: () = {
    use multigrid::Averaging as _;
    fn shape(value: &multigrid::Averaging) { match value { multigrid::Averaging::Auto {  } => { let found = (); let _: () = found; } multigrid::Averaging::On {  } => { let found = (); let _: () = found; } multigrid::Averaging::Off {  } => { let found = (); let _: () = found; } } }
    { fn implements(value: &'static multigrid::Averaging) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use multigrid::Axis as _;
    fn shape(value: &multigrid::Axis) { match value { multigrid::Axis { cells: f0, low: f1, high: f2,  } => { let found = (f0, f1, f2, ); let _: (&usize, &multigrid::Side, &multigrid::Side, ) = found; } } }
    fn call_is_periodic(a0: multigrid::Axis) -> bool { <multigrid::Axis>::is_periodic(a0) }
    fn call_points(a0: multigrid::Axis) -> std::ops::Range<usize> { <multigrid::Axis>::points(a0) }
    fn call_unknowns(a0: multigrid::Axis) -> std::ops::Range<usize> { <multigrid::Axis>::unknowns(a0) }
    fn call_coordinate(a0: multigrid::Axis, a1: usize) -> f64 { <multigrid::Axis>::coordinate(a0, a1) }
    fn call_neighbour(a0: multigrid::Axis, a1: usize, a2: i32) -> std::option::Option<usize> { <multigrid::Axis>::neighbour(a0, a1, a2) }
    fn call_weight(a0: multigrid::Axis, a1: usize) -> f64 { <multigrid::Axis>::weight(a0, a1) }
    fn call_reflect(a0: multigrid::Axis, a1: i32, a2: f64, a3: &mut (dyn std::ops::FnMut(i32, f64))) { <multigrid::Axis>::reflect(a0, a1, a2, a3) }
    { fn implements(value: &'static multigrid::Line) -> &'static (impl ?Sized + std::convert::From<multigrid::Axis>) { value } }
    { fn implements(value: &'static multigrid::Axis) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use multigrid::Block as _;
    fn shape(value: &multigrid::Block) { match value { multigrid::Block::Point {  } => { let found = (); let _: () = found; } multigrid::Block::LineX {  } => { let found = (); let _: () = found; } multigrid::Block::LineY {  } => { let found = (); let _: () = found; } } }
    { fn implements(value: &'static multigrid::Block) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use multigrid::Boundaries as _;
    fn shape(value: &multigrid::Boundaries) { match value { multigrid::Boundaries { west: f0, east: f1, south: f2, north: f3,  } => { let found = (f0, f1, f2, f3, ); let _: (&multigrid::Side, &multigrid::Side, &multigrid::Side, &multigrid::Side, ) = found; } } }
    const fn call_all(a0: multigrid::Side) -> multigrid::Boundaries { <multigrid::Boundaries>::all(a0) }
    { fn implements(value: &'static multigrid::Boundaries) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use multigrid::CellRows as _;
    fn alias<'a>(value: multigrid::CellRows<'a>) -> std::boxed::Box<(dyn std::ops::FnMut((usize,usize,), &mut [f64]) + 'a)> { value }
};

const _: () = {
    use multigrid::Centring as _;
    fn shape(value: &multigrid::Centring) { match value { multigrid::Centring::Vertex {  } => { let found = (); let _: () = found; } multigrid::Centring::Cell {  } => { let found = (); let _: () = found; } } }
    { fn implements(value: &'static multigrid::Centring) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use multigrid::Coarsen as _;
    fn shape(value: &multigrid::Coarsen) { match value { multigrid::Coarsen::Axes { 0: f0,  } => { let found = (f0, ); let _: (&std::vec::Vec<[bool; 3]>, ) = found; } multigrid::Coarsen::Auto {  } => { let found = (); let _: () = found; } multigrid::Coarsen::RedBlack {  } => { let found = (); let _: () = found; } multigrid::Coarsen::Classical {  } => { let found = (); let _: () = found; } multigrid::Coarsen::Aggregation {  } => { let found = (); let _: () = found; } _ => {} } }
    fn call_is_algebraic<'own>(a0: &'own multigrid::Coarsen) -> bool { <multigrid::Coarsen>::is_algebraic(a0) }
    fn call_lattices<'own>(a0: &'own multigrid::Coarsen, a1: multigrid::Lattice, a2: &(dyn multigrid::Equation)) -> std::vec::Vec<multigrid::Lattice> { <multigrid::Coarsen>::lattices(a0, a1, a2) }
    { fn implements(value: &'static multigrid::Coarsen) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::default::Default) { value } }
};

const _: () = {
    use multigrid::Coarsening as _;
    fn shape(value: &multigrid::Coarsening) { match value { multigrid::Coarsening::Rediscretize {  } => { let found = (); let _: () = found; } multigrid::Coarsening::Galerkin { 0: f0,  } => { let found = (f0, ); let _: (&multigrid::Galerkin, ) = found; } multigrid::Coarsening::Fca { 0: f0,  } => { let found = (f0, ); let _: (&multigrid::Fca, ) = found; } } }
    { fn implements(value: &'static multigrid::Coarsening) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq) { value } }
};

const _: () = {
    use multigrid::Colour as _;
    fn shape(value: &multigrid::Colour) { match value { multigrid::Colour { .. } => { let found = (); let _: () = found; } } }
    fn call_new(a0: (impl std::ops::Fn([usize; 3]) -> bool)) -> multigrid::Colour { <multigrid::Colour>::new(a0) }
    fn call_contains(a0: multigrid::Colour, a1: [usize; 3]) -> bool { <multigrid::Colour>::contains(a0, a1) }
    fn call_is_closed_under(a0: multigrid::Colour, a1: multigrid::Shift) -> bool { <multigrid::Colour>::is_closed_under(a0, a1) }
    { fn implements(value: &'static multigrid::Colour) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use multigrid::Csr as _;
    fn shape(value: &multigrid::Csr) { match value { multigrid::Csr { .. } => { let found = (); let _: () = found; } } }
    fn call_from_rows(a0: usize, a1: usize, a2: (impl std::ops::FnMut(usize, &mut std::vec::Vec<(usize,f64,)>))) -> multigrid::Csr { <multigrid::Csr>::from_rows(a0, a1, a2) }
    fn call_from_entries(a0: usize, a1: usize, a2: &[(usize,usize,f64,)]) -> multigrid::Csr { <multigrid::Csr>::from_entries(a0, a1, a2) }
    fn call_transposed<'own>(a0: &'own multigrid::Csr) -> multigrid::Csr { <multigrid::Csr>::transposed(a0) }
    fn call_rows<'own>(a0: &'own multigrid::Csr) -> usize { <multigrid::Csr>::rows(a0) }
    fn call_width<'own>(a0: &'own multigrid::Csr) -> usize { <multigrid::Csr>::width(a0) }
    fn call_nonzeros<'own>(a0: &'own multigrid::Csr) -> usize { <multigrid::Csr>::nonzeros(a0) }
    fn call_row<'own>(a0: &'own multigrid::Csr, a1: usize) -> (impl std::iter::DoubleEndedIterator<Item = (usize,f64,)> + std::iter::ExactSizeIterator + std::clone::Clone + 'own) { <multigrid::Csr>::row(a0, a1) }
    fn call_column<'own>(a0: &'own multigrid::Csr, a1: usize) -> (impl std::iter::Iterator<Item = (usize,f64,)> + 'own) { <multigrid::Csr>::column(a0, a1) }
    fn call_entries<'own>(a0: &'own multigrid::Csr) -> (impl std::iter::Iterator<Item = (usize,usize,f64,)> + std::clone::Clone + 'own) { <multigrid::Csr>::entries(a0) }
    fn call_get<'own>(a0: &'own multigrid::Csr, a1: usize, a2: usize) -> f64 { <multigrid::Csr>::get(a0, a1, a2) }
    fn call_diagonal<'own>(a0: &'own multigrid::Csr) -> std::vec::Vec<f64> { <multigrid::Csr>::diagonal(a0) }
    fn call_dot<'own>(a0: &'own multigrid::Csr, a1: usize, a2: &[f64]) -> f64 { <multigrid::Csr>::dot(a0, a1, a2) }
    fn call_apply<'own>(a0: &'own multigrid::Csr, a1: &[f64], a2: &mut [f64]) { <multigrid::Csr>::apply(a0, a1, a2) }
    fn call_residual<'own>(a0: &'own multigrid::Csr, a1: &[f64], a2: &[f64], a3: &mut [f64]) { <multigrid::Csr>::residual(a0, a1, a2, a3) }
    fn call_scaled(a0: multigrid::Csr, a1: f64) -> multigrid::Csr { <multigrid::Csr>::scaled(a0, a1) }
    fn call_is_finite<'own>(a0: &'own multigrid::Csr) -> bool { <multigrid::Csr>::is_finite(a0) }
    fn call_times<'own>(a0: &'own multigrid::Csr, a1: &multigrid::Csr) -> multigrid::Csr { <multigrid::Csr>::times(a0, a1) }
    { fn implements(value: &'static multigrid::Csr) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq) { value } }
};

const _: () = {
    use multigrid::CutGrid as _;
    fn shape(value: &multigrid::CutGrid) { match value { multigrid::CutGrid { .. } => { let found = (); let _: () = found; } } }
    fn call_new(a0: multigrid::Space, a1: multigrid::Csr, a2: std::vec::Vec<f64>) -> multigrid::CutGrid { <multigrid::CutGrid>::new(a0, a1, a2) }
    { fn implements(value: &'static multigrid::CutGrid) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug) { value } }
};

const _: () = {
    use multigrid::Cycle as _;
    fn shape(value: &multigrid::Cycle) { match value { multigrid::Cycle::V {  } => { let found = (); let _: () = found; } multigrid::Cycle::W {  } => { let found = (); let _: () = found; } multigrid::Cycle::F {  } => { let found = (); let _: () = found; } multigrid::Cycle::None {  } => { let found = (); let _: () = found; } } }
    const fn call_coarse_cycles(a0: multigrid::Cycle) -> &'static [multigrid::Cycle] { <multigrid::Cycle>::coarse_cycles(a0) }
    { fn implements(value: &'static multigrid::Cycle) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use multigrid::Dimension as _;
    fn shape(value: &multigrid::Dimension) { match value { multigrid::Dimension::One {  } => { let found = (); let _: () = found; } multigrid::Dimension::Two {  } => { let found = (); let _: () = found; } multigrid::Dimension::Three {  } => { let found = (); let _: () = found; } _ => {} } }
    const fn call_count(a0: multigrid::Dimension) -> usize { <multigrid::Dimension>::count(a0) }
    { fn implements(value: &'static multigrid::Dimension) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use multigrid::Direct as _;
    fn shape(value: &multigrid::Direct) { match value { multigrid::Direct { .. } => { let found = (); let _: () = found; } } }
    fn call_new(a0: &multigrid::StencilField) -> std::result::Result<multigrid::Direct, multigrid::SetupError> { <multigrid::Direct>::new(a0) }
    fn call_solve<'own>(a0: &'own mut multigrid::Direct, a1: &multigrid::Field, a2: &mut multigrid::Field) { <multigrid::Direct>::solve(a0, a1, a2) }
    { fn implements(value: &'static multigrid::Direct) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug) { value } }
};

const _: () = {
    use multigrid::Discretization as _;
    #[derive(Clone, Debug)] struct Own;
    impl multigrid::Discretization for Own {
        fn stencils(self: &Self, _: multigrid::Grid) -> multigrid::StencilField { unimplemented!() }
    }
    fn call_stencils<'own>(a0: &'own Own, a1: multigrid::Grid) -> multigrid::StencilField { <Own as multigrid::Discretization>::stencils(a0, a1) }
    fn call_is_varying_diffusion<'own>(a0: &'own Own) -> bool { <Own as multigrid::Discretization>::is_varying_diffusion(a0) }
    const _: &dyn multigrid::Discretization = &Own;
    { fn implements<F: std::ops::Fn(multigrid::Grid) -> multigrid::Stencil>(value: &'static F) -> &'static (impl ?Sized + multigrid::Discretization) { value } }
};

const _: () = {
    use multigrid::Equation as _;
    #[derive(Clone, Debug)] struct Own;
    impl multigrid::Equation for Own {
        fn discretize(self: &Self, _: &multigrid::Lattice) -> multigrid::Stencils<'_> { unimplemented!() }
    }
    fn call_discretize<'own>(a0: &'own Own, a1: &multigrid::Lattice) -> multigrid::Stencils<'own> { <Own as multigrid::Equation>::discretize(a0, a1) }
    fn call_frozen<'own>(a0: &'own Own, a1: &multigrid::Lattice, a2: multigrid::Point) -> multigrid::Weights { <Own as multigrid::Equation>::frozen(a0, a1, a2) }
    fn call_discretize_plane<'own>(a0: &'own Own, a1: &multigrid::Lattice) -> std::option::Option<multigrid::StencilField> { <Own as multigrid::Equation>::discretize_plane(a0, a1) }
    fn call_cell_coefficients<'own>(a0: &'own Own, a1: &multigrid::Lattice) -> std::option::Option<multigrid::CellRows<'own>> { <Own as multigrid::Equation>::cell_coefficients(a0, a1) }
    fn call_is_self_adjoint_diffusion<'own>(a0: &'own Own) -> bool { <Own as multigrid::Equation>::is_self_adjoint_diffusion(a0) }
    const _: &dyn multigrid::Equation = &Own;
    { fn implements<F: std::ops::Fn(&multigrid::Lattice) -> multigrid::Weights>(value: &'static F) -> &'static (impl ?Sized + multigrid::Equation) { value } }
};

const _: () = {
    use multigrid::Fca as _;
    fn shape(value: &multigrid::Fca) { match value { multigrid::Fca { pattern: f0, window: f1, averaging: f2,  } => { let found = (f0, f1, f2, ); let _: (&multigrid::Pattern, &std::option::Option<f64>, &multigrid::Averaging, ) = found; } } }
    { fn implements(value: &'static multigrid::Fca) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq) { value } }
};

const _: () = {
    use multigrid::Field as _;
    fn shape<T: >(value: &multigrid::Field<T>) { match value { multigrid::Field { .. } => { let found = (); let _: () = found; } } }
    fn call_new(a0: multigrid::Grid) -> multigrid::Field { <multigrid::Field>::new(a0) }
    fn call_from_fn(a0: multigrid::Grid, a1: (impl std::ops::FnMut(f64, f64) -> f64)) -> multigrid::Field { <multigrid::Field>::from_fn(a0, a1) }
    fn call_copy_from<'own>(a0: &'own mut multigrid::Field, a1: &multigrid::Field) { <multigrid::Field>::copy_from(a0, a1) }
    fn call_scale<'own>(a0: &'own mut multigrid::Field, a1: f64) { <multigrid::Field>::scale(a0, a1) }
    fn call_add_scaled<'own>(a0: &'own mut multigrid::Field, a1: f64, a2: &multigrid::Field) { <multigrid::Field>::add_scaled(a0, a1, a2) }
    fn call_shift<'own>(a0: &'own mut multigrid::Field, a1: f64) { <multigrid::Field>::shift(a0, a1) }
    fn call_dot<'own>(a0: &'own multigrid::Field, a1: &multigrid::Field) -> f64 { <multigrid::Field>::dot(a0, a1) }
    fn call_trapezoidal_dot<'own>(a0: &'own multigrid::Field, a1: &multigrid::Field) -> f64 { <multigrid::Field>::trapezoidal_dot(a0, a1) }
    fn call_mean<'own>(a0: &'own multigrid::Field) -> f64 { <multigrid::Field>::mean(a0) }
    fn call_norm<'own>(a0: &'own multigrid::Field) -> f64 { <multigrid::Field>::norm(a0) }
    fn call_distance<'own>(a0: &'own multigrid::Field, a1: &multigrid::Field) -> f64 { <multigrid::Field>::distance(a0, a1) }
    fn call_max_norm<'own>(a0: &'own multigrid::Field) -> f64 { <multigrid::Field>::max_norm(a0) }
    fn call_space<'own>(a0: &'own multigrid::Field) -> multigrid::Space { <multigrid::Field>::space(a0) }
    { fn implements<T: >(value: &'static multigrid::Field<T>) -> &'static (impl ?Sized + std::marker::Send) where T: std::marker::Send { value } }
    { fn implements<T: >(value: &'static multigrid::Field<T>) -> &'static (impl ?Sized + std::marker::Sync) where T: std::marker::Sync { value } }
    { fn implements<T: >(value: &'static multigrid::Field<T>) -> &'static (impl ?Sized + std::marker::Unpin) where T: std::marker::Unpin { value } }
    { fn implements<T: >(value: &'static multigrid::Field<T>) -> &'static (impl ?Sized + std::panic::UnwindSafe) where T: std::panic::UnwindSafe { value } }
    { fn implements<T: >(value: &'static multigrid::Field<T>) -> &'static (impl ?Sized + std::panic::RefUnwindSafe) where T: std::panic::RefUnwindSafe { value } }
    { fn implements<T: std::clone::Clone>(value: &'static multigrid::Field<T>) -> &'static (impl ?Sized + std::clone::Clone) { value } }
    { fn implements<T: std::fmt::Debug>(value: &'static multigrid::Field<T>) -> &'static (impl ?Sized + std::fmt::Debug) { value } }
    { fn implements<T: std::cmp::PartialEq>(value: &'static multigrid::Field<T>) -> &'static (impl ?Sized + std::cmp::PartialEq) { value } }
};

const _: () = {
    use multigrid::Floating as _;
    fn shape(value: &multigrid::Floating) { match value { multigrid::Floating { .. } => { let found = (); let _: () = found; } } }
    fn call_of(a0: &multigrid::Space, a1: &multigrid::Csr) -> multigrid::Floating { <multigrid::Floating>::of(a0, a1) }
    fn call_count<'own>(a0: &'own multigrid::Floating) -> usize { <multigrid::Floating>::count(a0) }
    fn call_part<'own>(a0: &'own multigrid::Floating, a1: usize) -> std::option::Option<usize> { <multigrid::Floating>::part(a0, a1) }
    fn call_remove_means<'own>(a0: &'own multigrid::Floating, a1: &mut [f64]) { <multigrid::Floating>::remove_means(a0, a1) }
    { fn implements(value: &'static multigrid::Floating) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use multigrid::Galerkin as _;
    fn shape(value: &multigrid::Galerkin) { match value { multigrid::Galerkin { alpha: f0, restriction: f1, prolongation: f2,  } => { let found = (f0, f1, f2, ); let _: (&f64, &std::option::Option<multigrid::Restriction>, &std::option::Option<multigrid::Prolongation>, ) = found; } } }
    { fn implements(value: &'static multigrid::Galerkin) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::default::Default) { value } }
};

const _: () = {
    use multigrid::Graph as _;
    fn shape(value: &multigrid::Graph) { match value { multigrid::Graph { .. } => { let found = (); let _: () = found; } } }
    fn call_points<'own>(a0: &'own multigrid::Graph) -> usize { <multigrid::Graph>::points(a0) }
    fn call_edges<'own>(a0: &'own multigrid::Graph) -> usize { <multigrid::Graph>::edges(a0) }
    fn call_of<'own>(a0: &'own multigrid::Graph, a1: usize) -> (impl std::iter::ExactSizeIterator<Item = usize> + std::clone::Clone + 'own) { <multigrid::Graph>::of(a0, a1) }
    fn call_transposed<'own>(a0: &'own multigrid::Graph) -> multigrid::Graph { <multigrid::Graph>::transposed(a0) }
    { fn implements(value: &'static multigrid::Graph) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use multigrid::Grid as _;
    fn shape(value: &multigrid::Grid) { match value { multigrid::Grid { x: f0, y: f1, .. } => { let found = (f0, f1, ); let _: (&multigrid::Axis, &multigrid::Axis, ) = found; } } }
    fn call_new(a0: multigrid::Dimension, a1: usize, a2: multigrid::Boundaries) -> multigrid::Grid { <multigrid::Grid>::new(a0, a1, a2) }
    fn call_dimension(a0: multigrid::Grid) -> multigrid::Dimension { <multigrid::Grid>::dimension(a0) }
    fn call_n(a0: multigrid::Grid) -> usize { <multigrid::Grid>::n(a0) }
    fn call_h(a0: multigrid::Grid) -> f64 { <multigrid::Grid>::h(a0) }
    fn call_position(a0: multigrid::Grid, a1: usize, a2: usize) -> (f64,f64,) { <multigrid::Grid>::position(a0, a1, a2) }
    fn call_unknown_count(a0: multigrid::Grid) -> usize { <multigrid::Grid>::unknown_count(a0) }
    fn call_unknowns(a0: multigrid::Grid) -> (impl std::iter::DoubleEndedIterator<Item = (usize,usize,)>) { <multigrid::Grid>::unknowns(a0) }
    fn call_is_unknown(a0: multigrid::Grid, a1: usize, a2: usize) -> bool { <multigrid::Grid>::is_unknown(a0, a1, a2) }
    fn call_dirichlet_points(a0: multigrid::Grid) -> (impl std::iter::Iterator<Item = (usize,usize,)>) { <multigrid::Grid>::dirichlet_points(a0) }
    fn call_neighbour(a0: multigrid::Grid, a1: usize, a2: usize, a3: multigrid::Offset) -> std::option::Option<(usize,usize,)> { <multigrid::Grid>::neighbour(a0, a1, a2, a3) }
    fn call_weight(a0: multigrid::Grid, a1: usize, a2: usize) -> f64 { <multigrid::Grid>::weight(a0, a1, a2) }
    fn call_cell_size(a0: multigrid::Grid) -> f64 { <multigrid::Grid>::cell_size(a0) }
    fn call_has_dirichlet_side(a0: multigrid::Grid) -> bool { <multigrid::Grid>::has_dirichlet_side(a0) }
    fn call_coarsened(a0: multigrid::Grid) -> multigrid::Grid { <multigrid::Grid>::coarsened(a0) }
    fn call_transposed(a0: multigrid::Grid) -> multigrid::Grid { <multigrid::Grid>::transposed(a0) }
    fn call_depth(a0: multigrid::Grid) -> usize { <multigrid::Grid>::depth(a0) }
    fn call_near_sides(a0: multigrid::Grid, a1: usize) -> (impl std::iter::Iterator<Item = (usize,usize,)>) { <multigrid::Grid>::near_sides(a0, a1) }
    { fn implements(value: &'static multigrid::Lattice) -> &'static (impl ?Sized + std::convert::From<multigrid::Grid>) { value } }
    { fn implements(value: &'static multigrid::Grid) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use multigrid::Hierarchy as _;
    #[derive(Clone, Debug)] struct Own;
    impl multigrid::Hierarchy for Own {
        fn depth(self: &Self) -> usize { unimplemented!() }
        fn space(self: &Self, _: usize) -> &multigrid::Space { unimplemented!() }
        fn is_singular(self: &Self) -> bool { unimplemented!() }
        fn u(self: &Self, _: usize) -> &[f64] { unimplemented!() }
        fn f(self: &Self, _: usize) -> &[f64] { unimplemented!() }
        fn r(self: &Self, _: usize) -> std::option::Option<&[f64]> { unimplemented!() }
        fn data_mut(self: &mut Self, _: usize) -> [&mut [f64]; 2] { unimplemented!() }
        fn execute(self: &mut Self, _: multigrid::Step) { unimplemented!() }
        fn apply(self: &Self, _: usize, _: &[f64], _: &mut [f64]) { unimplemented!() }
        fn residual_into(self: &Self, _: usize, _: &mut [f64]) { unimplemented!() }
        fn residual_norm(self: &mut Self) -> f64 { unimplemented!() }
        fn entries(self: &Self, _: usize, _: multigrid::Map, _: usize) -> std::vec::Vec<(usize,f64,)> { unimplemented!() }
        fn duplicate(self: &Self) -> std::boxed::Box<(dyn multigrid::Hierarchy)> { unimplemented!() }
    }
    fn call_depth<'own>(a0: &'own Own) -> usize { <Own as multigrid::Hierarchy>::depth(a0) }
    fn call_space<'own>(a0: &'own Own, a1: usize) -> &'own multigrid::Space { <Own as multigrid::Hierarchy>::space(a0, a1) }
    fn call_is_singular<'own>(a0: &'own Own) -> bool { <Own as multigrid::Hierarchy>::is_singular(a0) }
    fn call_precision<'own>(a0: &'own Own) -> multigrid::Precision { <Own as multigrid::Hierarchy>::precision(a0) }
    fn call_remove_constants<'own>(a0: &'own Own, a1: &mut [f64]) { <Own as multigrid::Hierarchy>::remove_constants(a0, a1) }
    fn call_remove_constants_from_u<'own>(a0: &'own mut Own) { <Own as multigrid::Hierarchy>::remove_constants_from_u(a0) }
    fn call_sweep_work<'own>(a0: &'own Own, a1: usize) -> f64 { <Own as multigrid::Hierarchy>::sweep_work(a0, a1) }
    fn call_u<'own>(a0: &'own Own, a1: usize) -> &'own [f64] { <Own as multigrid::Hierarchy>::u(a0, a1) }
    fn call_f<'own>(a0: &'own Own, a1: usize) -> &'own [f64] { <Own as multigrid::Hierarchy>::f(a0, a1) }
    fn call_r<'own>(a0: &'own Own, a1: usize) -> std::option::Option<&'own [f64]> { <Own as multigrid::Hierarchy>::r(a0, a1) }
    fn call_data_mut<'own>(a0: &'own mut Own, a1: usize) -> [&'own mut [f64]; 2] { <Own as multigrid::Hierarchy>::data_mut(a0, a1) }
    fn call_vectors_mut<'own>(a0: &'own mut Own, a1: usize) -> [&'own mut [f64]; 3] { <Own as multigrid::Hierarchy>::vectors_mut(a0, a1) }
    fn call_execute<'own>(a0: &'own mut Own, a1: multigrid::Step) { <Own as multigrid::Hierarchy>::execute(a0, a1) }
    fn call_reveal<'own>(a0: &'own mut Own) { <Own as multigrid::Hierarchy>::reveal(a0) }
    fn call_prepare<'own>(a0: &'own mut Own, a1: &[multigrid::Step], a2: bool) { <Own as multigrid::Hierarchy>::prepare(a0, a1, a2) }
    fn call_run<'own>(a0: &'own mut Own, a1: &[multigrid::Step], a2: bool) -> std::option::Option<f64> { <Own as multigrid::Hierarchy>::run(a0, a1, a2) }
    fn call_apply<'own>(a0: &'own Own, a1: usize, a2: &[f64], a3: &mut [f64]) { <Own as multigrid::Hierarchy>::apply(a0, a1, a2, a3) }
    fn call_residual_into<'own>(a0: &'own Own, a1: usize, a2: &mut [f64]) { <Own as multigrid::Hierarchy>::residual_into(a0, a1, a2) }
    fn call_residual_norm<'own>(a0: &'own mut Own) -> f64 { <Own as multigrid::Hierarchy>::residual_norm(a0) }
    fn call_entries<'own>(a0: &'own Own, a1: usize, a2: multigrid::Map, a3: usize) -> std::vec::Vec<(usize,f64,)> { <Own as multigrid::Hierarchy>::entries(a0, a1, a2, a3) }
    fn call_stencil<'own>(a0: &'own Own, a1: usize, a2: multigrid::Map, a3: usize) -> std::option::Option<multigrid::Weights> { <Own as multigrid::Hierarchy>::stencil(a0, a1, a2, a3) }
    fn call_nonzeros<'own>(a0: &'own Own, a1: usize) -> usize { <Own as multigrid::Hierarchy>::nonzeros(a0, a1) }
    fn call_duplicate<'own>(a0: &'own Own) -> std::boxed::Box<(dyn multigrid::Hierarchy)> { <Own as multigrid::Hierarchy>::duplicate(a0) }
    const _: &dyn multigrid::Hierarchy = &Own;
};

const _: () = {
    use multigrid::InfiniteLevel as _;
    fn shape(value: &multigrid::InfiniteLevel) { match value { multigrid::InfiniteLevel { operator: f0, restriction: f1, prolongation: f2, strides: f3, .. } => { let found = (f0, f1, f2, f3, ); let _: (&multigrid::Weights, &multigrid::Weights, &multigrid::Weights, &[usize; 3], ) = found; } } }
    { fn implements(value: &'static multigrid::InfiniteLevel) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq) { value } }
};

const _: () = {
    use multigrid::Interpolation as _;
    fn shape(value: &multigrid::Interpolation) { match value { multigrid::Interpolation::Classical {  } => { let found = (); let _: () = found; } multigrid::Interpolation::Direct {  } => { let found = (); let _: () = found; } _ => {} } }
    { fn implements(value: &'static multigrid::Interpolation) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use multigrid::Jacobian as _;
    fn shape<'a>(value: &multigrid::Jacobian<'a>) { match value { multigrid::Jacobian { .. } => { let found = (); let _: () = found; } } }
    fn call_new<'a>(a0: &'a (dyn multigrid::Nonlinear), a1: &'a multigrid::Space, a2: &'a [f64]) -> multigrid::Jacobian<'a> { <multigrid::Jacobian<'a>>::new(a0, a1, a2) }
    fn call_stencils<'a>(a0: multigrid::Jacobian<'a>, a1: &multigrid::Lattice) -> multigrid::Stencils<'a> { <multigrid::Jacobian<'a>>::stencils(a0, a1) }
    { fn implements<'a>(value: &'static multigrid::Jacobian<'a>) -> &'static (impl ?Sized + std::marker::Send) { value } }
    { fn implements<'a>(value: &'static multigrid::Jacobian<'a>) -> &'static (impl ?Sized + std::marker::Sync) { value } }
    { fn implements<'a>(value: &'static multigrid::Jacobian<'a>) -> &'static (impl ?Sized + std::marker::Unpin) { value } }
    { fn implements<'a>(value: &'static multigrid::Jacobian<'a>) -> &'static (impl ?Sized + std::panic::UnwindSafe) { value } }
    { fn implements<'a>(value: &'static multigrid::Jacobian<'a>) -> &'static (impl ?Sized + std::panic::RefUnwindSafe) { value } }
    { fn implements<'a>(value: &'static multigrid::Jacobian<'a>) -> &'static (impl ?Sized + std::clone::Clone) { value } }
    { fn implements<'a>(value: &'static multigrid::Jacobian<'a>) -> &'static (impl ?Sized + std::marker::Copy) { value } }
    { fn implements(value: &'static multigrid::Jacobian<'_>) -> &'static (impl ?Sized + multigrid::Equation) { value } }
};

const _: () = {
    use multigrid::Kind as _;
    fn shape(value: &multigrid::Kind) { match value { multigrid::Kind::Plane {  } => { let found = (); let _: () = found; } multigrid::Kind::Volume {  } => { let found = (); let _: () = found; } multigrid::Kind::Sparse {  } => { let found = (); let _: () = found; } } }
    fn call_of(a0: &[multigrid::Lattice], a1: &multigrid::Recipe) -> multigrid::Kind { <multigrid::Kind>::of(a0, a1) }
    fn call_of_equation(a0: &[multigrid::Lattice], a1: &(dyn multigrid::Equation), a2: &multigrid::Recipe) -> multigrid::Kind { <multigrid::Kind>::of_equation(a0, a1, a2) }
    { fn implements(value: &'static multigrid::Kind) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use multigrid::Krylov as _;
    fn shape(value: &multigrid::Krylov) { match value { multigrid::Krylov::None {  } => { let found = (); let _: () = found; } multigrid::Krylov::Gmres {  } => { let found = (); let _: () = found; } multigrid::Krylov::GmresCoarse {  } => { let found = (); let _: () = found; } multigrid::Krylov::Cg {  } => { let found = (); let _: () = found; } multigrid::Krylov::CgStandard {  } => { let found = (); let _: () = found; } _ => {} } }
    const fn call_is_conjugate_gradients(a0: multigrid::Krylov) -> bool { <multigrid::Krylov>::is_conjugate_gradients(a0) }
    { fn implements(value: &'static multigrid::Krylov) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use multigrid::Lattice as _;
    fn shape(value: &multigrid::Lattice) { match value { multigrid::Lattice { lines: f0, is_turned: f1, .. } => { let found = (f0, f1, ); let _: (&[multigrid::Line; 3], &bool, ) = found; } } }
    fn call_new(a0: &[multigrid::Line]) -> multigrid::Lattice { <multigrid::Lattice>::new(a0) }
    fn call_dimension<'own>(a0: &'own multigrid::Lattice) -> multigrid::Dimension { <multigrid::Lattice>::dimension(a0) }
    fn call_axes<'own>(a0: &'own multigrid::Lattice) -> std::ops::Range<usize> { <multigrid::Lattice>::axes(a0) }
    fn call_cells<'own>(a0: &'own multigrid::Lattice) -> [usize; 3] { <multigrid::Lattice>::cells(a0) }
    fn call_h<'own>(a0: &'own multigrid::Lattice) -> [f64; 3] { <multigrid::Lattice>::h(a0) }
    fn call_centring<'own>(a0: &'own multigrid::Lattice) -> multigrid::Centring { <multigrid::Lattice>::centring(a0) }
    fn call_with_cells<'own>(a0: &'own multigrid::Lattice, a1: [usize; 3]) -> multigrid::Lattice { <multigrid::Lattice>::with_cells(a0, a1) }
    fn call_basis<'own>(a0: &'own multigrid::Lattice) -> &'static [multigrid::Shift] { <multigrid::Lattice>::basis(a0) }
    fn call_grid<'own>(a0: &'own multigrid::Lattice) -> std::option::Option<multigrid::Grid> { <multigrid::Lattice>::grid(a0) }
    fn call_n<'own>(a0: &'own multigrid::Lattice) -> usize { <multigrid::Lattice>::n(a0) }
    fn call_cell_count<'own>(a0: &'own multigrid::Lattice) -> f64 { <multigrid::Lattice>::cell_count(a0) }
    fn call_cell_size<'own>(a0: &'own multigrid::Lattice) -> f64 { <multigrid::Lattice>::cell_size(a0) }
    fn call_volume<'own>(a0: &'own multigrid::Lattice) -> f64 { <multigrid::Lattice>::volume(a0) }
    fn call_position<'own>(a0: &'own multigrid::Lattice, a1: multigrid::Point) -> [f64; 3] { <multigrid::Lattice>::position(a0, a1) }
    fn call_weight<'own>(a0: &'own multigrid::Lattice, a1: multigrid::Point) -> f64 { <multigrid::Lattice>::weight(a0, a1) }
    fn call_is_unknown<'own>(a0: &'own multigrid::Lattice, a1: multigrid::Point) -> bool { <multigrid::Lattice>::is_unknown(a0, a1) }
    fn call_is_fixed<'own>(a0: &'own multigrid::Lattice, a1: multigrid::Point) -> bool { <multigrid::Lattice>::is_fixed(a0, a1) }
    fn call_nearest_unknown<'own>(a0: &'own multigrid::Lattice, a1: [f64; 3]) -> multigrid::Point { <multigrid::Lattice>::nearest_unknown(a0, a1) }
    fn call_rows<'own>(a0: &'own multigrid::Lattice) -> (impl std::iter::Iterator<Item = (usize,usize,)> + use<>) { <multigrid::Lattice>::rows(a0) }
    fn call_unknowns<'own>(a0: &'own multigrid::Lattice) -> (impl std::iter::Iterator<Item = multigrid::Point> + use<>) { <multigrid::Lattice>::unknowns(a0) }
    fn call_near_sides<'own>(a0: &'own multigrid::Lattice, a1: usize) -> (impl std::iter::Iterator<Item = multigrid::Point> + use<>) { <multigrid::Lattice>::near_sides(a0, a1) }
    fn call_reflect<'own>(a0: &'own multigrid::Lattice, a1: multigrid::Point, a2: multigrid::Shift, a3: f64, a4: &mut (dyn std::ops::FnMut(multigrid::Shift, f64))) { <multigrid::Lattice>::reflect(a0, a1, a2, a3, a4) }
    fn call_shifted<'own>(a0: &'own multigrid::Lattice, a1: multigrid::Point, a2: multigrid::Shift) -> multigrid::Point { <multigrid::Lattice>::shifted(a0, a1, a2) }
    fn call_shift_between<'own>(a0: &'own multigrid::Lattice, a1: multigrid::Point, a2: multigrid::Point) -> multigrid::Shift { <multigrid::Lattice>::shift_between(a0, a1, a2) }
    fn call_is_small<'own>(a0: &'own multigrid::Lattice) -> bool { <multigrid::Lattice>::is_small(a0) }
    fn call_direct_work<'own>(a0: &'own multigrid::Lattice) -> f64 { <multigrid::Lattice>::direct_work(a0) }
    { fn implements(value: &'static multigrid::Space) -> &'static (impl ?Sized + std::convert::From<multigrid::Lattice>) { value } }
    { fn implements(value: &'static multigrid::Lattice) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::convert::From<multigrid::Grid>) { value } }
};

const _: () = {
    use multigrid::Law as _;
    #[derive(Clone, Debug)] struct Own;
    impl multigrid::Law for Own {
        fn evaluate(self: &Self, _: multigrid::Samples<'_>, _: &mut [f64], _: std::option::Option<&mut [f64]>, _: &mut std::vec::Vec<f64>) { unimplemented!() }
    }
    fn call_reads_position<'own>(a0: &'own Own) -> bool { <Own as multigrid::Law>::reads_position(a0) }
    fn call_evaluate<'own>(a0: &'own Own, a1: multigrid::Samples<'_>, a2: &mut [f64], a3: std::option::Option<&mut [f64]>, a4: &mut std::vec::Vec<f64>) { <Own as multigrid::Law>::evaluate(a0, a1, a2, a3, a4) }
    const _: &dyn multigrid::Law = &Own;
    { fn implements<F: std::ops::Fn([f64; 3], f64) -> [f64; 2]>(value: &'static F) -> &'static (impl ?Sized + multigrid::Law) { value } }
};

const _: () = {
    use multigrid::Level as _;
    fn shape<T: >(value: &multigrid::Level<T>) { match value { multigrid::Level { u: f0, f: f1, .. } => { let found = (f0, f1, ); let _: (&multigrid::Field<T>, &multigrid::Field<T>, ) = found; } } }
    fn call_residual_into<'own>(a0: &'own multigrid::Level, a1: &mut multigrid::Field) { <multigrid::Level>::residual_into(a0, a1) }
    { fn implements<T: >(value: &'static multigrid::Level<T>) -> &'static (impl ?Sized + std::marker::Send) where T: std::marker::Send { value } }
    { fn implements<T: >(value: &'static multigrid::Level<T>) -> &'static (impl ?Sized + std::marker::Sync) where T: std::marker::Sync { value } }
    { fn implements<T: >(value: &'static multigrid::Level<T>) -> &'static (impl ?Sized + std::marker::Unpin) where T: std::marker::Unpin { value } }
    { fn implements<T: >(value: &'static multigrid::Level<T>) -> &'static (impl ?Sized + std::panic::UnwindSafe) where T: std::panic::UnwindSafe { value } }
    { fn implements<T: >(value: &'static multigrid::Level<T>) -> &'static (impl ?Sized + std::panic::RefUnwindSafe) where T: std::panic::RefUnwindSafe { value } }
    { fn implements<T: std::clone::Clone>(value: &'static multigrid::Level<T>) -> &'static (impl ?Sized + std::clone::Clone) { value } }
    { fn implements<T: std::fmt::Debug>(value: &'static multigrid::Level<T>) -> &'static (impl ?Sized + std::fmt::Debug) { value } }
};

const _: () = {
    use multigrid::Line as _;
    fn shape(value: &multigrid::Line) { match value { multigrid::Line { axis: f0, length: f1, centring: f2, robin: f3, .. } => { let found = (f0, f1, f2, f3, ); let _: (&multigrid::Axis, &f64, &multigrid::Centring, &[f64; 2], ) = found; } } }
    fn call_cells(a0: multigrid::Line) -> usize { <multigrid::Line>::cells(a0) }
    fn call_with_cells(a0: multigrid::Line, a1: usize) -> multigrid::Line { <multigrid::Line>::with_cells(a0, a1) }
    fn call_h(a0: multigrid::Line) -> f64 { <multigrid::Line>::h(a0) }
    fn call_width(a0: multigrid::Line) -> usize { <multigrid::Line>::width(a0) }
    fn call_unknowns(a0: multigrid::Line) -> std::ops::Range<usize> { <multigrid::Line>::unknowns(a0) }
    fn call_is_fixed(a0: multigrid::Line, a1: usize) -> bool { <multigrid::Line>::is_fixed(a0, a1) }
    fn call_coordinate(a0: multigrid::Line, a1: usize) -> f64 { <multigrid::Line>::coordinate(a0, a1) }
    fn call_place(a0: multigrid::Line, a1: i32) -> f64 { <multigrid::Line>::place(a0, a1) }
    fn call_nearest(a0: multigrid::Line, a1: f64) -> usize { <multigrid::Line>::nearest(a0, a1) }
    fn call_parity(a0: multigrid::Line, a1: usize) -> usize { <multigrid::Line>::parity(a0, a1) }
    fn call_weight(a0: multigrid::Line, a1: usize) -> f64 { <multigrid::Line>::weight(a0, a1) }
    fn call_wrap(a0: multigrid::Line, a1: i32) -> usize { <multigrid::Line>::wrap(a0, a1) }
    fn call_beyond(a0: multigrid::Line, a1: i32) -> std::option::Option<(usize,f64,)> { <multigrid::Line>::beyond(a0, a1) }
    fn call_reflect(a0: multigrid::Line, a1: i32, a2: f64, a3: &mut (dyn std::ops::FnMut(i32, f64))) { <multigrid::Line>::reflect(a0, a1, a2, a3) }
    fn call_flux_share(a0: multigrid::Line, a1: i32) -> f64 { <multigrid::Line>::flux_share(a0, a1) }
    { fn implements(value: &'static multigrid::Line) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::convert::From<multigrid::Axis>) { value } }
};

const _: () = {
    use multigrid::Map as _;
    fn shape(value: &multigrid::Map) { match value { multigrid::Map::Operator {  } => { let found = (); let _: () = found; } multigrid::Map::Restriction {  } => { let found = (); let _: () = found; } multigrid::Map::Prolongation {  } => { let found = (); let _: () = found; } } }
    { fn implements(value: &'static multigrid::Map) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use multigrid::Matrices as _;
    fn shape(value: &multigrid::Matrices) { match value { multigrid::Matrices { space: f0, operator: f1, transfers: f2, .. } => { let found = (f0, f1, f2, ); let _: (&multigrid::Space, &multigrid::Csr, &std::option::Option<multigrid::Transfers>, ) = found; } } }
    fn call_new(a0: multigrid::Space, a1: multigrid::Csr, a2: std::option::Option<multigrid::Transfers>) -> multigrid::Matrices { <multigrid::Matrices>::new(a0, a1, a2) }
    fn call_is_singular<'own>(a0: &'own multigrid::Matrices) -> bool { <multigrid::Matrices>::is_singular(a0) }
    fn call_nonzeros<'own>(a0: &'own multigrid::Matrices) -> usize { <multigrid::Matrices>::nonzeros(a0) }
    { fn implements(value: &'static multigrid::Matrices) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug) { value } }
};

const _: () = {
    use multigrid::Method as _;
    fn shape(value: &multigrid::Method) { match value { multigrid::Method { smoother: f0, omega: f1, pre: f2, post: f3, restriction: f4, prolongation: f5, coarsening: f6, cycle: f7, grids: f8, fmg: f9, krylov: f10, restart: f11,  } => { let found = (f0, f1, f2, f3, f4, f5, f6, f7, f8, f9, f10, f11, ); let _: (&multigrid::Smoother, &f64, &multigrid::Sweeps, &multigrid::Sweeps, &multigrid::Restriction, &multigrid::Prolongation, &multigrid::Coarsening, &multigrid::Cycle, &std::option::Option<usize>, &bool, &multigrid::Krylov, &usize, ) = found; } } }
    fn call_cycle_steps<'own>(a0: &'own multigrid::Method, a1: usize) -> std::vec::Vec<multigrid::Step> { <multigrid::Method>::cycle_steps(a0, a1) }
    fn call_full_multigrid_steps<'own>(a0: &'own multigrid::Method, a1: usize) -> std::vec::Vec<multigrid::Step> { <multigrid::Method>::full_multigrid_steps(a0, a1) }
    fn call_work_units<'own>(a0: &'own multigrid::Method, a1: multigrid::Step, a2: multigrid::Dimension) -> f64 { <multigrid::Method>::work_units(a0, a1, a2) }
    fn call_transfers<'own>(a0: &'own multigrid::Method) -> (multigrid::Restriction,multigrid::Prolongation,) { <multigrid::Method>::transfers(a0) }
    fn call_galerkin_transfers<'own>(a0: &'own multigrid::Method) -> std::option::Option<(multigrid::Restriction,multigrid::Prolongation,)> { <multigrid::Method>::galerkin_transfers(a0) }
    fn call_has_matrix_dependent_transfers<'own>(a0: &'own multigrid::Method) -> bool { <multigrid::Method>::has_matrix_dependent_transfers(a0) }
    { fn implements(value: &'static multigrid::Recipe) -> &'static (impl ?Sized + std::convert::From<multigrid::Method>) { value } }
    { fn implements(value: &'static multigrid::Method) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::default::Default) { value } }
};

const _: () = {
    use multigrid::Nonlinear as _;
    #[derive(Clone, Debug)] struct Own;
    impl multigrid::Nonlinear for Own {
        fn linear_part(self: &Self) -> &(dyn multigrid::Equation) { unimplemented!() }
        fn reaction(self: &Self) -> &(dyn multigrid::Law) { unimplemented!() }
    }
    fn call_linear_part<'own>(a0: &'own Own) -> &'own (dyn multigrid::Equation) { <Own as multigrid::Nonlinear>::linear_part(a0) }
    fn call_reaction<'own>(a0: &'own Own) -> &'own (dyn multigrid::Law) { <Own as multigrid::Nonlinear>::reaction(a0) }
    fn call_coefficient<'own>(a0: &'own Own) -> std::option::Option<&'own (dyn multigrid::Law)> { <Own as multigrid::Nonlinear>::coefficient(a0) }
    fn call_side_datum<'own>(a0: &'own Own, a1: [f64; 3], a2: usize, a3: usize) -> f64 { <Own as multigrid::Nonlinear>::side_datum(a0, a1, a2, a3) }
    const _: &dyn multigrid::Nonlinear = &Own;
};

const _: () = {
    use multigrid::Offset as _;
    fn alias(value: multigrid::Offset) -> (i32,i32,) { value }
};

const _: () = {
    use multigrid::Operation as _;
    fn shape(value: &multigrid::Operation) { match value { multigrid::Operation::Smooth { 0: f0,  } => { let found = (f0, ); let _: (&multigrid::Phase, ) = found; } multigrid::Operation::Residual {  } => { let found = (); let _: () = found; } multigrid::Operation::Restrict {  } => { let found = (); let _: () = found; } multigrid::Operation::Solve {  } => { let found = (); let _: () = found; } multigrid::Operation::Prolong {  } => { let found = (); let _: () = found; } multigrid::Operation::Correct {  } => { let found = (); let _: () = found; } multigrid::Operation::RestrictProblem {  } => { let found = (); let _: () = found; } multigrid::Operation::Interpolate {  } => { let found = (); let _: () = found; } multigrid::Operation::Remember {  } => { let found = (); let _: () = found; } multigrid::Operation::Accelerate {  } => { let found = (); let _: () = found; } multigrid::Operation::Inject {  } => { let found = (); let _: () = found; } multigrid::Operation::Tau {  } => { let found = (); let _: () = found; } multigrid::Operation::Subtract {  } => { let found = (); let _: () = found; } multigrid::Operation::Linearize {  } => { let found = (); let _: () = found; } multigrid::Operation::Update {  } => { let found = (); let _: () = found; } _ => {} } }
    { fn implements(value: &'static multigrid::Operation) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use multigrid::Operators as _;
    fn shape<T: >(value: &multigrid::Operators<T>) { match value { multigrid::Operators { operator: f0, .. } => { let found = (f0, ); let _: (&multigrid::StencilField<T>, ) = found; } } }
    fn call_restriction<'own, T: >(a0: &'own multigrid::Operators<T>) -> std::option::Option<&'own multigrid::StencilField<T>> { <multigrid::Operators<T>>::restriction(a0) }
    fn call_prolongation<'own, T: >(a0: &'own multigrid::Operators<T>) -> std::option::Option<&'own multigrid::StencilField<T>> { <multigrid::Operators<T>>::prolongation(a0) }
    { fn implements<T: >(value: &'static multigrid::Operators<T>) -> &'static (impl ?Sized + std::marker::Send) where T: std::marker::Send { value } }
    { fn implements<T: >(value: &'static multigrid::Operators<T>) -> &'static (impl ?Sized + std::marker::Sync) where T: std::marker::Sync { value } }
    { fn implements<T: >(value: &'static multigrid::Operators<T>) -> &'static (impl ?Sized + std::marker::Unpin) where T: std::marker::Unpin { value } }
    { fn implements<T: >(value: &'static multigrid::Operators<T>) -> &'static (impl ?Sized + std::panic::UnwindSafe) where T: std::panic::UnwindSafe { value } }
    { fn implements<T: >(value: &'static multigrid::Operators<T>) -> &'static (impl ?Sized + std::panic::RefUnwindSafe) where T: std::panic::RefUnwindSafe { value } }
    { fn implements<T: std::clone::Clone>(value: &'static multigrid::Operators<T>) -> &'static (impl ?Sized + std::clone::Clone) { value } }
    { fn implements<T: std::fmt::Debug>(value: &'static multigrid::Operators<T>) -> &'static (impl ?Sized + std::fmt::Debug) { value } }
};

const _: () = {
    use multigrid::Options as _;
    fn shape(value: &multigrid::Options) { match value { multigrid::Options { coarsen: f0, algebraic: f1, degree: f2, post_order: f3, overweight: f4, precision: f5, is_plain: f6, .. } => { let found = (f0, f1, f2, f3, f4, f5, f6, ); let _: (&multigrid::Coarsen, &multigrid::Algebraic, &usize, &multigrid::PostOrder, &f64, &multigrid::Precision, &bool, ) = found; } } }
    fn call_strength<'own>(a0: &'own multigrid::Options) -> f64 { <multigrid::Options>::strength(a0) }
    { fn implements(value: &'static multigrid::Options) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::default::Default) { value } }
};

const _: () = {
    use multigrid::Order as _;
    fn shape(value: &multigrid::Order) { match value { multigrid::Order::Simultaneous {  } => { let found = (); let _: () = found; } multigrid::Order::Forward {  } => { let found = (); let _: () = found; } multigrid::Order::Backward {  } => { let found = (); let _: () = found; } } }
    { fn implements(value: &'static multigrid::Order) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use multigrid::Pass as _;
    fn shape(value: &multigrid::Pass) { match value { multigrid::Pass { points: f0, block: f1, order: f2,  } => { let found = (f0, f1, f2, ); let _: (&multigrid::Points, &multigrid::Block, &multigrid::Order, ) = found; } } }
    fn call_role(a0: multigrid::Pass, a1: multigrid::Offset) -> multigrid::Role { <multigrid::Pass>::role(a0, a1) }
    { fn implements(value: &'static multigrid::Visit) -> &'static (impl ?Sized + std::convert::From<multigrid::Pass>) { value } }
    { fn implements(value: &'static multigrid::Pass) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use multigrid::Pattern as _;
    fn shape(value: &multigrid::Pattern) { match value { multigrid::Pattern::Cross {  } => { let found = (); let _: () = found; } multigrid::Pattern::Box {  } => { let found = (); let _: () = found; } multigrid::Pattern::Long {  } => { let found = (); let _: () = found; } multigrid::Pattern::Upwind {  } => { let found = (); let _: () = found; } _ => {} } }
    { fn implements(value: &'static multigrid::Pattern) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use multigrid::Phase as _;
    fn shape(value: &multigrid::Phase) { match value { multigrid::Phase::Pre {  } => { let found = (); let _: () = found; } multigrid::Phase::Post {  } => { let found = (); let _: () = found; } } }
    { fn implements(value: &'static multigrid::Phase) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use multigrid::Point as _;
    fn alias(value: multigrid::Point) -> [usize; 3] { value }
};

const _: () = {
    use multigrid::Points as _;
    fn shape(value: &multigrid::Points) { match value { multigrid::Points::All {  } => { let found = (); let _: () = found; } multigrid::Points::Checker { 0: f0,  } => { let found = (f0, ); let _: (&usize, ) = found; } multigrid::Points::Lattice { 0: f0, 1: f1,  } => { let found = (f0, f1, ); let _: (&usize, &usize, ) = found; } multigrid::Points::Rows { 0: f0,  } => { let found = (f0, ); let _: (&usize, ) = found; } multigrid::Points::Columns { 0: f0,  } => { let found = (f0, ); let _: (&usize, ) = found; } } }
    const fn call_contains(a0: multigrid::Points, a1: usize, a2: usize) -> bool { <multigrid::Points>::contains(a0, a1, a2) }
    { fn implements(value: &'static multigrid::Points) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use multigrid::PostOrder as _;
    fn shape(value: &multigrid::PostOrder) { match value { multigrid::PostOrder::Same {  } => { let found = (); let _: () = found; } multigrid::PostOrder::Reversed {  } => { let found = (); let _: () = found; } } }
    { fn implements(value: &'static multigrid::PostOrder) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use multigrid::Precision as _;
    fn shape(value: &multigrid::Precision) { match value { multigrid::Precision::Double {  } => { let found = (); let _: () = found; } multigrid::Precision::Mixed {  } => { let found = (); let _: () = found; } multigrid::Precision::Single {  } => { let found = (); let _: () = found; } } }
    { fn implements(value: &'static multigrid::Precision) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use multigrid::Prolongation as _;
    fn shape(value: &multigrid::Prolongation) { match value { multigrid::Prolongation::Linear {  } => { let found = (); let _: () = found; } multigrid::Prolongation::Quadratic {  } => { let found = (); let _: () = found; } multigrid::Prolongation::Cubic {  } => { let found = (); let _: () = found; } multigrid::Prolongation::Quintic {  } => { let found = (); let _: () = found; } multigrid::Prolongation::Constant {  } => { let found = (); let _: () = found; } multigrid::Prolongation::Dendy {  } => { let found = (); let _: () = found; } multigrid::Prolongation::Zeeuw {  } => { let found = (); let _: () = found; } _ => {} } }
    const fn call_nodes(a0: multigrid::Prolongation) -> std::option::Option<i32> { <multigrid::Prolongation>::nodes(a0) }
    { fn implements(value: &'static multigrid::Prolongation) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use multigrid::Recipe as _;
    fn shape(value: &multigrid::Recipe) { match value { multigrid::Recipe { method: f0, options: f1,  } => { let found = (f0, f1, ); let _: (&multigrid::Method, &multigrid::Options, ) = found; } } }
    fn call_lattices<'own>(a0: &'own multigrid::Recipe, a1: multigrid::Lattice, a2: &(dyn multigrid::Equation)) -> std::result::Result<std::vec::Vec<multigrid::Lattice>, multigrid::SetupError> { <multigrid::Recipe>::lattices(a0, a1, a2) }
    fn call_sweep<'own>(a0: &'own multigrid::Recipe, a1: multigrid::Phase, a2: std::option::Option<&multigrid::Lattice>) -> multigrid::Sweep { <multigrid::Recipe>::sweep(a0, a1, a2) }
    { fn implements(value: &'static multigrid::Recipe) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::convert::From<multigrid::Method> + std::ops::Deref<Target = multigrid::Method> + std::ops::DerefMut) { value } }
};

const _: () = {
    use multigrid::Restriction as _;
    fn shape(value: &multigrid::Restriction) { match value { multigrid::Restriction::Full {  } => { let found = (); let _: () = found; } multigrid::Restriction::Half {  } => { let found = (); let _: () = found; } multigrid::Restriction::Injection {  } => { let found = (); let _: () = found; } multigrid::Restriction::HalfInjection {  } => { let found = (); let _: () = found; } multigrid::Restriction::Average {  } => { let found = (); let _: () = found; } multigrid::Restriction::AverageShifted {  } => { let found = (); let _: () = found; } multigrid::Restriction::Dendy {  } => { let found = (); let _: () = found; } multigrid::Restriction::Zeeuw {  } => { let found = (); let _: () = found; } _ => {} } }
    { fn implements(value: &'static multigrid::Restriction) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use multigrid::Role as _;
    fn shape(value: &multigrid::Role) { match value { multigrid::Role::Solved {  } => { let found = (); let _: () = found; } multigrid::Role::Updated {  } => { let found = (); let _: () = found; } multigrid::Role::Old {  } => { let found = (); let _: () = found; } } }
    { fn implements(value: &'static multigrid::Role) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use multigrid::Samples as _;
    fn shape<'a>(value: &multigrid::Samples<'a>) { match value { multigrid::Samples { u: f0, positions: f1,  } => { let found = (f0, f1, ); let _: (&&'a [f64], &&'a [[f64; 3]], ) = found; } } }
    { fn implements<'a>(value: &'static multigrid::Samples<'a>) -> &'static (impl ?Sized + std::marker::Send) { value } }
    { fn implements<'a>(value: &'static multigrid::Samples<'a>) -> &'static (impl ?Sized + std::marker::Sync) { value } }
    { fn implements<'a>(value: &'static multigrid::Samples<'a>) -> &'static (impl ?Sized + std::marker::Unpin) { value } }
    { fn implements<'a>(value: &'static multigrid::Samples<'a>) -> &'static (impl ?Sized + std::panic::UnwindSafe) { value } }
    { fn implements<'a>(value: &'static multigrid::Samples<'a>) -> &'static (impl ?Sized + std::panic::RefUnwindSafe) { value } }
    { fn implements<'a>(value: &'static multigrid::Samples<'a>) -> &'static (impl ?Sized + std::clone::Clone) { value } }
    { fn implements<'a>(value: &'static multigrid::Samples<'a>) -> &'static (impl ?Sized + std::marker::Copy) { value } }
    { fn implements<'a>(value: &'static multigrid::Samples<'a>) -> &'static (impl ?Sized + std::fmt::Debug) { value } }
};

const _: () = {
    use multigrid::Selection as _;
    fn shape(value: &multigrid::Selection) { match value { multigrid::Selection { strong: f0, turns: f1, passes: f2, is_unsigned: f3, .. } => { let found = (f0, f1, f2, f3, ); let _: (&multigrid::Graph, &std::vec::Vec<u32>, &std::vec::Vec<usize>, &bool, ) = found; } } }
    fn call_new(a0: &multigrid::Matrices, a1: &multigrid::Options) -> multigrid::Selection { <multigrid::Selection>::new(a0, a1) }
    fn call_is_seed<'own>(a0: &'own multigrid::Selection, a1: usize) -> bool { <multigrid::Selection>::is_seed(a0, a1) }
    fn call_turn<'own>(a0: &'own multigrid::Selection, a1: usize) -> std::option::Option<usize> { <multigrid::Selection>::turn(a0, a1) }
    fn call_owner<'own>(a0: &'own multigrid::Selection, a1: usize) -> std::option::Option<usize> { <multigrid::Selection>::owner(a0, a1) }
    fn call_sizes<'own>(a0: &'own multigrid::Selection, a1: &multigrid::Matrices, a2: &multigrid::Options, a3: usize) -> std::vec::Vec<(usize,f64,)> { <multigrid::Selection>::sizes(a0, a1, a2, a3) }
    fn call_coarse_points<'own>(a0: &'own multigrid::Selection) -> std::vec::Vec<u32> { <multigrid::Selection>::coarse_points(a0) }
    { fn implements(value: &'static multigrid::Selection) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug) { value } }
};

const _: () = {
    use multigrid::Setbacks as _;
    fn shape(value: &multigrid::Setbacks) { match value { multigrid::Setbacks { unsolved: f0, shortened: f1, undefined: f2, substituted: f3, .. } => { let found = (f0, f1, f2, f3, ); let _: (&usize, &usize, &usize, &usize, ) = found; } } }
    { fn implements(value: &'static multigrid::Setbacks) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use multigrid::SetupError as _;
    fn shape(value: &multigrid::SetupError) { match value { multigrid::SetupError::GridCount { n: f0, requested: f1, available: f2,  } => { let found = (f0, f1, f2, ); let _: (&usize, &usize, &usize, ) = found; } multigrid::SetupError::UnpairedPeriodicSide {  } => { let found = (); let _: () = found; } multigrid::SetupError::LinesInOneDimension {  } => { let found = (); let _: () = found; } multigrid::SetupError::NotFinite { n: f0,  } => { let found = (f0, ); let _: (&usize, ) = found; } multigrid::SetupError::ZeroDiagonal { n: f0,  } => { let found = (f0, ); let _: (&usize, ) = found; } multigrid::SetupError::SingularLine { n: f0,  } => { let found = (f0, ); let _: (&usize, ) = found; } multigrid::SetupError::SingularCoarseGrid { n: f0,  } => { let found = (f0, ); let _: (&usize, ) = found; } multigrid::SetupError::CoarseGridTooLarge { n: f0,  } => { let found = (f0, ); let _: (&usize, ) = found; } multigrid::SetupError::TooDense { level: f0,  } => { let found = (f0, ); let _: (&usize, ) = found; } multigrid::SetupError::Unsupported { 0: f0,  } => { let found = (f0, ); let _: (&&'static str, ) = found; } multigrid::SetupError::Shapes { level: f0,  } => { let found = (f0, ); let _: (&usize, ) = found; } _ => {} } }
    { fn implements(value: &'static multigrid::SetupError) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::error::Error + std::fmt::Display) { value } }
};

const _: () = {
    use multigrid::Shift as _;
    fn alias(value: multigrid::Shift) -> [i32; 3] { value }
};

const _: () = {
    use multigrid::Side as _;
    fn shape(value: &multigrid::Side) { match value { multigrid::Side::Dirichlet {  } => { let found = (); let _: () = found; } multigrid::Side::Neumann {  } => { let found = (); let _: () = found; } multigrid::Side::Periodic {  } => { let found = (); let _: () = found; } } }
    { fn implements(value: &'static multigrid::Side) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use multigrid::Slot as _;
    fn shape(value: &multigrid::Slot) { match value { multigrid::Slot::Unknown {  } => { let found = (); let _: () = found; } multigrid::Slot::Fixed {  } => { let found = (); let _: () = found; } multigrid::Slot::Unused {  } => { let found = (); let _: () = found; } } }
    { fn implements(value: &'static multigrid::Slot) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use multigrid::Smoother as _;
    fn shape(value: &multigrid::Smoother) { match value { multigrid::Smoother::RedBlack {  } => { let found = (); let _: () = found; } multigrid::Smoother::Jacobi {  } => { let found = (); let _: () = found; } multigrid::Smoother::GaussSeidel {  } => { let found = (); let _: () = found; } multigrid::Smoother::Symmetric {  } => { let found = (); let _: () = found; } multigrid::Smoother::FourColor {  } => { let found = (); let _: () = found; } multigrid::Smoother::LineX {  } => { let found = (); let _: () = found; } multigrid::Smoother::LineY {  } => { let found = (); let _: () = found; } multigrid::Smoother::ZebraX {  } => { let found = (); let _: () = found; } multigrid::Smoother::ZebraY {  } => { let found = (); let _: () = found; } multigrid::Smoother::ZebraAlternating {  } => { let found = (); let _: () = found; } multigrid::Smoother::Ilu {  } => { let found = (); let _: () = found; } multigrid::Smoother::Chebyshev {  } => { let found = (); let _: () = found; } multigrid::Smoother::LineZ {  } => { let found = (); let _: () = found; } multigrid::Smoother::ZebraZ {  } => { let found = (); let _: () = found; } multigrid::Smoother::ZebraXy {  } => { let found = (); let _: () = found; } multigrid::Smoother::ZebraXz {  } => { let found = (); let _: () = found; } multigrid::Smoother::ZebraYz {  } => { let found = (); let _: () = found; } _ => {} } }
    const fn call_passes(a0: multigrid::Smoother) -> &'static [multigrid::Pass] { <multigrid::Smoother>::passes(a0) }
    fn call_sweep(a0: multigrid::Smoother, a1: multigrid::Dimension, a2: usize) -> multigrid::Sweep { <multigrid::Smoother>::sweep(a0, a1, a2) }
    fn call_updates_per_sweep(a0: multigrid::Smoother) -> usize { <multigrid::Smoother>::updates_per_sweep(a0) }
    fn call_solves_lines(a0: multigrid::Smoother) -> bool { <multigrid::Smoother>::solves_lines(a0) }
    { fn implements(value: &'static multigrid::Smoother) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use multigrid::Solver as _;
    fn shape(value: &multigrid::Solver) { match value { multigrid::Solver { .. } => { let found = (); let _: () = found; } } }
    fn call_fas(a0: multigrid::Lattice, a1: std::sync::Arc<(dyn multigrid::Nonlinear)>, a2: &multigrid::Recipe) -> std::result::Result<multigrid::Solver, multigrid::SetupError> { <multigrid::Solver>::fas(a0, a1, a2) }
    fn call_newton(a0: multigrid::Lattice, a1: std::sync::Arc<(dyn multigrid::Nonlinear)>, a2: &multigrid::Recipe, a3: usize) -> std::result::Result<multigrid::Solver, multigrid::SetupError> { <multigrid::Solver>::newton(a0, a1, a2, a3) }
    fn call_tau<'own>(a0: &'own multigrid::Solver, a1: usize) -> std::option::Option<&'own [f64]> { <multigrid::Solver>::tau(a0, a1) }
    fn call_newton_change<'own>(a0: &'own multigrid::Solver, a1: usize) -> std::option::Option<&'own [f64]> { <multigrid::Solver>::newton_change(a0, a1) }
    fn call_setbacks<'own>(a0: &'own multigrid::Solver) -> multigrid::Setbacks { <multigrid::Solver>::setbacks(a0) }
    fn call_new(a0: multigrid::Grid, a1: &(dyn multigrid::Discretization), a2: &multigrid::Method) -> std::result::Result<multigrid::Solver, multigrid::SetupError> { <multigrid::Solver>::new(a0, a1, a2) }
    fn call_levels<'own>(a0: &'own multigrid::Solver) -> &'own [multigrid::Level] { <multigrid::Solver>::levels(a0) }
    fn call_u<'own>(a0: &'own multigrid::Solver) -> &'own multigrid::Field { <multigrid::Solver>::u(a0) }
    fn call_into_solution(a0: multigrid::Solver) -> multigrid::Field { <multigrid::Solver>::into_solution(a0) }
    fn call_u_mut<'own>(a0: &'own mut multigrid::Solver) -> &'own mut multigrid::Field { <multigrid::Solver>::u_mut(a0) }
    fn call_f_mut<'own>(a0: &'own mut multigrid::Solver) -> &'own mut multigrid::Field { <multigrid::Solver>::f_mut(a0) }
    fn call_residual<'own>(a0: &'own mut multigrid::Solver) -> &'own multigrid::Field { <multigrid::Solver>::residual(a0) }
    fn call_on(a0: multigrid::Lattice, a1: &(dyn multigrid::Equation), a2: &multigrid::Recipe) -> std::result::Result<multigrid::Solver, multigrid::SetupError> { <multigrid::Solver>::on(a0, a1, a2) }
    fn call_algebraic(a0: multigrid::Space, a1: multigrid::Csr, a2: &multigrid::Recipe) -> std::result::Result<multigrid::Solver, multigrid::SetupError> { <multigrid::Solver>::algebraic(a0, a1, a2) }
    fn call_from_matrices(a0: std::vec::Vec<multigrid::Matrices>, a1: &multigrid::Recipe) -> std::result::Result<multigrid::Solver, multigrid::SetupError> { <multigrid::Solver>::from_matrices(a0, a1) }
    fn call_with_levels(a0: std::boxed::Box<(dyn multigrid::Hierarchy)>, a1: &multigrid::Recipe) -> multigrid::Solver { <multigrid::Solver>::with_levels(a0, a1) }
    fn call_method<'own>(a0: &'own multigrid::Solver) -> &'own multigrid::Method { <multigrid::Solver>::method(a0) }
    fn call_recipe<'own>(a0: &'own multigrid::Solver) -> &'own multigrid::Recipe { <multigrid::Solver>::recipe(a0) }
    fn call_hierarchy<'own>(a0: &'own multigrid::Solver) -> &'own (dyn multigrid::Hierarchy) { <multigrid::Solver>::hierarchy(a0) }
    fn call_reveal<'own>(a0: &'own mut multigrid::Solver) { <multigrid::Solver>::reveal(a0) }
    fn call_space<'own>(a0: &'own multigrid::Solver) -> &'own multigrid::Space { <multigrid::Solver>::space(a0) }
    fn call_values<'own>(a0: &'own multigrid::Solver) -> &'own [f64] { <multigrid::Solver>::values(a0) }
    fn call_data_mut<'own>(a0: &'own mut multigrid::Solver) -> [&'own mut [f64]; 2] { <multigrid::Solver>::data_mut(a0) }
    fn call_is_singular<'own>(a0: &'own multigrid::Solver) -> bool { <multigrid::Solver>::is_singular(a0) }
    fn call_saw_indefinite_preconditioner<'own>(a0: &'own multigrid::Solver) -> bool { <multigrid::Solver>::saw_indefinite_preconditioner(a0) }
    fn call_work_units<'own>(a0: &'own multigrid::Solver) -> f64 { <multigrid::Solver>::work_units(a0) }
    fn call_work_of<'own>(a0: &'own multigrid::Solver, a1: &[multigrid::Step]) -> f64 { <multigrid::Solver>::work_of(a0, a1) }
    fn call_residual_norm<'own>(a0: &'own mut multigrid::Solver) -> f64 { <multigrid::Solver>::residual_norm(a0) }
    fn call_rescale<'own>(a0: &'own mut multigrid::Solver, a1: f64) { <multigrid::Solver>::rescale(a0, a1) }
    fn call_steps<'own>(a0: &'own multigrid::Solver) -> std::vec::Vec<multigrid::Step> { <multigrid::Solver>::steps(a0) }
    fn call_later_steps<'own>(a0: &'own multigrid::Solver) -> &'own [multigrid::Step] { <multigrid::Solver>::later_steps(a0) }
    fn call_repeated(a0: multigrid::Solver, a1: usize) -> multigrid::Solver { <multigrid::Solver>::repeated(a0, a1) }
    fn call_iterate<'own>(a0: &'own mut multigrid::Solver) -> f64 { <multigrid::Solver>::iterate(a0) }
    fn call_execute<'own>(a0: &'own mut multigrid::Solver, a1: multigrid::Step) { <multigrid::Solver>::execute(a0, a1) }
    fn call_precondition<'own>(a0: &'own mut multigrid::Solver, a1: &[f64], a2: &mut [f64]) { <multigrid::Solver>::precondition(a0, a1, a2) }
    fn call_on_cut(a0: &[multigrid::Lattice], a1: &(dyn std::ops::Fn(&multigrid::Lattice) -> multigrid::CutGrid), a2: &multigrid::Recipe) -> std::result::Result<multigrid::Solver, multigrid::SetupError> { <multigrid::Solver>::on_cut(a0, a1, a2) }
    { fn implements(value: &'static multigrid::Solver) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug) { value } }
};

const _: () = {
    use multigrid::Space as _;
    fn shape(value: &multigrid::Space) { match value { multigrid::Space { .. } => { let found = (); let _: () = found; } } }
    fn call_cloud(a0: std::vec::Vec<[f64; 3]>) -> multigrid::Space { <multigrid::Space>::cloud(a0) }
    fn call_with_slots(a0: multigrid::Space, a1: std::vec::Vec<multigrid::Slot>) -> multigrid::Space { <multigrid::Space>::with_slots(a0, a1) }
    fn call_is_whole<'own>(a0: &'own multigrid::Space) -> bool { <multigrid::Space>::is_whole(a0) }
    fn call_is_used<'own>(a0: &'own multigrid::Space, a1: usize) -> bool { <multigrid::Space>::is_used(a0, a1) }
    fn call_lattice<'own>(a0: &'own multigrid::Space) -> std::option::Option<&'own multigrid::Lattice> { <multigrid::Space>::lattice(a0) }
    fn call_widths<'own>(a0: &'own multigrid::Space) -> [usize; 3] { <multigrid::Space>::widths(a0) }
    fn call_n<'own>(a0: &'own multigrid::Space) -> usize { <multigrid::Space>::n(a0) }
    fn call_slots<'own>(a0: &'own multigrid::Space) -> usize { <multigrid::Space>::slots(a0) }
    fn call_zeros<'own>(a0: &'own multigrid::Space) -> std::vec::Vec<f64> { <multigrid::Space>::zeros(a0) }
    fn call_slot<'own>(a0: &'own multigrid::Space, a1: multigrid::Point) -> usize { <multigrid::Space>::slot(a0, a1) }
    fn call_point<'own>(a0: &'own multigrid::Space, a1: usize) -> multigrid::Point { <multigrid::Space>::point(a0, a1) }
    fn call_position<'own>(a0: &'own multigrid::Space, a1: usize) -> [f64; 3] { <multigrid::Space>::position(a0, a1) }
    fn call_is_unknown<'own>(a0: &'own multigrid::Space, a1: usize) -> bool { <multigrid::Space>::is_unknown(a0, a1) }
    fn call_unknowns<'own>(a0: &'own multigrid::Space) -> std::boxed::Box<(dyn std::iter::Iterator<Item = usize> + '_)> { <multigrid::Space>::unknowns(a0) }
    fn call_unknown_count<'own>(a0: &'own multigrid::Space) -> usize { <multigrid::Space>::unknown_count(a0) }
    fn call_fixed<'own>(a0: &'own multigrid::Space) -> (impl std::iter::Iterator<Item = usize> + 'own) { <multigrid::Space>::fixed(a0) }
    fn call_size<'own>(a0: &'own multigrid::Space) -> f64 { <multigrid::Space>::size(a0) }
    fn call_cell_size<'own>(a0: &'own multigrid::Space) -> f64 { <multigrid::Space>::cell_size(a0) }
    fn call_read_row<'own>(a0: &'own multigrid::Space, a1: &[f64], a2: (usize,usize,), a3: &mut [f64]) { <multigrid::Space>::read_row(a0, a1, a2, a3) }
    fn call_write_row<'own>(a0: &'own multigrid::Space, a1: &mut [f64], a2: (usize,usize,), a3: &[f64]) { <multigrid::Space>::write_row(a0, a1, a2, a3) }
    fn call_update_unknowns<'own>(a0: &'own multigrid::Space, a1: &mut [f64], a2: &mut (dyn std::ops::FnMut(&mut [f64]))) { <multigrid::Space>::update_unknowns(a0, a1, a2) }
    fn call_keep_unknowns<'own>(a0: &'own multigrid::Space, a1: &mut [f64]) { <multigrid::Space>::keep_unknowns(a0, a1) }
    fn call_clear_unused<'own>(a0: &'own multigrid::Space, a1: &mut [f64]) { <multigrid::Space>::clear_unused(a0, a1) }
    fn call_shift<'own>(a0: &'own multigrid::Space, a1: &mut [f64], a2: f64) { <multigrid::Space>::shift(a0, a1, a2) }
    fn call_remove_mean<'own>(a0: &'own multigrid::Space, a1: &mut [f64]) { <multigrid::Space>::remove_mean(a0, a1) }
    fn call_dot<'own>(a0: &'own multigrid::Space, a1: &[f64], a2: &[f64]) -> f64 { <multigrid::Space>::dot(a0, a1, a2) }
    fn call_trapezoidal_dot<'own>(a0: &'own multigrid::Space, a1: &[f64], a2: &[f64]) -> f64 { <multigrid::Space>::trapezoidal_dot(a0, a1, a2) }
    fn call_mean<'own>(a0: &'own multigrid::Space, a1: &[f64]) -> f64 { <multigrid::Space>::mean(a0, a1) }
    fn call_side_weights<'own>(a0: &'own multigrid::Space) -> std::option::Option<std::vec::Vec<f64>> { <multigrid::Space>::side_weights(a0) }
    fn call_norm<'own>(a0: &'own multigrid::Space, a1: &[f64]) -> f64 { <multigrid::Space>::norm(a0, a1) }
    fn call_distance<'own>(a0: &'own multigrid::Space, a1: &[f64], a2: &[f64]) -> f64 { <multigrid::Space>::distance(a0, a1, a2) }
    { fn implements(value: &'static multigrid::Space) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::convert::From<multigrid::Lattice>) { value } }
};

const _: () = {
    use multigrid::Sparse as _;
    fn shape(value: &multigrid::Sparse) { match value { multigrid::Sparse { .. } => { let found = (); let _: () = found; } } }
    fn call_new(a0: std::vec::Vec<multigrid::Matrices>, a1: &multigrid::Recipe) -> std::result::Result<multigrid::Sparse, multigrid::SetupError> { <multigrid::Sparse>::new(a0, a1) }
    fn call_matrices<'own>(a0: &'own multigrid::Sparse, a1: usize) -> &'own multigrid::Matrices { <multigrid::Sparse>::matrices(a0, a1) }
    fn call_has_singular_coarsest<'own>(a0: &'own multigrid::Sparse) -> bool { <multigrid::Sparse>::has_singular_coarsest(a0) }
    fn call_updates<'own>(a0: &'own multigrid::Sparse, a1: usize, a2: multigrid::Phase) -> std::vec::Vec<multigrid::Update> { <multigrid::Sparse>::updates(a0, a1, a2) }
    { fn implements(value: &'static multigrid::Sparse) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + multigrid::Hierarchy) { value } }
};

const _: () = {
    use multigrid::Stencil as _;
    fn shape(value: &multigrid::Stencil) { match value { multigrid::Stencil { .. } => { let found = (); let _: () = found; } } }
    fn call_from_entries(a0: (impl std::iter::IntoIterator<Item = (multigrid::Offset,f64,)>)) -> multigrid::Stencil { <multigrid::Stencil>::from_entries(a0) }
    fn call_laplacian(a0: multigrid::Dimension, a1: f64) -> multigrid::Stencil { <multigrid::Stencil>::laplacian(a0, a1) }
    fn call_get<'own>(a0: &'own multigrid::Stencil, a1: multigrid::Offset) -> f64 { <multigrid::Stencil>::get(a0, a1) }
    fn call_add<'own>(a0: &'own mut multigrid::Stencil, a1: multigrid::Offset, a2: f64) { <multigrid::Stencil>::add(a0, a1, a2) }
    fn call_clear<'own>(a0: &'own mut multigrid::Stencil) { <multigrid::Stencil>::clear(a0) }
    fn call_entries<'own>(a0: &'own multigrid::Stencil) -> (impl std::iter::Iterator<Item = (multigrid::Offset,f64,)> + 'own) { <multigrid::Stencil>::entries(a0) }
    fn call_radius<'own>(a0: &'own multigrid::Stencil) -> usize { <multigrid::Stencil>::radius(a0) }
    fn call_sum<'own>(a0: &'own multigrid::Stencil) -> f64 { <multigrid::Stencil>::sum(a0) }
    fn call_magnitude<'own>(a0: &'own multigrid::Stencil) -> f64 { <multigrid::Stencil>::magnitude(a0) }
    fn call_annihilates_constants<'own>(a0: &'own multigrid::Stencil) -> bool { <multigrid::Stencil>::annihilates_constants(a0) }
    fn call_scaled(a0: multigrid::Stencil, a1: f64) -> multigrid::Stencil { <multigrid::Stencil>::scaled(a0, a1) }
    fn call_mirrored(a0: multigrid::Stencil) -> multigrid::Stencil { <multigrid::Stencil>::mirrored(a0) }
    { fn implements(value: &'static multigrid::Weights) -> &'static (impl ?Sized + std::convert::From<&'static multigrid::Stencil>) { value } }
    { fn implements(value: &'static multigrid::Stencil) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + std::cmp::PartialEq) { value } }
};

const _: () = {
    use multigrid::StencilField as _;
    fn shape<T: >(value: &multigrid::StencilField<T>) { match value { multigrid::StencilField { .. } => { let found = (); let _: () = found; } } }
    fn call_discretized(a0: &(dyn multigrid::Equation), a1: &multigrid::Lattice, a2: multigrid::Grid) -> multigrid::StencilField { <multigrid::StencilField>::discretized(a0, a1, a2) }
    fn call_constant(a0: multigrid::Grid, a1: &multigrid::Stencil) -> multigrid::StencilField { <multigrid::StencilField>::constant(a0, a1) }
    fn call_uniform(a0: multigrid::Grid, a1: usize, a2: (impl std::ops::FnMut(usize, usize) -> multigrid::Stencil)) -> multigrid::StencilField { <multigrid::StencilField>::uniform(a0, a1, a2) }
    fn call_from_points(a0: multigrid::Grid, a1: (impl std::ops::FnMut(usize, usize) -> multigrid::Stencil)) -> multigrid::StencilField { <multigrid::StencilField>::from_points(a0, a1) }
    fn call_from_rows(a0: multigrid::Grid, a1: &[multigrid::Offset], a2: (impl std::ops::FnMut(usize, &mut [std::vec::Vec<f64>]))) -> multigrid::StencilField { <multigrid::StencilField>::from_rows(a0, a1, a2) }
    fn call_folded(a0: multigrid::StencilField) -> multigrid::StencilField { <multigrid::StencilField>::folded(a0) }
    fn call_apply<'own>(a0: &'own multigrid::StencilField, a1: &multigrid::Field, a2: &mut multigrid::Field) { <multigrid::StencilField>::apply(a0, a1, a2) }
    fn call_is_singular<'own>(a0: &'own multigrid::StencilField) -> bool { <multigrid::StencilField>::is_singular(a0) }
    { fn implements<T: >(value: &'static multigrid::StencilField<T>) -> &'static (impl ?Sized + std::marker::Send) where T: std::marker::Send { value } }
    { fn implements<T: >(value: &'static multigrid::StencilField<T>) -> &'static (impl ?Sized + std::marker::Sync) where T: std::marker::Sync { value } }
    { fn implements<T: >(value: &'static multigrid::StencilField<T>) -> &'static (impl ?Sized + std::marker::Unpin) where T: std::marker::Unpin { value } }
    { fn implements<T: >(value: &'static multigrid::StencilField<T>) -> &'static (impl ?Sized + std::panic::UnwindSafe) where T: std::panic::UnwindSafe { value } }
    { fn implements<T: >(value: &'static multigrid::StencilField<T>) -> &'static (impl ?Sized + std::panic::RefUnwindSafe) where T: std::panic::RefUnwindSafe { value } }
    { fn implements<T: std::clone::Clone>(value: &'static multigrid::StencilField<T>) -> &'static (impl ?Sized + std::clone::Clone) { value } }
    { fn implements<T: std::fmt::Debug>(value: &'static multigrid::StencilField<T>) -> &'static (impl ?Sized + std::fmt::Debug) { value } }
};

const _: () = {
    use multigrid::StencilLevel as _;
    fn shape(value: &multigrid::StencilLevel) { match value { multigrid::StencilLevel { operator: f0, restriction: f1, prolongation: f2, .. } => { let found = (f0, f1, f2, ); let _: (&multigrid::Stencil, &multigrid::Stencil, &multigrid::Stencil, ) = found; } } }
    { fn implements(value: &'static multigrid::StencilLevel) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq) { value } }
};

const _: () = {
    use multigrid::Stencils as _;
    fn shape<'a>(value: &multigrid::Stencils<'a>) { match value { multigrid::Stencils::Constant { 0: f0,  } => { let found = (f0, ); let _: (&multigrid::Weights, ) = found; } multigrid::Stencils::Varying { 0: f0,  } => { let found = (f0, ); let _: (&std::boxed::Box<(dyn std::ops::Fn(multigrid::Point) -> multigrid::Weights + 'a)>, ) = found; } } }
    fn call_at<'own>(a0: &'own multigrid::Stencils<'_>, a1: multigrid::Point) -> std::borrow::Cow<'own, multigrid::Weights> { <multigrid::Stencils<'_>>::at(a0, a1) }
    fn call_matrix<'own>(a0: &'own multigrid::Stencils<'_>, a1: &multigrid::Lattice) -> multigrid::Csr { <multigrid::Stencils<'_>>::matrix(a0, a1) }
    { fn implements<'a>(value: &'static multigrid::Stencils<'a>) -> &'static (impl ?Sized + std::marker::Unpin) { value } }
};

const _: () = {
    use multigrid::Step as _;
    fn shape(value: &multigrid::Step) { match value { multigrid::Step { level: f0, operation: f1,  } => { let found = (f0, f1, ); let _: (&usize, &multigrid::Operation, ) = found; } } }
    { fn implements(value: &'static multigrid::Step) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use multigrid::Sweep as _;
    fn shape(value: &multigrid::Sweep) { match value { multigrid::Sweep::Visits { 0: f0,  } => { let found = (f0, ); let _: (&std::vec::Vec<multigrid::Visit>, ) = found; } multigrid::Sweep::IncompleteLu {  } => { let found = (); let _: () = found; } multigrid::Sweep::Chebyshev { 0: f0,  } => { let found = (f0, ); let _: (&usize, ) = found; } } }
    fn call_updates<'own>(a0: &'own multigrid::Sweep) -> usize { <multigrid::Sweep>::updates(a0) }
    fn call_blocks<'own>(a0: &'own multigrid::Sweep) -> std::vec::Vec<[bool; 3]> { <multigrid::Sweep>::blocks(a0) }
    fn call_least_dimension<'own>(a0: &'own multigrid::Sweep) -> usize { <multigrid::Sweep>::least_dimension(a0) }
    { fn implements(value: &'static multigrid::Sweep) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq) { value } }
};

const _: () = {
    use multigrid::Sweeps as _;
    fn shape(value: &multigrid::Sweeps) { match value { multigrid::Sweeps { 0: f0,  } => { let found = (f0, ); let _: (&std::vec::Vec<usize>, ) = found; } } }
    fn call_all(a0: usize) -> multigrid::Sweeps { <multigrid::Sweeps>::all(a0) }
    fn call_on<'own>(a0: &'own multigrid::Sweeps, a1: usize) -> usize { <multigrid::Sweeps>::on(a0, a1) }
    { fn implements(value: &'static multigrid::Sweeps) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use multigrid::Transfers as _;
    fn shape(value: &multigrid::Transfers) { match value { multigrid::Transfers { restriction: f0, prolongation: f1,  } => { let found = (f0, f1, ); let _: (&multigrid::Csr, &multigrid::Csr, ) = found; } } }
    fn call_adjoint(a0: multigrid::Csr) -> multigrid::Transfers { <multigrid::Transfers>::adjoint(a0) }
    fn call_galerkin<'own>(a0: &'own multigrid::Transfers, a1: &multigrid::Csr) -> multigrid::Csr { <multigrid::Transfers>::galerkin(a0, a1) }
    { fn implements(value: &'static multigrid::Transfers) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq) { value } }
};

const _: () = {
    use multigrid::Update as _;
    fn shape(value: &multigrid::Update) { match value { multigrid::Update::Blocks { omega: f0, blocks: f1, in_turn: f2,  } => { let found = (f0, f1, f2, ); let _: (&f64, &std::vec::Vec<std::vec::Vec<u32>>, &bool, ) = found; } multigrid::Update::IncompleteLu { omega: f0,  } => { let found = (f0, ); let _: (&f64, ) = found; } } }
    { fn implements(value: &'static multigrid::Update) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq) { value } }
};

const _: () = {
    use multigrid::Visit as _;
    fn shape(value: &multigrid::Visit) { match value { multigrid::Visit { colour: f0, along: f1, order: f2,  } => { let found = (f0, f1, f2, ); let _: (&multigrid::Colour, &[bool; 3], &multigrid::Order, ) = found; } } }
    fn call_role(a0: multigrid::Visit, a1: multigrid::Shift) -> multigrid::Role { <multigrid::Visit>::role(a0, a1) }
    { fn implements(value: &'static multigrid::Visit) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::convert::From<multigrid::Pass>) { value } }
};

const _: () = {
    use multigrid::Weights as _;
    fn shape(value: &multigrid::Weights) { match value { multigrid::Weights { .. } => { let found = (); let _: () = found; } } }
    fn call_get<'own>(a0: &'own multigrid::Weights, a1: multigrid::Shift) -> f64 { <multigrid::Weights>::get(a0, a1) }
    fn call_add<'own>(a0: &'own mut multigrid::Weights, a1: multigrid::Shift, a2: f64) { <multigrid::Weights>::add(a0, a1, a2) }
    fn call_entries<'own>(a0: &'own multigrid::Weights) -> (impl std::iter::Iterator<Item = (multigrid::Shift,f64,)> + std::clone::Clone + 'own) { <multigrid::Weights>::entries(a0) }
    fn call_radius<'own>(a0: &'own multigrid::Weights) -> usize { <multigrid::Weights>::radius(a0) }
    fn call_sum<'own>(a0: &'own multigrid::Weights) -> f64 { <multigrid::Weights>::sum(a0) }
    fn call_magnitude<'own>(a0: &'own multigrid::Weights) -> f64 { <multigrid::Weights>::magnitude(a0) }
    fn call_annihilates_constants<'own>(a0: &'own multigrid::Weights) -> bool { <multigrid::Weights>::annihilates_constants(a0) }
    fn call_scaled(a0: multigrid::Weights, a1: f64) -> multigrid::Weights { <multigrid::Weights>::scaled(a0, a1) }
    fn call_mirrored(a0: multigrid::Weights) -> multigrid::Weights { <multigrid::Weights>::mirrored(a0) }
    fn call_planar<'own>(a0: &'own multigrid::Weights) -> multigrid::Stencil { <multigrid::Weights>::planar(a0) }
    { fn implements(value: &'static multigrid::Weights) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::iter::FromIterator<([i32; 3],f64,)> + std::convert::From<&'static multigrid::Stencil>) { value } }
};

const _: () = {
    use multigrid::chebyshev_weights as _;
    fn call_chebyshev_weights(a0: usize, a1: f64, a2: usize) -> std::vec::Vec<f64> { multigrid::chebyshev_weights(a0, a1, a2) }
};

const _: () = {
    use multigrid::fca_weights as _;
    fn call_fca_weights(a0: multigrid::Fca, a1: multigrid::Dimension, a2: multigrid::Offset) -> multigrid::Stencil { multigrid::fca_weights(a0, a1, a2) }
};

const _: () = {
    use multigrid::hierarchy as _;
    fn call_hierarchy(a0: multigrid::Grid, a1: &(dyn multigrid::Discretization), a2: &multigrid::Method, a3: usize) -> std::result::Result<std::vec::Vec<multigrid::Operators>, multigrid::SetupError> { multigrid::hierarchy(a0, a1, a2, a3) }
};

const _: () = {
    use multigrid::infinite_levels as _;
    fn call_infinite_levels(a0: &multigrid::Method, a1: &[multigrid::Lattice], a2: &(dyn std::ops::Fn(usize) -> multigrid::Weights)) -> std::result::Result<std::vec::Vec<multigrid::InfiniteLevel>, multigrid::SetupError> { multigrid::infinite_levels(a0, a1, a2) }
};

const _: () = {
    use multigrid::stencil_levels as _;
    fn call_stencil_levels(a0: &multigrid::Method, a1: multigrid::Dimension, a2: usize, a3: (impl std::ops::Fn(usize) -> multigrid::Stencil)) -> std::result::Result<std::vec::Vec<multigrid::StencilLevel>, multigrid::SetupError> { multigrid::stencil_levels(a0, a1, a2, a3) }
};

const _: () = {
    use multigrid::vector::Arrange as _;
    #[derive(Clone, Debug)] struct Own;
    impl<T: > multigrid::vector::Arrange<T> for Own {
        fn arrange_by(self: &mut Self, _: (impl std::ops::Fn(&T, &T) -> std::cmp::Ordering)) { unimplemented!() }
        fn arrange_by_key<K: std::cmp::Ord>(self: &mut Self, _: (impl std::ops::Fn(&T) -> K)) { unimplemented!() }
    }
    fn call_arrange_by<'own, T: >(a0: &'own mut Own, a1: (impl std::ops::Fn(&T, &T) -> std::cmp::Ordering)) { <Own as multigrid::vector::Arrange<T>>::arrange_by(a0, a1) }
    fn call_arrange_by_key<'own, T: , K: std::cmp::Ord>(a0: &'own mut Own, a1: (impl std::ops::Fn(&T) -> K)) { <Own as multigrid::vector::Arrange<T>>::arrange_by_key(a0, a1) }
    { fn implements<T: >(value: &'static [T]) -> &'static (impl ?Sized + multigrid::vector::Arrange<T>) { value } }
};

const _: () = {
    use multigrid::vector::add_scaled as _;
    fn call_add_scaled(a0: &mut [f64], a1: f64, a2: &[f64]) { multigrid::vector::add_scaled(a0, a1, a2) }
};

const _: () = {
    use multigrid::vector::by_column as _;
    fn call_by_column(a0: &mut [(usize,f64,)]) { multigrid::vector::by_column(a0) }
};

const _: () = {
    use multigrid::vector::dot as _;
    fn call_dot(a0: &[f64], a1: &[f64]) -> f64 { multigrid::vector::dot(a0, a1) }
};

const _: () = {
    use multigrid::vector::max_norm as _;
    fn call_max_norm(a0: &[f64]) -> f64 { multigrid::vector::max_norm(a0) }
};

const _: () = {
    use multigrid::vector::scale as _;
    fn call_scale(a0: &mut [f64], a1: f64) { multigrid::vector::scale(a0, a1) }
};

const _: () = {
    use multigrid::vector::pointwise::Operand as _;
    fn shape<'a>(value: &multigrid::vector::pointwise::Operand<'a>) { match value { multigrid::vector::pointwise::Operand::Row { 0: f0,  } => { let found = (f0, ); let _: (&&'a [f64], ) = found; } multigrid::vector::pointwise::Operand::Constant { 0: f0,  } => { let found = (f0, ); let _: (&f64, ) = found; } } }
    fn call_at(a0: multigrid::vector::pointwise::Operand<'_>, a1: usize) -> f64 { <multigrid::vector::pointwise::Operand<'_>>::at(a0, a1) }
    { fn implements<'a>(value: &'static multigrid::vector::pointwise::Operand<'a>) -> &'static (impl ?Sized + std::marker::Send) { value } }
    { fn implements<'a>(value: &'static multigrid::vector::pointwise::Operand<'a>) -> &'static (impl ?Sized + std::marker::Sync) { value } }
    { fn implements<'a>(value: &'static multigrid::vector::pointwise::Operand<'a>) -> &'static (impl ?Sized + std::marker::Unpin) { value } }
    { fn implements<'a>(value: &'static multigrid::vector::pointwise::Operand<'a>) -> &'static (impl ?Sized + std::panic::UnwindSafe) { value } }
    { fn implements<'a>(value: &'static multigrid::vector::pointwise::Operand<'a>) -> &'static (impl ?Sized + std::panic::RefUnwindSafe) { value } }
    { fn implements<'a>(value: &'static multigrid::vector::pointwise::Operand<'a>) -> &'static (impl ?Sized + std::clone::Clone) { value } }
    { fn implements<'a>(value: &'static multigrid::vector::pointwise::Operand<'a>) -> &'static (impl ?Sized + std::marker::Copy) { value } }
    { fn implements<'a>(value: &'static multigrid::vector::pointwise::Operand<'a>) -> &'static (impl ?Sized + std::fmt::Debug) { value } }
};

const _: () = {
    use multigrid::vector::pointwise::add as _;
    fn call_add(a0: multigrid::vector::pointwise::Operand<'_>, a1: multigrid::vector::pointwise::Operand<'_>, a2: &mut [f64]) { multigrid::vector::pointwise::add(a0, a1, a2) }
};

const _: () = {
    use multigrid::vector::pointwise::divide as _;
    fn call_divide(a0: multigrid::vector::pointwise::Operand<'_>, a1: multigrid::vector::pointwise::Operand<'_>, a2: &mut [f64]) { multigrid::vector::pointwise::divide(a0, a1, a2) }
};

const _: () = {
    use multigrid::vector::pointwise::multiply as _;
    fn call_multiply(a0: multigrid::vector::pointwise::Operand<'_>, a1: multigrid::vector::pointwise::Operand<'_>, a2: &mut [f64]) { multigrid::vector::pointwise::multiply(a0, a1, a2) }
};

const _: () = {
    use multigrid::vector::pointwise::subtract as _;
    fn call_subtract(a0: multigrid::vector::pointwise::Operand<'_>, a1: multigrid::vector::pointwise::Operand<'_>, a2: &mut [f64]) { multigrid::vector::pointwise::subtract(a0, a1, a2) }
};

const _: () = {
    use fourier::Analysis as _;
    fn shape(value: &fourier::Analysis) { match value { fourier::Analysis { .. } => { let found = (); let _: () = found; } } }
    fn call_on(a0: &multigrid::Recipe, a1: &[multigrid::Lattice], a2: &(dyn std::ops::Fn(usize) -> multigrid::Weights)) -> std::result::Result<fourier::Analysis, multigrid::SetupError> { <fourier::Analysis>::on(a0, a1, a2) }
    fn call_with_constant_mode(a0: fourier::Analysis) -> fourier::Analysis { <fourier::Analysis>::with_constant_mode(a0) }
    fn call_weights<'own>(a0: &'own fourier::Analysis, a1: usize) -> &'own multigrid::Weights { <fourier::Analysis>::weights(a0, a1) }
    fn call_harmonics_of<'own>(a0: &'own fourier::Analysis, a1: fourier::Factor, a2: fourier::Wave) -> std::vec::Vec<fourier::Wave> { <fourier::Analysis>::harmonics_of(a0, a1, a2) }
    fn call_samples<'own>(a0: &'own fourier::Analysis, a1: fourier::Factor, a2: [usize; 3]) -> [usize; 3] { <fourier::Analysis>::samples(a0, a1, a2) }
    fn call_factor_at<'own>(a0: &'own fourier::Analysis, a1: fourier::Factor, a2: fourier::Wave) -> std::option::Option<f64> { <fourier::Analysis>::factor_at(a0, a1, a2) }
    fn call_damping_at<'own>(a0: &'own fourier::Analysis, a1: fourier::Wave) -> std::option::Option<f64> { <fourier::Analysis>::damping_at(a0, a1) }
    fn call_slowest_wave<'own>(a0: &'own fourier::Analysis, a1: fourier::Factor, a2: fourier::Wave) -> std::option::Option<fourier::Wave> { <fourier::Analysis>::slowest_wave(a0, a1, a2) }
    fn call_new(a0: &multigrid::Method, a1: multigrid::Dimension, a2: usize, a3: (impl std::ops::Fn(usize) -> multigrid::Stencil)) -> std::result::Result<fourier::Analysis, multigrid::SetupError> { <fourier::Analysis>::new(a0, a1, a2, a3) }
    fn call_operator<'own>(a0: &'own fourier::Analysis, a1: usize) -> &'own multigrid::Stencil { <fourier::Analysis>::operator(a0, a1) }
    fn call_at<'own>(a0: &'own fourier::Analysis, a1: fourier::Factor, a2: fourier::Frequency) -> std::option::Option<f64> { <fourier::Analysis>::at(a0, a1, a2) }
    fn call_damping<'own>(a0: &'own fourier::Analysis, a1: fourier::Frequency) -> std::option::Option<f64> { <fourier::Analysis>::damping(a0, a1) }
    fn call_slowest_mode<'own>(a0: &'own fourier::Analysis, a1: fourier::Factor, a2: fourier::Frequency) -> std::option::Option<fourier::Frequency> { <fourier::Analysis>::slowest_mode(a0, a1, a2) }
    fn call_worst<'own>(a0: &'own fourier::Analysis, a1: fourier::Factor, a2: usize) -> std::option::Option<fourier::Worst> { <fourier::Analysis>::worst(a0, a1, a2) }
    fn call_worst_plain<'own>(a0: &'own fourier::Analysis, a1: fourier::Factor, a2: usize) -> std::option::Option<fourier::Worst> { <fourier::Analysis>::worst_plain(a0, a1, a2) }
    fn call_worst_among<'own>(a0: &'own fourier::Analysis, a1: fourier::Factor, a2: [usize; 3]) -> std::option::Option<fourier::Worst> { <fourier::Analysis>::worst_among(a0, a1, a2) }
    fn call_worst_plain_among<'own>(a0: &'own fourier::Analysis, a1: fourier::Factor, a2: [usize; 3]) -> std::option::Option<fourier::Worst> { <fourier::Analysis>::worst_plain_among(a0, a1, a2) }
    fn call_worst_by_symmetry<'own>(a0: &'own fourier::Analysis, a1: &fourier::Analysis, a2: fourier::Worst) -> std::option::Option<fourier::Worst> { <fourier::Analysis>::worst_by_symmetry(a0, a1, a2) }
    { fn implements(value: &'static fourier::Analysis) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug) { value } }
};

const _: () = {
    use fourier::Atlas as _;
    fn shape<'a>(value: &fourier::Atlas<'a>) { match value { fourier::Atlas { .. } => { let found = (); let _: () = found; } } }
    fn call_new<'a>(a0: &'a fourier::Analysis, a1: fourier::Factor, a2: [usize; 3]) -> fourier::Atlas<'a> { <fourier::Atlas<'a>>::new(a0, a1, a2) }
    fn call_at<'a, 'own>(a0: &'own mut fourier::Atlas<'a>, a1: [i32; 3]) -> std::option::Option<f64> { <fourier::Atlas<'a>>::at(a0, a1) }
    { fn implements<'a>(value: &'static fourier::Atlas<'a>) -> &'static (impl ?Sized + std::marker::Send) { value } }
    { fn implements<'a>(value: &'static fourier::Atlas<'a>) -> &'static (impl ?Sized + std::marker::Sync) { value } }
    { fn implements<'a>(value: &'static fourier::Atlas<'a>) -> &'static (impl ?Sized + std::marker::Unpin) { value } }
    { fn implements<'a>(value: &'static fourier::Atlas<'a>) -> &'static (impl ?Sized + std::panic::UnwindSafe) { value } }
    { fn implements<'a>(value: &'static fourier::Atlas<'a>) -> &'static (impl ?Sized + std::panic::RefUnwindSafe) { value } }
    { fn implements<'a>(value: &'static fourier::Atlas<'a>) -> &'static (impl ?Sized + std::clone::Clone) { value } }
    { fn implements<'a>(value: &'static fourier::Atlas<'a>) -> &'static (impl ?Sized + std::fmt::Debug) { value } }
};

const _: () = {
    use fourier::Complex64 as _;
};

const _: () = {
    use fourier::Ellipse as _;
    fn shape(value: &fourier::Ellipse) { match value { fourier::Ellipse { centre: f0, real_semiaxis: f1, imaginary_semiaxis: f2, .. } => { let found = (f0, f1, f2, ); let _: (&f64, &f64, &f64, ) = found; } } }
    fn call_best(a0: &[num_complex::Complex64], a1: usize) -> std::option::Option<fourier::Ellipse> { <fourier::Ellipse>::best(a0, a1) }
    fn call_estimate<'own>(a0: &'own fourier::Ellipse, a1: usize) -> f64 { <fourier::Ellipse>::estimate(a0, a1) }
    { fn implements(value: &'static fourier::Ellipse) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq) { value } }
};

const _: () = {
    use fourier::Factor as _;
    fn shape(value: &fourier::Factor) { match value { fourier::Factor::Smoothing {  } => { let found = (); let _: () = found; } fourier::Factor::OneGrid {  } => { let found = (); let _: () = found; } fourier::Factor::Grids { 0: f0,  } => { let found = (f0, ); let _: (&usize, ) = found; } fourier::Factor::Norm { 0: f0,  } => { let found = (f0, ); let _: (&usize, ) = found; } _ => {} } }
    { fn implements(value: &'static fourier::Factor) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use fourier::Frequency as _;
    fn alias(value: fourier::Frequency) -> [f64; 2] { value }
};

const _: () = {
    use fourier::Preconditioned as _;
    fn shape(value: &fourier::Preconditioned) { match value { fourier::Preconditioned { .. } => { let found = (); let _: () = found; } } }
    fn call_among(a0: &fourier::Analysis, a1: usize, a2: [usize; 3]) -> fourier::Preconditioned { <fourier::Preconditioned>::among(a0, a1, a2) }
    fn call_eigenvalues<'own>(a0: &'own fourier::Preconditioned) -> (impl std::iter::ExactSizeIterator<Item = std::option::Option<std::vec::Vec<num_complex::Complex64>>>) { <fourier::Preconditioned>::eigenvalues(a0) }
    fn call_accelerated<'own>(a0: &'own fourier::Preconditioned, a1: usize) -> (impl std::iter::ExactSizeIterator<Item = f64>) { <fourier::Preconditioned>::accelerated(a0, a1) }
    fn call_bound<'own>(a0: &'own fourier::Preconditioned, a1: fourier::Ellipse, a2: usize) -> (impl std::iter::ExactSizeIterator<Item = f64>) { <fourier::Preconditioned>::bound(a0, a1, a2) }
    fn call_new(a0: &fourier::Analysis, a1: usize, a2: usize) -> fourier::Preconditioned { <fourier::Preconditioned>::new(a0, a1, a2) }
    { fn implements(value: &'static fourier::Preconditioned) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug) { value } }
};

const _: () = {
    use fourier::Search as _;
    fn shape<'a>(value: &fourier::Search<'a>) { match value { fourier::Search { .. } => { let found = (); let _: () = found; } } }
    fn call_new<'a>(a0: &'a fourier::Analysis, a1: fourier::Factor, a2: usize) -> fourier::Search<'a> { <fourier::Search<'a>>::new(a0, a1, a2) }
    fn call_among<'a>(a0: &'a fourier::Analysis, a1: fourier::Factor, a2: [usize; 3]) -> fourier::Search<'a> { <fourier::Search<'a>>::among(a0, a1, a2) }
    fn call_blocks<'a, 'own>(a0: &'own fourier::Search<'a>) -> usize { <fourier::Search<'a>>::blocks(a0) }
    fn call_advance<'a, 'own>(a0: &'own mut fourier::Search<'a>, a1: usize) -> f64 { <fourier::Search<'a>>::advance(a0, a1) }
    fn call_worst<'a, 'own>(a0: &'own fourier::Search<'a>) -> std::option::Option<fourier::Worst> { <fourier::Search<'a>>::worst(a0) }
    { fn implements<'a>(value: &'static fourier::Search<'a>) -> &'static (impl ?Sized + std::marker::Send) { value } }
    { fn implements<'a>(value: &'static fourier::Search<'a>) -> &'static (impl ?Sized + std::marker::Sync) { value } }
    { fn implements<'a>(value: &'static fourier::Search<'a>) -> &'static (impl ?Sized + std::marker::Unpin) { value } }
    { fn implements<'a>(value: &'static fourier::Search<'a>) -> &'static (impl ?Sized + std::panic::UnwindSafe) { value } }
    { fn implements<'a>(value: &'static fourier::Search<'a>) -> &'static (impl ?Sized + std::panic::RefUnwindSafe) { value } }
    { fn implements<'a>(value: &'static fourier::Search<'a>) -> &'static (impl ?Sized + std::clone::Clone) { value } }
    { fn implements<'a>(value: &'static fourier::Search<'a>) -> &'static (impl ?Sized + std::fmt::Debug) { value } }
};

const _: () = {
    use fourier::Wave as _;
    fn alias(value: fourier::Wave) -> [f64; 3] { value }
};

const _: () = {
    use fourier::Worst as _;
    fn shape(value: &fourier::Worst) { match value { fourier::Worst { value: f0, wave: f1, frequency: f2, .. } => { let found = (f0, f1, f2, ); let _: (&f64, &fourier::Wave, &[f64; 2], ) = found; } } }
    { fn implements(value: &'static fourier::Worst) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq) { value } }
};

const _: () = {
    use fourier::dominant_eigenpair as _;
    fn call_dominant_eigenpair(a0: usize, a1: &[f64]) -> std::option::Option<(num_complex::Complex64,std::vec::Vec<num_complex::Complex64>,)> { fourier::dominant_eigenpair(a0, a1) }
};

const _: () = {
    use fourier::symbol as _;
    fn call_symbol(a0: &multigrid::Stencil, a1: fourier::Frequency) -> num_complex::Complex64 { fourier::symbol(a0, a1) }
};

const _: () = {
    use fourier::symbol_of as _;
    fn call_symbol_of(a0: &multigrid::Weights, a1: fourier::Wave) -> num_complex::Complex64 { fourier::symbol_of(a0, a1) }
};

const _: () = {
    use experiment::Cause as _;
    fn shape(value: &experiment::Cause) { match value { experiment::Cause::None {  } => { let found = (); let _: () = found; } experiment::Cause::RoundOff {  } => { let found = (); let _: () = found; } experiment::Cause::CycleLimit {  } => { let found = (); let _: () = found; } experiment::Cause::NoCoarseGrid {  } => { let found = (); let _: () = found; } experiment::Cause::Smoother {  } => { let found = (); let _: () = found; } experiment::Cause::CoarseGrid {  } => { let found = (); let _: () = found; } experiment::Cause::Cycle {  } => { let found = (); let _: () = found; } experiment::Cause::Indefinite {  } => { let found = (); let _: () = found; } experiment::Cause::Coefficient {  } => { let found = (); let _: () = found; } experiment::Cause::Boundary {  } => { let found = (); let _: () = found; } experiment::Cause::Krylov {  } => { let found = (); let _: () = found; } experiment::Cause::Transient {  } => { let found = (); let _: () = found; } experiment::Cause::Strength {  } => { let found = (); let _: () = found; } experiment::Cause::Interpolation {  } => { let found = (); let _: () = found; } experiment::Cause::Fold {  } => { let found = (); let _: () = found; } experiment::Cause::Undefined {  } => { let found = (); let _: () = found; } experiment::Cause::Guess {  } => { let found = (); let _: () = found; } experiment::Cause::NoSolution {  } => { let found = (); let _: () = found; } experiment::Cause::Unknown {  } => { let found = (); let _: () = found; } _ => {} } }
    { fn implements(value: &'static experiment::Cause) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::Choice as _;
    fn shape(value: &experiment::Choice) { match value { experiment::Choice { value: f0, label: f1, dimensions: f2, .. } => { let found = (f0, f1, f2, ); let _: (&&'static str, &&'static str, &u8, ) = found; } } }
    { fn implements(value: &'static experiment::Choice) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::Columns as _;
    fn shape(value: &experiment::Columns) { match value { experiment::Columns { .. } => { let found = (); let _: () = found; } } }
    fn call_row<'own>(a0: &'own mut experiment::Columns, a1: f64, a2: &mut [f64]) { <experiment::Columns>::row(a0, a1, a2) }
    fn call_row_at<'own>(a0: &'own mut experiment::Columns, a1: f64, a2: f64, a3: &mut [f64]) { <experiment::Columns>::row_at(a0, a1, a2, a3) }
    { fn implements(value: &'static experiment::Columns) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug) { value } }
};

const _: () = {
    use experiment::Command as _;
    fn shape(value: &experiment::Command) { match value { experiment::Command::Solve {  } => { let found = (); let _: () = found; } experiment::Command::Measure {  } => { let found = (); let _: () = found; } experiment::Command::Predict {  } => { let found = (); let _: () = found; } experiment::Command::Diagnose {  } => { let found = (); let _: () = found; } experiment::Command::Search {  } => { let found = (); let _: () = found; } _ => {} } }
    { fn implements<'de>(value: &'static experiment::Command) -> &'static (impl ?Sized + serde::Deserialize<'de>) { value } }
    { fn implements(value: &'static experiment::Command) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use experiment::DiagnoseReport as _;
    fn shape(value: &experiment::DiagnoseReport) { match value { experiment::DiagnoseReport { link: f0, warnings: f1, outcome: f2, measured: f3, cause: f4, headline: f5, message: f6, cures: f7, .. } => { let found = (f0, f1, f2, f3, f4, f5, f6, f7, ); let _: (&std::string::String, &std::vec::Vec<std::string::String>, &experiment::Outcome, &f64, &experiment::Cause, &std::string::String, &std::string::String, &std::vec::Vec<experiment::MeasuredCure>, ) = found; } } }
    fn call_start(a0: &experiment::Plan, a1: bool) -> experiment::predict::Task<std::result::Result<experiment::DiagnoseReport, experiment::Refusal>> { <experiment::DiagnoseReport>::start(a0, a1) }
    { fn implements(value: &'static experiment::DiagnoseReport) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::Domain as _;
    fn shape(value: &experiment::Domain) { match value { experiment::Domain::Box {  } => { let found = (); let _: () = found; } experiment::Domain::LShape {  } => { let found = (); let _: () = found; } experiment::Domain::Disc {  } => { let found = (); let _: () = found; } experiment::Domain::Ring {  } => { let found = (); let _: () = found; } experiment::Domain::Slit {  } => { let found = (); let _: () = found; } experiment::Domain::Formula { 0: f0,  } => { let found = (f0, ); let _: (&experiment::Formula, ) = found; } _ => {} } }
    { fn implements(value: &'static experiment::Domain) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + std::cmp::PartialEq) { value } }
};

const _: () = {
    use experiment::Experiment as _;
    fn shape(value: &experiment::Experiment) { match value { experiment::Experiment { dimension: f0, n: f1, problem: f2, boundaries: f3, rhs: f4, boundary: f5, solution: f6, guess: f7, seed: f8, paint: f9, method: f10, tolerance: f11, max_cycles: f12,  } => { let found = (f0, f1, f2, f3, f4, f5, f6, f7, f8, f9, f10, f11, f12, ); let _: (&multigrid::Dimension, &usize, &experiment::Problem, &multigrid::Boundaries, &experiment::Formula, &experiment::Formula, &std::option::Option<experiment::Formula>, &experiment::Guess, &u64, &std::vec::Vec<experiment::Stroke>, &multigrid::Method, &f64, &usize, ) = found; } } }
    fn call_from_link(a0: &str) -> std::result::Result<experiment::Experiment, experiment::Refusal> { <experiment::Experiment>::from_link(a0) }
    fn call_with<'own>(a0: &'own experiment::Experiment, a1: &str, a2: &str) -> std::result::Result<experiment::Experiment, experiment::Refusal> { <experiment::Experiment>::with(a0, a1, a2) }
    fn call_link<'own>(a0: &'own experiment::Experiment) -> std::string::String { <experiment::Experiment>::link(a0) }
    fn call_validate<'own>(a0: &'own experiment::Experiment) -> std::result::Result<std::vec::Vec<experiment::Warning>, experiment::Refusal> { <experiment::Experiment>::validate(a0) }
    fn call_grid<'own>(a0: &'own experiment::Experiment) -> multigrid::Grid { <experiment::Experiment>::grid(a0) }
    fn call_has_constant_coefficients<'own>(a0: &'own experiment::Experiment) -> bool { <experiment::Experiment>::has_constant_coefficients(a0) }
    fn call_stencil_at<'own>(a0: &'own experiment::Experiment, a1: f64, a2: f64, a3: f64) -> multigrid::Stencil { <experiment::Experiment>::stencil_at(a0, a1, a2, a3) }
    fn call_flow_at<'own>(a0: &'own experiment::Experiment, a1: f64, a2: f64) -> std::option::Option<(f64,f64,)> { <experiment::Experiment>::flow_at(a0, a1, a2) }
    fn call_coefficient_at<'own>(a0: &'own experiment::Experiment, a1: f64, a2: f64) -> std::option::Option<f64> { <experiment::Experiment>::coefficient_at(a0, a1, a2) }
    { fn implements(value: &'static experiment::Plan) -> &'static (impl ?Sized + std::convert::From<experiment::Experiment>) { value } }
    { fn implements(value: &'static experiment::Link) -> &'static (impl ?Sized + std::convert::From<&'static experiment::Experiment>) { value } }
    { fn implements(value: &'static experiment::Experiment) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::default::Default + multigrid::Discretization) { value } }
};

const _: () = {
    use experiment::FileRole as _;
    fn shape(value: &experiment::FileRole) { match value { experiment::FileRole::Matrix {  } => { let found = (); let _: () = found; } experiment::FileRole::Rhs {  } => { let found = (); let _: () = found; } experiment::FileRole::Points {  } => { let found = (); let _: () = found; } _ => {} } }
    fn call_key(a0: experiment::FileRole) -> &'static str { <experiment::FileRole>::key(a0) }
    { fn implements<'de>(value: &'static experiment::FileRole) -> &'static (impl ?Sized + serde::Deserialize<'de>) { value } }
    { fn implements(value: &'static experiment::FileRole) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::Fix as _;
    fn shape(value: &experiment::Fix) { match value { experiment::Fix { key: f0, value: f1,  } => { let found = (f0, f1, ); let _: (&&'static str, &std::string::String, ) = found; } } }
    { fn implements(value: &'static experiment::Fix) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::Flow as _;
    fn shape(value: &experiment::Flow) { match value { experiment::Flow::Constant {  } => { let found = (); let _: () = found; } experiment::Flow::Rotating {  } => { let found = (); let _: () = found; } _ => {} } }
    { fn implements(value: &'static experiment::Flow) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use experiment::Formula as _;
    fn shape(value: &experiment::Formula) { match value { experiment::Formula { .. } => { let found = (); let _: () = found; } } }
    fn call_on_columns<'own>(a0: &'own experiment::Formula, a1: &[f64]) -> experiment::Columns { <experiment::Formula>::on_columns(a0, a1) }
    fn call_derivative<'own>(a0: &'own experiment::Formula, a1: experiment::Variable) -> experiment::Formula { <experiment::Formula>::derivative(a0, a1) }
    fn call_parse(a0: &str) -> std::result::Result<experiment::Formula, experiment::Refusal> { <experiment::Formula>::parse(a0) }
    fn call_eval<'own>(a0: &'own experiment::Formula, a1: f64, a2: f64) -> f64 { <experiment::Formula>::eval(a0, a1, a2) }
    fn call_at<'own>(a0: &'own experiment::Formula, a1: [f64; 3]) -> f64 { <experiment::Formula>::at(a0, a1) }
    fn call_eval_row<'own>(a0: &'own experiment::Formula, a1: &[f64], a2: f64, a3: &mut [f64]) { <experiment::Formula>::eval_row(a0, a1, a2, a3) }
    fn call_depends_on<'own>(a0: &'own experiment::Formula, a1: experiment::Variable) -> bool { <experiment::Formula>::depends_on(a0, a1) }
    fn call_constant<'own>(a0: &'own experiment::Formula) -> std::option::Option<f64> { <experiment::Formula>::constant(a0) }
    { fn implements(value: &'static experiment::Formula) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Display + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::convert::From<f64>) { value } }
};

const _: () = {
    use experiment::FoundMethod as _;
    fn shape(value: &experiment::FoundMethod) { match value { experiment::FoundMethod { link: f0, name: f1, details: f2, work_units: f3, cycles: f4, outcome: f5, measured: f6, is_best: f7, is_own: f8, .. } => { let found = (f0, f1, f2, f3, f4, f5, f6, f7, f8, ); let _: (&std::string::String, &std::string::String, &std::vec::Vec<std::string::String>, &f64, &usize, &experiment::Outcome, &f64, &bool, &bool, ) = found; } } }
    { fn implements(value: &'static experiment::FoundMethod) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::Group as _;
    fn shape(value: &experiment::Group) { match value { experiment::Group::Problem {  } => { let found = (); let _: () = found; } experiment::Group::Data {  } => { let found = (); let _: () = found; } experiment::Group::Smoother {  } => { let found = (); let _: () = found; } experiment::Group::Transfers {  } => { let found = (); let _: () = found; } experiment::Group::Cycle {  } => { let found = (); let _: () = found; } experiment::Group::Coarse {  } => { let found = (); let _: () = found; } experiment::Group::Page {  } => { let found = (); let _: () = found; } _ => {} } }
    { fn implements(value: &'static experiment::Group) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::Guess as _;
    fn shape(value: &experiment::Guess) { match value { experiment::Guess::Random {  } => { let found = (); let _: () = found; } experiment::Guess::Zero {  } => { let found = (); let _: () = found; } experiment::Guess::Formula { 0: f0,  } => { let found = (f0, ); let _: (&experiment::Formula, ) = found; } } }
    { fn implements(value: &'static experiment::Guess) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + std::cmp::PartialEq) { value } }
};

const _: () = {
    use experiment::Kind as _;
    fn shape(value: &experiment::Kind) { match value { experiment::Kind::Choice {  } => { let found = (); let _: () = found; } experiment::Kind::Flag {  } => { let found = (); let _: () = found; } experiment::Kind::Integer { min: f0, max: f1,  } => { let found = (f0, f1, ); let _: (&u32, &u32, ) = found; } experiment::Kind::Number { min: f0, max: f1, slider: f2,  } => { let found = (f0, f1, f2, ); let _: (&f64, &f64, &std::option::Option<experiment::Slider>, ) = found; } experiment::Kind::Sweeps { max: f0,  } => { let found = (f0, ); let _: (&u32, ) = found; } experiment::Kind::Formula {  } => { let found = (); let _: () = found; } experiment::Kind::Boundaries {  } => { let found = (); let _: () = found; } experiment::Kind::Coarsening {  } => { let found = (); let _: () = found; } experiment::Kind::Stencil {  } => { let found = (); let _: () = found; } experiment::Kind::Strokes {  } => { let found = (); let _: () = found; } experiment::Kind::Text { max: f0,  } => { let found = (f0, ); let _: (&u32, ) = found; } experiment::Kind::Name {  } => { let found = (); let _: () = found; } experiment::Kind::File {  } => { let found = (); let _: () = found; } experiment::Kind::Keys {  } => { let found = (); let _: () = found; } experiment::Kind::Variations {  } => { let found = (); let _: () = found; } experiment::Kind::Experiment {  } => { let found = (); let _: () = found; } _ => {} } }
    { fn implements(value: &'static experiment::Kind) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::Layout as _;
    fn shape(value: &experiment::Layout) { match value { experiment::Layout::Square {  } => { let found = (); let _: () = found; } experiment::Layout::Halves {  } => { let found = (); let _: () = found; } experiment::Layout::Checkerboard {  } => { let found = (); let _: () = found; } _ => {} } }
    { fn implements(value: &'static experiment::Layout) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use experiment::LevelSize as _;
    fn shape(value: &experiment::LevelSize) { match value { experiment::LevelSize { unknowns: f0, nonzeros: f1, .. } => { let found = (f0, f1, ); let _: (&usize, &usize, ) = found; } } }
    { fn implements(value: &'static experiment::LevelSize) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::Link as _;
    fn shape(value: &experiment::Link) { match value { experiment::Link { .. } => { let found = (); let _: () = found; } } }
    fn call_attach<'own>(a0: &'own mut experiment::Link, a1: &[experiment::OwnFile]) -> std::result::Result<(), experiment::Refusal> { <experiment::Link>::attach(a0, a1) }
    fn call_parse(a0: &str) -> experiment::Link { <experiment::Link>::parse(a0) }
    fn call_get<'own>(a0: &'own experiment::Link, a1: &str) -> &'own str { <experiment::Link>::get(a0, a1) }
    fn call_set<'own>(a0: &'own mut experiment::Link, a1: &str, a2: &str) { <experiment::Link>::set(a0, a1, a2) }
    fn call_plan<'own>(a0: &'own experiment::Link) -> std::result::Result<experiment::Plan, experiment::Refusal> { <experiment::Link>::plan(a0) }
    fn call_warnings<'own>(a0: &'own experiment::Link) -> std::vec::Vec<experiment::Warning> { <experiment::Link>::warnings(a0) }
    fn call_experiment<'own>(a0: &'own experiment::Link) -> std::result::Result<experiment::Experiment, experiment::Refusal> { <experiment::Link>::experiment(a0) }
    { fn implements(value: &'static experiment::Link) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::convert::From<&'static experiment::Plan> + std::clone::Clone + std::fmt::Debug + std::default::Default + std::fmt::Display + std::convert::From<&'static experiment::Experiment>) { value } }
};

const _: () = {
    use experiment::MatrixFacts as _;
    fn shape(value: &experiment::MatrixFacts) { match value { experiment::MatrixFacts { name: f0, rows: f1, nonzeros: f2, symmetric: f3, m_matrix: f4, singular: f5, notes: f6, .. } => { let found = (f0, f1, f2, f3, f4, f5, f6, ); let _: (&std::string::String, &usize, &usize, &bool, &std::option::Option<bool>, &std::option::Option<bool>, &std::vec::Vec<experiment::MatrixNote>, ) = found; } } }
    { fn implements(value: &'static experiment::MatrixFacts) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::MatrixMarket as _;
    fn shape(value: &experiment::MatrixMarket) { match value { experiment::MatrixMarket { .. } => { let found = (); let _: () = found; } } }
    fn call_from_plan(a0: &experiment::Plan) -> std::result::Result<experiment::MatrixMarket, experiment::Refusal> { <experiment::MatrixMarket>::from_plan(a0) }
    fn call_new(a0: &experiment::Experiment) -> std::result::Result<experiment::MatrixMarket, experiment::Refusal> { <experiment::MatrixMarket>::new(a0) }
    { fn implements(value: &'static experiment::MatrixMarket) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::iter::Iterator<Item = std::string::String> + std::iter::ExactSizeIterator) { value } }
};

const _: () = {
    use experiment::MatrixNote as _;
    fn shape(value: &experiment::MatrixNote) { match value { experiment::MatrixNote { title: f0, meaning: f1, .. } => { let found = (f0, f1, ); let _: (&&'static str, &&'static str, ) = found; } } }
    { fn implements(value: &'static experiment::MatrixNote) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::Mean as _;
    fn shape(value: &experiment::Mean) { match value { experiment::Mean::Arithmetic {  } => { let found = (); let _: () = found; } experiment::Mean::Harmonic {  } => { let found = (); let _: () = found; } _ => {} } }
    { fn implements(value: &'static experiment::Mean) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use experiment::MeasureReport as _;
    fn shape(value: &experiment::MeasureReport) { match value { experiment::MeasureReport { link: f0, warnings: f1, measured: f2, asymptotic: f3, slow: f4, levels: f5, operator_complexity: f6, grid_complexity: f7, matrix: f8, .. } => { let found = (f0, f1, f2, f3, f4, f5, f6, f7, f8, ); let _: (&std::string::String, &std::vec::Vec<std::string::String>, &f64, &std::option::Option<f64>, &bool, &std::vec::Vec<experiment::LevelSize>, &f64, &f64, &std::option::Option<experiment::MatrixFacts>, ) = found; } } }
    fn call_start(a0: &experiment::Plan) -> experiment::predict::Task<std::result::Result<experiment::MeasureReport, experiment::Refusal>> { <experiment::MeasureReport>::start(a0) }
    { fn implements(value: &'static experiment::MeasureReport) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::MeasuredCure as _;
    fn shape(value: &experiment::MeasuredCure) { match value { experiment::MeasuredCure { label: f0, link: f1, measured: f2, cycles: f3, .. } => { let found = (f0, f1, f2, f3, ); let _: (&std::string::String, &std::string::String, &f64, &usize, ) = found; } } }
    { fn implements(value: &'static experiment::MeasuredCure) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::Measurement as _;
    fn shape(value: &experiment::Measurement) { match value { experiment::Measurement { .. } => { let found = (); let _: () = found; } } }
    fn call_from_plan(a0: &experiment::Plan) -> std::result::Result<experiment::Measurement, experiment::Refusal> { <experiment::Measurement>::from_plan(a0) }
    fn call_advance<'own>(a0: &'own mut experiment::Measurement) -> std::option::Option<f64> { <experiment::Measurement>::advance(a0) }
    fn call_factor<'own>(a0: &'own experiment::Measurement) -> std::option::Option<f64> { <experiment::Measurement>::factor(a0) }
    fn call_estimate<'own>(a0: &'own experiment::Measurement) -> std::option::Option<f64> { <experiment::Measurement>::estimate(a0) }
    fn call_progress<'own>(a0: &'own experiment::Measurement) -> (usize,usize,) { <experiment::Measurement>::progress(a0) }
    fn call_warnings<'own>(a0: &'own experiment::Measurement) -> &'own [std::string::String] { <experiment::Measurement>::warnings(a0) }
    fn call_new(a0: &experiment::Experiment) -> std::result::Result<experiment::Measurement, experiment::Refusal> { <experiment::Measurement>::new(a0) }
    { fn implements(value: &'static experiment::Measurement) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug) { value } }
};

const _: () = {
    use experiment::Mesh as _;
    fn shape(value: &experiment::Mesh) { match value { experiment::Mesh::Grid {  } => { let found = (); let _: () = found; } experiment::Mesh::Triangles {  } => { let found = (); let _: () = found; } _ => {} } }
    { fn implements(value: &'static experiment::Mesh) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use experiment::NonlinearMethod as _;
    fn shape(value: &experiment::NonlinearMethod) { match value { experiment::NonlinearMethod::Fas {  } => { let found = (); let _: () = found; } experiment::NonlinearMethod::Newton {  } => { let found = (); let _: () = found; } _ => {} } }
    { fn implements(value: &'static experiment::NonlinearMethod) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use experiment::Outcome as _;
    fn shape(value: &experiment::Outcome) { match value { experiment::Outcome::Converged {  } => { let found = (); let _: () = found; } experiment::Outcome::Stagnated {  } => { let found = (); let _: () = found; } experiment::Outcome::Diverged {  } => { let found = (); let _: () = found; } experiment::Outcome::MaxCycles {  } => { let found = (); let _: () = found; } } }
    { fn implements(value: &'static experiment::Outcome) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::OwnFile as _;
    fn shape(value: &experiment::OwnFile) { match value { experiment::OwnFile { .. } => { let found = (); let _: () = found; } } }
    const _: usize = <experiment::OwnFile>::LABEL_BYTES;
    fn call_pack<'own>(a0: &'own experiment::OwnFile) -> std::vec::Vec<u8> { <experiment::OwnFile>::pack(a0) }
    fn call_unpack(a0: &str, a1: &[u8]) -> experiment::OwnFile { <experiment::OwnFile>::unpack(a0, a1) }
    fn call_read(a0: &str, a1: &mut (dyn std::io::Read), a2: std::option::Option<experiment::FileRole>) -> std::result::Result<std::vec::Vec<experiment::OwnFile>, experiment::Refusal> { <experiment::OwnFile>::read(a0, a1, a2) }
    fn call_check_start(a0: &str, a1: &[u8], a2: std::option::Option<experiment::FileRole>) -> std::result::Result<(), experiment::Refusal> { <experiment::OwnFile>::check_start(a0, a1, a2) }
    fn call_offer<'own>(a0: &'own experiment::OwnFile) -> experiment::OwnFile { <experiment::OwnFile>::offer(a0) }
    fn call_renamed<'own>(a0: &'own experiment::OwnFile, a1: &str) -> experiment::OwnFile { <experiment::OwnFile>::renamed(a0, a1) }
    fn call_name<'own>(a0: &'own experiment::OwnFile) -> &'own str { <experiment::OwnFile>::name(a0) }
    fn call_role<'own>(a0: &'own experiment::OwnFile) -> experiment::FileRole { <experiment::OwnFile>::role(a0) }
    { fn implements(value: &'static experiment::OwnFile) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::cmp::PartialEq + std::fmt::Debug) { value } }
};

const _: () = {
    use experiment::OwnFiles as _;
    fn shape(value: &experiment::OwnFiles) { match value { experiment::OwnFiles { matrix: f0, rhs: f1, points: f2, .. } => { let found = (f0, f1, f2, ); let _: (&std::option::Option<experiment::OwnFile>, &std::option::Option<experiment::OwnFile>, &std::option::Option<experiment::OwnFile>, ) = found; } } }
    fn call_facts<'own>(a0: &'own experiment::OwnFiles) -> std::option::Option<experiment::MatrixFacts> { <experiment::OwnFiles>::facts(a0) }
    { fn implements(value: &'static experiment::OwnFiles) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + std::cmp::PartialEq) { value } }
};

const _: () = {
    use experiment::Plan as _;
    fn shape(value: &experiment::Plan) { match value { experiment::Plan { experiment: f0, relative_to: f1, ny: f2, nz: f3, lengths: f4, centring: f5, domain: f6, mesh: f7, files: f8, bottom_and_top: f9, robin_sides: f10, robin: f11, eps_z: f12, options: f13, mean: f14, paint_slices: f15, nonlinear: f16, newton_cycles: f17, .. } => { let found = (f0, f1, f2, f3, f4, f5, f6, f7, f8, f9, f10, f11, f12, f13, f14, f15, f16, f17, ); let _: (&experiment::Experiment, &experiment::RelativeTo, &std::option::Option<usize>, &std::option::Option<usize>, &[f64; 3], &multigrid::Centring, &experiment::Domain, &experiment::Mesh, &experiment::OwnFiles, &[multigrid::Side; 2], &[bool; 6], &f64, &f64, &multigrid::Options, &std::option::Option<experiment::Mean>, &std::vec::Vec<std::option::Option<experiment::Slice>>, &experiment::NonlinearMethod, &usize, ) = found; } } }
    fn call_fills_its_grid<'own>(a0: &'own experiment::Plan) -> bool { <experiment::Plan>::fills_its_grid(a0) }
    fn call_has_grid<'own>(a0: &'own experiment::Plan) -> bool { <experiment::Plan>::has_grid(a0) }
    fn call_estimated_bytes<'own>(a0: &'own experiment::Plan) -> f64 { <experiment::Plan>::estimated_bytes(a0) }
    fn call_estimated_bytes_with<'own>(a0: &'own experiment::Plan, a1: &[f64]) -> f64 { <experiment::Plan>::estimated_bytes_with(a0, a1) }
    fn call_is_instant<'own>(a0: &'own experiment::Plan) -> bool { <experiment::Plan>::is_instant(a0) }
    fn call_lattice<'own>(a0: &'own experiment::Plan) -> multigrid::Lattice { <experiment::Plan>::lattice(a0) }
    fn call_grid<'own>(a0: &'own experiment::Plan) -> multigrid::Grid { <experiment::Plan>::grid(a0) }
    fn call_recipe<'own>(a0: &'own experiment::Plan) -> multigrid::Recipe { <experiment::Plan>::recipe(a0) }
    fn call_all_lattices<'own>(a0: &'own experiment::Plan) -> std::vec::Vec<multigrid::Lattice> { <experiment::Plan>::all_lattices(a0) }
    fn call_lattices<'own>(a0: &'own experiment::Plan) -> std::vec::Vec<multigrid::Lattice> { <experiment::Plan>::lattices(a0) }
    fn call_flow_at<'own>(a0: &'own experiment::Plan, a1: f64, a2: f64) -> std::option::Option<(f64,f64,)> { <experiment::Plan>::flow_at(a0, a1, a2) }
    fn call_coefficient_at<'own>(a0: &'own experiment::Plan, a1: f64, a2: f64) -> std::option::Option<f64> { <experiment::Plan>::coefficient_at(a0, a1, a2) }
    fn call_coefficient<'own>(a0: &'own experiment::Plan, a1: [f64; 3]) -> std::option::Option<f64> { <experiment::Plan>::coefficient(a0, a1) }
    fn call_weights_at<'own>(a0: &'own experiment::Plan, a1: &multigrid::Lattice, a2: [f64; 3]) -> multigrid::Weights { <experiment::Plan>::weights_at(a0, a1, a2) }
    fn call_stencil_at<'own>(a0: &'own experiment::Plan, a1: f64, a2: f64, a3: f64) -> multigrid::Stencil { <experiment::Plan>::stencil_at(a0, a1, a2, a3) }
    fn call_has_constant_coefficients<'own>(a0: &'own experiment::Plan) -> bool { <experiment::Plan>::has_constant_coefficients(a0) }
    fn call_from_link(a0: &str) -> std::result::Result<experiment::Plan, experiment::Refusal> { <experiment::Plan>::from_link(a0) }
    fn call_link<'own>(a0: &'own experiment::Plan) -> std::string::String { <experiment::Plan>::link(a0) }
    fn call_with<'own>(a0: &'own experiment::Plan, a1: &str, a2: &str) -> std::result::Result<experiment::Plan, experiment::Refusal> { <experiment::Plan>::with(a0, a1, a2) }
    fn call_validate<'own>(a0: &'own experiment::Plan) -> std::result::Result<std::vec::Vec<experiment::Warning>, experiment::Refusal> { <experiment::Plan>::validate(a0) }
    { fn implements(value: &'static experiment::Link) -> &'static (impl ?Sized + std::convert::From<&'static experiment::Plan>) { value } }
    { fn implements(value: &'static experiment::Plan) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::default::Default + std::convert::From<experiment::Experiment> + std::ops::Deref<Target = experiment::Experiment> + std::ops::DerefMut + multigrid::Equation) { value } }
};

const _: () = {
    use experiment::Problem as _;
    fn shape(value: &experiment::Problem) { match value { experiment::Problem::Poisson {  } => { let found = (); let _: () = found; } experiment::Problem::Poisson4 {  } => { let found = (); let _: () = found; } experiment::Problem::Anisotropic { eps: f0, angle: f1,  } => { let found = (f0, f1, ); let _: (&f64, &f64, ) = found; } experiment::Problem::Convection { eps: f0, angle: f1, flow: f2, scheme: f3,  } => { let found = (f0, f1, f2, f3, ); let _: (&f64, &f64, &experiment::Flow, &experiment::Scheme, ) = found; } experiment::Problem::Jumps { layout: f0, jump: f1,  } => { let found = (f0, f1, ); let _: (&experiment::Layout, &f64, ) = found; } experiment::Problem::Helmholtz { shift: f0,  } => { let found = (f0, ); let _: (&f64, ) = found; } experiment::Problem::Diffusion { coefficient: f0,  } => { let found = (f0, ); let _: (&experiment::Formula, ) = found; } experiment::Problem::Stencil { 0: f0,  } => { let found = (f0, ); let _: (&multigrid::Stencil, ) = found; } experiment::Problem::Nonlinear { reaction: f0, coefficient: f1, lambda: f2,  } => { let found = (f0, f1, f2, ); let _: (&experiment::Formula, &experiment::Formula, &f64, ) = found; } _ => {} } }
    { fn implements(value: &'static experiment::Problem) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + std::cmp::PartialEq) { value } }
};

const _: () = {
    use experiment::Refusal as _;
    fn shape(value: &experiment::Refusal) { match value { experiment::Refusal { key: f0, message: f1, position: f2, fix: f3, .. } => { let found = (f0, f1, f2, f3, ); let _: (&std::option::Option<&'static str>, &std::string::String, &std::option::Option<usize>, &std::option::Option<experiment::Fix>, ) = found; } } }
    fn call_new(a0: &'static str, a1: (impl std::convert::Into<std::string::String>)) -> experiment::Refusal { <experiment::Refusal>::new(a0, a1) }
    fn call_general(a0: (impl std::convert::Into<std::string::String>)) -> experiment::Refusal { <experiment::Refusal>::general(a0) }
    fn call_with_fix(a0: experiment::Refusal, a1: &'static str, a2: (impl std::string::ToString)) -> experiment::Refusal { <experiment::Refusal>::with_fix(a0, a1, a2) }
    { fn implements(value: &'static experiment::Refusal) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::Serialize + std::error::Error + std::fmt::Display) { value } }
};

const _: () = {
    use experiment::RelativeTo as _;
    fn shape(value: &experiment::RelativeTo) { match value { experiment::RelativeTo::Guess {  } => { let found = (); let _: () = found; } experiment::RelativeTo::Rhs {  } => { let found = (); let _: () = found; } experiment::RelativeTo::None {  } => { let found = (); let _: () = found; } _ => {} } }
    { fn implements(value: &'static experiment::RelativeTo) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use experiment::Report as _;
    fn shape(value: &experiment::Report) { match value { experiment::Report::Solve { 0: f0,  } => { let found = (f0, ); let _: (&experiment::SolveReport, ) = found; } experiment::Report::Measure { 0: f0,  } => { let found = (f0, ); let _: (&experiment::MeasureReport, ) = found; } experiment::Report::Predict { 0: f0,  } => { let found = (f0, ); let _: (&std::boxed::Box<experiment::predict::Prediction>, ) = found; } experiment::Report::Diagnose { 0: f0,  } => { let found = (f0, ); let _: (&experiment::DiagnoseReport, ) = found; } experiment::Report::Search { 0: f0,  } => { let found = (f0, ); let _: (&experiment::SearchReport, ) = found; } _ => {} } }
    { fn implements(value: &'static experiment::Report) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::Resolved as _;
    fn shape(value: &experiment::Resolved) { match value { experiment::Resolved { link: f0, experiment: f1, values: f2, applies: f3, idle: f4, meanings: f5, warnings: f6, refusal: f7, .. } => { let found = (f0, f1, f2, f3, f4, f5, f6, f7, ); let _: (&std::string::String, &std::option::Option<std::string::String>, &std::collections::BTreeMap<&'static str, std::string::String>, &std::vec::Vec<&'static str>, &std::vec::Vec<std::string::String>, &std::collections::BTreeMap<&'static str, f64>, &std::vec::Vec<experiment::Warning>, &std::option::Option<experiment::Refusal>, ) = found; } } }
    { fn implements(value: &'static experiment::Resolved) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::Run as _;
    fn shape(value: &experiment::Run) { match value { experiment::Run { .. } => { let found = (); let _: () = found; } } }
    fn call_from_plan(a0: &experiment::Plan) -> std::result::Result<experiment::Run, experiment::Refusal> { <experiment::Run>::from_plan(a0) }
    fn call_advance<'own>(a0: &'own mut experiment::Run) -> std::option::Option<experiment::Outcome> { <experiment::Run>::advance(a0) }
    fn call_record<'own>(a0: &'own mut experiment::Run) -> std::option::Option<experiment::Outcome> { <experiment::Run>::record(a0) }
    fn call_plan<'own>(a0: &'own experiment::Run) -> &'own experiment::Plan { <experiment::Run>::plan(a0) }
    fn call_outcome<'own>(a0: &'own experiment::Run) -> std::option::Option<experiment::Outcome> { <experiment::Run>::outcome(a0) }
    fn call_residuals<'own>(a0: &'own experiment::Run) -> &'own [f64] { <experiment::Run>::residuals(a0) }
    fn call_work<'own>(a0: &'own experiment::Run) -> &'own [f64] { <experiment::Run>::work(a0) }
    fn call_warnings<'own>(a0: &'own experiment::Run) -> &'own [std::string::String] { <experiment::Run>::warnings(a0) }
    fn call_solver<'own>(a0: &'own experiment::Run) -> &'own multigrid::Solver { <experiment::Run>::solver(a0) }
    fn call_solver_mut<'own>(a0: &'own mut experiment::Run) -> &'own mut multigrid::Solver { <experiment::Run>::solver_mut(a0) }
    fn call_max_error<'own>(a0: &'own experiment::Run) -> std::option::Option<f64> { <experiment::Run>::max_error(a0) }
    fn call_new(a0: &experiment::Experiment) -> std::result::Result<experiment::Run, experiment::Refusal> { <experiment::Run>::new(a0) }
    fn call_experiment<'own>(a0: &'own experiment::Run) -> &'own experiment::Experiment { <experiment::Run>::experiment(a0) }
    { fn implements(value: &'static experiment::Run) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug) { value } }
};

const _: () = {
    use experiment::Scheme as _;
    fn shape(value: &experiment::Scheme) { match value { experiment::Scheme::Upwind {  } => { let found = (); let _: () = found; } experiment::Scheme::Central {  } => { let found = (); let _: () = found; } experiment::Scheme::Compact {  } => { let found = (); let _: () = found; } _ => {} } }
    { fn implements(value: &'static experiment::Scheme) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use experiment::SearchReport as _;
    fn shape(value: &experiment::SearchReport) { match value { experiment::SearchReport { link: f0, warnings: f1, methods: f2, tried: f3, pruned: f4, .. } => { let found = (f0, f1, f2, f3, f4, ); let _: (&std::string::String, &std::vec::Vec<std::string::String>, &std::vec::Vec<experiment::FoundMethod>, &usize, &usize, ) = found; } } }
    fn call_start(a0: &experiment::Plan, a1: (impl std::ops::Fn(&experiment::SearchReport) + 'static)) -> experiment::predict::Task<std::result::Result<experiment::SearchReport, experiment::Refusal>> { <experiment::SearchReport>::start(a0, a1) }
    { fn implements(value: &'static experiment::SearchReport) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::Setting as _;
    fn shape(value: &experiment::Setting) { match value { experiment::Setting { key: f0, group: f1, label: f2, help: f3, default: f4, kind: f5, choices: f6, advanced: f7, .. } => { let found = (f0, f1, f2, f3, f4, f5, f6, f7, ); let _: (&&'static str, &experiment::Group, &&'static str, &&'static str, &&'static str, &experiment::Kind, &&'static [experiment::Choice], &bool, ) = found; } } }
    { fn implements(value: &'static experiment::Setting) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + serde::Serialize) { value } }
};

const _: () = {
    use experiment::Slice as _;
    fn shape(value: &experiment::Slice) { match value { experiment::Slice { normal: f0, at: f1,  } => { let found = (f0, f1, ); let _: (&usize, &f64, ) = found; } } }
    { fn implements(value: &'static experiment::Slice) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::default::Default) { value } }
};

const _: () = {
    use experiment::Slider as _;
    fn shape(value: &experiment::Slider) { match value { experiment::Slider { min: f0, max: f1, step: f2, logarithmic: f3, .. } => { let found = (f0, f1, f2, f3, ); let _: (&f64, &f64, &f64, &bool, ) = found; } } }
    { fn implements(value: &'static experiment::Slider) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::SolveReport as _;
    fn shape(value: &experiment::SolveReport) { match value { experiment::SolveReport { link: f0, warnings: f1, outcome: f2, residuals: f3, work_units: f4, seconds: f5, max_error: f6, algebraic_error: f7, discretization_error: f8, max_value: f9, levels: f10, operator_complexity: f11, grid_complexity: f12, matrix: f13, .. } => { let found = (f0, f1, f2, f3, f4, f5, f6, f7, f8, f9, f10, f11, f12, f13, ); let _: (&std::string::String, &std::vec::Vec<std::string::String>, &experiment::Outcome, &std::vec::Vec<f64>, &f64, &f64, &std::option::Option<f64>, &std::option::Option<f64>, &std::option::Option<f64>, &f64, &std::vec::Vec<experiment::LevelSize>, &f64, &f64, &std::option::Option<experiment::MatrixFacts>, ) = found; } } }
    { fn implements(value: &'static experiment::SolveReport) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::Stroke as _;
    fn shape(value: &experiment::Stroke) { match value { experiment::Stroke { amplitude: f0, radius: f1, points: f2,  } => { let found = (f0, f1, f2, ); let _: (&f64, &f64, &std::vec::Vec<(f64,f64,)>, ) = found; } } }
    fn call_value_at<'own>(a0: &'own experiment::Stroke, a1: f64, a2: f64) -> f64 { <experiment::Stroke>::value_at(a0, a1, a2) }
    fn call_add_to<'own>(a0: &'own experiment::Stroke, a1: &mut multigrid::Field) { <experiment::Stroke>::add_to(a0, a1) }
    { fn implements(value: &'static experiment::Stroke) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq) { value } }
};

const _: () = {
    use experiment::Values as _;
    fn shape(value: &experiment::Values) { match value { experiment::Values { space: f0, data: f1,  } => { let found = (f0, f1, ); let _: (&multigrid::Space, &std::vec::Vec<f64>, ) = found; } } }
    fn call_new(a0: &multigrid::Space, a1: &[f64]) -> experiment::Values { <experiment::Values>::new(a0, a1) }
    fn call_of(a0: &multigrid::Solver) -> experiment::Values { <experiment::Values>::of(a0) }
    fn call_zeros(a0: &multigrid::Space) -> experiment::Values { <experiment::Values>::zeros(a0) }
    fn call_sampled(a0: &experiment::Formula, a1: &multigrid::Space) -> experiment::Values { <experiment::Values>::sampled(a0, a1) }
    fn call_reordered(a0: experiment::Values, a1: &multigrid::Space) -> experiment::Values { <experiment::Values>::reordered(a0, a1) }
    fn call_minus(a0: experiment::Values, a1: &[f64], a2: bool) -> experiment::Values { <experiment::Values>::minus(a0, a1, a2) }
    fn call_norm<'own>(a0: &'own experiment::Values) -> f64 { <experiment::Values>::norm(a0) }
    fn call_max_norm<'own>(a0: &'own experiment::Values) -> f64 { <experiment::Values>::max_norm(a0) }
    { fn implements(value: &'static experiment::Values) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq) { value } }
};

const _: () = {
    use experiment::Variable as _;
    fn shape(value: &experiment::Variable) { match value { experiment::Variable::X {  } => { let found = (); let _: () = found; } experiment::Variable::Y {  } => { let found = (); let _: () = found; } experiment::Variable::Z {  } => { let found = (); let _: () = found; } experiment::Variable::U {  } => { let found = (); let _: () = found; } experiment::Variable::Lambda {  } => { let found = (); let _: () = found; } _ => {} } }
    { fn implements(value: &'static experiment::Variable) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::cmp::PartialOrd + std::cmp::Ord) { value } }
};

const _: () = {
    use experiment::Warning as _;
    fn shape(value: &experiment::Warning) { match value { experiment::Warning { message: f0, fix: f1, .. } => { let found = (f0, f1, ); let _: (&std::string::String, &std::option::Option<experiment::Fix>, ) = found; } } }
    { fn implements(value: &'static experiment::Warning) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::adopt as _;
    fn call_adopt(a0: &str, a1: &str) -> std::string::String { experiment::adopt(a0, a1) }
};

const _: () = {
    use experiment::attach as _;
    fn call_attach(a0: &str, a1: &[experiment::OwnFile]) -> std::result::Result<std::string::String, experiment::Refusal> { experiment::attach(a0, a1) }
};

const _: () = {
    use experiment::discrete_solution as _;
    fn call_discrete_solution(a0: &experiment::Experiment) -> std::result::Result<multigrid::Field, experiment::Refusal> { experiment::discrete_solution(a0) }
};

const _: () = {
    use experiment::edit as _;
    fn call_edit(a0: &str, a1: &str, a2: &str) -> std::string::String { experiment::edit(a0, a1, a2) }
};

const _: () = {
    use experiment::holds_link as _;
    fn call_holds_link(a0: &str) -> bool { experiment::holds_link(a0) }
};

const _: () = {
    use experiment::holds_numbers as _;
    fn call_holds_numbers(a0: &[u8]) -> bool { experiment::holds_numbers(a0) }
};

const _: () = {
    use experiment::host_query as _;
    fn call_host_query(a0: &str) -> std::string::String { experiment::host_query(a0) }
};

const _: () = {
    use experiment::measure as _;
    fn call_measure(a0: &experiment::Experiment) -> std::result::Result<experiment::MeasureReport, experiment::Refusal> { experiment::measure(a0) }
};

const _: () = {
    use experiment::options as _;
    fn call_options() -> std::vec::Vec<&'static experiment::Setting> { experiment::options() }
};

const _: () = {
    use experiment::paint as _;
    fn call_paint(a0: &str, a1: &experiment::Stroke) -> std::result::Result<std::string::String, experiment::Refusal> { experiment::paint(a0, a1) }
};

const _: () = {
    use experiment::paint_on as _;
    fn call_paint_on(a0: &str, a1: &experiment::Stroke, a2: std::option::Option<experiment::Slice>) -> std::result::Result<std::string::String, experiment::Refusal> { experiment::paint_on(a0, a1, a2) }
};

const _: () = {
    use experiment::petsc_script as _;
    fn call_petsc_script(a0: &experiment::Plan) -> std::result::Result<std::string::String, experiment::Refusal> { experiment::petsc_script(a0) }
};

const _: () = {
    use experiment::predict as _;
    fn call_predict(a0: &experiment::Experiment) -> std::result::Result<experiment::predict::Prediction, experiment::Refusal> { experiment::predict(a0) }
};

const _: () = {
    use experiment::replay_files as _;
    fn call_replay_files(a0: &experiment::Plan) -> std::result::Result<std::vec::Vec<(std::string::String,std::string::String,)>, experiment::Refusal> { experiment::replay_files(a0) }
};

const _: () = {
    use experiment::report as _;
    fn call_report(a0: experiment::Command, a1: &str, a2: (impl std::ops::Fn() -> f64)) -> std::result::Result<experiment::Report, experiment::Refusal> { experiment::report(a0, a1, a2) }
};

const _: () = {
    use experiment::report_on as _;
    fn call_report_on(a0: experiment::Command, a1: &experiment::Link, a2: (impl std::ops::Fn() -> f64)) -> std::result::Result<experiment::Report, experiment::Refusal> { experiment::report_on(a0, a1, a2) }
};

const _: () = {
    use experiment::resolve as _;
    fn call_resolve(a0: &str) -> experiment::Resolved { experiment::resolve(a0) }
};

const _: () = {
    use experiment::saved_link as _;
    fn call_saved_link(a0: &[u8]) -> std::result::Result<std::string::String, experiment::Refusal> { experiment::saved_link(a0) }
};

const _: () = {
    use experiment::solve as _;
    fn call_solve(a0: &experiment::Experiment, a1: (impl std::ops::Fn() -> f64)) -> std::result::Result<experiment::SolveReport, experiment::Refusal> { experiment::solve(a0, a1) }
};

const _: () = {
    use experiment::watch_setup as _;
    fn call_watch_setup(a0: fn(f64)) { experiment::watch_setup(a0) }
};

const _: () = {
    use experiment::figures::Curve as _;
    fn shape(value: &experiment::figures::Curve) { match value { experiment::figures::Curve { label: f0, pen: f1, color: f2, x: f3, y: f4, .. } => { let found = (f0, f1, f2, f3, f4, ); let _: (&std::string::String, &experiment::figures::Pen, &usize, &std::vec::Vec<f64>, &std::vec::Vec<f64>, ) = found; } } }
    { fn implements(value: &'static experiment::figures::Curve) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + serde::Serialize) { value } }
};

const _: () = {
    use experiment::figures::Fact as _;
    fn shape(value: &experiment::figures::Fact) { match value { experiment::figures::Fact { name: f0, label: f1, value: f2, .. } => { let found = (f0, f1, f2, ); let _: (&&'static str, &std::string::String, &f64, ) = found; } } }
    { fn implements(value: &'static experiment::figures::Fact) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + serde::Serialize) { value } }
};

const _: () = {
    use experiment::figures::Figure as _;
    fn shape(value: &experiment::figures::Figure) { match value { experiment::figures::Figure { plots: f0, facts: f1, sheet: f2, caption: f3, .. } => { let found = (f0, f1, f2, f3, ); let _: (&std::vec::Vec<experiment::figures::Plot>, &std::vec::Vec<experiment::figures::Fact>, &std::option::Option<experiment::figures::Sheet>, &std::string::String, ) = found; } } }
    fn call_fact<'own>(a0: &'own experiment::figures::Figure, a1: &str) -> std::option::Option<f64> { <experiment::figures::Figure>::fact(a0, a1) }
    { fn implements(value: &'static experiment::figures::Figure) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + serde::Serialize) { value } }
};

const _: () = {
    use experiment::figures::Guide as _;
    fn shape(value: &experiment::figures::Guide) { match value { experiment::figures::Guide { label: f0, x: f1, y: f2, .. } => { let found = (f0, f1, f2, ); let _: (&&'static str, &std::option::Option<f64>, &std::option::Option<f64>, ) = found; } } }
    { fn implements(value: &'static experiment::figures::Guide) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + serde::Serialize) { value } }
};

const _: () = {
    use experiment::figures::Pen as _;
    fn shape(value: &experiment::figures::Pen) { match value { experiment::figures::Pen::Solid {  } => { let found = (); let _: () = found; } experiment::figures::Pen::Dashed {  } => { let found = (); let _: () = found; } experiment::figures::Pen::Faint {  } => { let found = (); let _: () = found; } experiment::figures::Pen::Dots {  } => { let found = (); let _: () = found; } experiment::figures::Pen::Beads {  } => { let found = (); let _: () = found; } _ => {} } }
    { fn implements(value: &'static experiment::figures::Pen) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::figures::Plot as _;
    fn shape(value: &experiment::figures::Plot) { match value { experiment::figures::Plot { title: f0, x: f1, y: f2, curves: f3, guides: f4, .. } => { let found = (f0, f1, f2, f3, f4, ); let _: (&std::string::String, &experiment::figures::Scale, &experiment::figures::Scale, &std::vec::Vec<experiment::figures::Curve>, &std::vec::Vec<experiment::figures::Guide>, ) = found; } } }
    { fn implements(value: &'static experiment::figures::Plot) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + serde::Serialize) { value } }
};

const _: () = {
    use experiment::figures::Scale as _;
    fn shape(value: &experiment::figures::Scale) { match value { experiment::figures::Scale { label: f0, log: f1, integer: f2, range: f3, ticks: f4, .. } => { let found = (f0, f1, f2, f3, f4, ); let _: (&&'static str, &bool, &bool, &std::option::Option<(f64,f64,)>, &std::vec::Vec<f64>, ) = found; } } }
    { fn implements(value: &'static experiment::figures::Scale) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + serde::Serialize) { value } }
};

const _: () = {
    use experiment::figures::Sheet as _;
    fn shape(value: &experiment::figures::Sheet) { match value { experiment::figures::Sheet { title: f0, columns: f1, rows: f2, .. } => { let found = (f0, f1, f2, ); let _: (&&'static str, &std::vec::Vec<std::string::String>, &std::vec::Vec<(std::string::String,std::vec::Vec<f64>,)>, ) = found; } } }
    { fn implements(value: &'static experiment::figures::Sheet) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + serde::Serialize) { value } }
};

const _: () = {
    use experiment::figures::figure as _;
    fn call_figure(a0: &str, a1: &experiment::Experiment, a2: usize) -> std::result::Result<experiment::figures::Figure, experiment::Refusal> { experiment::figures::figure(a0, a1, a2) }
};

const _: () = {
    use experiment::figures::figure as _;
    fn call_figure(a0: &str, a1: &experiment::Plan, a2: usize) -> std::result::Result<experiment::figures::Figure, experiment::Refusal> { experiment::figures::figure(a0, a1, a2) }
};

const _: () = {
    use experiment::lessons::Attempt as _;
    fn shape(value: &experiment::lessons::Attempt) { match value { experiment::lessons::Attempt { met: f0, goals: f1, off_limits: f2, .. } => { let found = (f0, f1, f2, ); let _: (&bool, &std::vec::Vec<experiment::lessons::GoalResult>, &std::vec::Vec<&'static str>, ) = found; } } }
    { fn implements(value: &'static experiment::lessons::Attempt) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + serde::Serialize) { value } }
};

const _: () = {
    use experiment::lessons::Check as _;
    fn shape(value: &experiment::lessons::Check) { match value { experiment::lessons::Check { .. } => { let found = (); let _: () = found; } } }
    fn call_run<'own>(a0: &'own experiment::lessons::Check, a1: &mut experiment::lessons::Reports) -> experiment::lessons::ClaimVerdict { <experiment::lessons::Check>::run(a0, a1) }
    { fn implements(value: &'static experiment::lessons::Check) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug) { value } }
};

const _: () = {
    use experiment::lessons::ClaimVerdict as _;
    fn shape(value: &experiment::lessons::ClaimVerdict) { match value { experiment::lessons::ClaimVerdict { line: f0, text: f1, source: f2, found: f3, holds: f4, message: f5, .. } => { let found = (f0, f1, f2, f3, f4, f5, ); let _: (&usize, &std::string::String, &std::string::String, &std::string::String, &bool, &std::string::String, ) = found; } } }
    { fn implements(value: &'static experiment::lessons::ClaimVerdict) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + serde::Serialize) { value } }
};

const _: () = {
    use experiment::lessons::GoalResult as _;
    fn shape(value: &experiment::lessons::GoalResult) { match value { experiment::lessons::GoalResult { met: f0, found: f1, fault: f2, .. } => { let found = (f0, f1, f2, ); let _: (&bool, &std::string::String, &std::option::Option<std::string::String>, ) = found; } } }
    { fn implements(value: &'static experiment::lessons::GoalResult) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + serde::Serialize) { value } }
};

const _: () = {
    use experiment::lessons::Lesson as _;
    fn shape(value: &experiment::lessons::Lesson) { match value { experiment::lessons::Lesson { title: f0, summary: f1, steps: f2, mistakes: f3, notes: f4, .. } => { let found = (f0, f1, f2, f3, f4, ); let _: (&std::string::String, &std::string::String, &std::vec::Vec<experiment::lessons::LessonStep>, &std::vec::Vec<experiment::lessons::LessonRemark>, &std::vec::Vec<experiment::lessons::LessonRemark>, ) = found; } } }
    { fn implements(value: &'static experiment::lessons::Lesson) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + serde::Serialize) { value } }
};

const _: () = {
    use experiment::lessons::LessonGoal as _;
    fn shape(value: &experiment::lessons::LessonGoal) { match value { experiment::lessons::LessonGoal { line: f0, source: f1, relation: f2, bound: f3, label: f4, .. } => { let found = (f0, f1, f2, f3, f4, ); let _: (&usize, &std::string::String, &std::string::String, &std::string::String, &std::string::String, ) = found; } } }
    { fn implements(value: &'static experiment::lessons::LessonGoal) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + serde::Serialize) { value } }
};

const _: () = {
    use experiment::lessons::LessonQuestion as _;
    fn shape(value: &experiment::lessons::LessonQuestion) { match value { experiment::lessons::LessonQuestion { line: f0, ask: f1, options: f2, right: f3, link: f4, answer: f5, .. } => { let found = (f0, f1, f2, f3, f4, f5, ); let _: (&usize, &std::vec::Vec<experiment::lessons::ProsePiece>, &std::vec::Vec<std::vec::Vec<experiment::lessons::ProsePiece>>, &std::option::Option<usize>, &std::string::String, &std::vec::Vec<experiment::lessons::ProseBlock>, ) = found; } } }
    { fn implements(value: &'static experiment::lessons::LessonQuestion) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + serde::Serialize) { value } }
};

const _: () = {
    use experiment::lessons::LessonRemark as _;
    fn shape(value: &experiment::lessons::LessonRemark) { match value { experiment::lessons::LessonRemark { line: f0, message: f1, .. } => { let found = (f0, f1, ); let _: (&usize, &std::string::String, ) = found; } } }
    { fn implements(value: &'static experiment::lessons::LessonRemark) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::lessons::LessonReport as _;
    fn shape(value: &experiment::lessons::LessonReport) { match value { experiment::lessons::LessonReport { title: f0, steps: f1, holds: f2, mistakes: f3, notes: f4, claims: f5, link: f6, .. } => { let found = (f0, f1, f2, f3, f4, f5, f6, ); let _: (&std::string::String, &usize, &bool, &std::vec::Vec<experiment::lessons::LessonRemark>, &std::vec::Vec<experiment::lessons::LessonRemark>, &std::vec::Vec<experiment::lessons::ClaimVerdict>, &std::option::Option<std::string::String>, ) = found; } } }
    fn call_new(a0: &str, a1: experiment::lessons::Lesson, a2: std::vec::Vec<experiment::lessons::ClaimVerdict>) -> experiment::lessons::LessonReport { <experiment::lessons::LessonReport>::new(a0, a1, a2) }
    fn call_faults<'own>(a0: &'own experiment::lessons::LessonReport) -> std::vec::Vec<experiment::lessons::LessonRemark> { <experiment::lessons::LessonReport>::faults(a0) }
    { fn implements(value: &'static experiment::lessons::LessonReport) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + serde::Serialize) { value } }
};

const _: () = {
    use experiment::lessons::LessonStep as _;
    fn shape(value: &experiment::lessons::LessonStep) { match value { experiment::lessons::LessonStep { line: f0, title: f1, link: f2, controls: f3, text: f4, goals: f5, question: f6, .. } => { let found = (f0, f1, f2, f3, f4, f5, f6, ); let _: (&usize, &std::string::String, &std::string::String, &std::string::String, &std::vec::Vec<experiment::lessons::ProseBlock>, &std::vec::Vec<experiment::lessons::LessonGoal>, &std::option::Option<experiment::lessons::LessonQuestion>, ) = found; } } }
    { fn implements(value: &'static experiment::lessons::LessonStep) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + serde::Serialize) { value } }
};

const _: () = {
    use experiment::lessons::ProseBlock as _;
    fn shape(value: &experiment::lessons::ProseBlock) { match value { experiment::lessons::ProseBlock { item: f0, pieces: f1, .. } => { let found = (f0, f1, ); let _: (&bool, &std::vec::Vec<experiment::lessons::ProsePiece>, ) = found; } } }
    { fn implements(value: &'static experiment::lessons::ProseBlock) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + serde::Serialize) { value } }
};

const _: () = {
    use experiment::lessons::ProsePiece as _;
    fn shape(value: &experiment::lessons::ProsePiece) { match value { experiment::lessons::ProsePiece { kind: f0, text: f1, target: f2, line: f3, .. } => { let found = (f0, f1, f2, f3, ); let _: (&&'static str, &std::string::String, &std::string::String, &usize, ) = found; } } }
    { fn implements(value: &'static experiment::lessons::ProsePiece) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::lessons::Reports as _;
    fn shape(value: &experiment::lessons::Reports) { match value { experiment::lessons::Reports { .. } => { let found = (); let _: () = found; } } }
    { fn implements(value: &'static experiment::lessons::Reports) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + std::default::Default) { value } }
};

const _: () = {
    use experiment::lessons::attempt as _;
    fn call_attempt(a0: &experiment::lessons::LessonStep, a1: &str, a2: &mut experiment::lessons::Reports) -> experiment::lessons::Attempt { experiment::lessons::attempt(a0, a1, a2) }
};

const _: () = {
    use experiment::lessons::check as _;
    fn call_check(a0: &str) -> experiment::lessons::LessonReport { experiment::lessons::check(a0) }
};

const _: () = {
    use experiment::lessons::checks as _;
    fn call_checks(a0: &experiment::lessons::Lesson) -> std::vec::Vec<experiment::lessons::Check> { experiment::lessons::checks(a0) }
};

const _: () = {
    use experiment::lessons::lesson_link as _;
    fn call_lesson_link(a0: &str) -> std::result::Result<std::string::String, experiment::Refusal> { experiment::lessons::lesson_link(a0) }
};

const _: () = {
    use experiment::lessons::pieces as _;
    fn call_pieces(a0: &str, a1: usize, a2: &mut (dyn std::ops::FnMut(usize, std::string::String))) -> std::vec::Vec<experiment::lessons::ProsePiece> { experiment::lessons::pieces(a0, a1, a2) }
};

const _: () = {
    use experiment::lessons::read as _;
    fn call_read(a0: &str) -> experiment::lessons::Lesson { experiment::lessons::read(a0) }
};

const _: () = {
    use experiment::lessons::saved_lesson as _;
    fn call_saved_lesson(a0: &[u8]) -> std::result::Result<std::option::Option<std::string::String>, experiment::Refusal> { experiment::lessons::saved_lesson(a0) }
};

const _: () = {
    use experiment::lessons::step_text as _;
    fn call_step_text(a0: &str) -> std::string::String { experiment::lessons::step_text(a0) }
};

const _: () = {
    use experiment::lessons::unpack as _;
    fn call_unpack(a0: &str) -> std::result::Result<std::string::String, experiment::Refusal> { experiment::lessons::unpack(a0) }
};

const _: () = {
    use experiment::live::Action as _;
    fn shape(value: &experiment::live::Action) { match value { experiment::live::Action::PreSmooth {  } => { let found = (); let _: () = found; } experiment::live::Action::PostSmooth {  } => { let found = (); let _: () = found; } experiment::live::Action::Residual {  } => { let found = (); let _: () = found; } experiment::live::Action::Restrict {  } => { let found = (); let _: () = found; } experiment::live::Action::Solve {  } => { let found = (); let _: () = found; } experiment::live::Action::Prolong {  } => { let found = (); let _: () = found; } experiment::live::Action::Correct {  } => { let found = (); let _: () = found; } experiment::live::Action::RestrictProblem {  } => { let found = (); let _: () = found; } experiment::live::Action::Interpolate {  } => { let found = (); let _: () = found; } experiment::live::Action::Remember {  } => { let found = (); let _: () = found; } experiment::live::Action::Accelerate {  } => { let found = (); let _: () = found; } experiment::live::Action::Inject {  } => { let found = (); let _: () = found; } experiment::live::Action::Tau {  } => { let found = (); let _: () = found; } experiment::live::Action::Subtract {  } => { let found = (); let _: () = found; } experiment::live::Action::Linearize {  } => { let found = (); let _: () = found; } experiment::live::Action::Update {  } => { let found = (); let _: () = found; } _ => {} } }
    { fn implements(value: &'static experiment::live::Action) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::Serialize + std::convert::From<multigrid::Operation>) { value } }
};

const _: () = {
    use experiment::live::Camera as _;
    fn shape(value: &experiment::live::Camera) { match value { experiment::live::Camera { view: f0, resolution: f1, thumbnail: f2, locked: f3, section: f4,  } => { let found = (f0, f1, f2, f3, f4, ); let _: (&experiment::live::View, &usize, &usize, &bool, &std::option::Option<(f64,f64,)>, ) = found; } } }
    { fn implements<'de>(value: &'static experiment::live::Camera) -> &'static (impl ?Sized + serde::Deserialize<'de>) { value } }
    { fn implements(value: &'static experiment::live::Camera) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq) { value } }
};

const _: () = {
    use experiment::live::Cut as _;
    fn shape(value: &experiment::live::Cut) { match value { experiment::live::Cut { point: f0, normal: f1,  } => { let found = (f0, f1, ); let _: (&[f64; 3], &usize, ) = found; } } }
    { fn implements<'de>(value: &'static experiment::live::Cut) -> &'static (impl ?Sized + serde::Deserialize<'de>) { value } }
    { fn implements(value: &'static experiment::live::Cut) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::default::Default) { value } }
};

const _: () = {
    use experiment::live::Frame as _;
    fn shape(value: &experiment::live::Frame) { match value { experiment::live::Frame { position: f0, history: f1, picture: f2, before: f3, ladder: f4, scale: f5, first_scale: f6, first: f7, section: f8, max_error: f9, split_error: f10, hidden_error: f11, is_void: f12, .. } => { let found = (f0, f1, f2, f3, f4, f5, f6, f7, f8, f9, f10, f11, f12, ); let _: (&experiment::live::Position, &experiment::live::RunHistory, &experiment::live::Picture, &std::option::Option<experiment::live::Picture>, &std::vec::Vec<experiment::live::Picture>, &std::option::Option<f64>, &std::option::Option<f64>, &std::option::Option<experiment::live::Picture>, &std::option::Option<[std::vec::Vec<f64>; 2]>, &std::option::Option<f64>, &std::option::Option<(f64,f64,)>, &std::option::Option<f64>, &bool, ) = found; } } }
    { fn implements(value: &'static experiment::live::Frame) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::live::GridInfo as _;
    fn shape(value: &experiment::live::GridInfo) { match value { experiment::live::GridInfo { name: f0, cells: f1, unknowns: f2, is_centred: f3, is_turned: f4, points: f5, .. } => { let found = (f0, f1, f2, f3, f4, f5, ); let _: (&std::string::String, &std::vec::Vec<usize>, &usize, &bool, &bool, &std::vec::Vec<[f64; 2]>, ) = found; } } }
    { fn implements(value: &'static experiment::live::GridInfo) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::live::Live as _;
    fn shape(value: &experiment::live::Live) { match value { experiment::live::Live { .. } => { let found = (); let _: () = found; } } }
    fn call_info<'own>(a0: &'own experiment::live::Live) -> experiment::live::RunInfo { <experiment::live::Live>::info(a0) }
    fn call_frame<'own>(a0: &'own mut experiment::live::Live, a1: experiment::live::Camera) -> experiment::live::Frame { <experiment::live::Live>::frame(a0, a1) }
    fn call_read<'own>(a0: &'own experiment::live::Live, a1: experiment::live::View, a2: (f64,f64,)) -> experiment::live::Reading { <experiment::live::Live>::read(a0, a1, a2) }
    fn call_from_plan(a0: experiment::Plan, a1: std::option::Option<experiment::live::Reference>, a2: fn() -> f64) -> std::result::Result<experiment::live::Live, experiment::Refusal> { <experiment::live::Live>::from_plan(a0, a1, a2) }
    fn call_reference<'own>(a0: &'own experiment::live::Live) -> experiment::live::Reference { <experiment::live::Live>::reference(a0) }
    fn call_cut<'own>(a0: &'own mut experiment::live::Live, a1: experiment::live::Cut) { <experiment::live::Live>::cut(a0, a1) }
    fn call_position<'own>(a0: &'own experiment::live::Live) -> experiment::live::Position { <experiment::live::Live>::position(a0) }
    fn call_is_over<'own>(a0: &'own experiment::live::Live) -> bool { <experiment::live::Live>::is_over(a0) }
    fn call_advance<'own>(a0: &'own mut experiment::live::Live) { <experiment::live::Live>::advance(a0) }
    fn call_can_reach<'own>(a0: &'own experiment::live::Live, a1: experiment::live::Position, a2: experiment::live::View) -> bool { <experiment::live::Live>::can_reach(a0, a1, a2) }
    fn call_approach<'own>(a0: &'own mut experiment::live::Live, a1: experiment::live::Position, a2: experiment::live::View) -> bool { <experiment::live::Live>::approach(a0, a1, a2) }
    fn call_history<'own>(a0: &'own experiment::live::Live) -> experiment::live::RunHistory { <experiment::live::Live>::history(a0) }
    fn call_new(a0: experiment::Experiment, a1: std::option::Option<experiment::live::Reference>, a2: fn() -> f64) -> std::result::Result<experiment::live::Live, experiment::Refusal> { <experiment::live::Live>::new(a0, a1, a2) }
    { fn implements(value: &'static experiment::live::Live) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe) { value } }
};

const _: () = {
    use experiment::live::Overlay as _;
    fn shape(value: &experiment::live::Overlay) { match value { experiment::live::Overlay { contours: f0, extremes: f1, arrows: f2, grain: f3, .. } => { let found = (f0, f1, f2, f3, ); let _: (&std::vec::Vec<[f64; 4]>, &std::vec::Vec<[f64; 3]>, &std::vec::Vec<[f64; 4]>, &std::vec::Vec<[f64; 4]>, ) = found; } } }
    fn call_from_plan(a0: &experiment::Plan) -> experiment::live::Overlay { <experiment::live::Overlay>::from_plan(a0) }
    fn call_on_slice(a0: &experiment::Plan, a1: experiment::Slice) -> experiment::live::Overlay { <experiment::live::Overlay>::on_slice(a0, a1) }
    fn call_of(a0: &experiment::Experiment) -> experiment::live::Overlay { <experiment::live::Overlay>::of(a0) }
    { fn implements(value: &'static experiment::live::Overlay) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::live::Picture as _;
    fn shape(value: &experiment::live::Picture) { match value { experiment::live::Picture { level: f0, quantity: f1, raster: f2, largest: f3, slices: f4, .. } => { let found = (f0, f1, f2, f3, f4, ); let _: (&usize, &experiment::live::Quantity, &experiment::live::Raster, &f64, &std::option::Option<experiment::live::Slices>, ) = found; } } }
    { fn implements(value: &'static experiment::live::Picture) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::live::Position as _;
    fn shape(value: &experiment::live::Position) { match value { experiment::live::Position { cycle: f0, step: f1,  } => { let found = (f0, f1, ); let _: (&usize, &usize, ) = found; } } }
    { fn implements<'de>(value: &'static experiment::live::Position) -> &'static (impl ?Sized + serde::Deserialize<'de>) { value } }
    { fn implements(value: &'static experiment::live::Position) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq + std::cmp::PartialOrd + std::cmp::Ord + serde::Serialize) { value } }
};

const _: () = {
    use experiment::live::Quantity as _;
    fn shape(value: &experiment::live::Quantity) { match value { experiment::live::Quantity::Error {  } => { let found = (); let _: () = found; } experiment::live::Quantity::Residual {  } => { let found = (); let _: () = found; } experiment::live::Quantity::Solution {  } => { let found = (); let _: () = found; } experiment::live::Quantity::Correction {  } => { let found = (); let _: () = found; } experiment::live::Quantity::RightHandSide {  } => { let found = (); let _: () = found; } experiment::live::Quantity::Prolonged {  } => { let found = (); let _: () = found; } experiment::live::Quantity::Injected {  } => { let found = (); let _: () = found; } experiment::live::Quantity::Tau {  } => { let found = (); let _: () = found; } experiment::live::Quantity::NewtonStep {  } => { let found = (); let _: () = found; } _ => {} } }
    { fn implements(value: &'static experiment::live::Quantity) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::live::Raster as _;
    fn shape(value: &experiment::live::Raster) { match value { experiment::live::Raster { width: f0, height: f1, vertices: f2, values: f3, .. } => { let found = (f0, f1, f2, f3, ); let _: (&usize, &usize, &bool, &std::vec::Vec<f64>, ) = found; } } }
    fn call_of(a0: &multigrid::Field, a1: usize) -> experiment::live::Raster { <experiment::live::Raster>::of(a0, a1) }
    fn call_largest<'own>(a0: &'own experiment::live::Raster) -> f64 { <experiment::live::Raster>::largest(a0) }
    { fn implements(value: &'static experiment::live::Raster) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::live::Reading as _;
    fn shape(value: &experiment::live::Reading) { match value { experiment::live::Reading { point: f0, value: f1, .. } => { let found = (f0, f1, ); let _: (&(f64,f64,), &f64, ) = found; } } }
    { fn implements(value: &'static experiment::live::Reading) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::live::Reference as _;
    fn shape(value: &experiment::live::Reference) { match value { experiment::live::Reference { .. } => { let found = (); let _: () = found; } } }
    { fn implements(value: &'static experiment::live::Reference) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug) { value } }
};

const _: () = {
    use experiment::live::RunHistory as _;
    fn shape(value: &experiment::live::RunHistory) { match value { experiment::live::RunHistory { link: f0, residuals: f1, errors: f2, work: f3, seconds: f4, outcome: f5, .. } => { let found = (f0, f1, f2, f3, f4, f5, ); let _: (&std::string::String, &std::vec::Vec<f64>, &std::vec::Vec<f64>, &std::vec::Vec<f64>, &std::vec::Vec<f64>, &std::option::Option<experiment::Outcome>, ) = found; } } }
    { fn implements(value: &'static experiment::live::RunHistory) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::live::RunInfo as _;
    fn shape(value: &experiment::live::RunInfo) { match value { experiment::live::RunInfo { cells: f0, grids: f1, lengths: f2, origin: f3, outline: f4, mesh: f5, depth: f6, periodic: f7, is_z_periodic: f8, plans: f9, warnings: f10, .. } => { let found = (f0, f1, f2, f3, f4, f5, f6, f7, f8, f9, f10, ); let _: (&std::vec::Vec<usize>, &std::vec::Vec<experiment::live::GridInfo>, &[f64; 3], &[f64; 3], &std::vec::Vec<[f64; 4]>, &std::vec::Vec<[f64; 4]>, &usize, &[bool; 2], &bool, &[std::vec::Vec<(usize,experiment::live::Action,)>; 2], &std::vec::Vec<std::string::String>, ) = found; } } }
    { fn implements(value: &'static experiment::live::RunInfo) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::live::Slices as _;
    fn shape(value: &experiment::live::Slices) { match value { experiment::live::Slices { rasters: f0, cut: f1, normal: f2, .. } => { let found = (f0, f1, f2, ); let _: (&[experiment::live::Raster; 3], &std::option::Option<[f64; 3]>, &usize, ) = found; } } }
    { fn implements(value: &'static experiment::live::Slices) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::live::View as _;
    fn shape(value: &experiment::live::View) { match value { experiment::live::View::Error {  } => { let found = (); let _: () = found; } experiment::live::View::Residual {  } => { let found = (); let _: () = found; } experiment::live::View::Solution {  } => { let found = (); let _: () = found; } experiment::live::View::Spectrum {  } => { let found = (); let _: () = found; } _ => {} } }
    { fn implements<'de>(value: &'static experiment::live::View) -> &'static (impl ?Sized + serde::Deserialize<'de>) { value } }
    { fn implements(value: &'static experiment::live::View) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use experiment::operators::LevelOperators as _;
    fn shape(value: &experiment::operators::LevelOperators) { match value { experiment::operators::LevelOperators { n: f0, unknowns: f1, position: f2, z: f3, restriction: f4, prolongation: f5, matrices: f6, .. } => { let found = (f0, f1, f2, f3, f4, f5, f6, ); let _: (&usize, &usize, &(f64,f64,), &std::option::Option<f64>, &std::option::Option<experiment::operators::StencilTable>, &std::option::Option<experiment::operators::StencilTable>, &experiment::operators::Matrices, ) = found; } } }
    { fn implements(value: &'static experiment::operators::LevelOperators) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + serde::Serialize) { value } }
};

const _: () = {
    use experiment::operators::Matrices as _;
    fn shape(value: &experiment::operators::Matrices) { match value { experiment::operators::Matrices { operator: f0, restriction: f1, prolongation: f2, .. } => { let found = (f0, f1, f2, ); let _: (&std::option::Option<experiment::operators::Matrix>, &std::option::Option<experiment::operators::Matrix>, &std::option::Option<experiment::operators::Matrix>, ) = found; } } }
    { fn implements(value: &'static experiment::operators::Matrices) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + serde::Serialize) { value } }
};

const _: () = {
    use experiment::operators::Matrix as _;
    fn shape(value: &experiment::operators::Matrix) { match value { experiment::operators::Matrix { rows: f0, columns: f1, entries: f2, .. } => { let found = (f0, f1, f2, ); let _: (&usize, &usize, &std::vec::Vec<(usize,usize,experiment::operators::Weight,)>, ) = found; } } }
    { fn implements(value: &'static experiment::operators::Matrix) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + serde::Serialize) { value } }
};

const _: () = {
    use experiment::operators::Operators as _;
    fn shape(value: &experiment::operators::Operators) { match value { experiment::operators::Operators { power: f0, levels: f1, strategies: f2, linearized_at: f3, .. } => { let found = (f0, f1, f2, f3, ); let _: (&u8, &std::vec::Vec<experiment::operators::LevelOperators>, &std::vec::Vec<experiment::operators::Strategy>, &std::option::Option<std::string::String>, ) = found; } } }
    fn call_from_plan(a0: &experiment::Plan, a1: (f64,f64,)) -> std::result::Result<experiment::operators::Operators, experiment::Refusal> { <experiment::operators::Operators>::from_plan(a0, a1) }
    fn call_at(a0: &experiment::Plan, a1: [f64; 3]) -> std::result::Result<experiment::operators::Operators, experiment::Refusal> { <experiment::operators::Operators>::at(a0, a1) }
    fn call_new(a0: &experiment::Experiment, a1: (f64,f64,)) -> std::result::Result<experiment::operators::Operators, experiment::Refusal> { <experiment::operators::Operators>::new(a0, a1) }
    { fn implements(value: &'static experiment::operators::Operators) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + serde::Serialize) { value } }
};

const _: () = {
    use experiment::operators::StencilTable as _;
    fn shape(value: &experiment::operators::StencilTable) { match value { experiment::operators::StencilTable { rows: f0, layers: f1, sum: f2, .. } => { let found = (f0, f1, f2, ); let _: (&std::vec::Vec<std::vec::Vec<experiment::operators::Weight>>, &std::vec::Vec<std::vec::Vec<std::vec::Vec<experiment::operators::Weight>>>, &experiment::operators::Weight, ) = found; } } }
    { fn implements(value: &'static experiment::operators::StencilTable) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + serde::Serialize) { value } }
};

const _: () = {
    use experiment::operators::Strategy as _;
    fn shape(value: &experiment::operators::Strategy) { match value { experiment::operators::Strategy { coarse: f0, stencils: f1, refusal: f2, .. } => { let found = (f0, f1, f2, ); let _: (&&'static str, &std::vec::Vec<experiment::operators::StencilTable>, &std::option::Option<experiment::Refusal>, ) = found; } } }
    { fn implements(value: &'static experiment::operators::Strategy) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + serde::Serialize) { value } }
};

const _: () = {
    use experiment::operators::Weight as _;
    fn shape(value: &experiment::operators::Weight) { match value { experiment::operators::Weight { value: f0, exact: f1, .. } => { let found = (f0, f1, ); let _: (&f64, &std::option::Option<std::string::String>, ) = found; } } }
    { fn implements(value: &'static experiment::operators::Weight) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::paper::Agreement as _;
    fn shape(value: &experiment::paper::Agreement) { match value { experiment::paper::Agreement::Published {  } => { let found = (); let _: () = found; } experiment::paper::Agreement::Reference {  } => { let found = (); let _: () = found; } experiment::paper::Agreement::Neither {  } => { let found = (); let _: () = found; } _ => {} } }
    { fn implements(value: &'static experiment::paper::Agreement) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::paper::PaperCell as _;
    fn shape(value: &experiment::paper::PaperCell) { match value { experiment::paper::PaperCell { index: f0, column: f1, link: f2, published: f3, reference: f4, angle: f5, .. } => { let found = (f0, f1, f2, f3, f4, f5, ); let _: (&usize, &std::string::String, &&'static str, &&'static str, &f64, &std::option::Option<f64>, ) = found; } } }
    { fn implements(value: &'static experiment::paper::PaperCell) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::paper::PaperLine as _;
    fn shape(value: &experiment::paper::PaperLine) { match value { experiment::paper::PaperLine { label: f0, cells: f1, .. } => { let found = (f0, f1, ); let _: (&std::string::String, &std::vec::Vec<experiment::paper::PaperCell>, ) = found; } } }
    { fn implements(value: &'static experiment::paper::PaperLine) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::paper::PaperTable as _;
    fn shape(value: &experiment::paper::PaperTable) { match value { experiment::paper::PaperTable { name: f0, subject: f1, note: f2, columns: f3, lines: f4, .. } => { let found = (f0, f1, f2, f3, f4, ); let _: (&&'static str, &&'static str, &std::option::Option<&'static str>, &std::vec::Vec<std::string::String>, &std::vec::Vec<experiment::paper::PaperLine>, ) = found; } } }
    { fn implements(value: &'static experiment::paper::PaperTable) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::paper::Quantity as _;
    fn shape(value: &experiment::paper::Quantity) { match value { experiment::paper::Quantity::OneGrid {  } => { let found = (); let _: () = found; } experiment::paper::Quantity::TwoGrid {  } => { let found = (); let _: () = found; } experiment::paper::Quantity::ThreeGrid {  } => { let found = (); let _: () = found; } experiment::paper::Quantity::Norm {  } => { let found = (); let _: () = found; } experiment::paper::Quantity::Accelerated {  } => { let found = (); let _: () = found; } experiment::paper::Quantity::Ellipse {  } => { let found = (); let _: () = found; } experiment::paper::Quantity::Measured {  } => { let found = (); let _: () = found; } _ => {} } }
    { fn implements(value: &'static experiment::paper::Quantity) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq) { value } }
};

const _: () = {
    use experiment::paper::Recomputed as _;
    fn shape(value: &experiment::paper::Recomputed) { match value { experiment::paper::Recomputed { value: f0, agreement: f1, explanation: f2, .. } => { let found = (f0, f1, f2, ); let _: (&f64, &experiment::paper::Agreement, &std::option::Option<&'static str>, ) = found; } } }
    { fn implements(value: &'static experiment::paper::Recomputed) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::paper::Row as _;
    fn shape(value: &experiment::paper::Row) { match value { experiment::paper::Row { source: f0, link: f1, quantity: f2, published: f3, reference: f4, explanation: f5, .. } => { let found = (f0, f1, f2, f3, f4, f5, ); let _: (&&'static str, &&'static str, &experiment::paper::Quantity, &&'static str, &f64, &&'static str, ) = found; } } }
    fn call_recompute<'own>(a0: &'own experiment::paper::Row) -> std::result::Result<experiment::predict::Task<std::result::Result<experiment::paper::Recomputed, experiment::Refusal>>, experiment::Refusal> { <experiment::paper::Row>::recompute(a0) }
    fn call_tolerance<'own>(a0: &'own experiment::paper::Row, a1: f64) -> f64 { <experiment::paper::Row>::tolerance(a0, a1) }
    fn call_matches_published<'own>(a0: &'own experiment::paper::Row, a1: f64) -> bool { <experiment::paper::Row>::matches_published(a0, a1) }
    fn call_holds<'own>(a0: &'own experiment::paper::Row, a1: f64) -> bool { <experiment::paper::Row>::holds(a0, a1) }
    { fn implements(value: &'static experiment::paper::Row) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq) { value } }
};

const _: () = {
    use experiment::paper::ellipse_rows as _;
    fn call_ellipse_rows() -> std::vec::Vec<experiment::paper::Row> { experiment::paper::ellipse_rows() }
};

const _: () = {
    use experiment::paper::figures as _;
    fn call_figures() -> std::vec::Vec<experiment::paper::Row> { experiment::paper::figures() }
};

const _: () = {
    use experiment::paper::rows as _;
    fn call_rows() -> std::vec::Vec<experiment::paper::Row> { experiment::paper::rows() }
};

const _: () = {
    use experiment::paper::tables as _;
    fn call_tables() -> std::vec::Vec<experiment::paper::PaperTable> { experiment::paper::tables() }
};

const _: () = {
    use experiment::planned::best_omega as _;
    fn call_best_omega(a0: &experiment::Plan, a1: experiment::predict::Estimate) -> experiment::predict::Task<std::option::Option<experiment::predict::BestOmega>> { experiment::planned::best_omega(a0, a1) }
};

const _: () = {
    use experiment::planned::cure as _;
    fn call_cure(a0: &experiment::Plan, a1: &experiment::predict::Diagnosis) -> experiment::predict::Task<std::option::Option<experiment::predict::Cure>> { experiment::planned::cure(a0, a1) }
};

const _: () = {
    use experiment::planned::diagnose as _;
    fn call_diagnose(a0: &experiment::Plan) -> std::result::Result<experiment::DiagnoseReport, experiment::Refusal> { experiment::planned::diagnose(a0) }
};

const _: () = {
    use experiment::planned::discrete_solution as _;
    fn call_discrete_solution(a0: &experiment::Plan) -> std::result::Result<experiment::Values, experiment::Refusal> { experiment::planned::discrete_solution(a0) }
};

const _: () = {
    use experiment::planned::estimate as _;
    fn call_estimate(a0: &experiment::Plan, a1: experiment::predict::Estimate) -> experiment::predict::Task<std::result::Result<std::option::Option<experiment::predict::Peak>, experiment::Refusal>> { experiment::planned::estimate(a0, a1) }
};

const _: () = {
    use experiment::planned::estimate_plain as _;
    fn call_estimate_plain(a0: &experiment::Plan, a1: experiment::predict::Estimate) -> std::result::Result<std::option::Option<f64>, experiment::Refusal> { experiment::planned::estimate_plain(a0, a1) }
};

const _: () = {
    use experiment::planned::factor_map as _;
    fn call_factor_map(a0: &experiment::Plan, a1: experiment::predict::Estimate, a2: experiment::predict::Place, a3: experiment::predict::FrequencySlice) -> experiment::predict::Task<std::result::Result<experiment::predict::FactorMap, experiment::Refusal>> { experiment::planned::factor_map(a0, a1, a2, a3) }
};

const _: () = {
    use experiment::planned::figure as _;
};

const _: () = {
    use experiment::planned::measure as _;
    fn call_measure(a0: &experiment::Plan) -> std::result::Result<experiment::MeasureReport, experiment::Refusal> { experiment::planned::measure(a0) }
};

const _: () = {
    use experiment::planned::mode_guess as _;
    fn call_mode_guess(a0: &experiment::Plan, a1: fourier::Wave) -> std::string::String { experiment::planned::mode_guess(a0, a1) }
};

const _: () = {
    use experiment::planned::omega_curves as _;
    fn call_omega_curves(a0: &experiment::Plan) -> experiment::predict::Task<std::vec::Vec<experiment::predict::OmegaCurve>> { experiment::planned::omega_curves(a0) }
};

const _: () = {
    use experiment::planned::predict as _;
    fn call_predict(a0: &experiment::Plan) -> std::result::Result<experiment::predict::Prediction, experiment::Refusal> { experiment::planned::predict(a0) }
};

const _: () = {
    use experiment::planned::search as _;
    fn call_search(a0: &experiment::Plan) -> std::result::Result<experiment::SearchReport, experiment::Refusal> { experiment::planned::search(a0) }
};

const _: () = {
    use experiment::planned::solve as _;
    fn call_solve(a0: &experiment::Plan, a1: (impl std::ops::Fn() -> f64)) -> std::result::Result<experiment::SolveReport, experiment::Refusal> { experiment::planned::solve(a0, a1) }
};

const _: () = {
    use experiment::planned::spectrum as _;
    fn call_spectrum(a0: &experiment::Plan, a1: experiment::predict::Place) -> experiment::predict::Task<std::result::Result<experiment::predict::CycleSpectrum, experiment::Refusal>> { experiment::planned::spectrum(a0, a1) }
};

const _: () = {
    use experiment::planned::symbols as _;
    fn call_symbols(a0: &experiment::Plan, a1: experiment::predict::Place, a2: f64, a3: f64) -> std::result::Result<experiment::predict::SymbolCurves, experiment::Refusal> { experiment::planned::symbols(a0, a1, a2, a3) }
};

const _: () = {
    use experiment::predict::Band as _;
    fn shape(value: &experiment::predict::Band) { match value { experiment::predict::Band { grid: f0, limits: f1, is_diamond: f2, .. } => { let found = (f0, f1, f2, ); let _: (&std::string::String, &[f64; 3], &bool, ) = found; } } }
    { fn implements(value: &'static experiment::predict::Band) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::predict::BestEllipse as _;
    fn shape(value: &experiment::predict::BestEllipse) { match value { experiment::predict::BestEllipse { centre: f0, semiaxes: f1, estimate: f2, bound: f3, .. } => { let found = (f0, f1, f2, f3, ); let _: (&f64, &[f64; 2], &f64, &f64, ) = found; } } }
    { fn implements(value: &'static experiment::predict::BestEllipse) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::predict::BestOmega as _;
    fn shape(value: &experiment::predict::BestOmega) { match value { experiment::predict::BestOmega { omega: f0, factor: f1, .. } => { let found = (f0, f1, ); let _: (&f64, &f64, ) = found; } } }
    { fn implements(value: &'static experiment::predict::BestOmega) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::predict::Bottleneck as _;
    fn shape(value: &experiment::predict::Bottleneck) { match value { experiment::predict::Bottleneck::None {  } => { let found = (); let _: () = found; } experiment::predict::Bottleneck::Smoother {  } => { let found = (); let _: () = found; } experiment::predict::Bottleneck::CoarseGrid {  } => { let found = (); let _: () = found; } experiment::predict::Bottleneck::Cycle {  } => { let found = (); let _: () = found; } _ => {} } }
    { fn implements<'de>(value: &'static experiment::predict::Bottleneck) -> &'static (impl ?Sized + serde::Deserialize<'de>) { value } }
    { fn implements(value: &'static experiment::predict::Bottleneck) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::predict::Caveat as _;
    fn shape(value: &experiment::predict::Caveat) { match value { experiment::predict::Caveat { title: f0, message: f1, decisive: f2, .. } => { let found = (f0, f1, f2, ); let _: (&&'static str, &std::string::String, &bool, ) = found; } } }
    { fn implements(value: &'static experiment::predict::Caveat) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::predict::Cure as _;
    fn shape(value: &experiment::predict::Cure) { match value { experiment::predict::Cure { label: f0, link: f1, factor: f2, .. } => { let found = (f0, f1, f2, ); let _: (&std::string::String, &std::string::String, &f64, ) = found; } } }
    { fn implements(value: &'static experiment::predict::Cure) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::predict::CycleSpectrum as _;
    fn shape(value: &experiment::predict::CycleSpectrum) { match value { experiment::predict::CycleSpectrum { grids: f0, restart: f1, eigenvalues: f2, accelerated: f3, ellipse: f4, .. } => { let found = (f0, f1, f2, f3, f4, ); let _: (&usize, &usize, &std::vec::Vec<[f64; 2]>, &std::option::Option<f64>, &std::option::Option<experiment::predict::BestEllipse>, ) = found; } } }
    { fn implements(value: &'static experiment::predict::CycleSpectrum) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::predict::Diagnosis as _;
    fn shape(value: &experiment::predict::Diagnosis) { match value { experiment::predict::Diagnosis { bottleneck: f0, headline: f1, message: f2, factor: f3, place: f4, .. } => { let found = (f0, f1, f2, f3, f4, ); let _: (&experiment::predict::Bottleneck, &std::string::String, &std::string::String, &f64, &experiment::predict::Place, ) = found; } } }
    { fn implements<'de>(value: &'static experiment::predict::Diagnosis) -> &'static (impl ?Sized + serde::Deserialize<'de>) { value } }
    { fn implements(value: &'static experiment::predict::Diagnosis) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::predict::Estimate as _;
    fn shape(value: &experiment::predict::Estimate) { match value { experiment::predict::Estimate::Smoothing {  } => { let found = (); let _: () = found; } experiment::predict::Estimate::OneGrid {  } => { let found = (); let _: () = found; } experiment::predict::Estimate::TwoGrid {  } => { let found = (); let _: () = found; } experiment::predict::Estimate::ThreeGrid {  } => { let found = (); let _: () = found; } experiment::predict::Estimate::FourGrid {  } => { let found = (); let _: () = found; } experiment::predict::Estimate::Norm {  } => { let found = (); let _: () = found; } _ => {} } }
    { fn implements<'de>(value: &'static experiment::predict::Estimate) -> &'static (impl ?Sized + serde::Deserialize<'de>) { value } }
    { fn implements(value: &'static experiment::predict::Estimate) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::predict::FactorMap as _;
    fn shape(value: &experiment::predict::FactorMap) { match value { experiment::predict::FactorMap { estimate: f0, samples: f1, harmonics: f2, values: f3, counts: f4, slice: f5, bands: f6, aliases: f7, .. } => { let found = (f0, f1, f2, f3, f4, f5, f6, f7, ); let _: (&experiment::predict::Estimate, &usize, &usize, &std::vec::Vec<f64>, &std::vec::Vec<usize>, &experiment::predict::FrequencySlice, &std::vec::Vec<experiment::predict::Band>, &std::vec::Vec<[f64; 3]>, ) = found; } } }
    { fn implements(value: &'static experiment::predict::FactorMap) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::predict::FrequencySlice as _;
    fn shape(value: &experiment::predict::FrequencySlice) { match value { experiment::predict::FrequencySlice { normal: f0, theta: f1,  } => { let found = (f0, f1, ); let _: (&usize, &f64, ) = found; } } }
    { fn implements<'de>(value: &'static experiment::predict::FrequencySlice) -> &'static (impl ?Sized + serde::Deserialize<'de>) { value } }
    { fn implements(value: &'static experiment::predict::FrequencySlice) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + std::default::Default) { value } }
};

const _: () = {
    use experiment::predict::OmegaCurve as _;
    fn shape(value: &experiment::predict::OmegaCurve) { match value { experiment::predict::OmegaCurve { estimate: f0, omegas: f1, factors: f2, .. } => { let found = (f0, f1, f2, ); let _: (&experiment::predict::Estimate, &std::vec::Vec<f64>, &std::vec::Vec<f64>, ) = found; } } }
    { fn implements(value: &'static experiment::predict::OmegaCurve) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::predict::Peak as _;
    fn shape(value: &experiment::predict::Peak) { match value { experiment::predict::Peak { estimate: f0, value: f1, mode: f2, wave: f3, samples: f4, place: f5, .. } => { let found = (f0, f1, f2, f3, f4, f5, ); let _: (&experiment::predict::Estimate, &f64, &[f64; 2], &[f64; 3], &[usize; 3], &experiment::predict::Place, ) = found; } } }
    { fn implements(value: &'static experiment::predict::Peak) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::predict::Place as _;
    fn shape(value: &experiment::predict::Place) { match value { experiment::predict::Place::Everywhere {  } => { let found = (); let _: () = found; } experiment::predict::Place::Flow { angle: f0,  } => { let found = (f0, ); let _: (&f64, ) = found; } experiment::predict::Place::Point { x: f0, y: f1,  } => { let found = (f0, f1, ); let _: (&f64, &std::option::Option<f64>, ) = found; } experiment::predict::Place::Interior { x: f0, y: f1, z: f2,  } => { let found = (f0, f1, f2, ); let _: (&f64, &f64, &f64, ) = found; } _ => {} } }
    { fn implements<'de>(value: &'static experiment::predict::Place) -> &'static (impl ?Sized + serde::Deserialize<'de>) { value } }
    { fn implements(value: &'static experiment::predict::Place) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + serde::Serialize + std::fmt::Display) { value } }
};

const _: () = {
    use experiment::predict::Prediction as _;
    fn shape(value: &experiment::predict::Prediction) { match value { experiment::predict::Prediction { link: f0, warnings: f1, smoothing: f2, one_grid: f3, two_grid: f4, three_grid: f5, norm: f6, accelerated: f7, ellipse: f8, ellipse_bound: f9, nearest: f10, omits: f11, grids: f12, samples: f13, applies: f14, is_analysed: f15, allows_four_grids: f16, caveats: f17, worst: f18, frozen: f19, diagnosis: f20, .. } => { let found = (f0, f1, f2, f3, f4, f5, f6, f7, f8, f9, f10, f11, f12, f13, f14, f15, f16, f17, f18, f19, f20, ); let _: (&std::string::String, &std::vec::Vec<std::string::String>, &std::option::Option<f64>, &std::option::Option<f64>, &std::option::Option<f64>, &std::option::Option<f64>, &std::option::Option<f64>, &std::option::Option<f64>, &std::option::Option<f64>, &std::option::Option<f64>, &experiment::predict::Estimate, &std::option::Option<&'static str>, &usize, &usize, &bool, &bool, &bool, &std::vec::Vec<experiment::predict::Caveat>, &std::vec::Vec<experiment::predict::Peak>, &std::vec::Vec<experiment::predict::Peak>, &std::option::Option<experiment::predict::Diagnosis>, ) = found; } } }
    fn call_from_plan(a0: &experiment::Plan) -> experiment::predict::Task<std::result::Result<experiment::predict::Prediction, experiment::Refusal>> { <experiment::predict::Prediction>::from_plan(a0) }
    fn call_preview_from_plan(a0: &experiment::Plan) -> experiment::predict::Task<std::result::Result<experiment::predict::Prediction, experiment::Refusal>> { <experiment::predict::Prediction>::preview_from_plan(a0) }
    fn call_start(a0: &experiment::Experiment) -> experiment::predict::Task<std::result::Result<experiment::predict::Prediction, experiment::Refusal>> { <experiment::predict::Prediction>::start(a0) }
    fn call_preview(a0: &experiment::Experiment) -> experiment::predict::Task<std::result::Result<experiment::predict::Prediction, experiment::Refusal>> { <experiment::predict::Prediction>::preview(a0) }
    { fn implements(value: &'static experiment::predict::Prediction) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::predict::SymbolCurve as _;
    fn shape(value: &experiment::predict::SymbolCurve) { match value { experiment::predict::SymbolCurve { operator: f0, real: f1, imaginary: f2, .. } => { let found = (f0, f1, f2, ); let _: (&&'static str, &std::vec::Vec<f64>, &std::vec::Vec<f64>, ) = found; } } }
    { fn implements(value: &'static experiment::predict::SymbolCurve) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::predict::SymbolCurves as _;
    fn shape(value: &experiment::predict::SymbolCurves) { match value { experiment::predict::SymbolCurves { distances: f0, curves: f1, .. } => { let found = (f0, f1, ); let _: (&std::vec::Vec<f64>, &std::vec::Vec<experiment::predict::SymbolCurve>, ) = found; } } }
    { fn implements(value: &'static experiment::predict::SymbolCurves) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::predict::Task as _;
    fn shape<T: >(value: &experiment::predict::Task<T>) { match value { experiment::predict::Task { .. } => { let found = (); let _: () = found; } } }
    fn call_advance<'own, T: 'static>(a0: &'own mut experiment::predict::Task<T>) -> std::option::Option<T> { <experiment::predict::Task<T>>::advance(a0) }
    fn call_progress<'own, T: 'static>(a0: &'own experiment::predict::Task<T>) -> f64 { <experiment::predict::Task<T>>::progress(a0) }
    fn call_finish<T: 'static>(a0: experiment::predict::Task<T>) -> T { <experiment::predict::Task<T>>::finish(a0) }
    fn call_map<T: 'static, U: >(a0: experiment::predict::Task<T>, a1: (impl std::ops::FnOnce(T) -> U + 'static)) -> experiment::predict::Task<U> { <experiment::predict::Task<T>>::map(a0, a1) }
    { fn implements<T: >(value: &'static experiment::predict::Task<T>) -> &'static (impl ?Sized + std::marker::Unpin) { value } }
};

const _: () = {
    use experiment::predict::best_omega as _;
    fn call_best_omega(a0: &experiment::Experiment, a1: experiment::predict::Estimate) -> experiment::predict::Task<std::option::Option<experiment::predict::BestOmega>> { experiment::predict::best_omega(a0, a1) }
};

const _: () = {
    use experiment::predict::best_omega as _;
};

const _: () = {
    use experiment::predict::compare as _;
    fn call_compare(a0: f64, a1: f64, a2: usize, a3: std::option::Option<&str>) -> std::string::String { experiment::predict::compare(a0, a1, a2, a3) }
};

const _: () = {
    use experiment::predict::cure as _;
    fn call_cure(a0: &experiment::Experiment, a1: &experiment::predict::Diagnosis) -> experiment::predict::Task<std::option::Option<experiment::predict::Cure>> { experiment::predict::cure(a0, a1) }
};

const _: () = {
    use experiment::predict::estimate as _;
    fn call_estimate(a0: &experiment::Experiment, a1: experiment::predict::Estimate) -> experiment::predict::Task<std::result::Result<std::option::Option<experiment::predict::Peak>, experiment::Refusal>> { experiment::predict::estimate(a0, a1) }
};

const _: () = {
    use experiment::predict::estimate as _;
};

const _: () = {
    use experiment::predict::estimate_plain as _;
    fn call_estimate_plain(a0: &experiment::Experiment, a1: experiment::predict::Estimate) -> std::result::Result<std::option::Option<f64>, experiment::Refusal> { experiment::predict::estimate_plain(a0, a1) }
};

const _: () = {
    use experiment::predict::estimate_plain as _;
};

const _: () = {
    use experiment::predict::factor_map as _;
    fn call_factor_map(a0: &experiment::Experiment, a1: experiment::predict::Estimate, a2: experiment::predict::Place) -> experiment::predict::Task<std::result::Result<experiment::predict::FactorMap, experiment::Refusal>> { experiment::predict::factor_map(a0, a1, a2) }
};

const _: () = {
    use experiment::predict::factor_map as _;
};

const _: () = {
    use experiment::predict::mode_guess as _;
    fn call_mode_guess(a0: &experiment::Experiment, a1: [f64; 2]) -> std::string::String { experiment::predict::mode_guess(a0, a1) }
};

const _: () = {
    use experiment::predict::mode_guess as _;
};

const _: () = {
    use experiment::predict::omega_curves as _;
    fn call_omega_curves(a0: &experiment::Experiment) -> experiment::predict::Task<std::vec::Vec<experiment::predict::OmegaCurve>> { experiment::predict::omega_curves(a0) }
};

const _: () = {
    use experiment::predict::omega_curves as _;
};

const _: () = {
    use experiment::predict::predict as _;
};

const _: () = {
    use experiment::predict::predict as _;
};

const _: () = {
    use experiment::predict::spectrum as _;
    fn call_spectrum(a0: &experiment::Experiment, a1: experiment::predict::Place) -> experiment::predict::Task<std::result::Result<experiment::predict::CycleSpectrum, experiment::Refusal>> { experiment::predict::spectrum(a0, a1) }
};

const _: () = {
    use experiment::predict::spectrum as _;
};

const _: () = {
    use experiment::predict::symbols as _;
    fn call_symbols(a0: &experiment::Experiment, a1: experiment::predict::Place, a2: f64) -> std::result::Result<experiment::predict::SymbolCurves, experiment::Refusal> { experiment::predict::symbols(a0, a1, a2) }
};

const _: () = {
    use experiment::predict::symbols as _;
};

const _: () = {
    use experiment::setup::Coupling as _;
    fn shape(value: &experiment::setup::Coupling) { match value { experiment::setup::Coupling { dot: f0, size: f1, is_strong: f2, .. } => { let found = (f0, f1, f2, ); let _: (&std::option::Option<usize>, &f64, &bool, ) = found; } } }
    { fn implements(value: &'static experiment::setup::Coupling) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::setup::Dot as _;
    fn shape(value: &experiment::setup::Dot) { match value { experiment::setup::Dot { place: f0, spacing: f1, shade: f2, decided: f3, seeded: f4, aggregate: f5, measures: f6, error: f7, .. } => { let found = (f0, f1, f2, f3, f4, f5, f6, f7, ); let _: (&[f32; 3], &f64, &f64, &std::option::Option<usize>, &std::option::Option<usize>, &std::option::Option<(usize,u8,)>, &std::vec::Vec<(usize,usize,)>, &std::option::Option<f64>, ) = found; } } }
    { fn implements(value: &'static experiment::setup::Dot) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::setup::Edges as _;
    fn shape(value: &experiment::setup::Edges) { match value { experiment::setup::Edges { weak: f0, mutual: f1, one_way: f2, sources: f3, .. } => { let found = (f0, f1, f2, f3, ); let _: (&std::vec::Vec<usize>, &std::vec::Vec<usize>, &std::vec::Vec<usize>, &std::vec::Vec<usize>, ) = found; } } }
    { fn implements(value: &'static experiment::setup::Edges) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::setup::Inspection as _;
    fn shape(value: &experiment::setup::Inspection) { match value { experiment::setup::Inspection { .. } => { let found = (); let _: () = found; } } }
    fn call_new(a0: &experiment::Plan) -> std::result::Result<experiment::setup::Inspection, experiment::Refusal> { <experiment::setup::Inspection>::new(a0) }
    fn call_plan<'own>(a0: &'own experiment::setup::Inspection) -> &'own experiment::Plan { <experiment::setup::Inspection>::plan(a0) }
    fn call_grow<'own>(a0: &'own mut experiment::setup::Inspection) -> std::result::Result<std::option::Option<f64>, experiment::Refusal> { <experiment::setup::Inspection>::grow(a0) }
    fn call_view<'own>(a0: &'own experiment::setup::Inspection, a1: &experiment::setup::Sight) -> experiment::setup::SetupView { <experiment::setup::Inspection>::view(a0, a1) }
    { fn implements(value: &'static experiment::setup::Inspection) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe) { value } }
};

const _: () = {
    use experiment::setup::Lens as _;
    fn shape(value: &experiment::setup::Lens) { match value { experiment::setup::Lens { low: f0, sides: f1, centre: f2, shares: f3, zoom: f4, can_zoom: f5, .. } => { let found = (f0, f1, f2, f3, f4, f5, ); let _: (&[f64; 3], &[f64; 3], &[f64; 3], &[f64; 3], &f64, &[bool; 2], ) = found; } } }
    { fn implements(value: &'static experiment::setup::Lens) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::setup::PickedPoint as _;
    fn shape(value: &experiment::setup::PickedPoint) { match value { experiment::setup::PickedPoint { dot: f0, position: f1, neighbours: f2, couplings: f3, sources: f4, sum: f5, basis: f6, .. } => { let found = (f0, f1, f2, f3, f4, f5, f6, ); let _: (&usize, &[f64; 3], &(usize,usize,), &std::vec::Vec<experiment::setup::Coupling>, &std::vec::Vec<(std::option::Option<usize>,f64,)>, &f64, &std::vec::Vec<(std::option::Option<usize>,f64,)>, ) = found; } } }
    { fn implements(value: &'static experiment::setup::PickedPoint) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::setup::Roughness as _;
    fn shape(value: &experiment::setup::Roughness) { match value { experiment::setup::Roughness { sweeps: f0, strong: f1, weak: f2, .. } => { let found = (f0, f1, f2, ); let _: (&usize, &std::option::Option<f64>, &std::option::Option<f64>, ) = found; } } }
    { fn implements(value: &'static experiment::setup::Roughness) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::setup::SetupLevel as _;
    fn shape(value: &experiment::setup::SetupLevel) { match value { experiment::setup::SetupLevel { size: f0, sparsity: f1, lens: f2, places: f3, .. } => { let found = (f0, f1, f2, f3, ); let _: (&experiment::LevelSize, &experiment::setup::Sparsity, &experiment::setup::Lens, &[std::vec::Vec<[f32; 3]>; 2], ) = found; } } }
    { fn implements(value: &'static experiment::setup::SetupLevel) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + serde::Serialize) { value } }
};

const _: () = {
    use experiment::setup::SetupScene as _;
    fn shape(value: &experiment::setup::SetupScene) { match value { experiment::setup::SetupScene { level: f0, sparsity: f1, lens: f2, dots: f3, edges: f4, turns: f5, first_pass: f6, couplings: f7, roughness: f8, picked: f9, .. } => { let found = (f0, f1, f2, f3, f4, f5, f6, f7, f8, f9, ); let _: (&usize, &experiment::setup::Sparsity, &experiment::setup::Lens, &std::vec::Vec<experiment::setup::Dot>, &std::option::Option<experiment::setup::Edges>, &std::vec::Vec<experiment::setup::Turn>, &usize, &(usize,usize,), &std::option::Option<experiment::setup::Roughness>, &std::option::Option<experiment::setup::PickedPoint>, ) = found; } } }
    { fn implements(value: &'static experiment::setup::SetupScene) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + serde::Serialize) { value } }
};

const _: () = {
    use experiment::setup::SetupView as _;
    fn shape(value: &experiment::setup::SetupView) { match value { experiment::setup::SetupView { dimension: f0, is_classical: f1, is_unsigned: f2, strength: f3, levels: f4, operator_complexity: f5, grid_complexity: f6, scene: f7, .. } => { let found = (f0, f1, f2, f3, f4, f5, f6, f7, ); let _: (&usize, &bool, &bool, &f64, &std::vec::Vec<experiment::setup::SetupLevel>, &f64, &f64, &experiment::setup::SetupScene, ) = found; } } }
    { fn implements(value: &'static experiment::setup::SetupView) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + serde::Serialize) { value } }
};

const _: () = {
    use experiment::setup::Sight as _;
    fn shape(value: &experiment::setup::Sight) { match value { experiment::setup::Sight { level: f0, centre: f1, zoom: f2, point: f3, with_error: f4,  } => { let found = (f0, f1, f2, f3, f4, ); let _: (&usize, &[f64; 3], &std::option::Option<f64>, &[f64; 3], &bool, ) = found; } } }
    { fn implements<'de>(value: &'static experiment::setup::Sight) -> &'static (impl ?Sized + serde::Deserialize<'de>) { value } }
    { fn implements(value: &'static experiment::setup::Sight) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::default::Default) { value } }
};

const _: () = {
    use experiment::setup::Sparsity as _;
    fn shape(value: &experiment::setup::Sparsity) { match value { experiment::setup::Sparsity { side: f0, cells: f1, .. } => { let found = (f0, f1, ); let _: (&usize, &[std::vec::Vec<u32>; 3], ) = found; } } }
    { fn implements(value: &'static experiment::setup::Sparsity) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::setup::Turn as _;
    fn shape(value: &experiment::setup::Turn) { match value { experiment::setup::Turn { number: f0, dot: f1, is_late: f2, measure: f3, others: f4, .. } => { let found = (f0, f1, f2, f3, f4, ); let _: (&usize, &std::option::Option<usize>, &bool, &std::option::Option<usize>, &usize, ) = found; } } }
    { fn implements(value: &'static experiment::setup::Turn) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::Serialize) { value } }
};

const _: () = {
    use experiment::studies::Combination as _;
    fn shape(value: &experiment::studies::Combination) { match value { experiment::studies::Combination { values: f0, link: f1, summary: f2, refusal: f3, .. } => { let found = (f0, f1, f2, f3, ); let _: (&std::vec::Vec<std::string::String>, &std::string::String, &std::option::Option<experiment::studies::Summary>, &std::option::Option<experiment::Refusal>, ) = found; } } }
    { fn implements(value: &'static experiment::studies::Combination) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + serde::Serialize) { value } }
};

const _: () = {
    use experiment::studies::Combinations as _;
    fn shape(value: &experiment::studies::Combinations) { match value { experiment::studies::Combinations { .. } => { let found = (); let _: () = found; } } }
    fn call_from_plan(a0: &experiment::Plan, a1: &str, a2: fn() -> f64) -> std::result::Result<experiment::studies::Combinations, experiment::Refusal> { <experiment::studies::Combinations>::from_plan(a0, a1, a2) }
    fn call_new(a0: &experiment::Experiment, a1: &str, a2: fn() -> f64) -> std::result::Result<experiment::studies::Combinations, experiment::Refusal> { <experiment::studies::Combinations>::new(a0, a1, a2) }
    { fn implements(value: &'static experiment::studies::Combinations) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::iter::Iterator<Item = experiment::studies::Combination> + std::iter::ExactSizeIterator) { value } }
};

const _: () = {
    use experiment::studies::Continuation as _;
    fn shape(value: &experiment::studies::Continuation) { match value { experiment::studies::Continuation { .. } => { let found = (); let _: () = found; } } }
    fn call_from_plan(a0: &experiment::Plan) -> std::result::Result<experiment::studies::Continuation, experiment::Refusal> { <experiment::studies::Continuation>::from_plan(a0) }
    fn call_progress<'own>(a0: &'own experiment::studies::Continuation) -> (usize,usize,) { <experiment::studies::Continuation>::progress(a0) }
    fn call_report<'own>(a0: &'own experiment::studies::Continuation) -> &'own experiment::studies::ContinuationReport { <experiment::studies::Continuation>::report(a0) }
    fn call_advance<'own>(a0: &'own mut experiment::studies::Continuation) -> bool { <experiment::studies::Continuation>::advance(a0) }
    { fn implements(value: &'static experiment::studies::Continuation) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe) { value } }
};

const _: () = {
    use experiment::studies::ContinuationReport as _;
    fn shape(value: &experiment::studies::ContinuationReport) { match value { experiment::studies::ContinuationReport { link: f0, lambda: f1, n: f2, branch: f3, fold: f4, message: f5, runs: f6, .. } => { let found = (f0, f1, f2, f3, f4, f5, f6, ); let _: (&std::string::String, &f64, &usize, &std::vec::Vec<(f64,f64,)>, &std::option::Option<usize>, &std::string::String, &std::vec::Vec<experiment::studies::ContinuedRun>, ) = found; } } }
    { fn implements(value: &'static experiment::studies::ContinuationReport) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + serde::Serialize) { value } }
};

const _: () = {
    use experiment::studies::ContinuedRun as _;
    fn shape(value: &experiment::studies::ContinuedRun) { match value { experiment::studies::ContinuedRun { lambda: f0, link: f1, outcome: f2, cycles: f3, work_units: f4, max_value: f5, is_past_fold: f6, .. } => { let found = (f0, f1, f2, f3, f4, f5, f6, ); let _: (&f64, &std::string::String, &experiment::Outcome, &usize, &f64, &std::option::Option<f64>, &bool, ) = found; } } }
    { fn implements(value: &'static experiment::studies::ContinuedRun) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + serde::Serialize) { value } }
};

const _: () = {
    use experiment::studies::GridResult as _;
    fn shape(value: &experiment::studies::GridResult) { match value { experiment::studies::GridResult { n: f0, unknowns: f1, link: f2, summary: f3, algebraic_errors: f4, discretization_error: f5, order: f6, cycles_needed: f7, lu_seconds: f8, .. } => { let found = (f0, f1, f2, f3, f4, f5, f6, f7, f8, ); let _: (&usize, &usize, &std::string::String, &experiment::studies::Summary, &std::vec::Vec<f64>, &std::option::Option<f64>, &std::option::Option<f64>, &std::option::Option<usize>, &std::option::Option<f64>, ) = found; } } }
    { fn implements(value: &'static experiment::studies::GridResult) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + serde::Serialize) { value } }
};

const _: () = {
    use experiment::studies::Refinement as _;
    fn shape(value: &experiment::studies::Refinement) { match value { experiment::studies::Refinement { .. } => { let found = (); let _: () = found; } } }
    fn call_from_plan(a0: &experiment::Plan, a1: usize, a2: fn() -> f64) -> std::result::Result<experiment::studies::Refinement, experiment::Refusal> { <experiment::studies::Refinement>::from_plan(a0, a1, a2) }
    fn call_progress<'own>(a0: &'own experiment::studies::Refinement) -> (usize,usize,) { <experiment::studies::Refinement>::progress(a0) }
    fn call_report<'own>(a0: &'own experiment::studies::Refinement) -> &'own experiment::studies::RefinementReport { <experiment::studies::Refinement>::report(a0) }
    fn call_advance<'own>(a0: &'own mut experiment::studies::Refinement) -> bool { <experiment::studies::Refinement>::advance(a0) }
    fn call_new(a0: &experiment::Experiment, a1: usize, a2: fn() -> f64) -> std::result::Result<experiment::studies::Refinement, experiment::Refusal> { <experiment::studies::Refinement>::new(a0, a1, a2) }
    { fn implements(value: &'static experiment::studies::Refinement) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe) { value } }
};

const _: () = {
    use experiment::studies::RefinementReport as _;
    fn shape(value: &experiment::studies::RefinementReport) { match value { experiment::studies::RefinementReport { link: f0, grids: f1, refusal: f2, .. } => { let found = (f0, f1, f2, ); let _: (&std::string::String, &std::vec::Vec<experiment::studies::GridResult>, &std::option::Option<experiment::Refusal>, ) = found; } } }
    { fn implements(value: &'static experiment::studies::RefinementReport) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + serde::Serialize) { value } }
};

const _: () = {
    use experiment::studies::Summary as _;
    fn shape(value: &experiment::studies::Summary) { match value { experiment::studies::Summary { outcome: f0, residuals: f1, rates: f2, mean_rate: f3, work_units: f4, seconds: f5, max_error: f6, .. } => { let found = (f0, f1, f2, f3, f4, f5, f6, ); let _: (&experiment::Outcome, &std::vec::Vec<f64>, &std::vec::Vec<f64>, &std::option::Option<f64>, &f64, &f64, &std::option::Option<f64>, ) = found; } } }
    { fn implements(value: &'static experiment::studies::Summary) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + serde::Serialize) { value } }
};

const _: () = {
    use experiment::studies::Variation as _;
    fn shape(value: &experiment::studies::Variation) { match value { experiment::studies::Variation { key: f0, values: f1, .. } => { let found = (f0, f1, ); let _: (&&'static str, &std::vec::Vec<std::string::String>, ) = found; } } }
    fn call_parse_list(a0: &str) -> std::result::Result<std::vec::Vec<experiment::studies::Variation>, experiment::Refusal> { <experiment::studies::Variation>::parse_list(a0) }
    { fn implements(value: &'static experiment::studies::Variation) -> &'static (impl ?Sized + std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::Serialize) { value } }
};
