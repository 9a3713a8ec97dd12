// SPDX-License-Identifier: MIT
use std::{env, path::Path};

fn main() {
    let headers = env::var("DEP_JOINTSTIFF_INCLUDE").unwrap();

    // Else the compiler might find an installed header, and hide a wrong folder.
    assert!(Path::new(&headers)
        .join("jointstiff/jointstiff.h")
        .is_file());
    cc::Build::new()
        .file("src/version.c")
        .include(headers)
        .compile("version");
}
