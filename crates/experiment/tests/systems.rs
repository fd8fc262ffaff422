//! Small systems as other programs write them, for the tests of several modules.

use experiment::{FileRole, Link, OwnFile, Plan};

/// Points along each side of the square.
const SIDE: usize = 41;

/// A link's experiment on a matrix with these entries, and this right-hand side unless that is empty.
pub fn system(link: &str, entries: &[(usize, usize, f64)], rhs: &[f64]) -> Plan {
    let rows = entries.iter().map(|entry| entry.0 + 1).max().unwrap();
    let mut matrix =
        format!("%%MatrixMarket matrix coordinate real general\n{rows} {rows} {}\n", entries.len());
    matrix.extend(entries.iter().map(|(i, j, value)| format!("{} {} {value:e}\n", i + 1, j + 1)));
    let mut column = format!("%%MatrixMarket matrix array real general\n{rows} 1\n");
    column.extend(rhs.iter().map(|value| format!("{value:e}\n")));
    let mut link = Link::parse(link);
    for (text, role) in
        [(matrix, FileRole::Matrix), (column, FileRole::Rhs)].iter().take(1 + rhs.len().min(1))
    {
        link.attach(&OwnFile::read(role.key(), &mut text.as_bytes(), Some(*role)).unwrap()).unwrap();
    }
    link.plan().unwrap()
}

/// Poisson's equation on a square, with a row for each point of the edge too. The other rows are multiplied by
/// `inside`. An edge row says `edge` · u = `edge` · x / 10, and keeps its couplings if it is a `penalty`.
pub fn with_edge_rows(link: &str, inside: f64, edge: f64, penalty: bool) -> Plan {
    let (mut entries, mut rhs) = (Vec::new(), Vec::new());
    for row in 0..SIDE * SIDE {
        let (x, y) = (row % SIDE, row / SIDE);
        let is_edge = [x, y].iter().any(|&index| index == 0 || index == SIDE - 1);
        let neighbours =
            [(x > 0, -1), (x < SIDE - 1, 1), (y > 0, -(SIDE as isize)), (y < SIDE - 1, SIDE as isize)];
        for (_, step) in neighbours.into_iter().filter(|&(exists, _)| exists && (penalty || !is_edge)) {
            entries.push((row, row.wrapping_add_signed(step), -inside));
        }
        entries.push((row, row, if is_edge { edge } else { 4.0 * inside }));
        rhs.push(if is_edge { edge * x as f64 / 400.0 } else { inside / 160.0 });
    }
    system(link, &entries, &rhs)
}

/// A chain of 40 points with Neumann ends and the right-hand side `load`, and then a point that is held.
pub fn partly_floating(load: impl Fn(usize) -> f64) -> Plan {
    let links = (0..39).flat_map(|i| [(i, i, 1.0), (i, i + 1, -1.0), (i + 1, i, -1.0), (i + 1, i + 1, 1.0)]);
    let entries: Vec<_> = links.chain([(40, 40, 1.0)]).collect();
    system("", &entries, &(0..40).map(load).chain([0.0]).collect::<Vec<_>>())
}
