import { checkString } from "../syntax/arguments.js";
import { before } from "../syntax/boundaries.js";
import { plainIn, type Repertoire } from "../syntax/characters.js";
import { decode, encode } from "../syntax/percent-coding.js";

/** The decoded username and password of a userinfo. */
export interface Credentials {
  username: string;
  /** The password, or `null` if the userinfo has no colon. */
  password: string | null;
}

/** Splits a raw userinfo at its first colon, and decodes both parts. */
export function readCredentials(userinfo: string | null): Credentials | null {
  if (userinfo === null) return null;
  const username = before(userinfo, ":");
  const password = username === userinfo ? null : decode(userinfo.slice(username.length + 1));
  return { username: decode(username), password };
}

/** Escapes a plain-text username and password, and joins them into a raw userinfo. */
export function writeCredentials(
  username: string,
  password: string | null | undefined,
  repertoire: Repertoire,
): string {
  const write = (text: string): string =>
    encode(
      checkString(text, "a username or password"),
      plainIn("userinfo", repertoire),
      "userinfo",
    );
  return (
    write(username) + (password === undefined || password === null ? "" : `:${write(password)}`)
  );
}
