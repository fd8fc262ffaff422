//! Tables as other programs save them give the numbers of a clean file, or a message that names the cause.

use experiment::planned::solve;
use experiment::{FileReading, FileRole, OwnFile, Plan, Run, attach};

use super::{BANNER, CHAIN, plan_of, read};

/// The chain with one more file.
fn plan_with(link: &str, text: &str, role: FileRole) -> Plan {
    let files = [read(format!("{BANNER}{CHAIN}"), FileRole::Matrix), read(text, role)]
        .map(|files| files.expect(text));
    plan_of(link, &files.concat()).expect(text)
}

fn run_with(text: &str, role: FileRole) -> Run {
    Run::from_plan(&plan_with("", text, role)).unwrap()
}

fn rhs_of(plan: &Plan) -> Vec<f64> {
    Run::from_plan(plan).unwrap().solver().hierarchy().f(0).to_vec()
}

fn reading(plan: &Plan) -> FileReading {
    plan.files.facts().unwrap().files.remove(1)
}

fn warnings(plan: &Plan) -> String {
    plan.validate().unwrap().into_iter().map(|warning| warning.message).collect()
}

#[test]
fn every_spelling_gives_the_same_coordinates() {
    let files = [
        "0.5,1\n-2,0.25\n3,4\n",
        "x,y\r\n0.5,1\r\n-2,0.25\r\n3,4",
        "\u{feff}sep=;\nMesh of 2024;;\n\n\"X (m)\";\"Y (m)\";\n0,5;1;\n−2;0,25;\n;;\n3;4;\n",
        "name\ty\tx\tweight\nA\t1\t0.5\t7\nB\t0.25\t-2\t7\nC\t4\t3\t7\n",
        "# x y\n  5.0e-01   1.0e+00\n -2.0e+00   2.5e-01\n 3 4\n",
        "0,5 1\n-2 0,25\n3 4\n",
        "\"0,5\",1\n-2,\"0,25\"\n3,4\n",
        ",0,1\n0,0.5,1\n1,-2,0.25\n2,3,4\n",
        "\"\",\"V1\",\"V2\"\n\"1\",0.5,1\n\"2\",-2,0.25\n\"3\",3,4\n",
        "\"x\" \"y\"\n\"1\" 0.5 1\n\"2\" -2 0.25\n\"3\" 3 4\n",
        "\"lon\" \"lat\"\n\"4\" 0.5 1\n\"7\" -2 0.25\n\"9\" 3 4\n",
        "\"x\" \"y\"\n\"a\" 0.5 1\n\"b\" -2 0.25\n\"c\" 3 4\n",
        "node,px,py\n101,0.5,1\n102,-2,0.25\n103,3,4\n",
        "node,x,y\n3,3,4\n1,0.5,1\n2,-2,0.25\n",
        "x,y,NodeID\n3,4,12\n0.5,1,10\n-2,0.25,11\n",
        "node,x,y\nN2,-2,0.25\nN1,0.5,1\nN3,3,4\n",
        ",node,x,y\n0,3,3,4\n1,1,0.5,1\n2,2,-2,0.25\n",
        "i,j,x,y\n1,1,0.5,1\n1,2,-2,0.25\n2,1,3,4\n",
        "node_y,node_x,T\n1,0.5,9\n0.25,-2,9\n4,3,9\n",
        "u,Points:0,Points:1\n9,0.5,1\n9,-2,0.25\n9,3,4\n",
        "# x,y,u\n0.5,1,9\n-2,0.25,9\n3,4,9\n",
        "% Model: plate\n% x (m)   y (m)   T (K)\n0.5 1 9\n-2 0.25 9\n3 4 9\n",
        "# node coordinates\n0.5 1\n-2 0.25\n3 4\n",
        "# Source: plate\n0.5,1\n-2,0.25\n3,4\n",
        "x,y\nm,m\n0.5,1\n-2,0.25\n3,4\n",
        "\"x\n(m)\",\"y\n(m)\",note\n0.5,1,\"a, b\"\n-2,0.25,\n3,4,c\n",
        "0,1\n0.5,1.0\n-2.0,0.25\n3.0,4.0\n",
        "xy =\n\n   1.0e-01 *\n\n    5.0000   10.0000\n  -20.0000    2.5000\n   30.0000   40.0000\n",
        ",,,\n,,0.5,1\n,,-2,0.25\n,,3,4\n",
        "%%MatrixMarket matrix array real general\n3 2\n0.5\n-2\n3\n1\n0.25\n4\n",
        "%%MatrixMarket matrix array real general\n2 3\n0.5\n1\n-2\n0.25\n3\n4\n",
    ];
    for text in files {
        let plan = plan_with("", text, FileRole::Points);
        let run = Run::from_plan(&plan).unwrap();
        assert_eq!(warnings(&plan), "", "{text}");
        assert_eq!(
            [0, 1, 2].map(|slot| run.solver().space().position(slot)),
            [[0.5, 1.0, 0.0], [-2.0, 0.25, 0.0], [3.0, 4.0, 0.0]],
            "{text}"
        );
    }
}

