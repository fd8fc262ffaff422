//! Where the rows of a box lie in its vectors. Each row has its even columns first, then its odd ones.

use core::ops::Range;

use crate::space::lattice::Lattice;

/// The indices (j, k) of a row.
pub(super) type Row = (usize, usize);

/// What the kernels need to know of a level's lattice.
#[derive(Clone, Debug)]
pub(super) struct Shape {
    pub cells: [usize; 3],
    pub unknowns: [Range<usize>; 3],
}

impl Shape {
    pub fn new(lattice: &Lattice) -> Self {
        Self { cells: lattice.cells(), unknowns: lattice.lines.map(|line| line.unknowns()) }
    }

    pub fn width(&self) -> usize {
        self.cells[0] + 1
    }

    /// The slots of a row.
    #[inline(always)]
    pub fn row(&self, (j, k): Row) -> Range<usize> {
        let start = (k * (self.cells[1] + 1) + j) * self.width();
        start..start + self.width()
    }

    /// The slots of a plane.
    #[inline(always)]
    pub fn plane(&self, k: usize) -> Range<usize> {
        self.row((0, k)).start..self.row((0, k + 1)).start
    }

    /// The rows that have unknowns.
    pub fn rows(&self) -> impl Iterator<Item = Row> + use<> {
        let [_, y, z] = self.unknowns.clone();
        z.flat_map(move |k| y.clone().map(move |j| (j, k)))
    }

    /// The place of a column in its stored row.
    #[inline(always)]
    pub fn place(&self, i: usize) -> usize {
        i / 2 + i % 2 * (self.cells[0] / 2 + 1)
    }

    /// The indices of the two neighbours of an unknown along an axis. Beyond a Neumann side lies the mirror image.
    #[inline(always)]
    pub fn beside(&self, axis: usize, index: usize) -> [usize; 2] {
        [index.abs_diff(1), if index == self.cells[axis] { index - 1 } else { index + 1 }]
    }

    /// The first slots of the four neighbouring rows: south, north, below and above.
    #[inline(always)]
    pub fn around(&self, (j, k): Row) -> [usize; 4] {
        let ([south, north], [below, above]) = (self.beside(1, j), self.beside(2, k));
        let start = |row| self.row(row).start;
        [start((south, k)), start((north, k)), start((j, below)), start((j, above))]
    }

    /// Runs `write` on a row, and then restores the row's values on Dirichlet sides. So the loops need not leave those
    /// out.
    #[inline(always)]
    pub fn keeping_sides<T: Copy>(&self, row: &mut [T], write: impl FnOnce(&mut [T])) {
        let (n, end) = (self.cells[0], self.place(self.cells[0]));
        let sides = (row[0], row[end]);
        write(row);
        if self.unknowns[0].start > 0 {
            row[0] = sides.0;
        }
        if self.unknowns[0].end == n {
            row[end] = sides.1;
        }
    }
}
