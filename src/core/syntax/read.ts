/** The strict way from text to components. */

import { ALLOWED, type Repertoire } from "./characters.js";
import { type Components, componentsOf, split } from "./components.js";
import { checkComponents } from "./diagnosis.js";
import { isBracketed, type ParseOptions, skipIPLiteral } from "./ip.js";
import { runsOf } from "./runs.js";
import {
  componentRun,
  isFaultAt,
  nameRun,
  optionalAuthority,
  optionalScheme,
  PORT,
  SCHEME,
  splitIfValid,
} from "./scanner.js";

/** What may be an IP literal, which has then to be looked at. */
const IN_BRACKETS = "\\[[^\\]/?#@]*\\]";

/** The scanner's run over a reference, with a group for each component. */
const capturingRun = /* @__PURE__ */ runsOf((repertoire) => {
  const group = (component: keyof typeof ALLOWED): string =>
    `(${componentRun(ALLOWED[component], repertoire)})`;
  const host = `(${nameRun(repertoire)}|${IN_BRACKETS})`;
  const authority = optionalAuthority(group("userinfo"), host, `(${PORT.source})`);
  const tail = `${group("path")}(?:\\?${group("query")})?(?:#${group("fragment")})?`;
  return optionalScheme(`(${SCHEME.source})`) + authority + tail;
});

/** The valid start of a reference, which has all of its head. */
export interface Start {
  readonly parts: Components;
  readonly end: number;
}

/** As much of `text` as one run passes, or `null` if that is not all of the head. */
export function readStart(text: string, repertoire: Repertoire): Start | null {
  const run = capturingRun(repertoire);
  run.lastIndex = 0;
  const match = run.exec(text);
  if (match === null) return null;
  const parts = componentsOf(match);
  const hasBadLiteral =
    parts.host !== null && isBracketed(parts.host) && !skipIPLiteral(parts.host);
  return hasBadLiteral ? null : { parts, end: run.lastIndex };
}

/** The components of a valid reference, else `null`. */
export function tryRead(
  text: string,
  repertoire: Repertoire,
  options?: ParseOptions,
): Components | null {
  const start = readStart(text, repertoire);
  if (start !== null && start.end === text.length) return start.parts;
  if (start !== null && isFaultAt(text, start.end, repertoire)) return null;
  return splitIfValid(text, repertoire, options);
}

/** The components of a valid reference. Throws its first fault otherwise. */
export function readStrictly(
  text: string,
  repertoire: Repertoire,
  options?: ParseOptions,
): Components {
  return tryRead(text, repertoire, options) ?? checkComponents(split(text), repertoire, options);
}
