// Serves dist/ on loopback: node scripts/lib/static-server.js PORT [SUB_PATH]
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";

/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
};
const [port = "8080", base = "/"] = process.argv.slice(2);

const server = createServer(async (request, response) => {
  try {
    // Parsing resolves every `..`, and nothing is decoded afterwards.
    const { pathname } = new URL(request.url ?? "/", "http://127.0.0.1");
    if (!pathname.startsWith(base)) throw new Error("outside the site");
    const file = join("dist", pathname.slice(base.length) || "index.html");
    const body = await readFile(file);
    response
      .writeHead(200, {
        "content-type": TYPES[extname(file)] ?? "text/plain",
        "cache-control": "no-cache",
      })
      .end(body);
  } catch {
    response.writeHead(404).end("Not found");
  }
});
server.on("error", (error) => {
  console.error(
    `error: cannot serve on port ${port} (${error.message}); name another, as in: scripts/serve 8081`,
  );
  process.exit(1);
});
server.listen(Number(port), "127.0.0.1", () =>
  console.log(`\nOpen http://127.0.0.1:${port}${base}  (Ctrl+C stops)`),
);
