/** Writes the choices of a plan as flags, for `--verbose` and for notices. */

import type { Choices } from "./plan.js";

const PLAIN_WORD = /^[\w,./:+@%-]+$/;
const CONTROL = /^\p{Cc}$/u;

/** Quotes a word for a POSIX shell. A message cannot contain a control character, so `printf` makes it. */
function quoteForShell(word: string): string {
  if (PLAIN_WORD.test(word)) return word;
  if (!CONTROL.test(word)) return `'${word.replaceAll("'", "'\\''")}'`;
  const escapes = Array.from(Buffer.from(word), (byte) => `\\${byte.toString(8).padStart(3, "0")}`);
  return `"$(printf '${escapes.join("")}')"`;
}

/** Returns the flags that make these choices, quoted for a shell. */
export function flagsOf(choices: Choices): string {
  const { from, delimiter, header, skip, columns = [], trailingComments } = choices;
  const words: string[] = [];
  if (from !== undefined) words.push("--from", from);
  if (delimiter !== undefined) words.push("--delimiter", delimiter === "\t" ? "tab" : delimiter);
  if (header !== undefined) words.push(header ? "--header" : "--no-header");
  if (skip !== undefined) words.push("--skip", String(skip));
  for (const column of columns) words.push("--column", column);
  if (trailingComments !== undefined)
    words.push(trailingComments ? "--trailing-comments" : "--no-trailing-comments");
  return words.map(quoteForShell).join(" ");
}

/** Another way to read an input, which fits the sample as well as the plan does. */
export interface Alternative {
  readonly chosen: Choices;
  /** When the user should prefer `other`, such as "the first row is data". */
  readonly condition: string;
  readonly other: Choices;
}

export function describeAlternative({ chosen, condition, other }: Alternative): string {
  return `read as ${flagsOf(chosen)}; if ${condition}, use ${flagsOf(other)}`;
}
