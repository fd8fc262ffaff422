//! A file's numbers as bytes, in which they pass between the page and its workers. They are never saved.

use std::sync::Arc;

use multigrid::Csr;

use super::names::plain_name;
use super::parsed::Content;
use super::role::FileRole;
use super::traits::Traits;
use super::{Label, OwnFile, Stored};

impl OwnFile {
    /// This many bytes at the start of [`Self::pack`] are enough to check links, but not to run them.
    pub const LABEL_BYTES: usize = 48;

    /// The start of [`Self::pack`] that is enough to check links and to say what was read, but not to run them.
    pub fn pack_summary(&self) -> Vec<u8> {
        let Stored { label, account, content } = &*self.stored;
        let count = content.as_ref().map_or(0, |content| content.values.len());
        let sizes = [label.role as usize, label.rows, label.entries, count].map(|size| size as u64);
        let account = account.packed();
        let words = sizes.into_iter().chain([label.traits.0, label.digest, account.len() as u64]);
        words.flat_map(u64::to_le_bytes).chain(account).collect()
    }

    /// The file as bytes for [`Self::unpack`].
    pub fn pack(&self) -> Vec<u8> {
        let (mut bytes, label) = (self.pack_summary(), self.label());
        let Some(Content { operator, values }) = &self.stored.content else { return bytes };
        bytes.reserve_exact(
            8 * values.len() + operator.as_ref().map_or(0, |_| 12 * label.entries + 4 * label.rows),
        );
        bytes.extend(values.iter().flat_map(|value| value.to_le_bytes()));
        for row in operator.iter().flat_map(|a| (0..a.rows()).map(|i| a.row(i))) {
            bytes.extend((row.len() as u32).to_le_bytes());
            for (j, value) in row {
                bytes.extend((j as u32).to_le_bytes());
                bytes.extend(value.to_le_bytes());
            }
        }
        bytes
    }

    /// The file that [`Self::pack`] gave these bytes for, under a name.
    ///
    /// # Panics
    ///
    /// If the bytes do not come from [`Self::pack`].
    pub fn unpack(name: &str, mut bytes: &[u8]) -> Self {
        let [role, rows, entries, count, traits, digest] =
            [(); 6].map(|()| u64::from_le_bytes(take(&mut bytes)));
        let (role, rows) = (FileRole::ALL[role as usize], rows as usize);
        let label = Label { role, rows, entries: entries as usize, traits: Traits(traits), digest };
        let account = (!bytes.is_empty()).then(|| {
            let length = u64::from_le_bytes(take(&mut bytes)) as usize;
            let text = bytes.split_off(..length).unwrap_or_default();
            serde_json::from_slice(text).expect("the bytes come from `pack`")
        });
        let content = (!bytes.is_empty()).then(|| {
            let values = (0..count).map(|_| f64::from_le_bytes(take(&mut bytes))).collect();
            let row = |_, row: &mut Vec<_>| {
                for _ in 0..u32::from_le_bytes(take(&mut bytes)) {
                    row.push((
                        u32::from_le_bytes(take(&mut bytes)) as usize,
                        f64::from_le_bytes(take(&mut bytes)),
                    ));
                }
            };
            Content { values, operator: (role == FileRole::Matrix).then(|| Csr::from_rows(rows, rows, row)) }
        });
        Self {
            name: plain_name(name),
            stored: Arc::new(Stored { label, account: account.unwrap_or_default(), content }),
        }
    }
}

fn take<const N: usize>(bytes: &mut &[u8]) -> [u8; N] {
    let (first, rest) = bytes.split_first_chunk().expect("the bytes come from `pack`");
    *bytes = rest;
    *first
}
