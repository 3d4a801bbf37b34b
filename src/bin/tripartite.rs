//! Starts the page in a browser, and the command line everywhere else.

fn main() -> std::process::ExitCode {
    tripartite::run()
}
