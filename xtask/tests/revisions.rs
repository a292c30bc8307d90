//! Follows `docs/revisions.md` in a copy of the workspace.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

const PAGE: &str = include_str!("../../docs/revisions.md");
/// What the steps need of the workspace.
const COPIED: [&str; 7] =
    ["Cargo.toml", "bms-link", "bms-regs", "bms-sim", "chips", "codegen", "docs"];

type Files = BTreeMap<PathBuf, Vec<u8>>;

fn workspace() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

/// The language and the text of each fenced block under a heading.
fn blocks(heading: &str) -> Vec<(String, String)> {
    let page = PAGE.replace("\r\n", "\n");
    let section = page.split("\n## ").find(|section| section.starts_with(heading)).unwrap();
    let fenced = section.split("```").skip(1).step_by(2);
    fenced.map(|block| block.split_once('\n').unwrap()).map(|(a, b)| (a.into(), b.into())).collect()
}

/// The path in a block's first line, and the rest.
fn file(block: &str) -> (&str, &str) {
    let (comment, text) = block.split_once('\n').unwrap();
    (comment.split_once(' ').unwrap().1, text)
}

fn files(root: &Path) -> Files {
    let (mut files, mut open) = (Files::new(), COPIED.map(|name| root.join(name)).to_vec());
    while let Some(path) = open.pop() {
        if let Ok(entries) = fs::read_dir(&path) {
            open.extend(entries.map(|entry| entry.unwrap().path()));
        } else if let Ok(bytes) = fs::read(&path) {
            files.insert(path.strip_prefix(root).unwrap().into(), bytes);
        }
    }
    files
}

/// Leaves a file alone that is already right, so that cargo keeps what an earlier run built.
fn write(path: &Path, bytes: &[u8]) {
    if fs::read(path).ok().as_deref() != Some(bytes) {
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }
}

fn copy_workspace(copy: &Path) {
    let originals = files(workspace());
    for stale in files(copy).keys().filter(|path| !originals.contains_key(*path)) {
        fs::remove_file(copy.join(stale)).unwrap();
    }
    originals.iter().for_each(|(path, bytes)| write(&copy.join(path), bytes));
    // These versions have been downloaded.
    write(&copy.join("try/Cargo.lock"), &fs::read(workspace().join("Cargo.lock")).unwrap());
}

/// What a command line prints. `cargo xtask` is the program under test, not a second build of it.
fn run(copy: &Path, line: &str) -> String {
    let words: Vec<_> = line.split(' ').collect();
    let (program, arguments) = match words.as_slice() {
        ["rm", path] => return fs::remove_file(copy.join(path)).map(|()| String::new()).unwrap(),
        ["cargo", "xtask", arguments @ ..] => (env!("CARGO_BIN_EXE_xtask"), arguments),
        ["cargo", arguments @ ..] => (env!("CARGO"), arguments),
        _ => panic!("unknown command: {line}"),
    };
    let output = Command::new(program)
        .args(arguments)
        .current_dir(copy)
        .env("CARGO_MANIFEST_DIR", copy.join("xtask"))
        .env("CARGO_TARGET_DIR", copy.join("target"))
        .env("CARGO_NET_OFFLINE", "true")
        .env("CARGO_PROFILE_DEV_DEBUG", "false")
        .output()
        .unwrap();
    assert!(output.status.success(), "{line}\n{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap().replace('\\', "/")
}

/// Whether `printed` is what the page shows, where `...` stands for any text.
fn matches(shown: &str, printed: &str) -> bool {
    let Some((start, rest)) = shown.split_once("...") else { return shown == printed };
    let (rest, Some(printed)) = (rest.trim_start_matches('\n'), printed.strip_prefix(start)) else {
        return false;
    };
    (0..=printed.len()).filter_map(|skipped| printed.get(skipped..)).any(|it| matches(rest, it))
}

#[test]
fn a_revision_comes_and_goes_with_its_file() {
    let copy = Path::new(env!("CARGO_TARGET_TMPDIR")).join("revisions");
    copy_workspace(&copy);
    run(&copy, "cargo xtask generate");
    let before = files(&copy);

    let mut commands = 0;
    for (language, block) in blocks("Add a chip revision") {
        if language != "console" {
            let (path, text) = file(&block);
            let is_description = path.starts_with("chips/") && language == "yaml";
            assert!(is_description || path.starts_with("try/"), "{path} is a part of the toolkit");
            write(&copy.join(path), text.as_bytes());
            continue;
        }
        for step in block.split("$ ").skip(1) {
            let (line, shown) = step.split_once('\n').unwrap();
            let printed = run(&copy, line);
            assert!(matches(shown, &printed), "$ {line}\n{printed}\nThe page shows:\n{shown}");
            commands += 1;
        }
    }
    assert_eq!(commands, 6);

    let after = files(&copy);
    let mut paths = before.keys().chain(after.keys());
    assert_eq!(paths.find(|path| before.get(*path) != after.get(*path)), None);
}

#[test]
fn the_private_description_is_the_tested_one() {
    let blocks = blocks("Private descriptions");
    assert_eq!(blocks.len(), 3);
    for (path, shown) in blocks.iter().map(|(_, block)| file(block)) {
        let text = fs::read_to_string(workspace().join(path)).unwrap();
        assert_eq!(text.replace("\r\n", "\n"), shown, "{path}");
    }
}
