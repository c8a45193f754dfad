// What the build delivers: the single file, the JavaScript core, and a small download.
import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { gzippedSize, siteFiles } from "../../scripts/lib/site-size.js";
import { expect, test } from "./page.js";

// Limits on the gzipped size, in bytes.
const MAX_FIRST_VISIT = 1_200_000;
const MAX_WHOLE_SITE = 2_500_000;

test("the single file works from disk with no network, searches included", async ({
  app,
  page,
  context,
}) => {
  await context.setOffline(true);
  await page.goto(
    `${pathToFileURL(resolve("dist/coordgame.html"))}#example=example-27`,
  );
  await app.press("Next step");
  await app.details("Answers");
  await app.press("Find all: Nash");
  await expect(page.getByText("exactly 213 Nash equilibria")).toBeVisible();
});

test("the documented example runs from a page's own JavaScript", async ({
  app,
  page,
}) => {
  await app.go();
  const [, example] = (await readFile("docs/javascript.md", "utf8")).match(
    /```js\n([^]*?)```/,
  );
  const logged = [];
  page.on("console", (message) => logged.push(message.text()));
  await page.addScriptTag({ type: "module", content: example });
  // Each comment in the example says what its line prints.
  const comments = [...example.matchAll(/\/\/ (.*)$/gm)];
  const expected = comments.map(([, text]) => text);
  await expect.poll(() => logged).toEqual(expected);
});

test("the JavaScript core takes odd names, and names the fault in bad input", async ({
  app,
  page,
}) => {
  await app.go();
  const results = await page.evaluate(async () => {
    const { load } = await import("./coordgame.js");
    const core = await load();
    // The message of the error that a call throws.
    const refusal = (call) => {
      try {
        call();
      } catch (error) {
        return error.message;
      }
    };
    return {
      oddName: JSON.stringify(core.run("__proto__: a b+1").final),
      misspeltOption: refusal(() => core.run("a -> b", { strnog: true })),
      negativeWeight: refusal(() => core.check("a -> b : -1")),
    };
  });
  expect(results.oddName).toBe('{"__proto__":"b"}');
  expect(results.misspeltOption).toContain("strnog");
  expect(results.negativeWeight).toContain("line 1");
});

test("the download stays within its limits, and the solver waits until it is needed", async ({
  app,
  page,
  baseURL,
}) => {
  const fileOf = (url) =>
    url.replace(baseURL, "").replace(/#.*/, "") || "index.html";
  const fetched = [];
  page.on("request", (request) => fetched.push(fileOf(request.url())));
  await app.go();
  await page.waitForLoadState("networkidle");
  expect(fetched.join()).not.toContain("worker");
  expect(await gzippedSize([...new Set(fetched)])).toBeLessThanOrEqual(
    MAX_FIRST_VISIT,
  );
  expect(await gzippedSize(await siteFiles())).toBeLessThanOrEqual(
    MAX_WHOLE_SITE,
  );
});
