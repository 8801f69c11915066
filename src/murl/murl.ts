import { INSPECT } from "../core/mutable/view.js";
import { withComponent } from "../core/operations/edit.js";
import {
  appendPair,
  rawKey,
  rawValue,
  readQueryText,
  type Scalar,
  splitPairs,
} from "../core/operations/pairs.js";
import { checkString } from "../core/syntax/arguments.js";
import { ALLOWED, ASCII, setOf } from "../core/syntax/characters.js";
import {
  type Component,
  type Components,
  MAX_PORT,
  portNumberOf,
  withText,
} from "../core/syntax/components.js";
import { recompose } from "../core/syntax/compose.js";
import { BRAND, SOURCE, type URIInput } from "../core/syntax/input.js";
import { decode, encode } from "../core/syntax/percent-coding.js";
import { listedDomainOf } from "../domain/lookup.js";
import { encodeOnce, encodeQueryOnce } from "./coding.js";
import { URIValueError, withValueErrors } from "./errors.js";
import { locate, removePairs } from "./lookup.js";
import {
  type Credentials,
  checkPath,
  checkRules,
  joinCredentials,
  portError,
  readDelimiter,
  readURL,
  splitCredentials,
} from "./rules.js";

function isCredentials(value: unknown): value is Credentials {
  return typeof value === "object" && value !== null && "username" in value && "password" in value;
}

// These are functions instead of private methods, because a deep copy of a `Murl` cannot call
// private methods.

/** Removes a component if `value` is `null`, and otherwise sets it to the result of `write`. */
function setComponent<Value>(
  url: Murl,
  component: Component,
  value: Value | null,
  write: (value: Value) => unknown,
): void {
  url["~parts"] = withValueErrors(() => {
    const text = value === null ? null : write(value);
    return checkRules(withComponent(url["~parts"], component, text, ASCII));
  });
}

function pairsOf(url: Murl): string[] {
  return splitPairs(url["~parts"].query, url["~delimiter"]);
}

/** Sets the query, which must already be valid. An empty query is removed along with its "?". */
function writeQuery(url: Murl, query: string): void {
  url["~parts"] = withValueErrors(() =>
    checkRules(withText(url["~parts"], "query", query || null)),
  );
}

function setCredential(url: Murl, change: Partial<Credentials>): void {
  const { host, userinfo } = url["~parts"];
  if (!host) throw new URIValueError("missing-host", "credentials need a host");
  if (userinfo === null) {
    throw new URIValueError(
      "invalid-credentials",
      "the URL has no credentials; use auth to set the username and password together",
    );
  }
  url.auth = { ...splitCredentials(userinfo), ...change };
}

/**
 * A mutable URL with the interface of Python's murl.
 *
 * Getters return decoded text, except `path` and `queryString`, and return `null` for a component
 * that is absent. Setters accept text that is percent-encoded or not. Text counts as encoded if all
 * of it is valid for the component. Assigning `null` removes a component. An invalid value throws a
 * `URIValueError` and changes nothing.
 *
 * @example
 * const url = new Murl("https://example.com?a=1");
 * url.addQuery("b", "x y");
 * url.toString(); // "https://example.com?a=1&b=x+y"
 */
export class Murl {
  // These two are ordinary properties so that deep equality can see them.
  /** @internal */
  "~parts": Components;
  /** @internal */
  "~delimiter": string;

  /**
   * Parses a URL. `queryDelim` is the character between the pairs of the query.
   *
   * @throws URIValueError if the scheme or host is invalid, if the authority has no host (except in
   * `file:///x`), if the credentials lack a username or a password, or if the port is not from 1 to
   * 65535.
   */
  constructor(url: URIInput = "", queryDelim = "&") {
    this["~parts"] = readURL(url);
    this["~delimiter"] = readDelimiter(queryDelim);
  }

  /** The scheme, without its colon. */
  get scheme(): string | null {
    return this["~parts"].scheme;
  }

  set scheme(value: string | null) {
    setComponent(this, "scheme", value, (scheme) => scheme);
  }

  /** The username and password together. They can be set only if there is a host. */
  get auth(): Credentials | null {
    if (this["~parts"].userinfo === null) return null;
    const { username, password } = splitCredentials(this["~parts"].userinfo);
    return { username: decode(username), password: decode(password) };
  }

  set auth(value: Credentials | null) {
    setComponent(this, "userinfo", value, (auth) => {
      if (isCredentials(auth)) return joinCredentials(auth);
      throw new URIValueError("invalid-credentials", "auth needs the keys username and password");
    });
  }

  /** The username. It can be set only if there are credentials already. See {@link auth}. */
  get username(): string | null {
    return this.auth?.username ?? null;
  }

  set username(username: string) {
    setCredential(this, { username });
  }

  /** The password. It can be set only if there are credentials already. See {@link auth}. */
  get password(): string | null {
    return this.auth?.password ?? null;
  }

  set password(password: string) {
    setCredential(this, { password });
  }

