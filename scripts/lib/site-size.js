// The size of the built site, for the test of its limits and for the benchmarks.
import { readFile, readdir } from "node:fs/promises";
import { gzipSync } from "node:zlib";

/** The files in dist/, without the single-file copy of the page. */
export async function siteFiles() {
  const entries = await readdir("dist", { recursive: true });
  return entries.filter(
    (name) => name.includes(".") && name !== "coordgame.html",
  );
}

/**
 * The bytes that a server would send for these files of dist/.
 * @param {Iterable<string>} files
 */
export async function gzippedSize(files) {
  let size = 0;
  for (const file of files) {
    const content = await readFile(`dist/${file}`);
    size += gzipSync(content, { level: 9 }).length;
  }
  return size;
}
