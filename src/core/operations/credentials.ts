import { checkString } from "../syntax/arguments.js";
import { before } from "../syntax/boundaries.js";
import { plainIn, type Repertoire } from "../syntax/characters.js";
import { decode, encode } from "../syntax/percent-coding.js";

/** Userinfo as plain text. */
export interface Credentials {
  username: string;
  /** `null` if there is no colon. */
  password: string | null;
}

export function readCredentials(userinfo: string | null): Credentials | null {
  if (userinfo === null) return null;
  const username = before(userinfo, ":");
  const password = username === userinfo ? null : decode(userinfo.slice(username.length + 1));
  return { username: decode(username), password };
}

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
