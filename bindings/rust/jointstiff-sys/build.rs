// SPDX-License-Identifier: MIT
//! Links the installed libjointstiff, or compiles the bundled sources.

use std::path::{Path, PathBuf};
use std::{env, fs, io, process};

const NO_BUNDLE: &str = "JOINTSTIFF_NO_BUNDLE";
const VERSION: &str = env!("CARGO_PKG_VERSION");

fn main() {
    println!("cargo:rerun-if-env-changed={NO_BUNDLE}");
    match provide_library() {
        // The build scripts of crates that depend on this one get DEP_JOINTSTIFF_INCLUDE.
        Ok(headers) => println!("cargo:include={}", headers.display()),
        Err(message) => {
            eprintln!("{message}");
            process::exit(1);
        }
    }
}

/// Gives the folder that holds `jointstiff/jointstiff.h` of the library that is linked.
fn provide_library() -> Result<PathBuf, String> {
    // Any crate in the build can turn a feature on, so the packager's switch wins over it.
    if env::var_os(NO_BUNDLE).map_or(false, |value| !value.is_empty() && value != "0") {
        return link_installed().map_err(|error| {
            format!("{NO_BUNDLE} is set, so libjointstiff {VERSION} or newer is needed:\n{error}")
        });
    }
    if env::var_os("CARGO_FEATURE_BUNDLED").is_none() {
        if let Ok(headers) = link_installed() {
            return Ok(headers);
        }
    }
    if env::var_os("CARGO_CFG_TARGET_ENV").map_or(false, |name| name == "msvc") {
        return Err("Microsoft's compiler cannot build libjointstiff; use a -gnu target".into());
    }
    compile_bundled().map_err(|error| format!("cannot read the bundled sources: {error}"))
}

/// Accepts this release and the later ones that are compatible with it.
fn link_installed() -> Result<PathBuf, String> {
    let major: u32 = env!("CARGO_PKG_VERSION_MAJOR").parse().unwrap();
    let next_major = (major + 1).to_string();

    let library = pkg_config::Config::new()
        .range_version(VERSION..next_major.as_str())
        .probe("jointstiff")
        .map_err(|error| error.to_string())?;
    // Some versions of pkg-config leave out the folders that the compiler searches anyway.
    match library.include_paths.into_iter().next() {
        Some(headers) => Ok(headers),
        None => pkg_config::get_variable("jointstiff", "includedir")
            .map(PathBuf::from)
            .map_err(|error| error.to_string()),
    }
}

/// Compiles a copy, since older releases of `cc` misplace the objects of files outside the crate.
fn compile_bundled() -> io::Result<PathBuf> {
    let output = PathBuf::from(env::var_os("OUT_DIR").unwrap());
    let (headers, sources) = (output.join("include"), output.join("lib"));
    let mut build = cc::Build::new();

    copy_folder(&bundled("include")?, &headers)?;
    build
        .files(copy_folder(&bundled("lib")?, &sources)?)
        .includes([&headers, &sources])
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
    Ok(headers)
}

/// Finds a bundled folder. In a clone it is a symbolic link, or, where git makes no links, as on
/// Windows, a file that holds the link's target.
fn bundled(name: &str) -> io::Result<PathBuf> {
    let mut path = Path::new("bundled").join(name);

    if path.is_file() {
        path = Path::new("bundled").join(fs::read_to_string(&path)?.trim());
    }
    println!("cargo:rerun-if-changed={}", path.display());
    Ok(path)
}

/// Copies the sources and headers in a folder and below it. Lists the copies of the sources, in a
/// reproducible order.
fn copy_folder(from: &Path, to: &Path) -> io::Result<Vec<PathBuf>> {
    let mut sources = Vec::new();

    if to.exists() {
        fs::remove_dir_all(to)?;
    }
    fs::create_dir(to)?;
    for entry in fs::read_dir(from)? {
        let entry = entry?;
        let (path, copy) = (entry.path(), to.join(entry.file_name()));

        if path.is_dir() {
            sources.extend(copy_folder(&path, &copy)?);
        } else if path.extension() == Some("h".as_ref()) {
            fs::copy(path, copy)?;
        } else if path.extension() == Some("c".as_ref()) {
            fs::copy(path, &copy)?;
            sources.push(copy);
        }
    }
    sources.sort();
    Ok(sources)
}
