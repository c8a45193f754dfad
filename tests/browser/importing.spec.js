// Opening other tools' files, and the preview in which a guess about a file can be corrected.
import { expect, test } from "./page.js";

test("a file that needed a guess opens through a preview, and two tables open together", async ({
  app,
  page,
}) => {
  await app.go("example=example-6");

  // A table whose column of weights must be guessed. The markup in its heading must stay text.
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

  // A file that opens once its format is chosen by hand.
  await app.open("a b c d\ne f g h\n", "odd.txt");
  await app.press("Read it another way");
  await preview.getByLabel("Read as").selectOption("an adjacency list");
  await expect(preview).toContainText("8 nodes and 6 edges");
  await app.press("Open this game");
  await expect(app.nodes).toHaveCount(8);

  // A table of edges and a table of nodes, chosen together, make one game.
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
  // Zoë is written once with the letter ë, and once with e and a combining diaeresis.
  await app.open("source,target\nZo\u00eb,Al\nAl,Zoe\u0308\n", "friends.csv");
  await expect(
    page
      .getByText("were read as two nodes, but differ only in Unicode form")
      .first(),
  ).toBeVisible();
});
