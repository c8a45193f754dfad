// How much the first view and the whole site take to download.
import { gzippedSize, siteFiles } from "../../scripts/lib/site-size.js";
import { heading, row } from "./table.js";

/** @param {import("./frames.js").OpenPage} open */
export async function downloadSize(open) {
  heading("Download, gzipped", "first view", "whole site");
  const page = await open();
  await page.waitForLoadState("networkidle");
  const addresses = await page.evaluate(() =>
    performance.getEntriesByType("resource").map((entry) => entry.name),
  );
  const siteAddress = new URL(".", page.url()).href;
  const fetched = addresses.map((address) => address.slice(siteAddress.length));
  const firstView = await gzippedSize(new Set(["index.html", ...fetched]));
  const wholeSite = await gzippedSize(await siteFiles());
  row(
    `${Math.round(firstView / 1000)} KB`,
    `${Math.round(wholeSite / 1000)} KB`,
  );
}
