//! Finds the matrix, the right-hand side and the coordinates in a tar archive.

use std::io::Read;

use super::format::{is_square_matrix, single};
use super::names::{ending, is_copy_of, is_document, is_solution, plain_name, role_of_file};
use super::parsed::Parsed;
use super::reading::{Request, listed, listed_up_to};
use super::role::FileRole;
use super::sizes::MAX_CELLS;
use crate::text::refusal::Refusal;

const MAX_MEMBERS: usize = 10_000;
/// The most members that are read as numbers. Once half as many have been read, only members whose names give them a
/// role are read.
const MAX_READ: usize = 64;
/// The most members that are read on trial, because their endings do not say what they hold.
const MAX_TRIED: usize = 32;
/// The most bytes of a member that is read on trial, unless it is named as the right-hand side.
const MAX_TRIED_BYTES: u64 = 32_000_000;
/// The most unused members that are listed by name.
const MAX_LISTED: usize = 100;

/// Whether a file that begins like this is a tar archive.
pub(super) fn starts(head: &[u8]) -> bool {
    head.get(257..262) == Some(b"ustar")
}

/// A file in the archive that may hold numbers.
struct Member {
    name: String,
    /// The role that the member's name gives it.
    named: Option<FileRole>,
    /// Whether it has the name of its folder, as the matrix `name/name.mtx` from SuiteSparse has.
    is_main: bool,
    /// Whether it is named like `name/name_extra.mtx`, as the further matrices and vectors from SuiteSparse are.
    is_extra: bool,
    /// Whether its ending does not promise numbers. A fault in it is then no reason to refuse the archive.
    is_on_trial: bool,
    content: Result<Parsed, Refusal>,
}

/// A file in the archive that is neither used nor a candidate for a role.
struct Skipped {
    name: String,
    may_be_rhs: bool,
}

impl Member {
    fn role(&self) -> Option<FileRole> {
        self.content.as_ref().map_or(self.named.filter(|_| !self.is_on_trial), |parsed| Some(parsed.role))
    }

    fn skipped(self) -> Skipped {
        let is_other = |parsed: &Parsed| {
            parsed.role == FileRole::Matrix || parsed.role == FileRole::Points && parsed.is_declared()
        };
        Skipped { may_be_rhs: !self.content.as_ref().is_ok_and(is_other), name: self.name }
    }

    /// How firmly its name or its headings claim its role.
    fn rank(&self) -> u8 {
        let is_declared = self.content.as_ref().map_or(self.named.is_some(), Parsed::is_declared);
        2 * u8::from(self.is_main) + u8::from(is_declared)
    }

    fn fault(&self, cause: &Refusal) -> String {
        format!("The archive holds “{}”, which cannot be used. {cause}", self.name)
    }
}

