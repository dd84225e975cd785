// Which wires a line of the text describes.

/** @param {string} line */
const indentOf = line => (/^\s*(#|$)/.test(line) ? Infinity : line.search(/\S/));

/**
 * In a deck a card is one line. In a case file it is the innermost list item around the line that holds any wire, so a
 * group's own lines give all its wires.
 * @param {string[]} lines The text.
 * @param {number} line From 1.
 * @param {number[]} origins The line on which each wire begins.
 * @param {boolean} isCase
 * @returns {number[]}
 */
export function wiresAt(lines, line, origins, isCase) {
  /** @type {(from: number, to: number) => number[]} */
  const between = (from, to) => origins.flatMap((origin, wire) => (origin >= from && origin <= to ? [wire] : []));
  let found = between(line, line);
  let depth = indentOf(lines[line - 1] ?? '') + 1;
  for (let first = line; isCase && first >= 1 && !found.length && depth > 0 && depth < Infinity; first--) {
    if (indentOf(lines[first - 1]) >= depth) continue;
    depth = indentOf(lines[first - 1]);
    if (lines[first - 1][depth] !== '-') continue;
    let last = first;
    while (last < lines.length && indentOf(lines[last]) > depth) last++;
    found = between(first, last);
  }
  return found;
}