  /** The host. An IPv6 address is returned in brackets, and may be set with or without them. */
  get host(): string | null {
    const { host } = this["~parts"];
    return host === null || host.startsWith("[") ? host : decode(host);
  }

  set host(value: string | null) {
    setComponent(this, "host", value, (host) => host);
  }

  /** The registrable domain, or the whole host if its suffix is not on the Public Suffix List. */
  get domain(): string | null {
    if (this["~parts"].host === null) return null;
    return listedDomainOf(this["~parts"].host) ?? this.host;
  }

  /** The port, a whole number from 1 to 65535. It can be set only if there is a host. */
  get port(): number | null {
    return portNumberOf(this["~parts"].port);
  }

  set port(value: number | null) {
    setComponent(this, "port", value, (port) => {
      if (Number.isInteger(port) && port >= 1 && port <= MAX_PORT) return port;
      throw portError();
    });
  }

  /**
   * The path, still percent-encoded, or `null` if it is empty. A new path may not start with `//`.
   */
  get path(): string | null {
    return this["~parts"].path || null;
  }

  set path(value: string | null) {
    setComponent(this, "path", value, (path) => encodeOnce(checkPath(path), ALLOWED.path, "/"));
  }

  /** The query as written, with its `?`. */
  get queryString(): string | null {
    return this["~parts"].query === null ? null : `?${this["~parts"].query}`;
  }

  /** The character between query pairs. Changing it keeps the same pairs. */
  get queryDelim(): string {
    return this["~delimiter"];
  }

  set queryDelim(value: string) {
    const delimiter = readDelimiter(value);
    const pairs = withValueErrors(() =>
      pairsOf(this).map((pair) => encode(pair, ~setOf(delimiter))),
    );
    if (pairs.length > 0) writeQuery(this, pairs.join(delimiter));
    this["~delimiter"] = delimiter;
  }

  /** The fragment, without its `#`. */
  get fragment(): string | null {
    return this["~parts"].fragment && decode(this["~parts"].fragment);
  }

  set fragment(value: string | null) {
    setComponent(this, "fragment", value, (fragment) =>
      encodeOnce(checkString(fragment, "the fragment"), ALLOWED.fragment, "/"),
    );
  }

  /**
   * Returns the values of `key`, in order. They are decoded unless `decodeVal` is `false`.
   *
   * @throws QueryKeyError if the query does not have the key.
   */
  getQuery(key: string, decodeVal = true, spaceIsPlus = true): string[] {
    const pairs = pairsOf(this);
    return locate(pairs, key, null, spaceIsPlus)
      .map((index) => rawValue(pairs[index] ?? ""))
      .map((value) => (decodeVal ? readQueryText(value, spaceIsPlus) : value));
  }

  /**
   * Appends a pair, even if the query already has the key.
   *
   * @throws URIValueError if the key or value contains a lone surrogate.
   */
  addQuery(key: string, val: Scalar, spaceIsPlus = true): void {
    const pair = `${encodeQueryOnce(key, spaceIsPlus)}=${encodeQueryOnce(val, spaceIsPlus)}`;
    writeQuery(this, appendPair(this["~parts"].query, pair, this["~delimiter"]));
  }

  /**
   * Replaces all the values of `key` with `newVal`. If `val` is given, replaces only the first
   * value that equals `val`.
   *
   * @throws QueryKeyError if the query does not have the key.
   * @throws URIValueError if the key does not have the value `val`.
   */
  changeQuery(key: string, newVal: Scalar, val: Scalar | null = null, spaceIsPlus = true): void {
    const pairs = pairsOf(this);
    const [first, ...others] = locate(pairs, key, val, spaceIsPlus);
    const value = encodeQueryOnce(newVal, spaceIsPlus);
    const changed = pairs.map((pair, index) =>
      index === first ? `${rawKey(pair)}=${value}` : pair,
    );
    writeQuery(this, removePairs(changed, others).join(this["~delimiter"]));
  }

  /**
   * Removes all the values of `key`. If `val` is given, removes only the first value that equals
   * `val`.
   *
   * @throws QueryKeyError if the query does not have the key.
   * @throws URIValueError if the key does not have the value `val`.
   */
  removeQuery(key: string, val: Scalar | null = null, spaceIsPlus = true): void {
    const pairs = pairsOf(this);
    const rest = removePairs(pairs, locate(pairs, key, val, spaceIsPlus));
    writeQuery(this, rest.join(this["~delimiter"]));
  }

  /** Returns the URL as text. */
  toString(): string {
    return recompose(this["~parts"]);
  }

  /** Returns the same text as {@link toString}, for `JSON.stringify`. */
  toJSON(): string {
    return this.toString();
  }

  /** @internal */
  get [BRAND](): string {
    return "Murl";
  }

  /** @internal Tells Vue not to wrap this value in a reactive proxy. */
  get __v_skip(): boolean {
    return true;
  }

  get [SOURCE](): string {
    return this.toString();
  }

  /** @internal */
  [INSPECT](): string {
    return `Murl ${JSON.stringify(this)}`;
  }
}
