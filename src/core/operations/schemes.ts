/** The schemes in which an "@" is part of the normal syntax, and so does not follow a password. */
const SCHEMES_WITH_AT_SIGN =
  /^(?:mailto|sips?|xmpp|acct|im|pres|tag|urn|cid|mid|news|data|javascript|pkg|npm|jsr|arn|facetime|facetime-audio)$/i;

/** Reports whether "@" is part of a scheme's normal syntax, as in `mailto:`. Case is ignored. */
export function usesAtSign(scheme: string): boolean {
  return SCHEMES_WITH_AT_SIGN.test(scheme);
}

/**
 * Returns the default port of http, https, ws, wss or ftp (in lower case), and otherwise `null`.
 */
export function defaultPortOf(scheme: string | null): string | null {
  if (scheme === "https" || scheme === "wss") return "443";
  if (scheme === "http" || scheme === "ws") return "80";
  return scheme === "ftp" ? "21" : null;
}

/**
 * Reports whether a scheme is http, https, ws, wss or ftp, which all need a host. Case is ignored.
 */
export function isWebScheme(scheme: string | null): boolean {
  return scheme !== null && defaultPortOf(scheme.toLowerCase()) !== null;
}

/**
 * Reports whether `+` in a query means a space, as in forms. In `mailto:` it does not (RFC 6068
 * §5).
 */
export function isPlusASpace(scheme: string | null): boolean {
  return scheme?.length !== "mailto".length || scheme.toLowerCase() !== "mailto";
}
