// Printing results as Markdown tables.

/** @param {string[]} cells */
export function row(...cells) {
  console.log(`| ${cells.join(" | ")} |`);
}

/**
 * @param {string} title
 * @param {string[]} columns
 */
export function heading(title, ...columns) {
  console.log(`\n## ${title}\n`);
  row(...columns);
  row(...columns.map(() => "---"));
}

/**
 * A row with two times in milliseconds, and the second divided by the first.
 * @param {string} name
 * @param {number} first
 * @param {number} second
 */
export function compare(name, first, second) {
  const ratio = second / first;
  row(
    name,
    `${first.toFixed(1)} ms`,
    `${second.toFixed(1)} ms`,
    `${ratio.toFixed(1)}×`,
  );
}
