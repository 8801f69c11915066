/** The `mailto:` scheme (RFC 6068). */

import { entriesOf, rawKey, rawValue, splitPairs } from "../core/operations/pairs.js";
import { checkLength, checkString, wrongType } from "../core/syntax/arguments.js";
import { before, endAt } from "../core/syntax/boundaries.js";
import { type CharacterSet, setOf, UNRESERVED } from "../core/syntax/characters.js";
import { URIKitError } from "../core/syntax/errors.js";
import { isRecord, type URIInput } from "../core/syntax/input.js";
import { decode, encode } from "../core/syntax/percent-coding.js";
import { joinEach } from "../core/syntax/text-writer.js";
import { afterScheme } from "./scheme.js";

/** What a `mailto:` URI holds, decoded. */
export interface Mailto {
  to: string[];
  cc: string[];
  bcc: string[];
  subject: string | null;
  body: string | null;
  /** The other pairs in their order, with their names as written. A second subject or body is here. */
  headers: [name: string, value: string][];
}

/** What {@link composeMailto} takes. One address may stand for a list. */
export interface MailtoFields {
  readonly to?: string | readonly string[] | undefined;
  readonly cc?: string | readonly string[] | undefined;
  readonly bcc?: string | readonly string[] | undefined;
  readonly subject?: string | null | undefined;
  readonly body?: string | null | undefined;
  readonly headers?: Iterable<readonly string[]> | Readonly<Record<string, string>> | undefined;
}

const FIELDS = ["to", "cc", "bcc", "subject", "body", "headers"];

/** §2 allows "+" too, but programs that read forms would take it for a space. */
const IN_VALUE = UNRESERVED | setOf("!$'()*,:@");
const IN_ADDRESS = UNRESERVED | setOf("!$'()*:");

function isAddressField(name: string): name is "to" | "cc" | "bcc" {
  return name === "to" || name === "cc" || name === "bcc";
}

function badAddress(problem: string): URIKitError {
  return new URIKitError("invalid-address", problem);
}

/** Splits a decoded list at the commas outside quoted strings and domain literals. */
function splitAddresses(list: string): string[] {
  const addresses: string[] = [];
  let closer: string | null = null;
  let start = 0;
  for (let at = 0; at < list.length; at++) {
    const character = list[at];
    if (closer !== null) {
      if (character === closer) closer = null;
      else if (character === "\\") at++;
    } else if (character === '"' || character === "[") {
      closer = character === "[" ? "]" : '"';
    } else if (character === ",") {
      addresses.push(list.slice(start, at));
      start = at + 1;
    }
  }
  if (closer !== null) throw badAddress(`an address lacks its closing ${closer}`);
  addresses.push(list.slice(start));
  return addresses.map((address) => address.trim()).filter((address) => address !== "");
}

function checkAddress(address: string): string {
  const at = address.lastIndexOf("@");
  if (at > 0 && at < address.length - 1 && !/[\r\n]/.test(address)) return address;
  throw badAddress("an address must be like name@example.com");
}

function readAddresses(raw: string): string[] {
  // §6.1 shows this mistake, which would send the rest to a domain that does not exist.
  if (raw.includes("?")) throw badAddress('an address has a "?"; write "&" between fields, or %3F');
  return splitAddresses(decode(raw)).map(checkAddress);
}

/**
 * Reads a `mailto:` URI. `+` is a plus, field names are in any case, and a fragment is ignored.
 *
 * @throws URIKitError for another scheme or a malformed address.
 * @example
 * parseMailto("mailto:a@example.com?subject=1+1").subject; // "1+1"
 */
export function parseMailto(input: URIInput): Mailto {
  const text = before(afterScheme(input, "mailto"), "#");
  if (text.startsWith("//")) throw badAddress('there is no "//" after "mailto:"; remove it');
  const end = endAt(text, "?");
  const to = readAddresses(text.slice(0, end));
  const mailto: Mailto = { to, cc: [], bcc: [], subject: null, body: null, headers: [] };
  for (const pair of splitPairs(text.slice(end + 1), "&")) {
    const name = decode(rawKey(pair));
    const field = name.toLowerCase();
    if (isAddressField(field)) {
      for (const address of readAddresses(rawValue(pair))) mailto[field].push(address);
    } else if ((field === "subject" || field === "body") && mailto[field] === null) {
      mailto[field] = decode(rawValue(pair));
    } else if (pair !== "") {
      mailto.headers.push([name, decode(rawValue(pair))]);
    }
  }
  return mailto;
}

/** A line break would start a header of its own in the message. */
function checkOneLine(text: unknown, what: string): string {
  const line = checkString(text, what);
  if (!/[\r\n]/.test(line)) return line;
  throw new URIKitError("invalid-argument", `${what} cannot hold a line break; only the body can`);
}

function writeAddresses(given: string | readonly string[] | undefined, keep: CharacterSet): string {
  const write = (address: string): string => {
    const [first = ""] = splitAddresses(checkOneLine(address, "an address"));
    if (first !== address) {
      throw badAddress("give each address by itself, with no comma or space around it");
    }
    const at = checkAddress(address).lastIndexOf("@");
    return `${encode(address.slice(0, at), keep)}@${encode(address.slice(at + 1), keep)}`;
  };
  return joinEach([given ?? []].flat(), write, ",");
}

function writeText(name: string, text: unknown): string {
  const isBody = name.toLowerCase() === "body";
  const value = isBody
    ? checkString(text, "the body").replace(/\r\n?|\n/g, "\r\n")
    : checkOneLine(text, "a header");
  return `${encode(name, IN_VALUE)}=${encode(value, IN_VALUE)}`;
}

function writeHeaders(fields: MailtoFields): string[] {
  return Array.from(entriesOf(fields.headers ?? []), (pair) => {
    if (!Array.isArray(pair) || pair.length !== 2)
      throw wrongType("a header", "[name, value]", pair);
    const name = checkOneLine(pair[0], "a header's name");
    const field = name.toLowerCase();
    const isFirstText =
      (field === "subject" || field === "body") && typeof fields[field] !== "string";
    if (!isAddressField(field) && !isFirstText) return writeText(name, pair[1]);
    throw new URIKitError(
      "invalid-argument",
      `give "${field}" as a field, and not among the headers`,
    );
  });
}

/**
 * Writes a `mailto:` URI from plain text. Line breaks in the body become CRLF.
 *
 * @throws URIKitError for a malformed address, or a line break outside the body.
 * @example
 * composeMailto({ to: ["a@example.com"], subject: "1+1" }); // "mailto:a@example.com?subject=1%2B1"
 */
export function composeMailto(fields: MailtoFields = {}): string {
  if (!isRecord(fields)) throw wrongType("the fields", "an object", fields);
  const unknown = Object.keys(fields).find((name) => !FIELDS.includes(name));
  if (unknown)
    throw new TypeError(`"${unknown.slice(0, 40)}" is no field; use ${FIELDS.join(", ")}`);
  const pairs: string[] = [];
  for (const name of ["cc", "bcc"] as const) {
    const list = writeAddresses(fields[name], IN_ADDRESS);
    if (list !== "") pairs.push(`${name}=${list}`);
  }
  for (const name of ["subject", "body"] as const) {
    if (fields[name] !== undefined && fields[name] !== null)
      pairs.push(writeText(name, fields[name]));
  }
  const query = joinEach([...pairs, ...writeHeaders(fields)], (pair) => pair, "&");
  return checkLength(
    `mailto:${writeAddresses(fields.to, IN_ADDRESS | setOf("+"))}${query && `?${query}`}`,
  );
}