#[test]
fn every_spelling_gives_the_same_right_hand_side() {
    let files = [
        "1.5\n0\n-2\n",
        "b\n1,5\n0\n-2\n",
        "1,5\n0,0\n-2,0\n",
        "1.5 0 -2\n",
        "1.5,0,-2\n",
        "[1.5, 0, -2]\n",
        "b_1,b_2,b_3\n1.5,0,-2\n",
        ",0,1,2\n0,1.5,0,-2\n",
        "0\n1.5\n0.0\n-2.0\n",
        ",0\n0,1.5\n1,0.0\n2,-2.0\n",
        "0,1.5\n1,0\n2,-2\n",
        "\"x\"\n\"1\" 1.5\n\"2\" 0\n\"3\" -2\n",
        "node,load\nN0,1.5\nN1,0\nN2,-2\n",
        "node;load\n3;-2\n1;1,5\n2;0\n",
        "x,y,u,f\n0,0,7,1.5\n0,1,7,0\n1,0,7,-2\n",
        "b =\n\n   1.0e+03 *\n\n    0.0015\n         0\n   -0.0020\n",
        ">> b\n\nb =\n\n   1.0e+03 *\n\n    0.0015\n         0\n   -0.0020\n\n>> \n",
        "1.5\n0\n-2\n>> clear b\nK>>",
        "  0.1500000D+01\n  0.0000000-100\n -0.2000000+001\n",
        "row,f\n1,1.5\n2,0\n3,-2\n",
        "%%MatrixMarket matrix array real general\n3 1\n1.5\n0\n-2\n",
        "%%MatrixMarket matrix array real general\n1 3\n1.5\n0\n-2\n",
        "%%MatrixMarket matrix coordinate real general\n3 1 2\n3 1 -2\n1 1 1.5\n",
        "%%MatrixMarket vector coordinate real general\n3 2\n3 -2\n1 1.5\n",
    ];
    for text in files {
        assert_eq!(run_with(text, FileRole::Rhs).solver().hierarchy().f(0), [1.5, 0.0, -2.0], "{text}");
    }
}

