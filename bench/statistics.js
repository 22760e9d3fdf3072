// Summaries and tables.

/**
 * @param {number[]} values
 * @param {number} share
 * @returns {number}
 */
export function quantile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1) + 0.5)] ?? Number.NaN;
}

/**
 * @param {number[]} values
 * @returns {number}
 */
export function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/**
 * The run with the median time: of seven, or of fewer if they are long.
 * @param {() => Promise<import("./contestants.js").Result>} measure
 * @returns {Promise<import("./contestants.js").Result>}
 */
export async function medianRun(measure) {
  const first = await measure();
  const runs = [first];
  while (runs.length < (first.seconds > 10 ? 1 : first.seconds > 1 ? 3 : 7)) runs.push(await measure());
  return runs.toSorted((a, b) => a.seconds - b.seconds)[(runs.length - 1) / 2] ?? first;
}

/**
 * Prints a Markdown table. Numbers get three digits.
 * @param {string} title
 * @param {(string | number)[][]} rows The first is the heading.
 */
export function printTable(title, [heading = [], ...rows]) {
  /** @type {(cells: (string | number)[]) => string} */
  const line = (cells) =>
    `| ${cells.map((cell) => (typeof cell === "number" ? Number(cell.toPrecision(3)) : cell)).join(" | ")} |`;
  console.log([`\n${title}\n`, line(heading), line(heading.map(() => "---")), ...rows.map(line)].join("\n"));
}
