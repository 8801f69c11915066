/** What a value looks like. Each cell of a sample is classified once, and all guesses go by that. */

/**
 * A `path` starts as only a link does, and a `loose path`, such as `shoes/red`, lacks its first slash.
 * A date is a `number`. What is none of these is `prose` if it has white space, and else a `word`.
 */
export type Kind =
  "empty" | "number" | "url" | "path" | "fragment" | "loose path" | "host" | "word" | "prose";

/** No name of a column looks like one of these. */
export const SURE_LINKS: readonly Kind[] = ["url", "path"];
export const UNSURE_LINKS: readonly Kind[] = ["loose path", "host"];
export const LINKS = [...SURE_LINKS, ...UNSURE_LINKS];

/** The endings that make `index.html` a file, though it has the form of a name. */
const FILE_ENDING =
  "(?:[sx]?html?|php|aspx?|jsp|json|xml|txt|[ct]sv|css|js|png|jpe?g|gif|svg|webp|pdf|gz|md)";
const NAME = `(?:[\\p{L}\\p{N}_*-]{1,63}\\.){1,127}(?!${FILE_ENDING}(?![^:/?#]))(?:\\p{L}[\\p{L}\\p{M}]{1,62}|xn--[\\w-]+)\\.?`;
const HOST = `(?:${NAME}|localhost|(?:[12]?\\d?\\d\\.){3}[12]?\\d?\\d|\\[[\\da-f:]+\\])(?::\\d{1,5})?`;
const STARTS_WITH_HOST = new RegExp(`^${HOST}(?![^/?#])`, "iu");
const STARTS_WITH_SCHEME = /^\w+:\/\//;

const DATE =
  /^(?:\d{1,4}([-/.])(?:\d\d?|[a-z]{3})\1\d{1,4}\.?|\d\d?:\d\d|\d{1,4}[-/]\d{1,4}$)(?:[T :,][\w :.+-]*)?$/i;
const AMOUNT = /^[-+−(<>]?\s?\p{Sc}?\s?[.,]?\d[\d.,'’\s]*(?:e[-+]?\d+)?[%km\p{Sc}]?\)?$/iu;
/** A spreadsheet's errors, ranks, "not available" and media types only look like links. */
const LOOKALIKE =
  /^(?:#[A-Z][A-Z/0]+[!?]?|#\d+|[Nn]\/[Aa])$|^(?:text|image|audio|video|font|application)\/[\w.+-]+(?:;|$)/;

/** The first that matches decides. */
const KINDS: readonly (readonly [Kind, RegExp])[] = [
  ["empty", /^$/],
  ["url", /^(?:[a-z][\w+.-]*:\/\/|(?:mailto|urn|tel|data|file):\S|\/\/\w)/i],
  ["host", new RegExp(`^${HOST}$`, "iu")],
  ["number", DATE],
  ["number", AMOUNT],
  ["word", LOOKALIKE],
  ["path", /^(?:\.{0,2}\/|\?[^\s=]+=)/],
  ["fragment", /^#[^\s#]+$/],
  ["loose path", new RegExp(`^[^\\s/]+/\\S*$|^[^\\s/@]+\\.${FILE_ENDING}(?:[?#]\\S*)?$`, "i")],
  ["word", new RegExp(`^\\S+$|\\.${FILE_ENDING}$`, "i")],
];

/**
 * A space is still inside a link if it is the only one, if it stands in the value of a parameter, or
 * if the last word goes on as a link does. It never is right after the host or a slash.
 */
const SPACES_INSIDE = /^\S+ \S+$|^\S+=\S+ |[/=]\S*$|\.[a-z\d]{2,5}$/i;
const SPACE_AFTER_END = /^(?:\S*[/,;]|\w+:\/\/[^\s/?#]*)\s|[\t\r\n]/;

/** Enough of a value to tell its kind. */
const TELLING_LENGTH = 512;

export function kindOf(text: string): Kind {
  const start = text.slice(0, TELLING_LENGTH);
  return KINDS.find(([, pattern]) => pattern.test(start))?.[0] ?? "prose";
}

/** Whether text that starts as a link goes on in words, and so is no link as a whole. */
export function goesOnInWords(text: string): boolean {
  const start = text.slice(0, TELLING_LENGTH);
  return /\s/.test(start) && (SPACE_AFTER_END.test(start) || !SPACES_INSIDE.test(start));
}

/** Whether text is an address that lacks only its scheme, such as `example.com/a`. */
export function startsWithHost(text: string): boolean {
  return !STARTS_WITH_SCHEME.test(text) && STARTS_WITH_HOST.test(text);
}
