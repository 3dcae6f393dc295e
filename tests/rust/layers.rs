//! The folders of `src` import one way only.

use std::{fs, path::Path};

/// From the bottom up. The two front ends, `bin` and `wasm`, stand on top and may use everything.
const LAYERS: [&[&str]; 6] = [
    &["base"],
    &["model"],
    &["paper"],
    &["search"],
    &["closeness", "rules"],
    &["experiment", "formats", "teaching"],
];

/// Every path must begin with an allowed folder, so the crate's public names are no way around.
fn check(path: &Path, depth: usize, allowed: &[&str]) {
    if path.is_dir() {
        let entries = fs::read_dir(path).unwrap();
        return entries.for_each(|entry| check(&entry.unwrap().path(), depth + 1, allowed));
    }
    if path.ends_with("tests.rs") || path.extension().is_none_or(|end| end != "rs") {
        return;
    }
    let to_root = "super::".repeat(depth + 1 - usize::from(path.ends_with("mod.rs")));
    let text = fs::read_to_string(path).unwrap();
    let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap().lines();
    for line in code.filter(|line| !line.trim_start().starts_with("//")) {
        let mut paths = line.split("crate::").skip(1).chain(line.split(&to_root).skip(1));
        let is_allowed = |path: &str| allowed.contains(&path.split([':', ';']).next().unwrap());
        assert!(paths.all(is_allowed), "{}: “{line}” must name one of {allowed:?}", path.display());
    }
}

#[test]
fn a_folder_imports_only_folders_below_it() {
    let src = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    for entry in fs::read_dir(&src).unwrap() {
        let name = entry.unwrap().file_name().into_string().unwrap();
        if !["lib.rs", "bin", "wasm"].contains(&name.as_str()) && !name.starts_with('.') {
            let layer = LAYERS.iter().position(|layer| layer.contains(&name.as_str()));
            let below = &LAYERS[..layer.unwrap_or_else(|| panic!("{name} is in no layer"))];
            check(&src.join(&name), 0, &[below.concat(), vec![&name]].concat());
        }
    }
}
