/** The rules in which murl is stricter than RFC 3986. */

import { checkDelimiter } from "../core/operations/pairs.js";
import { checkString } from "../core/syntax/arguments.js";
import { before } from "../core/syntax/boundaries.js";
import { ALLOWED, ASCII } from "../core/syntax/characters.js";
import { type Components, MAX_PORT, portNumberOf } from "../core/syntax/components.js";
import { checkTotalLength } from "../core/syntax/compose.js";
import { textOf, type URIInput } from "../core/syntax/input.js";
import { readValid } from "../core/syntax/repair.js";
import { encodeOnce } from "./coding.js";
import { URIValueError, withValueErrors } from "./errors.js";

/** A username and a password. murl requires a URL to have both or neither. */
export interface Credentials {
  username: string;
  password: string;
}

export function splitCredentials(userinfo: string): Credentials {
  const username = before(userinfo, ":");
  return { username, password: userinfo.slice(username.length + 1) };
}

export function joinCredentials({ username, password }: Credentials): string {
  // A username allows the characters of userinfo except the colon, which is the set for a host.
  const name = encodeOnce(checkString(username, "the username"), ALLOWED.host, "");
  return `${name}:${encodeOnce(checkString(password, "the password"), ALLOWED.userinfo, "")}`;
}

export function portError(): URIValueError {
  return new URIValueError("invalid-port", `a port must be a whole number from 1 to ${MAX_PORT}`);
}

/** Returns the components, which must already be valid, or throws if they break a rule of murl. */
export function checkRules(parts: Components): Components {
  const { scheme, userinfo, host, port } = parts;
  const credentials = userinfo === null ? null : splitCredentials(userinfo);
  if (credentials?.username === "" || credentials?.password === "") {
    throw new URIValueError("invalid-credentials", "credentials need a username and a password");
  }
  if (host === "" && !(scheme?.toLowerCase() === "file" && userinfo === null && port === null)) {
    throw new URIValueError("missing-host", "the authority has no host");
  }
  const number = portNumberOf(port);
  if (number !== null && (number < 1 || number > MAX_PORT)) throw portError();
  checkTotalLength(parts);
  return parts;
}

/** Parses a URL forgivingly, and checks it against murl's rules. */
export function readURL(url: URIInput): Components {
  return withValueErrors(() => checkRules(readValid(textOf(url), ASCII)));
}

export function readDelimiter(queryDelim: string): string {
  return withValueErrors(() => checkDelimiter(queryDelim));
}

export function checkPath(path: string): string {
  if (!checkString(path, "the path").startsWith("//")) return path;
  throw new URIValueError("invalid-path", "a path cannot start with two slashes");
}
