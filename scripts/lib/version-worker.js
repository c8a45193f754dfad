// Gives the page a worker whose address changes with its content, so that no cache can pair it with an old one.
// worker.js and worker_bg.wasm keep their names, which docs/javascript.md promises.
import { build } from "esbuild";
import { createHash } from "node:crypto";
import { readFile, writeFile } from "node:fs/promises";

/** @type {(content: Buffer | string) => string} */
const hash = (content) => createHash("sha256").update(content).digest("hex").slice(0, 16);

const wasm = `worker_bg.wasm?v=${hash(await readFile("dist/worker_bg.wasm"))}`;
const { outputFiles: [{ text }] } = await build({
  entryPoints: ["dist/search.js"],
  banner: { js: `globalThis.coordgameWasm = new URL("${wasm}", import.meta.url);` },
  bundle: true,
  format: "esm",
  minify: true,
  write: false,
});
const script = `search-${hash(text)}.js`;
await writeFile(`dist/${script}`, text);
const page = await readFile("dist/index.html", "utf8");
await writeFile("dist/index.html", page.replace("</head>", `<meta name="solver" content="./${script}" /></head>`));
