//! The names of grids in messages and pictures.

use multigrid::Lattice;

/// Names a grid by its mesh size relative to the finest grid, such as `2h`, `√2h` or `4h×h`. Grids that are not nested
/// are named as if they were.
pub(crate) fn mesh_name(finest: &Lattice, lattice: &Lattice) -> String {
    let along = |axis: usize| {
        let halvings =
            libm::round(libm::log2(finest.cells()[axis] as f64 / lattice.cells()[axis] as f64)) as u32;
        let factor = if halvings == 0 { String::new() } else { (1_usize << halvings).to_string() };
        format!("{factor}{}h", if lattice.is_rotated() { "√2" } else { "" })
    };
    let sizes: Vec<String> = lattice.axes().map(along).collect();
    if sizes.iter().all(|size| *size == sizes[0]) { along(0) } else { sizes.join("×") }
}

/// Names a grid by its numbers of cells.
pub(crate) fn cells(lattice: &Lattice) -> String {
    let counts: Vec<String> = lattice.axes().map(|axis| lattice.cells()[axis].to_string()).collect();
    if counts.iter().all(|count| *count == counts[0]) {
        format!("{} cells a side", counts[0])
    } else {
        format!("{} cells", counts.join(" × "))
    }
}