/// Reads the member that has the wanted role. A matrix is followed by its right-hand side and its coordinates.
pub(super) fn read(source: &mut dyn Read, request: Request) -> Result<Vec<Parsed>, Refusal> {
    let (mut members, mut skipped) = members(source, request)?;
    if members.iter().any(|member| member.is_main && member.content.is_ok()) {
        skipped.extend(members.extract_if(.., |member| member.is_extra).map(Member::skipped));
    }
    let wanted = request.role.unwrap_or(FileRole::Matrix);
    let mut doubts = Vec::new();
    let Some(first) = take_best(&mut members, wanted, &mut doubts) else {
        let mut promising = members.iter().filter(|member| !member.is_on_trial);
        let broken = promising.find_map(|member| Some(member.fault(member.content.as_ref().err()?)));
        let unused = names(&skipped, &members);
        let held = if unused.is_empty() { "no files".into() } else { listed(&unused) };
        let message =
            broken.unwrap_or_else(|| format!("The archive has no {}. It holds {held}.", wanted.noun()));
        return Err(Refusal::general(message));
    };
    if let Err(cause) = &first.content {
        return Err(Refusal::general(first.fault(cause)));
    }
    let mut files = vec![first.content?];

    for role in [FileRole::Rhs, FileRole::Points].into_iter().filter(|_| wanted == FileRole::Matrix) {
        let rows = files[0].rows;
        for member in members.iter_mut().filter(|member| member.role() == Some(role)) {
            if let Some(table) = member.content.as_ref().ok().filter(|table| !table.fits(rows)) {
                let cause = format!("It has {} rows, and the matrix has {rows}.", table.rows);
                member.named = table.is_declared().then_some(role);
                member.content = Err(Refusal::general(cause));
            }
        }
        let Some(member) = take_best(&mut members, role, &mut doubts) else { continue };
        match &member.content {
            Err(cause) if role == FileRole::Rhs => {
                return Err(Refusal::general(
                    member.fault(cause) + " To use the matrix alone, unpack the archive.",
                ));
            }
            Err(cause) => doubts.push(member.fault(cause)),
            Ok(_) if member.rank() == 0 => {
                doubts.push(format!(
                    "Only its shape suggests that “{}” holds the {}.",
                    member.name,
                    role.noun()
                ));
            }
            Ok(_) => {}
        }
        files.extend(member.content);
    }
    let unused = names(&skipped, &members);
    if wanted == FileRole::Matrix && request.member.is_none() {
        let rhs = files.iter().find(|file| file.role == FileRole::Rhs);
        doubts.extend(overlooked(members, skipped, rhs));
    }
    let account = &mut files[0].account;
    account.doubts.extend(doubts);
    if !unused.is_empty() && request.member.is_none() {
        let unused = listed_up_to(&unused, MAX_LISTED);
        account.notes.push(format!("These files in the archive are not used: {unused}."));
    }
    Ok(files)
}

fn names(skipped: &[Skipped], members: &[Member]) -> Vec<String> {
    skipped.iter().map(|file| &file.name).chain(members.iter().map(|member| &member.name)).cloned().collect()
}

/// Warns of unused files that could be the right-hand side. If a right-hand side is in use, only files that are named
/// as one count.
fn overlooked(mut members: Vec<Member>, mut skipped: Vec<Skipped>, rhs: Option<&Parsed>) -> Vec<String> {
    if rhs.is_some() {
        members.retain(|member| member.named == Some(FileRole::Rhs) && member.content.is_err());
        skipped.retain(|file| role_of_file(&file.name) == Some(FileRole::Rhs));
    }
    // One cause is given in full, for the likeliest file.
    let broken = (0..members.len()).filter(|&index| members[index].content.is_err());
    let likeliest = broken.min_by_key(|&index| members[index].named != Some(FileRole::Rhs));
    let fault = likeliest
        .map(|index| members.remove(index))
        .and_then(|member| Some(member.fault(member.content.as_ref().err()?)));
    skipped.extend(members.into_iter().map(Member::skipped));
    let others: Vec<String> =
        skipped.into_iter().filter(|file| file.may_be_rhs).map(|file| file.name).collect();
    let others = (!others.is_empty()).then(|| {
        format!(
            "These files in the archive are not used, but could hold the right-hand side: {}. To use one, unpack the \
             archive.",
            listed(&others)
        )
    });
    fault.into_iter().chain(others).collect()
}

/// Removes and returns the member with the best claim to a role. If several have equal claims, it takes the first and
/// records a doubt.
fn take_best(members: &mut Vec<Member>, role: FileRole, doubts: &mut Vec<String>) -> Option<Member> {
    let claims = || members.iter().enumerate().filter(|(_, member)| member.role() == Some(role));
    let rank = claims().map(|(_, member)| member.rank()).max()?;
    let best: Vec<_> = claims().filter(|(_, member)| member.rank() == rank).collect();
    if best.len() > 1 {
        let names: Vec<String> = best.iter().map(|(_, member)| member.name.clone()).collect();
        doubts.push(format!(
            "Several files in the archive could be the {}: {}. The first is used. To use another, unpack the archive.",
            role.noun(),
            listed(&names)
        ));
    }
    let index = best[0].0;
    Some(members.remove(index))
}

