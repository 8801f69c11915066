/** The ways in which the forgiving pass can write a reference, and the runs that it takes for each. */
import { ALLOWED, ASCII, DOT, type Repertoire } from "./characters.js";
import { DOT_SEGMENT } from "./dot-segments.js";
import type { Level } from "./level.js";
import { ANY_ESCAPE, classPattern, runPattern } from "./runs.js";
import { optionalAuthority, optionalScheme } from "./scanner.js";

export interface Spelling {
  readonly repertoire: Repertoire;
  readonly level: Level;
  /** A head that needs no work, and then the first run. */
  readonly start: RegExp;
  /** Text of the tail that needs no work. It stops at "?", "#" and dot segments. */
  readonly run: RegExp;
}

/** A head that needs no work at any level. */
const NORMAL_HEAD =
  optionalScheme("[a-z][a-z\\d+.-]*") + optionalAuthority("[\\w.:~-]*", "[a-z\\d._-]*", "\\d+");

/** An upper-case escape that stays in the normal form: of no character that can do without one. */
export function normalEscapePattern(repertoire: Repertoire): string {
  const firstDigit = repertoire === ASCII ? "[\\dA-F]" : "[0-7]";
  return `%(?!2[DE]|3\\d|[46][1-9A-F]|[57][\\dA]|5F|7E)${firstDigit}[\\dA-F]`;
}

export function spellingOf(repertoire: Repertoire, level: Level): Spelling {
  const keepsEscapes = level === "escaped" || level === "valid";
  const settled = keepsEscapes ? ANY_ESCAPE : normalEscapePattern(repertoire);
  const characters = classPattern(ALLOWED.path & repertoire, DOT);
  const run = runPattern(characters, `(?!${DOT_SEGMENT.source})\\.|${settled}`);
  return {
    repertoire,
    level,
    start: new RegExp(NORMAL_HEAD + run, "y"),
    run: new RegExp(run, "y"),
  };
}
