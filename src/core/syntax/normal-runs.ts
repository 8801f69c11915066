/** The runs of the forgiving pass, which take text that is spelt as its normal form has it. */
import { ALLOWED, ASCII, DOT, IRI_WRITTEN, type Repertoire } from "./characters.js";
import { DOT_SEGMENT } from "./dot-segments.js";
import { classPattern, runPattern } from "./runs.js";
import { optionalAuthority, optionalScheme } from "./scanner.js";

export interface NormalRuns {
  /** A head that needs no work, and then the first run. */
  readonly start: RegExp;
  /** Text of the tail that needs no work. It stops at "?", "#" and dot segments. */
  readonly run: RegExp;
}

/** An upper-case escape that stays in the normal form: of no character that can do without one. */
export function normalEscapePattern(repertoire: Repertoire): string {
  const firstDigit = repertoire === ASCII ? "[\\dA-F]" : "[0-7]";
  return `%(?!2[DE]|3\\d|[46][1-9A-F]|[57][\\dA]|5F|7E)${firstDigit}[\\dA-F]`;
}

function normalRuns(repertoire: Repertoire): NormalRuns {
  const head =
    optionalScheme("[a-z][a-z\\d+.-]*") + optionalAuthority("[\\w.:~-]*", "[a-z\\d._-]*", "\\d+");
  const characters = classPattern(ALLOWED.path & repertoire, DOT);
  const run = runPattern(
    characters,
    `(?!${DOT_SEGMENT.source})\\.|${normalEscapePattern(repertoire)}`,
  );
  return { start: new RegExp(head + run, "y"), run: new RegExp(run, "y") };
}

export const URI_RUNS = normalRuns(ASCII);
export const IRI_RUNS = normalRuns(IRI_WRITTEN);