#[test]
fn a_table_that_could_be_misread_is_refused() {
    let cases = [
        ("0.5;1\n1,234;2\n", "Line 2: Line 1 has a decimal point"),
        ("x,y\n1,2\n3,\n", "Line 3: A value is missing"),
        ("1,2\n3,4\n5,6,7\n", "Line 3: The row has 3 values"),
        ("x,y\n1,n/a\n3,4\n5,6\n", "Line 2: “n/a” is not a number"),
        ("x,y\n1,2\n#N/A,4\n5,6\n", "Line 3: “#N/A” is not a number"),
        ("node,x,y\n1,1,2\n2,3,4\n2,5,6\n", "Under “node”, the number 2 is given to more than one row"),
        ("node\n1\n2\n3\n", "The table has node numbers, and no column of values"),
        ("a,c,d,e\n.1,2,3,4\n.5,6,7,8\n", "The file has 4 columns of numbers (a, c, d, e)"),
        ("f\n\"1,000\"\n\"1,001\"\n999\n", "Line 2: The comma in “1,000” may separate thousands"),
        ("Columns 1 through 2\n1 2\nColumn 3\n3\n", "Line 1: MATLAB has displayed"),
        ("x,y\n1,2\n\"3,4\n5,6\n5,6\n5,6\n5,6\n5,6\n5,6\n5,6\n5,6\n5,6\n", "Line 3: A quotation mark"),
        ("1,2\n3,4\nTotal,6\n", "Line 3: “Total” is not a number"),
    ];
    for (text, start) in cases {
        let message = read(text, FileRole::Points).expect_err(text).message;
        assert!(message.starts_with(start), "{message}");
    }
    let empty = read("node,f\n1,\n2,\n3,\n", FileRole::Rhs).unwrap_err();
    assert_eq!(empty.message, "Line 2: A value is missing.");
    let gap = read("node,f\n1,5\n2,\n3,7\n", FileRole::Rhs).unwrap_err();
    assert_eq!(gap.message, "Line 3: A value is missing.");
}

#[test]
fn the_other_numbers_show_what_a_comma_means() {
    let cases = [
        ("f\n\"1,234.5\"\n\"1,000\"\n7\n", [1234.5, 1000.0, 7.0]),
        ("f\n\"1,000,000\"\n\"-1,001\"\n7\n", [1e6, -1001.0, 7.0]),
        ("node,f\n1,0.5\n2,\"1,000\"\n3,7\n", [0.5, 1000.0, 7.0]),
        ("f\n1.234,5\n1.000\n0,5\n", [1234.5, 1000.0, 0.5]),
        ("f\n1 234,5\n1 000\n7\n", [1234.5, 1000.0, 7.0]),
        ("f\n1,234\n0,125\n7\n", [1.234, 0.125, 7.0]),
        ("node;f\n1;1,234\n2;2,500\n3;7\n", [1.234, 2.5, 7.0]),
        ("f\n0,5\n1,5\n2,5\n", [0.5, 1.5, 2.5]),
        ("1.234\n2.500\n7\n", [1.234, 2.5, 7.0]),
        ("0.1000000-100\n0.25+101\n1\n", [1e-101, 2.5e100, 1.0]),
    ];
    for (text, expected) in cases {
        let plan = plan_with("", text, FileRole::Rhs);
        assert_eq!((rhs_of(&plan), warnings(&plan)), (expected.into(), String::new()), "{text}");
    }
}

#[test]
fn a_choice_that_may_be_wrong_is_a_warning_of_the_run() {
    let cases = [
        ("1,2\n5,3\n2,7\n", [1.2, 5.3, 2.7], "“1,2” is read as one number"),
        ("1,2\n2,3\n3,7\n", [2.0, 3.0, 7.0], "“1,2” is read as a row number and a value"),
        ("0\n1\n2\n5\n", [1.0, 2.0, 5.0], "read as the headings that pandas writes"),
        (",f\n2,0.5\n0,1.5\n1,2.5\n", [0.5, 1.5, 2.5], "the rows are used as they stand"),
        ("node,f\n9,0.5\n2,1.5\n4,2.5\n", [1.5, 2.5, 0.5], "These have gaps"),
    ];
    for (text, expected, words) in cases {
        let plan = plan_with("", text, FileRole::Rhs);
        assert_eq!(rhs_of(&plan), expected, "{text}");
        assert!(solve(&plan, || 0.0).unwrap().warnings.concat().contains(words), "{text}");
    }
    // With as many rows as the matrix, a leading 0 is a value.
    let plan = plan_with("", "0\n1\n2\n", FileRole::Rhs);
    assert_eq!((rhs_of(&plan), warnings(&plan)), (vec![0.0, 1.0, 2.0], String::new()));
}

