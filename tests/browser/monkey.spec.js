// A seeded user who presses and drags whatever is there. The page must never panic.
import { expect, test } from "./page.js";

const ROUNDS = Number(process.env.MONKEY_ROUNDS ?? 600);

for (const [seed, start] of [
  "example=slow-chain",
  "example=example-27",
  "lesson=grades",
  "exercise=recolour",
  "large",
  "example=repair-never-ends",
  "screen=22&lesson=grades",
].entries()) {
  test(`random use from ${start}`, async ({ app, page }) => {
    await app.go(start === "large" ? "" : start);
    if (start === "large") {
      await app.press("Generate");
      await app.enter("Cycles", "90");
      await app.press("Follow the moves");
    }
    const changes = await page.evaluate(
      async ([seed, rounds]) => {
        let state = seed + 1;
        const below = (bound) => (state = (state * 48271) % 2147483647) % bound;
        const pick = (list) => list[below(list.length)];
        const all = (selector) => [
          ...(
            document.querySelector("#dialog[open]") ??
            document.querySelector("#app")
          ).querySelectorAll(selector),
        ];
        HTMLAnchorElement.prototype.click =
          window.print =
          window.confirm =
          Element.prototype.requestFullscreen =
            () => {};
        const point = (type, [clientX, clientY]) =>
          document
            .querySelector(".canvas")
            ?.dispatchEvent(
              new PointerEvent(type, { clientX, clientY, pointerId: 1 }),
            );
        const place = () => {
          const box = pick([
            ...all(".canvas .disc"),
            null,
            null,
          ])?.getBoundingClientRect();
          return box
            ? [box.x + box.width / 2, box.y + box.height / 2]
            : [100 + below(850), 140 + below(580)];
        };
        const deeds = [
          () =>
            pick(
              all("main button, #dialog button, .check input, .offers input"),
            )?.click(),
          () =>
            pick(
              all(".panel button, .timeline button, .camera button"),
            )?.click(),
          () => below(12) || pick(all("header button"))?.click(),
          () =>
            dispatchEvent(
              new KeyboardEvent("keydown", {
                key: pick([
                  "ArrowRight",
                  "ArrowRight",
                  "ArrowLeft",
                  "End",
                  "PageDown",
                  ".",
                  "e",
                  "v",
                  "+",
                  "-",
                  "Escape",
                  "Delete",
                  "c",
                  "d",
                  "m",
                  "Enter",
                  "2",
                  ">",
                ]),
              }),
            ),
          () =>
            all("select:not([name])")
              .filter(() => !below(3))
              .forEach((select) => {
                select.selectedIndex = below(select.length);
                select.dispatchEvent(new Event("change", { bubbles: true }));
              }),
          async () => {
            const from = place();
            const to = below(2) ? from : place();
            for (const [type, at] of [
              ["pointerdown", from],
              ["pointermove", to],
              ["pointerup", to],
            ])
              await point(type, at);
          },
        ];
        const looks = new Set();
        for (
          let round = 0;
          round < rounds && !document.querySelector("#rescue[open]");
          round++
        ) {
          await pick(deeds)();
          await new Promise((done) => setTimeout(done));
          looks.add(document.querySelector("#app").textContent);
        }
        return looks.size;
      },
      [seed, ROUNDS],
    );
    expect(changes).toBeGreaterThan(ROUNDS / 10);
  });
}
