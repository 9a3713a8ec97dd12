// SPDX-License-Identifier: MIT
//! Links the installed libjointstiff, or compiles the bundled sources.

use std::path::{Path, PathBuf};
use std::{env, fs, io, process};

const NO_BUNDLE: &str = "JOINTSTIFF_NO_BUNDLE";
const VERSION: &str = env!("CARGO_PKG_VERSION");

fn main() {
    println!("cargo:rerun-if-env-changed={NO_BUNDLE}");
    if let Err(message) = provide_library() {
        eprintln!("{message}");
        process::exit(1);
    }
}

fn provide_library() -> Result<(), String> {
    // Any crate in the build can turn a feature on, so the packager's switch wins over it.
    if env::var_os(NO_BUNDLE).map_or(false, |value| !value.is_empty() && value != "0") {
        return link_installed().map_err(|error| {
            format!("{NO_BUNDLE} is set, so libjointstiff {VERSION} or newer is needed:\n{error}")
        });
    }
    if env::var_os("CARGO_FEATURE_BUNDLED").is_none() && link_installed().is_ok() {
        return Ok(());
    }
    compile_bundled().map_err(|error| format!("cannot read the bundled sources: {error}"))
}

/// Accepts this release and the later ones that are compatible with it.
fn link_installed() -> Result<(), String> {
    let major: u32 = env!("CARGO_PKG_VERSION_MAJOR").parse().unwrap();
    let next_major = (major + 1).to_string();

    pkg_config::Config::new()
        .range_version(VERSION..next_major.as_str())
        .probe("jointstiff")
        .map(drop)
        .map_err(|error| error.to_string())
}

fn compile_bundled() -> io::Result<()> {
    let mut build = cc::Build::new();

    build
        .files(c_files(Path::new("bundled/lib"))?)
        .includes(["bundled/include", "bundled/lib"])
        .flag("-std=c11")
        .flag("-fvisibility=hidden")
        .warnings(false);
    for flag in include_str!("float-flags.txt").split_whitespace() {
        build.flag(flag);
    }
    build.compile("jointstiff");
    if env::var_os("CARGO_CFG_WINDOWS").is_some() {
        println!("cargo:rustc-link-lib=pthread");
    }
    println!("cargo:rerun-if-changed=bundled");
    Ok(())
}

/// The sources in a folder and below it, in a reproducible order.
fn c_files(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut files = Vec::new();

    for entry in fs::read_dir(folder)? {
        let path = entry?.path();

        if path.is_dir() {
            files.extend(c_files(&path)?);
        } else if path.extension() == Some("c".as_ref()) {
            files.push(path);
        }
    }
    files.sort();
    Ok(files)
}
