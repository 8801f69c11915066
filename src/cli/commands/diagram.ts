/** Draws a reference for a terminal. */

import { spansOf, split } from "../../core/syntax/components.js";
import type { Component } from "../../index.js";
import { printable } from "../printing.js";

/** SGR colour numbers. */
const COLOURS: Readonly<Record<Component | "fault", number>> = {
  scheme: 35,
  userinfo: 33,
  host: 32,
  port: 33,
  path: 34,
  query: 36,
  fragment: 35,
  fault: 31,
};

/** How many characters of a component, or on each side of a fault, are shown. */
const SHOWN = 56;

const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/u;

export type Paint = (text: string, role: keyof typeof COLOURS) => string;

export function painter(usesColour: boolean): Paint {
  return (text, role) => (usesColour ? `\x1b[${COLOURS[role]}m${text}\x1b[0m` : text);
}

/** The terminal cells that text takes: two for East Asian characters, none for combining ones. */
function widthOf(text: string): number {
  const cellsOf = (character: string): number => (WIDE.test(character) ? 2 : 1);
  return [...text.replace(/[\p{Mn}\p{Me}\p{Cf}]/gu, "")].reduce(
    (sum, next) => sum + cellsOf(next),
    0,
  );
}

/** The start of a text that may be too long to show. */
export function head(text: string, length = SHOWN): string {
  if (text.length <= length) return printable(text);
  return `${printable(text.slice(0, length).replace(/\p{Cs}$/u, ""))}…`;
}

function tail(text: string): string {
  if (text.length <= SHOWN) return printable(text);
  return `…${printable(text.slice(-SHOWN).replace(/^\p{Cs}/u, ""))}`;
}

/** A brace of `width` cells, and the cell from which its stem hangs. */
function braceOf(width: number): [brace: string, stem: number] {
  if (width < 3) return [width === 1 ? "│" : "├╯", 0];
  const stem = Math.floor((width - 1) / 2);
  return [`╰${"─".repeat(stem - 1)}┬${"─".repeat(width - stem - 2)}╯`, stem];
}

/** The text, with a brace and a name under each component that takes up room. */
export function drawComponents(text: string, paint: Paint): string[] {
  const stems: { component: Component; gap: string }[] = [];
  let top = "";
  let braces = "";
  let done = 0;
  let cellsSinceStem = 0;
  for (const span of spansOf(split(text))) {
    const shown = head(span.text);
    if (widthOf(shown) === 0) continue;
    const delimiters = printable(text.slice(done, span.start));
    const [brace, stem] = braceOf(widthOf(shown));
    top += delimiters + paint(shown, span.component);
    braces += " ".repeat(widthOf(delimiters)) + paint(brace, span.component);
    stems.push({
      component: span.component,
      gap: " ".repeat(cellsSinceStem + widthOf(delimiters) + stem),
    });
    cellsSinceStem = brace.length - stem - 1;
    done = span.start + span.text.length;
  }
  const labels = stems.map(({ component, gap }, index) => {
    const toTheLeft = stems.slice(0, index).map((left) => left.gap + paint("│", left.component));
    return toTheLeft.join("") + gap + paint(`╰ ${component}`, component);
  });
  return [top + printable(text.slice(done)), braces, ...labels.reverse()];
}

/** The text around `offset`, with a caret and `cause` under it. */
export function drawFault(text: string, offset: number, cause: string, paint: Paint): string[] {
  const before = tail(text.slice(0, offset));
  const caret = " ".repeat(widthOf(before)) + paint(`^ ${cause}`, "fault");
  return [before + head(text.slice(offset)), caret];
}
