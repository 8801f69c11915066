/** Classifies a value by its appearance. Each cell of a sample is classified once, for all guesses. */

/**
 * | Kind         | Examples                                  |
 * | ------------ | ----------------------------------------- |
 * | `url`        | `https://a.test/`, `mailto:a@b`, `//a.test` |
 * | `path`       | `/shoes`, `../a`, `?page=2`               |
 * | `loose path` | `shoes/red`, `index.html`                 |
 * | `host`       | `example.com`, `localhost:3000`           |
 * | `fragment`   | `#intro`                                  |
 * | `number`     | `1,275`, `12%`, `2024-01-05`              |
 * | `word`       | Other text without white space            |
 * | `prose`      | Other text with white space               |
 */
export type Kind =
  "empty" | "number" | "url" | "path" | "fragment" | "loose path" | "host" | "word" | "prose";

/** Kinds that are certainly links. No column name looks like one of them. */
export const STRONG_LINKS: readonly Kind[] = ["url", "path"];
/** Kinds that may be links, or may be column names such as `Source/Medium` and `request.url`. */
export const WEAK_LINKS: readonly Kind[] = ["loose path", "host"];
export const LINKS = [...STRONG_LINKS, ...WEAK_LINKS];

/** These extensions make `index.html` a file name, although it has the form of a domain name. */
const FILE_EXTENSION =
  "(?:[sx]?html?|php|aspx?|jsp|json|xml|txt|[ct]sv|css|js|png|jpe?g|gif|svg|webp|pdf|gz|md)";
const DOMAIN = `(?:[\\p{L}\\p{N}_*-]{1,63}\\.){1,127}(?!${FILE_EXTENSION}(?![^:/?#]))(?:\\p{L}[\\p{L}\\p{M}]{1,62}|xn--[\\w-]+)\\.?`;
const HOST = `(?:${DOMAIN}|localhost|(?:[12]?\\d?\\d\\.){3}[12]?\\d?\\d|\\[[\\da-f:]+\\])(?::\\d{1,5})?`;
const STARTS_WITH_HOST = new RegExp(`^${HOST}(?![^/?#])`, "iu");
const STARTS_WITH_SCHEME = /^[a-z][a-z\d+.-]*:\S/i;

const DATE =
  /^(?:\d{1,4}([-/.])(?:\d\d?|[a-z]{3})\1\d{1,4}\.?|\d\d?:\d\d|\d{1,4}[-/]\d{1,4}$)(?:[T :,][\w :.+-]*)?$/i;
const AMOUNT = /^[-+−(<>]?\s?\p{Sc}?\s?[.,]?\d[\d.,'’\s]*(?:e[-+]?\d+)?[%km\p{Sc}]?\)?$/iu;
/** Values that only resemble links: `#REF!` from a spreadsheet, the rank `#1`, `N/A` and `text/html`. */
const LOOKALIKE =
  /^(?:#[A-Z][A-Z/0]+[!?]?|#\d+|[Nn]\/[Aa])$|^(?:text|image|audio|video|font|application)\/[\w.+-]+(?:;|$)/;

/** The first pattern that matches decides the kind. */
const KINDS: readonly (readonly [Kind, RegExp])[] = [
  ["empty", /^$/],
  ["url", /^(?:[a-z][\w+.-]*:\/\/|(?:mailto|urn|tel|data|file):\S|\/\/\w)/i],
  ["host", new RegExp(`^${HOST}$`, "iu")],
  ["number", DATE],
  ["number", AMOUNT],
  ["word", LOOKALIKE],
  ["path", /^(?:\.{0,2}\/|\?[^\s=]+=)/],
  ["fragment", /^#[^\s#]+$/],
  ["loose path", new RegExp(`^[^\\s/]+/\\S*$|^[^\\s/@]+\\.${FILE_EXTENSION}(?:[?#]\\S*)?$`, "i")],
  ["word", new RegExp(`^\\S+$|\\.${FILE_EXTENSION}$`, "i")],
];

/**
 * Spaces are part of a link if there is only one (`/my notes`), if they are in the value of a parameter
 * (`?q=red running shoes`), or if the last word continues the link (`/a b c/d`, `/My Plan 2.docx`).
 */
const SPACES_INSIDE_LINK = /^\S+ \S+$|^\S+=\S+ |[/=]\S*$|\.[a-z\d]{2,5}$/i;
/** A link has ended at a space after its host or after `/`, `,` or `;`, and at a tab or line break. */
const SPACE_AFTER_LINK = /^(?:\S*[/,;]|\w+:\/\/[^\s/?#]*)\s|[\t\r\n]/;

/** Only this many characters of a value are examined. */
const EXAMINED_LENGTH = 512;

export function kindOf(text: string): Kind {
  const start = text.slice(0, EXAMINED_LENGTH);
  return KINDS.find(([, pattern]) => pattern.test(start))?.[0] ?? "prose";
}

/** Reports whether text that starts with a link is a sentence, such as `https://a.test/ is down`. */
export function continuesAsProse(text: string): boolean {
  const start = text.slice(0, EXAMINED_LENGTH);
  return /\s/.test(start) && (SPACE_AFTER_LINK.test(start) || !SPACES_INSIDE_LINK.test(start));
}

/** Reports whether text starts with any scheme, including one that `kindOf` does not know (`geo:1,2`). */
export function startsWithScheme(text: string): boolean {
  return STARTS_WITH_SCHEME.test(text);
}

/** Reports whether text is an address that lacks only its scheme, such as `example.com/a`. */
export function startsWithHost(text: string): boolean {
  // Most values start with `https://`, and the first test rejects those much faster than the second.
  return !/^\w+:\/\//.test(text) && STARTS_WITH_HOST.test(text);
}

/** Reports whether a value of the kind `number` is a date or a time, rather than an amount. */
export function isDate(text: string): boolean {
  return DATE.test(text);
}
