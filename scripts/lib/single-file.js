// Writes dist/coordgame.html: the built site in one file, which works from file:// with no network.
import { build } from "esbuild";
import { readFile, readdir, writeFile } from "node:fs/promises";

const files = await readdir("dist");

/** @param {RegExp} pattern */
function named(pattern) {
  const name = files.find((file) => pattern.test(file));
  if (!name) throw new Error(`dist holds no file like ${pattern}`);
  return name;
}

/**
 * A classic script, since browsers do not load modules from file://. The wasm goes in front, as `coordgameWasm`.
 * @param {string} contents
 * @param {string} wasm
 */
async function script(contents, wasm) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: "dist" },
    bundle: true,
    minify: true,
    write: false,
    define: { "import.meta.url": '""' },
  });
  const base64 = (await readFile(`dist/${wasm}`)).toString("base64");
  return `globalThis.coordgameWasm = Uint8Array.from(atob("${base64}"), (c) => c.charCodeAt(0));\n${outputFiles[0].text}`;
}

/**
 * The page's style sheets in one, with the fonts inside it.
 * @param {string} page
 */
async function styles(page) {
  const links = page.matchAll(/<link rel="stylesheet" href="([^"]+)"/g);
  const imports = [...links].map(([, href]) => `@import "${href}";`);
  const { outputFiles } = await build({
    stdin: { contents: imports.join("\n"), resolveDir: "dist", loader: "css" },
    bundle: true,
    write: false,
    loader: { ".woff2": "dataurl" },
  });
  return outputFiles[0].text;
}

const page = await readFile("dist/index.html", "utf8");
const css = await styles(page);
const fontLicence = await readFile("dist/fonts/LICENSE.txt", "utf8");
const worker = await script('import "./search.js";', "worker_bg.wasm");
const app = await script(
  `import init from "./${named(/^app.*\.js$/)}";
   init({ module_or_path: globalThis.coordgameWasm });`,
  named(/^app.*\.wasm$/),
);
const inlined = [
  `<!-- ${fontLicence.replaceAll("--", "")} -->`,
  `<script type="text/plain" id="solver">${worker}</script>`,
  `<script>${app}</script>`,
];

// Functions as replacements, since `$` is special in a replacement string.
const single = page
  .replace(/<link rel="(stylesheet|modulepreload|preload)"[^>]*>/g, "")
  .replace(/<script type="module"[^]*?<\/script>/g, "")
  .replace("</head>", () => `<style>${css}</style></head>`)
  .replace("</body>", () => `${inlined.join("\n")}</body>`);
await writeFile("dist/coordgame.html", single);
