/** What a value looks like. Each cell of a sample is classified once, and all guesses go by that. */

/** A `path` starts as only a link does. A `loose path`, such as `shoes/red`, lacks its first slash. */
export type Kind = "empty" | "number" | "date" | "url" | "path" | "loose path" | "host" | "text";

/** The endings that make `index.html` a file, though it has the form of a name. */
const FILE_ENDING =
  "(?:[sx]?html?|php|aspx?|jsp|json|xml|txt|[ct]sv|css|js|png|jpe?g|gif|svg|webp|pdf|gz|md)";
const NAME = `(?:[\\p{L}\\p{N}_*-]{1,63}\\.){1,127}(?!${FILE_ENDING}(?![^:/?#]))(?:\\p{L}[\\p{L}\\p{M}]{1,62}|xn--[\\w-]+)\\.?`;
const HOST = `(?:${NAME}|localhost|(?:[12]?\\d?\\d\\.){3}[12]?\\d?\\d|\\[[\\da-f:]+\\])(?::\\d{1,5})?`;

const STARTS_WITH_HOST = new RegExp(`^${HOST}(?![^/?#])`, "iu");

/** The first that matches decides. */
const KINDS: readonly (readonly [Kind, RegExp])[] = [
  ["empty", /^$/],
  ["url", /^(?:[a-z][\w+.-]*:\/\/|(?:mailto|urn|tel|data|file):\S|\/\/\w)/i],
  ["host", new RegExp(`^${HOST}$`, "iu")],
  [
    "date",
    /^(?:\d{1,4}([-/.])(?:\d\d?|[a-z]{3})\1\d{1,4}\.?|\d\d?:\d\d|\d{1,4}[-/]\d{1,4}$)(?:[T :,][\w :.+-]*)?$/i,
  ],
  ["number", /^[-+−(<>]?\s?\p{Sc}?\s?[.,]?\d[\d.,'’\s]*(?:e[-+]?\d+)?[%km\p{Sc}]?\)?$/iu],
  // A spreadsheet's errors, "not available" and media types only look like paths.
  [
    "text",
    /^(?:#[A-Z][A-Z/0]+[!?]?|#\d+|[Nn]\/[Aa])$|^(?:text|image|audio|video|font|application)\/[\w.+-]+(?:;|$)/,
  ],
  ["path", /^(?:\.{0,2}\/|[#?]\S)/],
  ["loose path", new RegExp(`^[^\\s/]+/\\S*$|^[^\\s/@]+\\.${FILE_ENDING}(?:[?#]\\S*)?$`, "i")],
];

/** Enough of a value to tell its kind. */
const TELLING_LENGTH = 512;

export function kindOf(text: string): Kind {
  const start = text.slice(0, TELLING_LENGTH);
  return KINDS.find(([, pattern]) => pattern.test(start))?.[0] ?? "text";
}

export function isLinkKind(kind: Kind | undefined): boolean {
  return kind === "url" || kind === "path" || kind === "loose path" || kind === "host";
}

export function isNumeric(kind: Kind | undefined): boolean {
  return kind === "number" || kind === "date";
}

/** Whether text is an address that lacks only its scheme, such as `example.com/a`. */
export function startsWithHost(text: string): boolean {
  // Nearly every input has "http://" or "https://", and a glance says so.
  const hasWebScheme = text[6] === "/" && (text[5] === ":" || text[4] === ":");
  return !hasWebScheme && STARTS_WITH_HOST.test(text);
}

/** A cell of a sample, trimmed. */
export interface Sampled {
  readonly text: string;
  readonly kind: Kind;
}

export type SampledRow = readonly Sampled[];

export function classify(raw: string): Sampled {
  const text = raw.trim();
  return { text, kind: kindOf(text) };
}

export function countFilled(row: SampledRow = []): number {
  return row.filter(({ kind }) => kind !== "empty").length;
}

export function hasKind(row: SampledRow, ...kinds: Kind[]): boolean {
  return row.some(({ kind }) => kinds.includes(kind));
}

/** The rows that have the surest kind of link that any has, or else all that are not blank. */
export function dataRowsOf(rows: readonly SampledRow[]): SampledRow[] {
  for (const kinds of [
    ["url", "path"],
    ["host", "loose path"],
  ] as const) {
    const found = rows.filter((row) => hasKind(row, ...kinds));
    if (found.length > 0) return found;
  }
  return rows.filter((row) => countFilled(row) > 0);
}

/** The most common value, and of equally common ones the smallest. */
export function modeOf(values: readonly number[]): number {
  const count = (value: number): number => values.filter((other) => other === value).length;
  return [...new Set(values)].sort((a, b) => count(b) - count(a) || a - b)[0] ?? 1;
}
