fn main() {
    coordgame::internal::page();
}