#[test]
fn node_numbers_without_a_heading_are_found_in_a_longer_table() {
    let diagonal: String = (1..=20).map(|i| format!("{i} {i} 1\n")).collect();
    let matrix = read(format!("{BANNER}20 20 20\n{diagonal}"), FileRole::Matrix).unwrap();
    for (first, step) in [(101, 1), (1, 7), (0, 19)] {
        let text: String =
            (0..20).map(|k| k * step % 20).map(|i| format!("{} {i}.5 {}\n", first + i, i % 3)).collect();
        let plan = plan_of("", &[matrix.clone(), read(text, FileRole::Points).unwrap()].concat()).unwrap();
        let run = Run::from_plan(&plan).unwrap();
        assert!((0..20).all(|i| run.solver().space().position(i) == [i as f64 + 0.5, (i % 3) as f64, 0.0]));
    }
}

#[test]
fn a_long_vector_may_lie_on_its_side() {
    let diagonal: String = (1..=3000).map(|i| format!("{i} {i} 1\n")).collect();
    let matrix = read(format!("{BANNER}3000 3000 3000\n{diagonal}"), FileRole::Matrix).unwrap();
    let expected: Vec<f64> = (0..3000).map(|i| f64::from(i) + 0.5).collect();
    for separator in [",", "   ", "\t", ", "] {
        let row = expected.iter().map(f64::to_string).collect::<Vec<_>>().join(separator) + "\n";
        let plan = plan_of("", &[matrix.clone(), read(&row, FileRole::Rhs).unwrap()].concat()).unwrap();
        assert_eq!(rhs_of(&plan), expected);
        assert!(read(row.repeat(2), FileRole::Rhs).unwrap_err().message.contains("limit of 1000 columns"));
    }
}

#[test]
fn a_vector_may_have_several_values_in_each_line() {
    for (rows, per_line) in [(7, 5), (21, 5), (24, 5), (20, 5), (10, 3), (1521, 5)] {
        let diagonal: String = (1..=rows).map(|i| format!("{i} {i} 1\n")).collect();
        let matrix = read(format!("{BANNER}{rows} {rows} {rows}\n{diagonal}"), FileRole::Matrix).unwrap();
        let expected: Vec<f64> = (0..rows).map(|i| 1000.0 + 1.25 * i as f64).collect();
        let words: Vec<String> = expected.iter().map(f64::to_string).collect();
        let text: String = words.chunks(per_line).map(|line| line.join(" ") + "\n").collect();
        let plan = plan_of("", &[matrix, read(text, FileRole::Rhs).unwrap()].concat()).unwrap();
        assert_eq!((rhs_of(&plan), reading(&plan).rows), (expected, rows));
        assert!(reading(&plan).notes.concat().contains("line by line as one vector"));
        // With a full last line, the file could also be a table for a smaller matrix.
        assert_eq!(warnings(&plan).is_empty(), rows % per_line > 0, "{rows}");
    }
    let table = plan_with("", "1.5 2 3\n4.5 5 6\n7.5 8 9\n", FileRole::Rhs);
    assert_eq!(rhs_of(&table), [1.5, 4.5, 7.5]);
    for (text, role, line) in [
        ("1.5 2 3\n4.5\n7.5 8 9\n1.5 2 3\n", FileRole::Rhs, 2),
        ("f g h\n1.5 2 3\n4.5 5 6\n7.5\n", FileRole::Rhs, 4),
        ("1.5 2 3\n4.5 5 6\n7.5\n", FileRole::Points, 3),
    ] {
        let expected = format!("Line {line}: The row has 1 value, and the other rows have 3.");
        assert_eq!(read(text, role).expect_err(text).message, expected);
    }
}

