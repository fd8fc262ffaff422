//! An archive gives its matrix with what belongs to it, and nothing in it is lost without a word.

use experiment::{FileRole, OwnFile, Plan, Refusal, Run};

use super::packing::{gzip, tar};
use super::{BANNER, CHAIN, exported, plan_of, read};

const COLUMN: &str = "%%MatrixMarket matrix array real general\n3 1\n1\n2\n3\n";
const POINTS: &str = "0.5,0\n0,1\n1,0\n";

/// Reads an archive. A member without text holds the chain's matrix.
fn open(members: &[(&str, &str)]) -> Result<Vec<OwnFile>, Refusal> {
    let matrix = format!("{BANNER}{CHAIN}");
    let members: Vec<_> = members
        .iter()
        .map(|&(path, text)| (path, if text.is_empty() { matrix.as_str() } else { text }))
        .collect();
    read(gzip(tar(&members)), FileRole::Matrix)
}

fn names(files: &[OwnFile]) -> String {
    files.iter().map(|file| format!("{}={}", file.role().key(), file.name())).collect::<Vec<_>>().join(" ")
}

fn warnings(files: &[OwnFile]) -> String {
    plan_of("", files).unwrap().validate().unwrap().into_iter().map(|warning| warning.message).collect()
}

#[test]
fn the_members_may_have_any_usual_names() {
    let long = format!("{}steel.mtx", "results/".repeat(30));
    let cases: [(&[_], _); 7] = [
        (
            &[
                ("t_b/t_b_x.mtx", COLUMN),
                ("t_b/t_b_b.mtx", COLUMN),
                ("t_b/t_b_M.mtx", ""),
                ("t_b/t_b.mtx", ""),
            ],
            "matrix=t_b.mtx rhs-file=t_b_b.mtx",
        ),
        (&[("load/load_Z.mtx", ""), ("load/load.mtx", ""), ("load/load_M.mtx", "")], "matrix=load.mtx"),
        (
            &[("s/x.mtx", COLUMN), ("s/b.mtx", COLUMN), ("s/._b.mtx", "?"), ("s/A.mtx", "")],
            "matrix=A.mtx rhs-file=b.mtx",
        ),
        (&[("M.mtx", ""), ("K.mtx", ""), ("README.txt", "Hello"), ("b.py", "pass")], "matrix=K.mtx"),
        (
            &[("run/nodes.csv", POINTS), ("run/run_A.mtx", ""), ("run/run_rhs.txt", "1\n2\n3\n")],
            "matrix=run_A.mtx rhs-file=run_rhs.txt points=nodes.csv",
        ),
        (
            &[("plate.mtx", ""), ("data.csv", "node,load\n1,4\n2,5\n3,6\n")],
            "matrix=plate.mtx rhs-file=data.csv",
        ),
        (&[(&long, "")], "matrix=steel.mtx"),
    ];
    for (members, expected) in cases {
        let files = open(members).unwrap();
        assert_eq!((names(&files), warnings(&files)), (expected.into(), String::new()));
    }
    let facts = plan_of("", &open(cases[3].0).unwrap()).unwrap().files.facts().unwrap();
    assert_eq!(facts.files[0].notes, ["These files in the archive are not used: README.txt, b.py, M.mtx."]);
}

#[test]
fn a_doubt_about_a_member_is_a_warning() {
    let two = "%%MatrixMarket matrix array real general\n3 2\n1\n2\n3\n4\n5\n6\n";
    let cases: [(&[_], _, _); 5] = [
        (&[("p.mtx", ""), ("q.mtx", "")], "matrix=p.mtx", "could be the matrix: p.mtx, q.mtx"),
        (&[("A.mtx", ""), ("v.mtx", COLUMN)], "matrix=A.mtx rhs-file=v.mtx", "Only its shape suggests"),
        (
            &[("A.mtx", ""), ("v.csv", "1\n2\n")],
            "matrix=A.mtx",
            "“v.csv”, which cannot be used. It has 2 rows",
        ),
        (&[("A.mtx", ""), ("A_coord.csv", "1,2\n3,?\n5,6\n")], "matrix=A.mtx", "“?” is not a number"),
        (&[("s/s.mtx", ""), ("s/s_b.mtx", two)], "matrix=s.mtx rhs-file=s_b.mtx", "has 2 right-hand sides"),
    ];
    for (members, expected, words) in cases {
        let files = open(members).unwrap();
        assert_eq!(names(&files), expected);
        assert!(warnings(&files).contains(words), "{}", warnings(&files));
    }
}

#[test]
fn a_right_hand_side_may_have_any_ending() {
    for name in ["b.vec", "b.rhs", "steel.rhs", "A.rhs", "b.out", "load.prn", "rhs"] {
        let members = [
            ("q/x.vec", "7\n8\n9\n"),
            (&format!("q/{name}"), "1\n2\n3\n"),
            ("q/A.mtx", ""),
            ("q/run.log", "Done"),
        ];
        let files = open(&members).unwrap();
        assert_eq!(
            (names(&files), warnings(&files)),
            (format!("matrix=A.mtx rhs-file={name}"), String::new())
        );
        let run = Run::from_plan(&plan_of("", &files).unwrap()).unwrap();
        assert_eq!(run.solver().hierarchy().f(0), [1.0, 2.0, 3.0]);
    }
}

