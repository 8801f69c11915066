/** The `data:` scheme: RFC 2397, read as the Fetch standard's "data: URL processor" does. */

import { MIMEType } from "whatwg-mimetype";
import { decodeBytes } from "../core/operations/pct-decode.js";
import { checkLength, checkString } from "../core/syntax/arguments.js";
import { before, endAt } from "../core/syntax/boundaries.js";
import { ALLOWED, ASCII, setOf, skip, UNRESERVED } from "../core/syntax/characters.js";
import { describeCharacter, URIKitError } from "../core/syntax/errors.js";
import {
  type Bytes,
  checkOptions,
  checkTextOrBytes,
  sourceOf,
  textOf,
  type URIInput,
} from "../core/syntax/input.js";
import { checkWellFormed, decode, encode, encodeBytes } from "../core/syntax/percent-coding.js";
import { tryURL } from "../core/syntax/platform.js";
import { replaceEach } from "../core/syntax/text-writer.js";
import { decodeBase64, encodeBase64 } from "./base64.js";
import { decodeText } from "./charset.js";
import { afterScheme } from "./scheme.js";

/** What a `data:` URI holds. */
export interface DataURI {
  /** With its parameters, as in `text/plain;charset=utf-8`. */
  readonly mediaType: string;
  /** Without them, as in `text/plain`. */
  readonly essence: string;
  readonly isBase64: boolean;
  readonly bytes: Bytes;
  /**
   * The bytes as text, in the charset that the URI states, else in UTF-8. A byte-order mark wins.
   *
   * @throws URIKitError if the charset is not known, or the bytes are not text in it.
   */
  text(): string;
}

/** Options of {@link composeDataURI}. */
export interface DataURIOptions {
  /** Whether to write base64 or escapes. By default, base64 for bytes and escapes for text. */
  readonly base64?: boolean | undefined;
}

/** whatwg-mimetype takes more than linear time, and no media type in use comes near this. */
const MAX_TYPE_LENGTH = 4096;

const BASE64_MARK = /; *base64$/i;
const TAB_OR_LINE_BREAK = /[\t\n\r]+/g;
/** A type that a browser would write escapes in, or that starts with an authority to check. */
const NEEDS_URL = /^\/|[^ ->@-~]/;
const UTF_8 = /^utf-?8$/i;

function badData(problem: string): URIKitError {
  return new URIKitError("invalid-data", problem);
}

function readMediaType(text: string): MIMEType | null {
  if (text.length <= MAX_TYPE_LENGTH) return text === "" ? null : MIMEType.parse(text);
  throw new URIKitError("too-long", `the media type is longer than ${MAX_TYPE_LENGTH} characters`);
}

/** The media type and the body, as they are once a browser has read the text as a URL. */
function splitData(input: URIInput): [type: string, body: string] {
  // Forgiving reading escapes the space in "; base64", after which it is no longer that.
  const source = sourceOf(input, textOf(input));
  let text = replaceEach(before(afterScheme(source, "data"), "#"), TAB_OR_LINE_BREAK, "");
  if (NEEDS_URL.test(before(text, ","))) {
    const end = text.startsWith("/") ? text.length : endAt(text, ",") + 1;
    const url = tryURL(`data:${text.slice(0, end)}`);
    if (url === null) throw badData("the URI has a bad authority");
    text = url.href.slice("data:".length) + text.slice(end);
  }
  const comma = text.indexOf(",");
  if (comma < 0) throw badData("there is no comma between the media type and the data");
  return [text.slice(0, comma).trim(), text.slice(comma + 1)];
}

/**
 * Reads a `data:` URI as a browser does. A fragment is dropped, and a media type that is missing or
 * malformed is `text/plain;charset=US-ASCII`.
 *
 * @throws URIKitError for another scheme, no comma, or bad base64.
 * @example
 * parseDataURI("data:text/html;base64,PGI+").text(); // "<b>"
 */
export function parseDataURI(input: URIInput): DataURI {
  const [header, body] = splitData(input);
  const isBase64 = BASE64_MARK.test(header);
  const stated = isBase64 ? header.slice(0, header.lastIndexOf(";")) : header;
  const type = readMediaType(stated.startsWith(";") ? `text/plain${stated}` : stated);
  const bytes = isBase64
    ? decodeBase64(decode(body))
    : decodeBytes(new TextEncoder().encode(body), { lenient: true });
  const data = {
    mediaType: type?.toString() ?? "text/plain;charset=US-ASCII",
    essence: type?.essence ?? "text/plain",
    isBase64,
    bytes,
    text: () => decodeText(bytes, type?.parameters.get("charset") ?? "utf-8"),
  };
  // Left out of deep equality, for which no two functions are the same.
  return Object.defineProperty(data, "text", { enumerable: false });
}

function writeMediaType(given: string, isText: boolean): string {
  const refuse = (problem: string): URIKitError => new URIKitError("invalid-argument", problem);
  const type = readMediaType(checkString(given, "the media type"));
  if (type === null) throw refuse('write the media type like "text/plain" or "image/png"');
  if (isText && !UTF_8.test(type.parameters.get("charset") ?? "utf-8")) {
    throw refuse("text is written as UTF-8; for another charset, give its bytes");
  }
  // Browsers decode no escapes here, so what would need one cannot be written.
  const text = type.toString();
  const end = skip(text, 0, ALLOWED.path & ASCII & ~setOf(","));
  if (end === text.length) return text;
  throw refuse(
    `the media type would need ${describeCharacter(text, end)}, which a data: URI cannot hold there`,
  );
}

/**
 * The `data:` URI of text or bytes. By default text is escaped `text/plain;charset=utf-8`, and
 * bytes are base64 `application/octet-stream`.
 *
 * @throws URIKitError for a media type that is malformed or needs quotes, or for text with a
 * charset other than UTF-8.
 * @example
 * composeDataURI("a b"); // "data:text/plain;charset=utf-8,a%20b"
 */
export function composeDataURI(
  data: string | Uint8Array,
  mediaType?: string,
  options?: DataURIOptions,
): string {
  const isText = typeof checkTextOrBytes(data) === "string";
  const type = writeMediaType(
    mediaType ?? (isText ? "text/plain;charset=utf-8" : "application/octet-stream"),
    isText,
  );
  if (checkOptions(options)?.base64 ?? !isText) {
    const bytes = typeof data === "string" ? new TextEncoder().encode(checkWellFormed(data)) : data;
    return checkLength(`data:${type};base64,${encodeBase64(bytes)}`);
  }
  const body = typeof data === "string" ? encode(data, UNRESERVED) : encodeBytes(data, UNRESERVED);
  return checkLength(`data:${type},${body}`);
}
