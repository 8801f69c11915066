/** Draws a reference for a terminal. */

import { spansOf, split } from "../../core/syntax/components.js";
import type { Component } from "../../index.js";
import { printable } from "../session/printable.js";
import { labelled, truncateEnd, truncateStart, widthOf, wrap } from "./layout.js";

/** The colours, as parameters of the terminal's SGR escape sequence. */
const COLOURS: Readonly<Record<Component | "error", number>> = {
  scheme: 35,
  userinfo: 33,
  host: 32,
  port: 33,
  path: 34,
  query: 36,
  fragment: 35,
  error: 31,
};

/** The most characters that are shown of a component, or on each side of an error. */
const SHOWN = 56;

/** The most characters that are shown of a component when each has its own line. */
const SHOWN_IN_LIST = 400;

export type Paint = (text: string, role: keyof typeof COLOURS) => string;

export function painter(usesColour: boolean): Paint {
  return (text, role) => (usesColour ? `\x1b[${COLOURS[role]}m${text}\x1b[0m` : text);
}

/** Returns a brace such as `╰─┬─╯` that is `width` columns wide, and the column of its stem, `┬`. */
function braceOf(width: number): [brace: string, stem: number] {
  if (width < 3) return [width === 1 ? "│" : "├╯", 0];
  const stem = Math.floor((width - 1) / 2);
  return [`╰${"─".repeat(stem - 1)}┬${"─".repeat(width - stem - 2)}╯`, stem];
}

/** Draws the text with a brace and a name under each component that is not empty. */
function drawBraces(text: string, paint: Paint): string[] {
  const stems: { component: Component; gap: string }[] = [];
  let top = "";
  let braces = "";
  let done = 0;
  let columnsSinceStem = 0;
  for (const span of spansOf(split(text))) {
    const shown = truncateEnd(span.text, SHOWN);
    if (widthOf(shown) === 0) continue;
    const delimiters = printable(text.slice(done, span.start));
    const [brace, stem] = braceOf(widthOf(shown));
    top += delimiters + paint(shown, span.component);
    braces += " ".repeat(widthOf(delimiters)) + paint(brace, span.component);
    stems.push({
      component: span.component,
      gap: " ".repeat(columnsSinceStem + widthOf(delimiters) + stem),
    });
    columnsSinceStem = brace.length - stem - 1;
    done = span.start + span.text.length;
  }
  const labels = stems.map(({ component, gap }, index) => {
    const toTheLeft = stems.slice(0, index).map((left) => left.gap + paint("│", left.component));
    return toTheLeft.join("") + gap + paint(`╰ ${component}`, component);
  });
  return [top + printable(text.slice(done)), braces, ...labels.reverse()];
}

/** Lists each component that is not empty on a line of its own. */
function listComponents(text: string, paint: Paint, width: number): string[] {
  return spansOf(split(text))
    .filter((span) => span.text !== "")
    .flatMap(({ component, text: value }) =>
      labelled(component, truncateEnd(value, SHOWN_IN_LIST), width).map((line) =>
        paint(line, component),
      ),
    );
}

/** Draws the components. If the drawing is wider than `width`, it would wrap, so it lists them instead. */
export function drawComponents(text: string, paint: Paint, width: number): string[] {
  const fits = drawBraces(text, painter(false)).every((line) => widthOf(line) <= width);
  return fits ? drawBraces(text, paint) : listComponents(text, paint, width);
}

/** Returns as much of the text before and after `offset` as fits on one line. */
function excerptAround(text: string, offset: number, width: number): [string, string] {
  for (let length = SHOWN; ; length--) {
    const [before, after] = [
      truncateStart(text.slice(0, offset), length),
      truncateEnd(text.slice(offset), length),
    ];
    if (length === 1 || widthOf(before + after) < width) return [before, after];
  }
}

/** Draws the text around an error, with a caret and the cause under it. */
export function drawError(
  text: string,
  { offset, cause }: { offset: number; cause: string },
  paint: Paint,
  width: number,
): string[] {
  const [before, after] = excerptAround(text, offset, width);
  const indent = " ".repeat(widthOf(before));
  const isBeside = widthOf(`${indent}^ ${cause}`) <= width;
  const below = isBeside ? [] : wrap(cause, width).map((line) => paint(line, "error"));
  return [before + after, indent + paint(isBeside ? `^ ${cause}` : "^", "error"), ...below];
}
