//! The page's wasm module.

fn main() {
    coordgame::internal::page();
}
