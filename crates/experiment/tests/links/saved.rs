//! Saved experiments as editors and shells write them again.

use experiment::saved_link;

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
        (b"<!doctype html><p>Hello", "holds no experiment"),
        (&vec![b' '; 32_000_001], "limit of 32 MB"),
    ] {
        let message = saved_link(bytes).unwrap_err().message;
        assert!(message.contains(words), "{words:?} is not in {message:?}");
    }
}
