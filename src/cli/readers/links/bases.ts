/** The base URLs that the relative links of a document are resolved against. */

import { hasScheme, resolveBase, stripLink } from "./targets.js";

export interface Base {
  /** The base URL, or `null` if none is known. */
  readonly url: string | null;
  /** Whether a `<base>` tag may still replace the URL, which would also affect the earlier links. */
  readonly isPending?: boolean;
}

/** A browser ignores a `<base>` that has one of these schemes. */
const IGNORED_SCHEME = /^(?:javascript|data):/i;

/** The base of a page: the page's own URL, until its first `<base>` replaces that. */
export class PageBase implements Base {
  url: string | null;
  isPending = true;

  constructor(address: string | null) {
    this.url = address;
  }

  declare(href: string): void {
    const link = stripLink(href);
    if (!IGNORED_SCHEME.test(link)) this.url = resolveBase(link, this.url) ?? this.url;
    this.isPending = false;
  }
}

/** Once an `xml:base` is longer than this, the bases nested in it store only their relative paths. */
const MAX_STORED_LENGTH = 256;
const FOLDER = /^[^?#]*\/(?:\.\.?(?=[?#]|$))?|^\.\.?(?=[?#]|$)/;

/** Returns the part of a relative path that another path is appended to: `a/` for `a/b?q`. */
function folderOf(path: string): string {
  const folder = FOLDER.exec(path)?.[0] ?? "";
  return folder.endsWith(".") ? `${folder}/` : folder;
}

/**
 * The base that an `xml:base` attribute sets. Each nested relative path makes the base longer, so
 * storing every base would need quadratic memory. A long base is built only when a link needs it.
 */
export class ElementBase implements Base {
  /** The URL of this base, or else that of the nearest enclosing base that stores its URL. */
  readonly #stored: string | null;
  /** For a base that does not store its URL: the enclosing base, and the path relative to that. */
  readonly #step: { readonly path: string; readonly outer: ElementBase } | undefined;

  constructor(outer: Base, href: string) {
    const path = stripLink(href);
    const stored = outer instanceof ElementBase ? outer.#stored : outer.url;
    const isPath = !hasScheme(path) && !path.startsWith("/");
    if (isPath && outer instanceof ElementBase && (stored?.length ?? 0) > MAX_STORED_LENGTH) {
      this.#stored = stored;
      this.#step = { path, outer };
    } else {
      // Either `stored` is the outer URL, or `path` needs only its scheme and authority.
      this.#stored = resolveBase(path, stored) ?? stored;
    }
  }

  get url(): string | null {
    let path = "";
    for (let step = this.#step; step !== undefined; step = step.outer.#step)
      path = path === "" ? step.path : folderOf(step.path) + path;
    return path === "" ? this.#stored : (resolveBase(path, this.#stored) ?? this.#stored);
  }
}
