/** Tells from the first bytes of a source whether it is text, and how it is encoded. */
import { InputError } from "../session/errors.js";
import type { Cursor } from "./cursor.js";

/** How much of a source is looked at. */
export const HEAD_LENGTH = 4096;

const SAVE_AS_TEXT = "save it as a CSV or text file, or give --encoding if it is one";
const WORKBOOK = "save the sheet as CSV, or unpack the archive";

/** The first bytes of the formats that lists are mistaken for, what each is, and what to do. */
const SIGNATURES: readonly (readonly [hex: string, what: string, remedy: string])[] = [
  ["504b0304", "a workbook (such as .xlsx or .ods) or another ZIP archive", WORKBOOK],
  ["d0cf11e0", "an Excel workbook (.xls) or another Office file", "save the sheet as CSV"],
  ["1f8b", "a gzip file inside another", "unpack it once"],
  ["28b52ffd", "a Zstandard file", "unpack it first"],
  ["fd377a585a", "an xz file", "unpack it first"],
  ["255044462d", "a PDF", "copy its links into a text file"],
  ["7b5c727466", "an RTF document", "save it as plain text"],
  ["53514c69746520666f726d6174", "an SQLite database", "export the table as CSV"],
  ["89504e47", "a PNG image", "give a text or CSV file"],
  ["ffd8ff", "a JPEG image", "give a text or CSV file"],
  ["fffe0000", "UTF-32 text", "save it as UTF-8"],
  ["0000feff", "UTF-32 text", "save it as UTF-8"],
];

const BYTE_ORDER_MARKS = { efbbbf: "utf-8", fffe: "utf-16le", feff: "utf-16be" };

const DECLARATION =
  /^(?:\s*<(?:\?xml[^>]*encoding|(?:.*?<)?meta[^>]*charset)\s*=\s*["']?|@charset ")(?!utf)([\w-]+)/is;

/** A source that starts with a URL is text, so it can be answered before more of it has come. */
const URL_START = /^[a-z][a-z\d+.-]*:[!-~]/i;

export async function isGzip(input: Cursor): Promise<boolean> {
  const start = await input.peek(({ length }) => length >= 2);
  return start.toString("hex", 0, 2) === "1f8b";
}

export function startsWithURL(start: Buffer): boolean {
  return URL_START.test(start.toString("latin1", 0, HEAD_LENGTH));
}

/** URLs are mostly ASCII, so in UTF-16 most of every other byte is zero, and few of the rest. */
function guessUTF16(head: Buffer): string | null {
  const zerosAt = (parity: number): number =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length / (head.length / 2);
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (odd > 0.4 && even < 0.1) return "utf-16le";
  return even > 0.4 && odd < 0.1 ? "utf-16be" : null;
}

/** The legacy encoding that HTML, XML or CSS declares, if the platform knows it. */
export function declaredInMarkup(start: Buffer): string | null {
  const [, label] = DECLARATION.exec(start.toString("latin1", 0, HEAD_LENGTH)) ?? [];
  return label !== undefined && isKnownEncoding(label) ? label : null;
}

export function isKnownEncoding(label: string): boolean {
  try {
    return new TextDecoder(label).encoding !== "";
  } catch {
    return false;
  }
}

/** Random bytes are one tenth controls. A stray one in a list is only a bad line. */
function looksBinary(head: Buffer): boolean {
  const isControl = (byte: number): boolean => byte < 7 || (byte > 13 && byte < 27);
  return head.filter(isControl).length > Math.max(2, head.length / 25);
}

/**
 * The encoding that all of a source has, by its bytes or the user's word, or `null` if nothing says.
 *
 * @throws InputError for a source that is not text.
 */
export function sniffEncoding(start: Buffer, given: string | undefined): string | null {
  const head = start.subarray(0, HEAD_LENGTH);
  const hex = head.toString("hex", 0, 16);
  for (const [signature, what, remedy] of SIGNATURES) {
    if (hex.startsWith(signature)) throw new InputError(`this is ${what}; ${remedy}`);
  }
  const marked = Object.entries(BYTE_ORDER_MARKS).find(([mark]) => hex.startsWith(mark));
  if (startsWithURL(head)) return given ?? null;
  const encoding = marked?.[1] ?? given ?? guessUTF16(head);
  if (encoding === null && looksBinary(head)) {
    throw new InputError(`this is a binary file, not text; ${SAVE_AS_TEXT}`);
  }
  return encoding;
}
