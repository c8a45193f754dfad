//! Handing files to the user, after turning them into PNG or packing them if need be.

use super::browser::{blob_url, document};
use super::dispatch::Dispatch;
use super::solver;
use crate::error::Error;
use crate::studio::export::{Download, File};
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use js_sys::{Array, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{
    Blob, CanvasRenderingContext2d, HtmlAnchorElement, HtmlCanvasElement, HtmlImageElement, Url,
};

/// The longest side of a PNG, in pixels.
const MAX_PNG: f64 = 4096.0;

pub fn start(download: Download, dispatch: Dispatch) {
    spawn_local(async move {
        if let Err(error) = deliver(download).await {
            dispatch.send(error);
        }
    });
}

async fn deliver(Download { files, zip, as_png }: Download) -> Result<(), Error> {
    let refused = |_| Error::new("the browser refused the download");
    let named = Array::new();
    for File { name, text } in files {
        let failed = |_| Error::new("the browser could not draw this picture as PNG; try SVG");
        let bytes = Uint8Array::from(
            &if as_png {
                png(&text).await.map_err(failed)?
            } else {
                text.into_bytes()
            }[..],
        );
        match zip {
            Some(_) => _ = named.push(&Array::of2(&name.into(), &bytes)),
            None => save(&name, &bytes).map_err(refused)?,
        }
    }
    let Some(name) = zip else { return Ok(()) };
    let packed = solver::ask_once(&named)
        .await
        .map_err(|_| Error::new("the part of the page that writes zips could not be loaded"))?;
    save(&name, &packed).map_err(refused)
}

fn create<T: JsCast>(tag: &str) -> Result<T, JsValue> {
    Ok(document().create_element(tag)?.unchecked_into())
}

fn save(name: &str, bytes: &JsValue) -> Result<(), JsValue> {
    let options = web_sys::BlobPropertyBag::new();
    options.set_type("application/octet-stream");
    let blob = Blob::new_with_u8_array_sequence_and_options(&Array::of1(bytes), &options)?;
    let anchor = create::<HtmlAnchorElement>("a")?;
    let url = Url::create_object_url_with_blob(&blob)?;
    anchor.set_href(&url);
    anchor.set_download(name);
    anchor.click();
    gloo_timers::callback::Timeout::new(60_000, move || _ = Url::revoke_object_url(&url)).forget();
    Ok(())
}

/// Draws the SVG at twice its size, or as large as a canvas safely gets.
async fn png(svg: &str) -> Result<Vec<u8>, JsValue> {
    let (image, url) = (HtmlImageElement::new()?, blob_url(svg, "image/svg+xml")?);
    image.set_src(&url);
    let decoded = JsFuture::from(image.decode()).await;
    Url::revoke_object_url(&url).and(decoded)?;
    let width = f64::from(image.natural_width());
    let height = f64::from(image.natural_height());
    let canvas = create::<HtmlCanvasElement>("canvas")?;
    let scale = f64::min(2.0, MAX_PNG / width.max(height));
    canvas.set_width((width * scale).ceil() as u32);
    canvas.set_height((height * scale).ceil() as u32);
    let context: CanvasRenderingContext2d = canvas
        .get_context("2d")?
        .ok_or(JsValue::NULL)?
        .unchecked_into();
    context.draw_image_with_html_image_element_and_dw_and_dh(
        &image,
        0.0,
        0.0,
        width * scale,
        height * scale,
    )?;
    STANDARD
        .decode(canvas.to_data_url()?.split(',').nth(1).unwrap_or_default())
        .map_err(|_| JsValue::NULL)
}
