/** Uses the first bytes of an input to decide whether it is text, and how it is encoded. */
import { isAscii } from "node:buffer";
import { InputError } from "../session/errors.js";
import type { Cursor } from "./cursor.js";
import { encodingName } from "./encodings.js";

/** The number of bytes that are examined. */
export const SNIFF_LENGTH = 4096;

const SAVE_AS_TEXT = "save it as a CSV or text file, or use --encoding if it is already text";
const WORKBOOK = "save the sheet as CSV, or unpack the archive";

/** Formats that people pass by mistake: their first bytes in hex, their name, and what to do. */
const SIGNATURES: readonly (readonly [hex: RegExp, name: string, suggestion: string])[] = [
  [/^504b0304/, "a workbook (such as .xlsx or .ods) or another ZIP archive", WORKBOOK],
  [/^d0cf11e0/, "an Excel workbook (.xls) or another Office file", "save the sheet as CSV"],
  [/^1f8b/, "a gzip file inside another", "unpack it once"],
  [/^28b52ffd/, "a Zstandard file", "unpack it first"],
  [/^fd377a585a/, "an xz file", "unpack it first"],
  [/^425a683.314159265359/, "a bzip2 file", "unpack it first"],
  [/^04224d18/, "an LZ4 file", "unpack it first"],
  [/^377abcaf271c/, "a 7-Zip archive", "unpack it first"],
  [/^255044462d/, "a PDF", "copy its links into a text file"],
  [/^7b5c727466/, "an RTF document", "save it as plain text"],
  [/^53514c69746520666f726d6174/, "an SQLite database", "export the table as CSV"],
  [/^89504e47/, "a PNG image", "use a text or CSV file"],
  [/^ffd8ff/, "a JPEG image", "use a text or CSV file"],
  [/^(?:fffe0000|0000feff)/, "UTF-32 text", "save it as UTF-8"],
];

/** No signature is longer than this many bytes. */
export const SIGNATURE_LENGTH = 16;

const GZIP_SIGNATURE = Buffer.of(0x1f, 0x8b);

const BYTE_ORDER_MARKS = { efbbbf: "utf-8", fffe: "utf-16le", feff: "utf-16be" };

/** Captures the label in `<?xml encoding="…"`, `<meta charset="…"` or `@charset "…"`. */
const DECLARATION =
  /^(?:\s*<(?:\?xml[^>]*encoding|(?:.*?<)?meta[^>]*charset)\s*=\s*["']?|@charset ")(?!utf)([\w-]+)/is;

/** An input that starts with a URL is text, so the command need not wait for more bytes. */
const URL_START = /^[a-z][a-z\d+.-]*:[!-~]/i;

/** Reports whether gzip data comes next. It waits for a second byte only if the first matches. */
export async function isGzip(input: Cursor): Promise<boolean> {
  const start = await input.peek(
    (bytes) => bytes.length > (bytes[0] === GZIP_SIGNATURE[0] ? 1 : 0),
  );
  return start.subarray(0, GZIP_SIGNATURE.length).equals(GZIP_SIGNATURE);
}

export function startsWithURL(start: Buffer): boolean {
  return URL_START.test(start.toString("latin1", 0, SNIFF_LENGTH));
}

/** Throws an `InputError` if the bytes start with the signature of a format that is not read. */
export function rejectKnownFormats(start: Buffer): void {
  const hex = start.toString("hex", 0, SIGNATURE_LENGTH);
  for (const [signature, name, suggestion] of SIGNATURES) {
    if (signature.test(hex)) throw new InputError(`this is ${name}; ${suggestion}`);
  }
}

/** Returns the encoding that a byte-order mark declares, or `null` if there is no such mark. */
export function encodingOfMark(start: Buffer): string | null {
  const hex = start.toString("hex", 0, SIGNATURE_LENGTH);
  return Object.entries(BYTE_ORDER_MARKS).find(([mark]) => hex.startsWith(mark))?.[1] ?? null;
}

/** Recognizes UTF-16 without a byte-order mark. URLs are mostly ASCII, so every other byte is zero. */
export function guessUTF16(start: Buffer): string | null {
  const head = start.subarray(0, SNIFF_LENGTH);
  const shareOfZeros = (parity: number): number =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length / (head.length / 2);
  const [even, odd] = [shareOfZeros(0), shareOfZeros(1)];
  if (odd > 0.4 && even < 0.1) return "utf-16le";
  return even > 0.4 && odd < 0.1 ? "utf-16be" : null;
}

/** Returns the label of the legacy encoding that HTML, XML or CSS declares, or `null`. */
export function declaredInMarkup(start: Buffer): string | null {
  const [, label] = DECLARATION.exec(start.toString("latin1", 0, SNIFF_LENGTH)) ?? [];
  if (label === undefined) return null;
  const name = encodingName(label);
  // Browsers ignore these too. A declaration that can be read as ASCII cannot be in UTF-16.
  return name === null || name.startsWith("utf-") || name === "x-user-defined" ? null : label;
}

export function isKnownEncoding(label: string): boolean {
  return encodingName(label) !== null;
}

/** ISO-2022-JP uses only ASCII bytes, so decoding line by line would treat all of it as UTF-8. */
function declaredISO2022(head: Buffer): string | null {
  const label = isAscii(head) ? declaredInMarkup(head) : null;
  return label !== null && encodingName(label) === "iso-2022-jp" ? label : null;
}

/** About a tenth of random bytes are control characters. A few stray ones only make bad lines. */
function looksBinary(head: Buffer): boolean {
  const isControl = (byte: number): boolean => byte < 7 || (byte > 13 && byte < 27);
  return head.filter(isControl).length > Math.max(2, head.length / 25);
}

/**
 * Returns the encoding of a whole input, or `null` if each line must be examined by itself.
 * `given` is the value of `--encoding`. Only a byte-order mark overrides it.
 *
 * @throws InputError if the input is not text.
 */
export function sniffEncoding(start: Buffer, given: string | undefined): string | null {
  const head = start.subarray(0, SNIFF_LENGTH);
  rejectKnownFormats(head);
  if (startsWithURL(head)) return given ?? null;
  const encoding = encodingOfMark(head) ?? given ?? guessUTF16(head) ?? declaredISO2022(head);
  if (encoding === null && looksBinary(head)) {
    throw new InputError(`this is a binary file, not text; ${SAVE_AS_TEXT}`);
  }
  return encoding;
}
