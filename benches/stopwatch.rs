fn main() -> Result<(), Box<dyn std::error::Error>> {
    coordgame::internal::stopwatch()
}
