import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { gzippedSize, siteFiles } from "../../scripts/lib/site-size.js";
import { drive, expect, test } from "./page.js";

async function retitle(app, title) {
  await app.press("Game");
  await app.enter("Title", title);
  await expect(app.title).toHaveText(title);
}

test("a reload loses nothing, and a stale tab overwrites nothing", async ({
  app,
  page,
  context,
}) => {
  await app.go();
  await retitle(app, "First");
  await page.reload();
  await expect(app.title).toHaveText("First");
  const stale = drive(await context.newPage());
  await stale.go();
  await retitle(app, "Newer");
  await expect
    .poll(() => stale.page.evaluate(() => Object.values(localStorage).join()))
    .toContain("Newer");
  await retitle(stale, "Stale");
  await stale.press("Recent");
  await expect(stale.page.locator(".saved strong")).toHaveText([
    "Stale",
    "Newer",
  ]);
});

test("links, back and forward", async ({ app, page, browser }) => {
  await app.go("example=mu-dip");
  await retitle(app, "Mine");
  await app.press("Next step", "Share");
  const link = await app.field("Link").inputValue();
  const other = drive(await browser.newPage());
  await other.page.goto(link);
  await expect(other.position).toContainText("step 1 of 3");
  await expect(other.title).toHaveText("Mine");

  await app.go("example=example-1");
  await expect(app.title).toContainText("Example 1");
  await page.goBack();
  await expect(app.title).toHaveText("Mine");
  await page.goForward();
  await expect(app.title).toContainText("Example 1");
  await page.goto(link.slice(0, -9));
  await expect(page.getByRole("alert")).toContainText("cut off");
  await expect(app.title).toContainText("Example 1");
});

function fillStorage() {
  Storage.prototype.setItem = () => {
    throw new DOMException("", "QuotaExceededError");
  };
}

function disableStorage() {
  Object.defineProperty(window, "localStorage", {
    get() {
      throw new DOMException("", "SecurityError");
    },
  });
}

for (const [state, breakStorage] of [
  ["full", fillStorage],
  ["disabled", disableStorage],
]) {
  test(`with storage ${state}, the page warns and works on`, async ({
    app,
    page,
  }) => {
    await page.addInitScript(breakStorage);
    await app.go();
    await retitle(app, "Unsaved");
    await expect(page.getByRole("alert")).toContainText(
      "storage is full or switched off",
    );
    expect((await app.game()).graph.title).toBe("Unsaved");
  });
}

test.describe(() => {
  test.use({ expectsErrors: true });

  test("a panic offers the game for download", async ({ app, page }) => {
    await app.go();
    await retitle(app, "Precious");
    // Yew panics when it cannot make an element.
    await page.evaluate(() => {
      const fail = () => {
        throw new Error("no");
      };
      Document.prototype.createElement = fail;
      Node.prototype.cloneNode = fail;
    });
    await app.press("Analyse");
    const rescued = await app.download(
      page.getByRole("link", { name: "Download my game" }),
    );
    expect(JSON.parse(rescued).graph.title).toBe("Precious");
  });
});

test("the single file works from disk with no network, searches included", async ({
  app,
  page,
  context,
}) => {
  await context.setOffline(true);
  await page.goto(
    `${pathToFileURL(resolve("dist/coordgame.html"))}#example=example-27`,
  );
  await app.press("Next step", "Analyse", "Find all: Nash");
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
  await expect
    .poll(() => logged)
    .toEqual([...example.matchAll(/\/\/ (.*)$/gm)].map(([, said]) => said));
  const odd = await page.evaluate(async () => {
    const core = await (await import("./coordgame.js")).load();
    const refusal = (call) => {
      try {
        call();
      } catch (error) {
        return error.message;
      }
    };
    return [
      JSON.stringify(core.run("__proto__: a b+1").final),
      refusal(() => core.run("a -> b", { strnog: true })),
      refusal(() => core.check("a -> b : -1")),
    ];
  });
  expect(odd).toEqual([
    '{"__proto__":"b"}',
    expect.stringContaining("strnog"),
    expect.stringContaining("line 1"),
  ]);
});

test("the download stays within its limits, and the solver waits until it is needed", async ({
  app,
  page,
}) => {
  const fetched = [];
  page.on("request", (request) =>
    fetched.push(
      new URL(request.url()).pathname.replace("/some/sub-path/", "") ||
        "index.html",
    ),
  );
  await app.go();
  await page.waitForLoadState("networkidle");
  expect(fetched.join()).not.toContain("worker");
  expect(await gzippedSize([...new Set(fetched)])).toBeLessThanOrEqual(
    1_200_000,
  );
  expect(await gzippedSize(await siteFiles())).toBeLessThanOrEqual(2_500_000);
});

test("a file that needed a guess opens through a preview, and two tables open together", async ({
  app,
  page,
}) => {
  await app.go("example=example-6");
  await app.open(
    "<b>km</b>;from;to\n5;p;q\n7;q;r\n1;r;q\n2;r;p\n",
    "trips.csv",
  );
  const preview = page.getByRole("dialog", { name: "Is this your game?" });
  await expect(preview).toContainText("3 nodes and 4 edges");
  await expect(preview.locator(".picture .node")).toHaveCount(3);
  await expect(preview.locator("b")).toHaveCount(0);
  await preview.getByLabel("Edges go").selectOption("turned round");
  await preview.getByLabel("Weights").selectOption("all 1");
  await expect(preview).toContainText("0 of them with a weight");
  await app.press("Cancel");
  await expect(app.title).toContainText("Example 6");

  await app.open("a b c d\ne f g h\n", "odd.txt");
  await app.press("Read it another way");
  await preview.getByLabel("Read as").selectOption("an adjacency list");
  await expect(preview).toContainText("8 nodes and 6 edges");
  await app.press("Open this game");
  await expect(app.nodes).toHaveCount(8);

  const table = (name, content) => ({
    name,
    mimeType: "text/csv",
    buffer: Buffer.from(content),
  });
  await page
    .getByLabel("Open game")
    .setInputFiles([
      table("e.csv", "source,target\n1,2"),
      table("n.csv", "id,label,colours\n1,Ann,red\n2,Bo,red blue"),
    ]);
  await expect(app.nodes.first()).toContainText("Ann (1)");
  expect((await app.game()).edges).toEqual([{ source: "1", target: "2" }]);
});

test("two spellings of one name are noticed in the browser too", async ({
  app,
  page,
}) => {
  await app.go();
  await app.open("source,target\nZo\u00eb,Al\nAl,Zoe\u0308\n", "friends.csv");
  await expect(
    page
      .getByText("were read as two nodes, but differ only in Unicode form")
      .first(),
  ).toBeVisible();
});
