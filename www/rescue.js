// After a panic no Rust can run, so this offers the game that the page last left in `coordgameRescue`.
{
  /** @param {unknown} error */
  const rescue = (error) => {
    const dialog = document.querySelector("dialog#rescue");
    const link = dialog?.querySelector("a");
    const game = Reflect.get(window, "coordgameRescue");
    const isFatal =
      error instanceof WebAssembly.RuntimeError || error instanceof RangeError;
    if (
      !isFatal ||
      !(dialog instanceof HTMLDialogElement) ||
      dialog.open ||
      !link
    ) {
      return;
    }
    link.hidden = typeof game !== "string";
    link.href = URL.createObjectURL(
      new Blob([String(game)], { type: "application/json" }),
    );
    dialog
      .querySelector("button")
      ?.addEventListener("click", () => location.reload());
    dialog.addEventListener("cancel", (event) => event.preventDefault());
    dialog.showModal();
  };
  addEventListener("error", (event) => rescue(event.error));
  addEventListener("unhandledrejection", (event) => rescue(event.reason));
}