/// Reads the members that may hold numbers, and lists the others.
fn members(source: &mut dyn Read, request: Request) -> Result<(Vec<Member>, Vec<Skipped>), Refusal> {
    let damaged = |_| Refusal::general("The archive is damaged or cut off.");
    let (mut members, mut skipped, mut values) = (Vec::<Member>::new(), Vec::new(), 0);
    for (count, entry) in tar::Archive::new(source).entries().map_err(damaged)?.enumerate() {
        let mut entry = entry.map_err(damaged)?;
        let path = entry.path_bytes();
        let path = String::from_utf8_lossy(&path[path.len().saturating_sub(1000)..]).into_owned();
        let (name, kind) = (plain_name(&path), entry.header().entry_type());
        if count == MAX_MEMBERS {
            return Err(Refusal::general(format!("The archive is past the limit of {MAX_MEMBERS} files.")));
        } else if kind.is_dir() || kind.is_pax_global_extensions() {
            continue;
        }
        let (folder, stem) = (path.rsplit('/').nth(1).map(plain_name), name.strip_suffix(".mtx"));
        let suffix = stem.zip(folder.as_deref()).and_then(|(stem, folder)| stem.strip_prefix(folder));
        // What follows the folder's name decides, since that name may itself be a word such as “load”.
        let named = role_of_file(suffix.map_or(name.clone(), |suffix| format!("{suffix}.mtx")).as_str());
        let (is_main, is_extra) =
            (suffix == Some(""), named.is_none() && suffix.is_some_and(|rest| rest.starts_with('_')));
        let table_role = request.role.filter(|&role| role != FileRole::Matrix);
        let is_on_trial = request.member.is_none() && !promises_numbers(&name, named);
        let peers = members.iter().filter(|member| member.is_on_trial == is_on_trial).count();
        let has_room = match is_on_trial {
            true if named == Some(FileRole::Rhs) => peers < MAX_TRIED,
            true => peers < MAX_TRIED / 2 && entry.size() <= MAX_TRIED_BYTES,
            false => named.is_some() || is_main || peers < MAX_READ / 2,
        };
        let is_wanted = match request.member {
            _ if !kind.is_file() || name.starts_with('.') => false,
            Some(wanted) => members.is_empty() && is_copy_of(wanted, &name),
            None => {
                has_room
                    && !is_document(&name)
                    && !(is_solution(&name) && (is_on_trial || named.is_none()))
                    && !(is_extra && members.iter().any(|member| member.is_main))
                    && table_role.is_none_or(|role| !is_main && named.is_none_or(|named| named == role))
            }
        };
        if !is_wanted {
            let is_other =
                is_document(&name) || named == Some(FileRole::Matrix) || is_square_matrix(&mut entry);
            skipped.push(Skipped { name, may_be_rhs: !is_other });
            continue;
        }
        let role = if request.member.is_some() { request.role } else { table_role };
        let content = single(&name, &mut entry, Request { role, ..request });
        values += content.as_ref().map_or(0, |parsed| parsed.content.values.len());
        if peers == MAX_READ || values > 2 * MAX_CELLS {
            return Err(Refusal::general(format!(
                "The archive is past the limit of {MAX_READ} files of numbers, with {} million values in its tables. \
                 Unpack it, and choose the files to use.",
                2 * MAX_CELLS / 1_000_000
            )));
        }
        let is_matrix = content.as_ref().map_or(named.is_none(), |parsed| parsed.role == FileRole::Matrix);
        let is_main = is_main && is_matrix;
        let named = if is_main { Some(FileRole::Matrix) } else { named };
        members.push(Member { name, named, is_main, is_extra, is_on_trial, content });
    }
    Ok((members, skipped))
}

/// Whether a file's name says that it holds numbers.
fn promises_numbers(name: &str, named: Option<FileRole>) -> bool {
    match ending(name).as_str() {
        _ if name.ends_with(".gz") => named.is_some(),
        "mtx" | "mm" | "csv" | "tsv" | "txt" | "dat" | "rhs" => true,
        "" | "npy" | "mat" | "xlsx" => named.is_some(),
        _ => false,
    }
}
