// Gives the page one style sheet, a smaller script, and a worker. Their addresses change with their content, so that no cache can
// pair the page with old ones. worker.js and worker_bg.wasm keep their names, as docs/javascript.md promises.
import { build, transform } from "esbuild";
import { createHash } from "node:crypto";
import { readFile, rm, writeFile } from "node:fs/promises";

/** @type {(content: Buffer | string) => string} */
const hash = (content) =>
  createHash("sha256").update(content).digest("hex").slice(0, 16);

const wasm = `worker_bg.wasm?v=${hash(await readFile("dist/worker_bg.wasm"))}`;
const {
  outputFiles: [{ text }],
} = await build({
  entryPoints: ["dist/search.js"],
  banner: {
    js: `globalThis.coordgameWasm = new URL("${wasm}", import.meta.url);`,
  },
  bundle: true,
  format: "esm",
  minify: true,
  write: false,
});
const script = `search-${hash(text)}.js`;
await writeFile(`dist/${script}`, text);

const page = await readFile("dist/index.html", "utf8");
const [glue] = page.match(/app-[0-9a-f]+\.js/) ?? [];
await writeFile(
  `dist/${glue}`,
  (await transform(await readFile(`dist/${glue}`), { minify: true })).code,
);

const LINK = /<link rel="stylesheet" href="([^"]+)"[^>]*>/g;
const sheets = [...page.matchAll(LINK)].map(([, href]) => `dist/${href}`);
const { code } = await transform(
  (await Promise.all(sheets.map((sheet) => readFile(sheet)))).join("\n"),
  { loader: "css", minifyWhitespace: true },
);
const styles = `styles-${hash(code)}.css`;
await writeFile(`dist/${styles}`, code);
await Promise.all(sheets.map((sheet) => rm(sheet)));

const head = `<link rel="stylesheet" href="./${styles}" /><meta name="solver" content="./${script}" /></head>`;
await writeFile(
  "dist/index.html",
  page.replace(LINK, "").replace("</head>", head),
);
