/** Finds, parses and writes the media type of a `data:` URI, using whatwg-mimetype. */

import { MIMEType } from "whatwg-mimetype";
import { checkString } from "../core/syntax/arguments.js";
import { endAt } from "../core/syntax/boundaries.js";
import { ALLOWED, ASCII, setOf, skip } from "../core/syntax/characters.js";
import { describeCharacter, URIKitError } from "../core/syntax/errors.js";

/** whatwg-mimetype takes more than linear time. No real media type comes near this length. */
const MAX_TYPE_LENGTH = 4096;

/** A token of HTTP (RFC 9110 §5.6.2), such as the name of a parameter or of a codec. */
const TOKEN = "[\\w!#$%&'*+.^`|~-]+";
const LIST = `${TOKEN}(?: *, *${TOKEN})+`;
const PARAMETER = `${TOKEN}=(?:"[^",]*" *|[^",;]*)`;

/** Two or more codecs, such as `vp8,opus` or `avc1.42E01E, mp4a.40.2`. */
const CODECS_LIST = /* @__PURE__ */ new RegExp(`^ *${LIST} *$`);
/** A header whose first comma is in a list of codecs, and which ends in `;base64` before a comma. */
const HEADER_WITH_CODECS = /* @__PURE__ */ new RegExp(
  `^[^,]*; *codecs= *(?:${LIST}|" *${LIST} *") *(?:; *(?:${PARAMETER})?)*; *base64 *(?=,)`,
  "i",
);

const UTF_8 = /^utf-?8$/i;

/**
 * Returns the offset of the comma that ends the header (the media type and any `;base64`) in the
 * text after `data:`, or the length of the text if there is no comma.
 *
 * In the Fetch standard, that is always the first comma. But browsers write a recording as
 * `video/webm;codecs=vp8,opus;base64,…`, so the commas in such a list of codecs are skipped.
 */
export function endOfHeader(text: string): number {
  // The slice bounds the pattern's time. It has room for the longest type with its `;base64,`.
  const header = HEADER_WITH_CODECS.exec(text.slice(0, 2 * MAX_TYPE_LENGTH));
  return header === null ? endAt(text, ",") : header[0].length;
}

/** Parses a media type. Returns `null` if it is empty or malformed, and throws if it is too long. */
export function parseMediaType(text: string): MIMEType | null {
  if (text.length <= MAX_TYPE_LENGTH) return text === "" ? null : MIMEType.parse(text);
  throw new URIKitError("too-long", `the media type is longer than ${MAX_TYPE_LENGTH} characters`);
}

function invalidType(problem: string): URIKitError {
  return new URIKitError("invalid-argument", problem);
}

/** Throws if the text would need an escape, because browsers decode none in a media type. */
function checkWritable(text: string): void {
  const end = skip(text, 0, ALLOWED.path & ASCII & ~setOf(","));
  if (end === text.length) return;
  throw invalidType(
    `the media type would need ${describeCharacter(text, end)}, which a data: URI cannot contain there`,
  );
}

/**
 * Returns a media type in the form for a `data:` URI. A list of codecs loses its quotes and spaces,
 * which a URI cannot contain. The result contains a comma only if it has such a list.
 */
export function writeMediaType(given: string, isText: boolean): string {
  const type = parseMediaType(checkString(given, "the media type"));
  if (type === null) throw invalidType('write the media type like "text/plain" or "image/png"');
  if (isText && !UTF_8.test(type.parameters.get("charset") ?? "utf-8")) {
    throw invalidType("text is written as UTF-8; for another charset, pass the encoded bytes");
  }
  const codecs = type.parameters.get("codecs") ?? "";
  const list = CODECS_LIST.test(codecs) ? codecs.replaceAll(" ", "") : null;
  // The check must see the names of the codecs, but not the commas between them.
  if (list !== null) type.parameters.set("codecs", list.replaceAll(",", ""));
  checkWritable(type.toString());
  if (list !== null) type.parameters.set("codecs", list);
  // After the check, the only quotes are those around the list.
  return type.toString().replaceAll('"', "");
}
