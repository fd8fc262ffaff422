//! Saved experiments as editors and shells write them again.

use experiment::{MatrixMarket, Plan, exported_link, petsc_script, saved_link};

use super::canonical;

const REPORT: &str =
    "{\n  \"link\": \"v=1&rhs=sin(π x)\",\n  \"page\": \"title=Größe 🙂\",\n  \"warnings\": []\n}\n";

#[test]
fn every_encoding_and_line_end_gives_the_same_link() {
    for line_end in ["\n", "\r\n", "\r"] {
        for mark in ["", "\u{feff}"] {
            let text = format!("{mark}{}", REPORT.replace('\n', line_end));
            for bytes in [
                text.as_bytes().to_vec(),
                text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
                text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
                text.chars().flat_map(|letter| u32::from(letter).to_le_bytes()).collect(),
                text.chars().flat_map(|letter| u32::from(letter).to_be_bytes()).collect(),
            ] {
                assert_eq!(saved_link(&bytes).as_deref(), Ok("v=1&rhs=sin(π x)&title=Größe 🙂"), "{bytes:?}");
            }
        }
    }
}

#[test]
fn other_files_that_hold_a_link() {
    for text in [
        "// from the lecture\n{\"link\": \"v=1&n=64&omega=0.8\"}\u{1a}",
        "```json\n{\"link\": \"v=1&n=64&omega=0.8\"}\n```\n",
        "https://example.org/#v=1&n=64&om\r\nega=0.8\r\n",
        "[InternetShortcut]\r\nURL=https://example.org/#v=1&n=64&omega=0.8\r\n",
        "<!DOCTYPE html><html lang=\"en\" data-link=\"v=1&amp;n=64&amp;omega=0.8\"><head>",
    ] {
        assert_eq!(canonical(&saved_link(text.as_bytes()).unwrap()), "v=1&n=64&omega=0.8", "{text}");
    }
}

#[test]
fn a_file_without_a_link_is_refused_with_the_cause() {
    for (bytes, words) in [
        (&b" \r\n"[..], "empty"),
        (&REPORT.as_bytes()[..20], "cut off"),
        (b"// note\n{\"link\": \"v=1\",}", "trailing comma at line 2"),
        (b"{\"link\": null}", "field named “link”"),
        (b"[1, 2]", "field named “link”"),
        (b"{\"link\": \"title=Gr\xf6\xdfe\"}", "Save the file as UTF-8"),
        (b"\x89PNG\r\n\x1a\n", "neither a report"),
        (b"<svg><text>a&n=8</text></svg>", "holds no link"),
        (b"\\begin{tabular}{ll} a & n=8 \\end{tabular}", "holds no link"),
        (b"<!doctype html><p>Hello", "holds no experiment"),
        (&vec![b' '; 32_000_001], "limit of 32 MB"),
    ] {
        let message = saved_link(bytes).unwrap_err().message;
        assert!(message.contains(words), "{words:?} is not in {message:?}");
    }
}

/// The files that the page's Export makes, around a link. The browser tests open the real ones.
fn exports(link: &str) -> Vec<Vec<u8>> {
    let stamp = format!("Multigrid Lab: #{link}");
    let (text, decoy) = (stamp.as_bytes(), "Multigrid Lab: #v=1&n=4");
    let blocks: Vec<u8> = text.chunks(255).flat_map(|block| [&[block.len() as u8], block].concat()).collect();
    let metadata = stamp.replace('&', "&amp;");
    vec![
        [b"\x89PNG\r\n\x1a\n", &(text.len() as u32 + 8).to_be_bytes()[..], b"tEXtComment\0", text, b"more"]
            .concat(),
        [b"GIF89a\x21\xfe", &blocks[..], b"\0;"].concat(),
        [b"PK\x03\x04", &(text.len() as u16).to_le_bytes()[..], text].concat(),
        format!("<?xml version=\"1.0\"?>\n<svg><metadata>{metadata}</metadata><text>{decoy}</text></svg>")
            .into(),
        format!("\u{feff}x,θ\r\n# {decoy},1\r\n# {stamp}\r\n").into(),
        format!("x;y\n1;2\n\"# {stamp}\";\n").into(),
        format!("% {stamp}\n\\begin{{table}}\n\\caption{{{decoy}}} n=8 & cycle=W").into(),
    ]
}

#[test]
fn an_exported_file_gives_its_link_and_no_text_in_it_does() {
    for link in ["v=1&n=64&cycle=W".to_owned(), format!("v=1&note={}", "long".repeat(400))] {
        for bytes in exports(&link) {
            assert_eq!(saved_link(&bytes), Ok(link.clone()), "{}", String::from_utf8_lossy(&bytes));
        }
    }
}

#[test]
fn a_picture_or_archive_that_is_cut_off_never_gives_another_link() {
    let link = "v=1&n=64&cycle=W";
    for bytes in &exports(link)[..4] {
        for end in 0..bytes.len() {
            assert!(exported_link(&bytes[..end]).is_none_or(|found| found == link), "{end} of {bytes:?}");
        }
    }
}

#[test]
fn a_matrix_and_a_script_give_their_link_however_long_it_is() {
    let sum: Vec<String> = (1..70).map(|k| format!("sin({k}*x)")).collect();
    for rhs in ["1".to_owned(), sum.join("+")] {
        let plan = Plan::from_link(&format!("n=4&rhs={rhs}&boundary={rhs}")).unwrap();
        for text in [MatrixMarket::from_plan(&plan).unwrap().collect(), petsc_script(&plan).unwrap()] {
            assert_eq!(saved_link(text.as_bytes()), Ok(plan.link()));
        }
    }
}

#[test]
fn an_image_of_an_earlier_release_gives_the_link_that_is_drawn_in_it() {
    let image = |end| {
        format!(
            "<?xml?><svg><g><text x=\"0\">Multigrid Lab #v=1&amp;n=8</text><text y=\"9\">{end}</text></g></svg>\n"
        )
    };
    assert_eq!(saved_link(image("&amp;cycle=W").as_bytes()).as_deref(), Ok("v=1&n=8&cycle=W"));
    assert!(saved_link(image("&amp;omega=0.…").as_bytes()).is_err());
}
