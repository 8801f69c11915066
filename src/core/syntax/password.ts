import { splitAuthority } from "./components.js";

/**
 * Writes `***` for the password in any text. An authority starts after "//", or after any slashes
 * in a scheme that browsers know. Where it makes no sense, because a raw "/", "?" or "#" in a
 * password has cut it short, the password runs to the last "@" of the text.
 */
export function maskPassword(text: string): string {
  const [head = "", before = "", authority = ""] =
    /^(\s*(?:https?|wss?|ftp):[/\\]*|(?:[^:/?#]*:|\s*)\/\/)([^/?#]*)/i.exec(text) ?? [];
  const isCutShort = /\D/.test(splitAuthority(authority).port ?? "");
  const end = (isCutShort ? text : head).lastIndexOf("@");
  const start = text.indexOf(":", before.length) + 1;
  return start > 0 && start <= end ? `${text.slice(0, start)}***${text.slice(end)}` : text;
}