#[test]
fn a_number_that_is_not_in_utf_8_is_refused_for_that_cause() {
    let files: [&[u8]; 5] = [
        b"f\n1\xa0000,00\n1\xa0001,25\n1\xa0002,50\n",
        b"1\xa0000\n1\xa0001\n1\xa0002\n",
        b"f\n1\xa0000,00\n999,25\n998,50\n997,75\n",
        b"f\n998,00\n999,25\n999,50\n1\xa0000,75\n",
        b"node;f\n1;1\xa0000,00\n2;1\xa0001,25\n3;7\n",
    ];
    for bytes in files {
        let message = read(bytes, FileRole::Rhs).unwrap_err().message;
        assert!(message.contains("not in UTF-8") && message.contains("no-break space"), "{message}");
    }
    assert!(read(b"Temp\xe9rature\n1\n2\n3\n", FileRole::Rhs).is_ok());
    let saved_again = plan_with("", "f\n1\u{a0}000,00\n1\u{a0}001,25\n7\n", FileRole::Rhs);
    assert_eq!(rhs_of(&saved_again), [1000.0, 1001.25, 7.0]);
}

#[test]
fn a_single_column_headed_x_is_not_taken_for_coordinates_silently() {
    let text = "\"x\"\n0.5\n1.5\n2.5\n";
    let warnings_of = |name, role, others: &[OwnFile]| {
        let table = OwnFile::read(name, &mut text.as_bytes(), role).unwrap();
        let matrix = read(format!("{BANNER}{CHAIN}"), FileRole::Matrix).unwrap();
        warnings(&plan_of("", &[&matrix, &table, others].concat()).unwrap())
    };
    assert!(warnings_of("vector.csv", None, &[]).contains("If it is the right-hand side, choose that role"));
    assert_eq!(warnings_of("vector.csv", None, &read("1\n2\n3\n", FileRole::Rhs).unwrap()), "");
    assert_eq!(warnings_of("vector.csv", Some(FileRole::Points), &[]), "");
    assert_eq!(warnings_of("coords.csv", None, &[]), "");
}

#[test]
fn the_link_picks_one_of_several_right_hand_sides() {
    for text in
        ["f1,f2\n1,4\n2,5\n3,6\n", "%%MatrixMarket matrix array real general\n3 2\n1\n2\n3\n4\n5\n6\n"]
    {
        let unchosen = plan_with("", text, FileRole::Rhs);
        assert_eq!(rhs_of(&unchosen), [1.0, 2.0, 3.0]);
        assert!(warnings(&unchosen).contains("has 2 right-hand sides"));
        for (column, expected) in [("1", [1.0, 2.0, 3.0]), ("2", [4.0, 5.0, 6.0])] {
            let chosen = Plan::from_link(&unchosen.with("rhs-column", column).unwrap().link()).unwrap();
            assert_eq!((rhs_of(&chosen), warnings(&chosen)), (expected.into(), String::new()));
        }
        let FileReading { used, skipped, choices, .. } =
            reading(&plan_with("rhs-column=2", text, FileRole::Rhs));
        assert_eq!([skipped, used].concat(), choices);
        let refusal = unchosen.with("rhs-column", "3").unwrap_err();
        assert!(refusal.key == Some("rhs-column") && refusal.message.contains("no number 3"));

        let other = OwnFile::read("other.csv", &mut &b"1\n2\n3\n"[..], None).unwrap();
        assert!(
            !attach(&unchosen.with("rhs-column", "2").unwrap().link(), &other)
                .unwrap()
                .contains("rhs-column")
        );
    }
}

#[test]
fn the_report_says_what_was_read() {
    let plan = plan_with("", "node,y,x,u,\n2,0,1,7,\n1,0,0,7,\n3,1,1,7,\n", FileRole::Points);
    let report = serde_json::json!(solve(&plan, || 0.0).unwrap());
    let expected = serde_json::json!({
        "name": plan.files.points.as_ref().unwrap().name(),
        "role": "points",
        "rows": 3,
        "used": ["x", "y"],
        "skipped": ["node", "u"],
        "notes": ["The rows are sorted by the node numbers in “node”."],
    });
    assert_eq!(report["matrix"]["files"][1], expected);
    assert_eq!(reading(&plan_with("", "0\n1.5\n2.5\n3.5\n", FileRole::Rhs)).rows, 3);
    assert_eq!(reading(&plan_with("", "1.5\n2.5\n3.5\n", FileRole::Rhs)).notes, [""; 0]);
}

