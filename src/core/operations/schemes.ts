/** The default port of a lower-case scheme that RFC 3986 §6.2.3 is applied to, else `null`. */
export function defaultPortOf(scheme: string | null): string | null {
  if (scheme === "https" || scheme === "wss") return "443";
  if (scheme === "http" || scheme === "ws") return "80";
  return scheme === "ftp" ? "21" : null;
}

/** Whether `+` in the query is a space, as forms write it. In `mailto:` it is not (RFC 6068 §5). */
export function isPlusASpace(scheme: string | null): boolean {
  return scheme?.length !== 6 || scheme.toLowerCase() !== "mailto";
}
