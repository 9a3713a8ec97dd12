// SPDX-License-Identifier: MIT
extern "C" {
    fn version_of_headers() -> std::os::raw::c_uint;
}

fn main() {
    unsafe { assert_eq!(version_of_headers(), jointstiff_sys::jst_version_number()) }
}