#[test]
fn a_role_follows_from_the_name_then_the_headings_and_then_the_shape() {
    let cases = [
        ("data.csv", "0.5\n1.5\n", FileRole::Rhs, false),
        ("data.csv", "0.5,1\n1.5,2\n", FileRole::Points, false),
        ("data.csv", "1,5\n1,5\n1,5\n", FileRole::Rhs, false),
        ("data.csv", "0,25\n1,05\n3,5\n", FileRole::Rhs, false),
        ("data.csv", "0,1.5\n1,2.5\n2,0.5\n", FileRole::Rhs, false),
        ("data.csv", "x\n0.5\n1.5\n", FileRole::Points, false),
        ("data.csv", ",x\n0,0.5\n1,1.5\n", FileRole::Points, false),
        ("data.csv", "\"\",\"x\"\n\"1\",0.5\n\"2\",1.5\n", FileRole::Rhs, false),
        ("data.csv", "\"\";\"x\"\n\"1\";0,5\n\"2\";1,5\n", FileRole::Rhs, false),
        ("data.txt", "\"x\"\n\"1\" 0.5\n\"2\" 1.5\n", FileRole::Rhs, false),
        ("data.csv", "\"\",\"x\",\"y\"\n\"1\",0.5,1\n\"2\",1.5,2\n", FileRole::Points, true),
        ("coords.csv", "\"\",\"x\"\n\"1\",0.5\n\"2\",1.5\n", FileRole::Points, true),
        ("steel.rhs", "0.5,1\n1.5,2\n", FileRole::Rhs, true),
        ("data.csv", "f1,f2\n0.5,1\n1.5,2\n", FileRole::Rhs, true),
        ("x.csv", "0.5\n1.5\n", FileRole::Points, true),
        ("mesh_coords.txt", "0.5\n1.5\n", FileRole::Points, true),
        ("two_loads.csv", "0.5,1\n1.5,2\n", FileRole::Rhs, true),
    ];
    for (name, text, role, is_declared) in cases {
        let file = OwnFile::read(name, &mut text.as_bytes(), None).expect(text).remove(0);
        assert_eq!((file.role(), file.declares_role()), (role, is_declared), "{name}: {text}");
    }
}

#[test]
fn an_ambiguous_table_in_a_saved_page_opens_with_a_warning() {
    let rhs = OwnFile::read_saved("saved(2).csv", &mut &b"1,250\n2,500\n7\n"[..], FileRole::Rhs).unwrap();
    let plan =
        plan_of("", &[read(format!("{BANNER}{CHAIN}"), FileRole::Matrix).unwrap().remove(0), rhs]).unwrap();
    assert_eq!(rhs_of(&plan), [1.25, 2.5, 7.0]);
    assert!(warnings(&plan).starts_with("“saved(2).csv”: Line 1: The comma in “1,250”"));
}

#[test]
fn any_jumble_of_cells_is_read_or_refused() {
    let pieces = [
        "0", "1", "2", "1.5", "1,000", "-", "e3", "−", "é", "x", "y", "f", "node", "N", "*", "#", "[", "\"",
        ",", ",", ",", ";", " ", " ", "\t", "\n", "\n", "\n", "\n",
    ];
    let mut state = 1_u64;
    let mut below = |bound: usize| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (state >> 33) as usize % bound
    };
    let mut accepted = 0;
    for _ in 0..4000 {
        let text: String = (0..1 + below(16)).map(|_| pieces[below(pieces.len())]).collect();
        for role in [None, Some(FileRole::Rhs), Some(FileRole::Points)] {
            for file in OwnFile::read("a", &mut text.as_bytes(), role).unwrap_or_default() {
                assert_eq!(OwnFile::unpack("a", &file.pack()), file, "{text}");
                accepted += 1;
            }
        }
    }
    assert!(accepted > 500, "{accepted}");
}
