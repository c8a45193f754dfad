//! A game inside a URL: the game file, deflated with a zlib checksum, in URL-safe base64.

use crate::error::{Error, Result};
use crate::game::Document;
use crate::shape::Model;
use crate::{reading, writing};
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};

const MEBIBYTE: usize = 1 << 20;
/// The most bytes that a link may unpack to.
const MAX_INFLATED: usize = 16 * MEBIBYTE;
const COMPRESSION_LEVEL: u8 = 8;

pub fn pack(document: &Document) -> String {
    pack_text(&writing::json::write(document))
}

pub fn unpack(data: &str) -> Result<Model> {
    reading::read_json(&unpack_text(data)?).map_err(|error| error.within("the link's game"))
}

/// Packs any text in the same way, such as a lesson.
pub fn pack_text(text: &str) -> String {
    let deflated = compress_to_vec_zlib(text.as_bytes(), COMPRESSION_LEVEL);
    URL_SAFE_NO_PAD.encode(deflated)
}

pub fn unpack_text(data: &str) -> Result<String> {
    let deflated = URL_SAFE_NO_PAD.decode(data).map_err(|_| damaged())?;
    match decompress_to_vec_zlib_with_limit(&deflated, MAX_INFLATED) {
        Ok(bytes) => String::from_utf8(bytes).map_err(|_| damaged()),
        Err(error) if error.status == TINFLStatus::HasMoreOutput => Err(Error::too_large(
            "the link unpacks to more than 16 MiB, the most that a link may hold",
        )),
        Err(_) => Err(damaged()),
    }
}

fn damaged() -> Error {
    Error::new("the link is cut off or damaged; ask for it again, or for the game as a file")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{any_game, example};

    fn refusal(data: &str) -> String {
        unpack(data).unwrap_err().to_string()
    }

    #[test]
    fn a_link_that_is_cut_off_anywhere_says_so() {
        let packed = pack(&example("figure-3").document);
        for length in 0..packed.len() {
            assert!(refusal(&packed[..length]).contains("cut off"), "{length}");
        }
    }

    #[test]
    fn a_link_that_inflates_past_the_limit_says_so() {
        let mut document = example("figure-3").document;
        document.title = " ".repeat(MAX_INFLATED + MEBIBYTE);
        assert!(refusal(&pack(&document)).contains("16 MiB"));
    }

    #[test]
    fn a_link_holds_the_whole_game() {
        for seed in 0..100 {
            let max_nodes = 8;
            let document = Document {
                title: format!("<b>\"μ😀\\ {seed}"),
                ..any_game(seed, max_nodes).document
            };
            assert_eq!(unpack(&pack(&document)).unwrap().document, document);
        }
    }
}
