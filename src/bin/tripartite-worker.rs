//! The Web Worker that runs the page's long computations. Trunk builds it beside the page.

fn main() {
    #[cfg(target_arch = "wasm32")]
    tripartite::run_worker();
}
