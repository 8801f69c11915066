/** The one rule for what is secret in text, which the library and the command share. */
import { endAt } from "../syntax/boundaries.js";
import { checkOptions } from "../syntax/input.js";
import { skipPattern } from "../syntax/runs.js";
import { keyMatcher } from "./wildcards.js";

/** Options of `redacted`. */
export interface RedactOptions {
  /** Masks the whole userinfo, and not only its password. */
  readonly username?: boolean | undefined;
  /** Masks the values of these keys in the query and fragment: decoded, in any case, `*` for anything. */
  readonly params?: readonly string[] | undefined;
}

/** An authority follows a scheme's "//", or at the start any slashes of a scheme that browsers know. */
const AUTHORITY = /(^\s*(?:https?|wss?|ftp):[/\\]*|(?:^\s*|:)\/\/)([^/?#]*)/gi;

/**
 * A host and port that are taken at their word: before a path, `?key=` or `#/route`. Any other may
 * be the start of a password that a raw "/", "?" or "#" has cut short.
 */
const WHOLE_HOST = /(?:\[[^\]/?#]*\]|[^:/?#]+)(?::\d+)?(?:\/|\?[^:@]*=|#!?\/)/y;

/** Writes what `mask` gives for each password in the text, or with `username` for each userinfo. */
export function maskUserinfo(
  text: string,
  mask: (start: number, end: number) => string,
  options?: RedactOptions,
): string {
  const lastAt = text.lastIndexOf("@");
  let output = "";
  let copied = 0;
  for (const { index, 1: lead = "", 2: authority = "" } of text.matchAll(AUTHORITY)) {
    const start = index + lead.length;
    const host = start + authority.lastIndexOf("@") + 1;
    const from = options?.username ? start : start + endAt(authority, ":") + 1;
    const mayBeSecret = from <= start + authority.length;
    const end = mayBeSecret && skipPattern(text, host, WHOLE_HOST) === host ? lastAt : host - 1;
    if (start < copied || from > end) continue;
    output += text.slice(copied, from) + mask(from, end);
    copied = end;
  }
  return output + text.slice(copied);
}

/** Writes `***` for what `secret` matches in the value of each secret key, also in an inner URL. */
function maskValues(text: string, isSecret: (key: string) => boolean, secret: RegExp): string {
  return text.replace(/[?#&][^#&]*/g, (pair) => {
    for (const { index, 1: key = "" } of pair.matchAll(/[?#&]([^?=]*)=/g)) {
      const start = index + key.length + 2;
      if (isSecret(key)) return pair.slice(0, start) + pair.slice(start).replace(secret, "***");
    }
    return pair;
  });
}

/** The text with `***` for its secrets. */
export function redact(text: string, options?: RedactOptions): string {
  const isSecret = keyMatcher(checkOptions(options)?.params ?? []);
  // A value keeps its "@" at first, since that may be the end of a password.
  const masked = maskValues(text, isSecret, /[^@]+/g);
  return maskValues(
    maskUserinfo(masked, () => "***", options),
    isSecret,
    /.*/s,
  );
}
