/** The `mailto:` scheme (RFC 6068). */

import { entriesOf, rawKey, rawValue, splitPairs } from "../core/operations/pairs.js";
import { checkCount, checkLength, checkString, wrongType } from "../core/syntax/arguments.js";
import { before, endAt } from "../core/syntax/boundaries.js";
import { type CharacterSet, setOf, UNRESERVED } from "../core/syntax/characters.js";
import { describeNamed, URIKitError } from "../core/syntax/errors.js";
import { isRecord, type URIInput } from "../core/syntax/input.js";
import { skipPattern } from "../core/syntax/patterns.js";
import { decode, encode } from "../core/syntax/percent-coding.js";
import { joinEach, replaceEach } from "../core/syntax/text-writer.js";
import { afterScheme } from "./scheme.js";

/** The decoded contents of a `mailto:` URI. */
export interface Mailto {
  to: string[];
  cc: string[];
  bcc: string[];
  subject: string | null;
  body: string | null;
  /**
   * The other header fields, in order and with their names as written. A second subject or body is
   * also listed here.
   */
  headers: [name: string, value: string][];
}

/** The input of {@link composeMailto}. A list of one address may be given as a string. */
export interface MailtoFields {
  readonly to?: string | readonly string[] | undefined;
  readonly cc?: string | readonly string[] | undefined;
  readonly bcc?: string | readonly string[] | undefined;
  readonly subject?: string | null | undefined;
  readonly body?: string | null | undefined;
  readonly headers?: Iterable<readonly string[]> | Readonly<Record<string, string>> | undefined;
}

const FIELDS = ["to", "cc", "bcc", "subject", "body", "headers"];

/**
 * The characters left unescaped in a value. §2 also allows "+", but programs that parse form data
 * would treat it as a space.
 */
const IN_VALUE = UNRESERVED | setOf("!$'()*,:@");
const IN_ADDRESS = UNRESERVED | setOf("!$'()*:");

