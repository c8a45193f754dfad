//! The `coordgame` command.

#[cfg(not(target_arch = "wasm32"))]
fn main() -> std::process::ExitCode {
    coordgame::internal::command()
}

/// A browser has no command line.
#[cfg(target_arch = "wasm32")]
fn main() {}
