/** The schemes whose addresses hold an "@" by design, so that one there ends no password. */
const SCHEMES_WITH_AT_SIGN =
  /^(?:mailto|sips?|xmpp|acct|im|pres|tag|urn|cid|mid|news|data|javascript|pkg|npm|jsr|arn|facetime|facetime-audio)$/i;

/** Whether an "@" is at home in the addresses of a scheme, in any case. */
export function usesAtSign(scheme: string): boolean {
  return SCHEMES_WITH_AT_SIGN.test(scheme);
}

/** The default port of a lower-case scheme that RFC 3986 §6.2.3 is applied to, else `null`. */
export function defaultPortOf(scheme: string | null): string | null {
  if (scheme === "https" || scheme === "wss") return "443";
  if (scheme === "http" || scheme === "ws") return "80";
  return scheme === "ftp" ? "21" : null;
}

/** Whether a scheme, in any case, is http, https, ws, wss or ftp, which need a host. */
export function isWebScheme(scheme: string | null): boolean {
  return scheme !== null && defaultPortOf(scheme.toLowerCase()) !== null;
}

/** Whether `+` in the query is a space, as forms write it. In `mailto:` it is not (RFC 6068 §5). */
export function isPlusASpace(scheme: string | null): boolean {
  return scheme?.length !== "mailto".length || scheme.toLowerCase() !== "mailto";
}
