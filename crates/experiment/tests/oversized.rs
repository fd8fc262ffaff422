//! Input past a limit is refused after little work, and with little memory.
//!
//! This is a program of its own with a single test, so that the allocator's peak belongs to one input.

#[path = "files/packing.rs"]
mod packing;

use std::io::{self, Read};

use experiment::{FileRole, OwnFile, saved_link};
use packing::{gzip, tar};
use peak_alloc::PeakAlloc;

#[global_allocator]
static MEMORY: PeakAlloc = PeakAlloc;

const BANNER: &str = "%%MatrixMarket matrix coordinate real general\n";
const MB: usize = 1_000_000;

/// A file that repeats one block without end, and counts the bytes that are taken from it.
struct Endless {
    block: Vec<u8>,
    taken: usize,
}

impl Read for Endless {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        let count = (&self.block[self.taken % self.block.len()..]).read(out)?;
        self.taken += count;
        Ok(count)
    }
}

/// The most megabytes that some work takes at once.
fn peak(work: impl FnOnce()) -> usize {
    let before = MEMORY.current_usage();
    MEMORY.reset_peak_usage();
    work();
    (MEMORY.peak_usage() - before) / MB
}

/// Holds an endless text to a refusal with these words, and to bounds on the megabytes of text and of memory.
#[track_caller]
fn refuses(
    role: FileRole,
    is_packed: bool,
    [start, unit]: [&[u8]; 2],
    words: &str,
    [text, memory]: [usize; 2],
) {
    let block = unit.repeat(MB.div_ceil(unit.len()));
    let (length, pack) = (block.len(), |bytes: &[u8]| if is_packed { gzip(bytes) } else { bytes.to_vec() });
    let (start, mut endless) = (pack(start), Endless { block: pack(&block), taken: 0 });
    let used = peak(|| {
        let message = OwnFile::read("a", &mut start.chain(&mut endless), Some(role)).unwrap_err().message;
        assert!(message.contains(words), "{message}");
    });
    let read = endless.taken * length / endless.block.len() / MB;
    assert!(read <= text && used <= memory, "{read} MB were read, in {used} MB of memory");
}

#[test]
fn input_past_a_limit_is_refused_early() {
    use FileRole::{Matrix, Points, Rhs};
    let (banner, sized) = (BANNER.as_bytes(), format!("{BANNER}9 9 20000000\n"));
    let wide: Vec<u8> = BANNER.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let commas = |end: &str| format!("1{}{end}\n", ",".repeat(4 * MB)).into_bytes();
    let spaces = format!("1 1{}1\n", " ".repeat(MB));
    let (filler, expansion) = ("limit on blank lines", "may expand");

    refuses(Matrix, false, [banner, b"\n"], filler, [1, 1]);
    refuses(Matrix, false, [sized.as_bytes(), b"% a comment\n"], filler, [7, 1]);
    refuses(Matrix, false, [&wide, b"\n\0"], filler, [2, 1]);
    refuses(Matrix, false, [banner, b"1"], "line is past the limit", [51, 140]);
    refuses(Points, false, [b"x,y\n", b"# a comment\r\n"], filler, [7, 1]);
    refuses(Points, false, [b"x,y\n", b",,,\n"], filler, [3, 1]);
    refuses(Rhs, false, [b"", &commas("")], filler, [37, 20]);
    refuses(Rhs, false, [b"", &commas("1")], "limit of 1000 columns", [13, 30]);
    refuses(Rhs, false, [&b"1,2.5\n".repeat(2000), &commas("1")], "limit of 1000 columns", [5, 20]);
    refuses(Rhs, false, [b"1\n\"", b"2\n"], "quotation mark", [1, 1]);

    // After a fault, some more text is unpacked to look for damage.
    refuses(Matrix, true, [banner, b"\n"], filler, [45, 1]);
    refuses(Matrix, true, [banner, b"% a comment\n"], "limit", [45, 1]);
    refuses(Matrix, true, [sized.as_bytes(), b"1 1 1\n"], expansion, [20, 110]);
    refuses(Matrix, true, [sized.as_bytes(), spaces.as_bytes()], expansion, [120, 5]);
    refuses(Rhs, true, [b"", &commas("1")], expansion, [20, 30]);
    refuses(Rhs, true, [b"", b"1\n"], expansion, [20, 90]);
    refuses(Points, true, [b"", b"1,5;1,5\n"], expansion, [20, 50]);
    refuses(Points, true, [b"", b"\0"], expansion, [120, 70]);

    let header = |kind| {
        let mut header = tar::Header::new_gnu();
        header.set_path("a.bin").unwrap();
        header.set_entry_type(kind);
        header.set_size(1 << 32);
        header.set_cksum();
        header
    };
    refuses(Matrix, true, [header(tar::EntryType::Regular).as_bytes(), b"\0"], expansion, [120, 1]);
    refuses(Matrix, true, [header(tar::EntryType::GNULongName).as_bytes(), b"a"], expansion, [120, 270]);
    let member = |name| tar(&[(name, "1\n")])[..1024].to_vec();
    refuses(Matrix, false, [b"", &member("a.bin")], "limit of 10000 files", [11, 2]);
    refuses(Matrix, false, [b"", &member("b.csv")], "limit of 64 files", [1, 2]);

    // A few bytes may announce more than the limits allow.
    let symmetric = BANNER.replace("general", "symmetric") + "1000000 1000000 15000000\n";
    refuses(Matrix, false, [symmetric.as_bytes(), b"2 1 1\n"], "too large", [0, 1]);
    let sparse = format!("{BANNER}10000000 1000 1\n");
    refuses(Rhs, false, [sparse.as_bytes(), b"1 1 1\n"], "30 million cells", [0, 1]);

    for text in [format!("a{}b", "\n".repeat(8 * MB)), format!("{{\"a\":[{}0]}}", "0,".repeat(4 * MB))] {
        let used = peak(|| assert!(saved_link(text.as_bytes()).is_err()));
        assert!(used <= 6 * text.len() / MB, "{used} MB");
    }
}
