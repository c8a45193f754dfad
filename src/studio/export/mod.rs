//! Files to download. A game is written with its initial joint strategy; a picture shows the
//! current frame.

mod exporter;
mod files;

pub use files::{Download, Export, File, PictureFormat};
