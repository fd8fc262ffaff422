//! The keys of the table and their words as TypeScript types, so that the page's compiler finds a misspelt one.
//!
//! wasm-bindgen copies a constant string into the declarations that it generates, so the text is built at compile time.

#![allow(dead_code, reason = "the compiler does not count a custom section as a use")]

use wasm_bindgen::prelude::wasm_bindgen;

use super::{Kind, Setting, TABLE};

/// A text of which the first `N` bytes are kept. With `N` = 0 it only measures its length.
struct Text<const N: usize> {
    bytes: [u8; N],
    length: usize,
}

impl<const N: usize> Text<N> {
    const fn declarations() -> Self {
        let mut text = Self { bytes: [0; N], length: 0 };
        text.push("/** The values that each link key takes, once the link has been checked. */\n");
        text.push("export interface LinkValues {\n");
        let mut parts = TABLE;
        while let [part, later_parts @ ..] = parts {
            let mut rows = *part;
            while let [row, later_rows @ ..] = rows {
                text.push_member(row);
                rows = later_rows;
            }
            parts = later_parts;
        }
        text.push("}\n\n/** A key of a link. */\nexport type Key = keyof LinkValues;\n");
        text
    }

    /// Adds a line such as `"cycle": | "V" | "W";`.
    const fn push_member(&mut self, setting: &Setting) {
        self.push("    \"");
        self.push(setting.key);
        self.push("\":");
        match setting.kind {
            Kind::Choice => {
                let mut choices = setting.choices;
                while let [choice, later @ ..] = choices {
                    self.push(" | \"");
                    self.push(choice.value);
                    self.push("\"");
                    choices = later;
                }
            }
            Kind::Flag => self.push(" \"0\" | \"1\""),
            _ => self.push(" string"),
        }
        self.push(";\n");
    }

    const fn push(&mut self, piece: &str) {
        let mut bytes = piece.as_bytes();
        while let [byte, later @ ..] = bytes {
            if self.length < N {
                self.bytes[self.length] = *byte;
            }
            self.length += 1;
            bytes = later;
        }
    }
}

#[wasm_bindgen(typescript_custom_section)]
const DECLARATIONS: &str = {
    const BYTES: &[u8] = &Text::<{ Text::<0>::declarations().length }>::declarations().bytes;
    match str::from_utf8(BYTES) {
        Ok(text) => text,
        Err(_) => panic!("The declarations are made of whole strings."),
    }
};
