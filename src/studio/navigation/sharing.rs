//! Links to share with other people. A link that cannot work is refused, and one that may not work
//! comes with a warning.

use crate::display::{quote, thousands};
use crate::error::{Error, Result};

/// Browsers differ in the longest address that they accept. All accept this many characters.
const MAX_LINK: usize = 64_000;
/// Mail and chat may cut off a longer link.
const LONG_LINK: usize = 8_000;

const PAGE_IS_A_FILE: &str = "This page is a file on your computer, so a link to it would open \
    for nobody else. Give the address of a published copy below, or send the page and the game as \
    files.";
const LINK_IS_LOCAL: &str = "This link opens only on this computer. For other people, give the \
    address of a published copy below.";
const LINK_IS_LONG: &str = "This link is long, and mail or chat may cut it off. The file is safer.";

/// A link that can be handed out, with what the user should know before they do.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Link {
    pub address: String,
    pub warnings: Vec<&'static str>,
}

/// The link to this fragment of `page`, which is an address without a fragment.
pub fn link(page: &str, fragment: &str) -> Result<Link> {
    if strip_web_scheme(page).is_none() {
        return Err(Error::new(PAGE_IS_A_FILE));
    }
    let address = format!("{page}#{fragment}");
    if address.len() > MAX_LINK {
        let length = thousands(address.len() as u128);
        return Err(Error::too_large(format!(
            "The link would be {length} characters long, too long for some browsers. \
             Send the file instead."
        )));
    }

    let mut warnings = Vec::new();
    if is_on_this_computer(page) {
        warnings.push(LINK_IS_LOCAL);
    }
    if address.len() > LONG_LINK {
        warnings.push(LINK_IS_LONG);
    }
    Ok(Link { address, warnings })
}

/// Reads the address of a published copy of the page, as the user typed it. `None` if they typed
/// nothing.
pub fn base_address(text: &str) -> Result<Option<String>> {
    let address = without_fragment(text.trim());
    if address.is_empty() {
        return Ok(None);
    }
    let rest = strip_web_scheme(address).unwrap_or_default();
    if rest.is_empty() || rest.contains(char::is_whitespace) {
        let typed = quote(text);
        let cause = format!("{typed} must begin with https:// and have no spaces");
        return Err(Error::at("address of the page", cause));
    }
    Ok(Some(address.into()))
}

pub fn without_fragment(address: &str) -> &str {
    address.split('#').next().unwrap_or_default()
}

/// The address without its `http://` or `https://`, or `None` if it has neither.
fn strip_web_scheme(address: &str) -> Option<&str> {
    address
        .strip_prefix("https://")
        .or_else(|| address.strip_prefix("http://"))
}

fn is_on_this_computer(address: &str) -> bool {
    let rest = strip_web_scheme(address).unwrap_or_default();
    let host_and_port = rest.split('/').next().unwrap_or_default();
    host_and_port.starts_with("127.")
        || host_and_port.starts_with("[::1]")
        || host_and_port.split(':').next() == Some("localhost")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_links_that_open_are_handed_out() {
        let published = link("https://uni.example/a/", "x").unwrap();
        assert_eq!(published.address, "https://uni.example/a/#x");
        assert!(published.warnings.is_empty());

        assert!(link("file:///C:/coordgame.html", "x").is_err());
        assert!(link("https://uni.example/", &"x".repeat(MAX_LINK)).is_err());
    }

    #[test]
    fn a_link_to_this_computer_comes_with_a_warning() {
        let warnings = |page| link(page, "x").unwrap().warnings;
        assert_eq!(warnings("http://localhost:8080/"), [LINK_IS_LOCAL]);
        assert_eq!(warnings("http://127.0.0.1/"), [LINK_IS_LOCAL]);
        assert!(warnings("https://localhost.example/").is_empty());
    }

    #[test]
    fn a_base_address_loses_its_fragment_and_must_be_on_the_web() {
        let address = base_address(" https://uni.example/a/#example=x ").unwrap();
        assert_eq!(address.as_deref(), Some("https://uni.example/a/"));
        assert_eq!(base_address(" ").unwrap(), None);
        for text in [
            "uni.example",
            "javascript:alert(1)",
            "https://",
            "https://a b",
        ] {
            assert!(base_address(text).is_err(), "{text}");
        }
    }
}
