//! Every spelling of a matrix gives the same numbers, and every fault is named with its line.

use experiment::{FileRole, OwnFile, holds_numbers};

use super::packing::{gzip, tar};
use super::{BANNER, CHAIN, entries, plan, read};

#[test]
fn every_spelling_gives_the_same_matrix() {
    let plain = format!("{BANNER}{CHAIN}");
    let mut files: Vec<Vec<u8>> = [
        plain.replace('\n', "\r\n"),
        plain.replace('\n', "\r"),
        plain.replace('\n', " \n\n").replace(' ', "\t "),
        plain.to_uppercase(),
        plain.trim_end().into(),
        format!("\u{feff}\n{plain}\u{1a}"),
        plain
            .replace("real", "integer")
            .replace("\n3 3 7", "\n%\n% a comment\n3 3 7")
            .replace("\n2 2 2", "\n% more\n2 2 +2 % here"),
        plain.replace("3 3 7", "3 3 9").replace("2 2 2\n", "2 2 .5\n1 3 0\n2.0e0 2 0.15D+01\n"),
        "%%MatrixMarket matrix coordinate real symmetric\n3 3 5\n3 3 2\n1 1 2\n2 1 -1\n2 2 2\n3 2 -1\n"
            .into(),
        "%%MatrixMarket matrix coordinate real symmetric\n3 3 5\n3 3 2\n1 1 2\n1 2 -1\n2 2 2\n2 3 -1\n"
            .into(),
        "%%MatrixMarket matrix array real general\n3 3\n2\n-1\n0\n-1\n2\n-1\n0\n-1\n2\n".into(),
        "%%MatrixMarket matrix array integer symmetric\n3 3\n2\n-1\n0\n2\n-1\n2\n".into(),
    ]
    .map(String::into_bytes)
    .into();
    files.push(format!("\u{feff}{plain}").encode_utf16().flat_map(u16::to_le_bytes).collect());
    files.extend([
        gzip(&plain),
        [gzip(&plain[..60]), gzip(&plain[60..])].concat(),
        gzip(tar(&[("a/a.mtx", &plain)])),
    ]);
    for file in files {
        assert!(holds_numbers(&file));
        assert_eq!(entries(&plan("", &file)), CHAIN, "{}", String::from_utf8_lossy(&file));
    }
}

#[test]
fn an_array_runs_down_its_columns_and_a_pattern_gives_its_laplacian() {
    assert_eq!(
        entries(&plan("", "%%MatrixMarket matrix array real general\n2 2\n4\n-1\n-2\n3\n")),
        "2 2 4\n1 1 4\n1 2 -2\n2 1 -1\n2 2 3\n"
    );
    let laplacian = CHAIN.replace("1 1 2", "1 1 1").replace("3 3 2", "3 3 1");
    for rest in ["symmetric\n3 3 2\n2 1\n3 2\n", "general\n3 3 5\n1 1\n1 2\n2 1\n2 1\n2 3\n"] {
        let plan = plan("", format!("%%MatrixMarket matrix coordinate pattern {rest}"));
        assert_eq!(entries(&plan), laplacian);
        assert!(plan.validate().unwrap()[0].message.contains("Laplacian"));
    }
}

#[test]
fn a_fault_is_named_with_its_line() {
    let plain = format!("{BANNER}{CHAIN}");
    let cases = [
        (plain.replace("real", "complex"), "Line 1: The entries are complex"),
        (plain.replace("general", "skew-symmetric"), "Line 1: A skew-symmetric"),
        (plain.replace("general", "generl"), "Line 1: “generl”"),
        (CHAIN.into(), "Line 1: The banner is missing"),
        (BANNER.into(), "Line 1: The file is cut off"),
        (plain.replace("3 3 7", "%\n3 4 7"), "Line 3: The matrix is not square"),
        (plain.replace("3 3 7", "3 3 20000001"), "Line 2: The matrix is too large"),
        (
            plain.replace("3 3 7", "99999999999999999999 99999999999999999999 7"),
            "Line 2: The matrix is too large",
        ),
        (
            plain.replace("3 3 7", "3 3 20000000"),
            "Line 9: The file is cut off: it ends after 7 of the 20000000",
        ),
        (plain.replace("3 3 7", "3 3 6"), "Line 9: There are more entries"),
        (plain.replace("3 3 2\n", "3 3"), "Line 9: The file is cut off"),
        (plain.replace("3 3 2\n", "3 3 2e-"), "Line 9: The file is cut off"),
        (plain.replace("1 1 2", "0 1 2").replace('\n', "\r\n"), "Line 3: Row 0"),
        (plain.replace("2 3 -1", "2 4 -1"), "Line 7: Column 4 lies outside"),
        (plain.replace("2 2 2", "2 2 NaN"), "Line 6: “NaN” is not a finite"),
        (plain.replace("2 2 2", "2 2 2,5"), "Line 6: “2,5” has a comma"),
        (plain.replace("2 2 2", "2 2 2 1"), "Line 6: An entry has"),
        (plain.replace("2 2 2", "2 2 0"), "Row 2 has a zero on the diagonal"),
        (plain.replace("general", "symmetric"), "The banner says symmetric"),
        ("MATLAB 5.0 MAT-file".into(), "The file is in MATLAB's"),
        (String::new(), "The file is empty"),
    ];
    for (text, start) in cases {
        let message = read(&text, FileRole::Matrix).expect_err(&text).message;
        assert!(message.starts_with(start), "{text}: {message}");
    }
    let packed = gzip(&plain);
    for length in 2..packed.len() {
        assert!(
            read(&packed[..length], FileRole::Matrix).unwrap_err().message.contains("cut off"),
            "{length}"
        );
    }
}

#[test]
fn the_start_of_a_long_file_is_refused_only_for_a_fault_of_its_own() {
    let start = |size: &str| format!("{BANNER}{size}\n{}", "1 1 2.5e0\n".repeat(30_000));
    let check = |text: &str| OwnFile::check_start("a", &text.as_bytes()[..text.len() - 2], None);
    assert!(check(&start("9 9 30000000")).unwrap_err().message.contains("too large"));
    assert_eq!(check(&start("9 9 10000000")), Ok(()));
}

#[test]
fn saved_experiments_are_not_taken_for_numbers() {
    for text in [
        "n=64",
        "{\n\"residuals\": [\n1,\n2,\n3\n]}",
        "problem=stencil&stencil=\n-1 -1\n2 2\n",
        "<!doctype html>\n1\n2",
    ] {
        assert!(!holds_numbers(text.as_bytes()), "{text}");
    }
    assert!(holds_numbers(b"node,load\nN1,1.5\nN2,2\n"));
    assert!(holds_numbers(b"x;y\n0,5;1\n2;3e-1\n"));
}