#[test]
fn every_file_that_could_be_the_right_hand_side_is_named_in_a_warning() {
    let cases: [&[_]; 7] = [
        &[("s/data.out", "1\n2\n3\n")],
        &[("s/b.vec", "1\n2\n")],
        &[("s/notes.txt", "Hello"), ("s/b.h5", "?"), ("s/vector.bin", "?")],
        &[("s/s_vector.mtx", COLUMN)],
        &[("s/u.txt", "1\n2\n3\n")],
        &[("s/.b.txt", "1\n2\n3\n")],
        &[("s/b.vec", "?"), ("s/v.txt", "1\n2\n3\n")],
    ];
    let matrix = &[("s/s.mtx", "")][..];
    for others in cases {
        for members in [[matrix, others].concat(), [others, matrix].concat()] {
            let warnings = warnings(&open(&members).unwrap());
            assert!(others.iter().all(|(path, _)| warnings.contains(&path[2..])), "{others:?}: {warnings}");
        }
    }
}

#[test]
fn every_unused_file_is_listed_and_many_do_not_crowd_out_the_system() {
    let others: Vec<String> =
        (0..70).map(|step| format!("step{step}.vtk")).chain(["._A.mtx".into()]).collect();
    let mut members: Vec<_> = others.iter().map(|name| (name.as_str(), "?")).collect();
    members.extend([("plate.mtx", ""), ("b.vec", "1\n2\n3\n")]);
    let files = open(&members).unwrap();
    assert_eq!((names(&files), warnings(&files)), ("matrix=plate.mtx rhs-file=b.vec".into(), String::new()));
    let notes = plan_of("", &files).unwrap().files.facts().unwrap().files[0].notes.concat();
    assert!(others.iter().all(|name| notes.contains(name)), "{notes}");
}

#[test]
fn a_broken_right_hand_side_or_matrix_is_refused_by_name() {
    let (word, short) = (COLUMN.replace("\n2\n", "\ntwo\n"), COLUMN.replace("\n2\n", "\n"));
    let cases: [(&[_], _); 6] = [
        (&[("A.mtx", ""), ("b.mtx", &word)], "“b.mtx”, which cannot be used. Line 4: “two” is not a number"),
        (
            &[("s/s_b.mtx", &short), ("s/s.mtx", "")],
            "“s_b.mtx”, which cannot be used. Line 4: The file is cut off",
        ),
        (&[("A.mtx", ""), ("rhs.csv", "1\n2\n")], "It has 2 rows, and the matrix has 3"),
        (&[("A.mtx", ""), ("b.mat", "MATLAB 5.0")], "in MATLAB's own format"),
        (&[("plate.mtx", BANNER)], "“plate.mtx”, which cannot be used"),
        (&[("b.mtx", COLUMN), ("notes.md", "Hello")], "has no matrix. It holds notes.md, b.mtx"),
    ];
    for (members, words) in cases {
        let message = open(members).unwrap_err().message;
        assert!(message.contains(words), "{message}");
    }
}

#[test]
fn one_member_can_be_read_in_any_role() {
    let matrix = format!("{BANNER}{CHAIN}");
    let archive = gzip(tar(&[("s/s.mtx", &matrix), ("s/s_b.mtx", "broken"), ("s/s_x.mtx", COLUMN)]));
    let points = OwnFile::read_one("s_x.mtx", &mut &archive[..], FileRole::Points).unwrap();
    // A saved page may hold an archive with a broken member, and may know the matrix by a numbered name.
    let saved = OwnFile::read_saved("s(2).mtx", &mut &archive[..], FileRole::Matrix).unwrap();
    assert_eq!(names(&[saved, points]), "matrix=s(2).mtx points=s_x.mtx");
    let archive = tar(&[("A.mtx", &matrix), ("b.mtx", COLUMN), ("xy.csv", POINTS)]);
    assert_eq!(names(&read(archive, FileRole::Rhs).unwrap()), "rhs-file=b.mtx");
}

#[test]
fn no_flipped_bit_gives_other_numbers() {
    let matrix = exported(&Plan::from_link("n=8&problem=diffusion&coefficient=exp(x*y)").unwrap());
    let rhs: String = (0..49).map(|i| format!("{}\n", f64::from(i).sqrt())).collect();
    let archive = gzip(tar(&[("s/s.mtx", &matrix), ("s/s_b.mtx", &rhs)]));
    assert_eq!(read(&archive, FileRole::Matrix).unwrap().len(), 2);
    // The first ten bytes are gzip's header, which holds no data.
    let bits = 8 * (archive.len() - 10);
    for bit in (0..100).map(|k| k * bits / 100 + k % 8).chain([bits - 1, bits - 40]) {
        let mut flipped = archive.clone();
        flipped[10 + bit / 8] ^= 1 << (bit % 8);
        match read(&flipped, FileRole::Matrix) {
            // A match may be moved to another copy of the same bytes.
            Ok(files) => assert_eq!(files, read(&archive, FileRole::Matrix).unwrap(), "{bit}"),
            Err(Refusal { message, .. }) => {
                assert!(message.contains("damaged") || message.contains("cut off"), "{bit}: {message}");
            }
        }
    }
}

#[test]
fn an_archive_may_be_padded_but_not_cut_off() {
    let plain = tar(&[("A.mtx", &format!("{BANNER}{CHAIN}")), ("b.mtx", COLUMN)]);
    let packed = gzip(&plain);
    assert_eq!(read([&packed[..], &[0; 10240]].concat(), FileRole::Matrix).unwrap().len(), 2);
    for cut in [&packed[..packed.len() - 1], &plain[..1100], &plain[..1560]] {
        assert!(read(cut, FileRole::Matrix).unwrap_err().message.contains("cut off"));
    }
}
