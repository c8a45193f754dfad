//! Times the core for `scripts/bench`.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    coordgame::internal::stopwatch()
}
