//! Sets `cfg(has_shared)` where the reference data lies beside the checkout, so that the tests
//! that read it are reported as ignored everywhere else.

use std::path::Path;

const MARKER: &str = "../shared/expected";

fn main() {
    // Watching a missing path would rebuild on every run; `scripts/test` flips this variable instead.
    println!("cargo::rerun-if-env-changed=TRIPARTITE_HAS_SHARED");
    if Path::new(MARKER).is_dir() {
        println!("cargo::rerun-if-changed={MARKER}");
        println!("cargo::rustc-cfg=has_shared");
    }
}