/** A sequence of characters that have no effect on where a list of addresses is split. */
const ORDINARY = /[^"[,():;]*/y;
const LINE_BREAK = /[\r\n]/;
const LINE_BREAKS = /\r\n?|\n/g;
/** A colon, white space or a control character would end a header's name (RFC 5322 §2.2). */
const NOT_IN_NAME = /[:\s\p{Cc}]/u;

function isAddressField(name: string): name is "to" | "cc" | "bcc" {
  return name === "to" || name === "cc" || name === "bcc";
}

function badAddress(problem: string): URIKitError {
  return new URIKitError("invalid-address", problem);
}

/**
 * Returns the offset of the character that closes the quoted string or domain literal at `start`.
 */
function endOfQuoted(list: string, start: number): number {
  const closer = list[start] === "[" ? "]" : '"';
  for (let at = start + 1; at < list.length; at++) {
    if (list[at] === closer) return at;
    if (list[at] === "\\") at++;
  }
  throw badAddress(`an address is missing its closing ${closer}`);
}

/**
 * Splits a decoded list at each comma that is outside quoted strings and domain literals. Like mail
 * programs, it also splits at a semicolon, unless that is in a comment or ends a group such as
 * `Team:a@example.com;` (RFC 5322 §3.4).
 */
function splitAddresses(list: string): string[] {
  const addresses: string[] = [];
  let start = 0;
  const endAddressAt = (end: number): void => {
    const address = list.slice(start, end).trim();
    if (address !== "") checkCount(addresses.push(address), "addresses");
    start = end + 1;
  };
  let isInGroup = false;
  let isInComment = false;
  for (
    let at = skipPattern(list, 0, ORDINARY);
    at < list.length;
    at = skipPattern(list, at + 1, ORDINARY)
  ) {
    const character = list[at];
    if (character === '"' || character === "[") at = endOfQuoted(list, at);
    else if (character === ",") endAddressAt(at);
    else if (character === "(" || character === ")") isInComment = character === "(";
    else if (isInComment) continue;
    else if (character === ":") isInGroup = true;
    else if (character === ";" && isInGroup) isInGroup = false;
    else if (character === ";") endAddressAt(at);
  }
  endAddressAt(list.length);
  return addresses;
}

/**
 * Decodes a field and replaces each line break with a space. In a message that is built from the
 * fields, a line break would start a new header.
 */
function decodeLine(raw: string): string {
  return replaceEach(decode(raw), LINE_BREAKS, " ");
}

function checkAddress(address: string): string {
  const at = address.lastIndexOf("@");
  if (at > 0 && at < address.length - 1 && !LINE_BREAK.test(address)) return address;
  throw badAddress("an address must have the form name@example.com");
}

function parseAddresses(raw: string): string[] {
  // §6.1 shows this mistake: a second "?" in place of "&". It would become part of the domain.
  if (raw.includes("?")) throw badAddress('an address has a "?"; write "&" between fields, or %3F');
  return splitAddresses(decode(raw)).map(checkAddress);
}

/**
 * Parses a `mailto:` URI. A `+` is a plus sign and not a space, field names are case-insensitive,
 * and a fragment is ignored. A line break outside the body becomes a space.
 *
 * @throws URIKitError if the URI has another scheme or a malformed address.
 * @example
 * parseMailto("mailto:a@example.com?subject=1+1").subject; // "1+1"
 */
export function parseMailto(input: URIInput): Mailto {
  const text = before(afterScheme(input, "mailto"), "#");
  if (text.startsWith("//")) throw badAddress('"//" is not allowed after "mailto:"; remove it');
  const end = endAt(text, "?");
  const to = parseAddresses(text.slice(0, end));
  const mailto: Mailto = { to, cc: [], bcc: [], subject: null, body: null, headers: [] };
  for (const pair of splitPairs(text.slice(end + 1), "&")) {
    const name = decodeLine(rawKey(pair));
    const field = name.toLowerCase();
    if (isAddressField(field)) {
      for (const address of parseAddresses(rawValue(pair))) {
        checkCount(mailto[field].push(address), "addresses");
      }
    } else if ((field === "subject" || field === "body") && mailto[field] === null) {
      mailto[field] = field === "body" ? decode(rawValue(pair)) : decodeLine(rawValue(pair));
    } else if (pair !== "") {
      mailto.headers.push([name, decodeLine(rawValue(pair))]);
    }
  }
  return mailto;
}

/** Returns `text` if it has no line break, which would start a new header in the message. */
function checkOneLine(text: unknown, what: string): string {
  const line = checkString(text, what);
  if (!LINE_BREAK.test(line)) return line;
  throw new URIKitError(
    "invalid-argument",
    `${what} cannot contain a line break; only the body can`,
  );
}

function writeAddresses(given: string | readonly string[] | undefined, keep: CharacterSet): string {
  const write = (address: string): string => {
    const [first = ""] = splitAddresses(checkOneLine(address, "an address"));
    if (first !== address) {
      throw badAddress("pass each address separately, with no comma, semicolon or space around it");
    }
    const at = checkAddress(address).lastIndexOf("@");
    return `${encode(address.slice(0, at), keep)}@${encode(address.slice(at + 1), keep)}`;
  };
  return joinEach([given ?? []].flat(), write, ",");
}

function writeText(name: string, text: unknown): string {
  const isBody = name.toLowerCase() === "body";
  const value = isBody
    ? replaceEach(checkString(text, "the body"), LINE_BREAKS, "\r\n")
    : checkOneLine(text, "a header");
  return `${encode(name, IN_VALUE)}=${encode(value, IN_VALUE)}`;
}

function writeHeaders(fields: MailtoFields): string[] {
  return Array.from(entriesOf(fields.headers ?? []), (pair) => {
    if (!Array.isArray(pair) || pair.length !== 2)
      throw wrongType("a header", "[name, value]", pair);
    const name = checkOneLine(pair[0], "a header's name");
    if (NOT_IN_NAME.test(name)) {
      throw new URIKitError(
        "invalid-argument",
        "a header's name cannot contain a colon, a space or a control character",
      );
    }
    const field = name.toLowerCase();
    const isFirstText =
      (field === "subject" || field === "body") && typeof fields[field] !== "string";
    if (!isAddressField(field) && !isFirstText) return writeText(name, pair[1]);
    throw new URIKitError("invalid-argument", `pass "${field}" as a field, not as a header`);
  });
}

/**
 * Builds a `mailto:` URI from unescaped text. Line breaks in the body become CRLF.
 *
 * @throws URIKitError if an address or a header's name is malformed, if there is a line break
 * outside the body, or if a header should have been given as a field, such as `bcc`.
 * @throws TypeError for an unknown field.
 * @example
 * composeMailto({ to: ["a@example.com"], subject: "1+1" }); // "mailto:a@example.com?subject=1%2B1"
 */
export function composeMailto(fields: MailtoFields = {}): string {
  if (!isRecord(fields)) throw wrongType("the fields", "an object", fields);
  const unknown = Object.keys(fields).find((name) => !FIELDS.includes(name));
  if (unknown)
    throw new TypeError(
      `${describeNamed("key", unknown)} is not a field; use ${FIELDS.join(", ")}`,
    );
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
