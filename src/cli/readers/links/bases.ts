/** What the relative links of a document are resolved on. */

import { hasScheme, stripLink, tryAsBase } from "./targets.js";

export interface Base {
  /** `null` if there is none. */
  readonly url: string | null;
  /** Whether the document may yet declare another, for the links that it has had so far too. */
  readonly isPending?: boolean;
}

/** A browser passes over a `<base>` with one of these. */
const REFUSED_SCHEME = /^(?:javascript|data):/i;

/** The address of a page, until its first `<base>` replaces that. */
export class PageBase implements Base {
  url: string | null;
  isPending = true;

  constructor(address: string | null) {
    this.url = address;
  }

  declare(href: string): void {
    const link = stripLink(href);
    if (!REFUSED_SCHEME.test(link)) this.url = tryAsBase(link, this.url) ?? this.url;
    this.isPending = false;
  }
}

/** A base that is no longer than this is kept as text. */
const LONGEST_KEPT = 256;
const FOLDER = /^[^?#]*\/(?:\.\.?(?=[?#]|$))?|^\.\.?(?=[?#]|$)/;

/** The part of a relative path that another is joined to. */
function folderOf(path: string): string {
  const folder = FOLDER.exec(path)?.[0] ?? "";
  return folder.endsWith(".") ? `${folder}/` : folder;
}

/**
 * The value of an `xml:base`. Nested paths make each base longer than the last, so the text of a long
 * one is not kept: it is put together from the paths when a link needs it.
 */
export class ElementBase implements Base {
  /** The nearest text that is kept: its own, or that of a base around it. */
  readonly #kept: string | null;
  /** The path from the base around it, and that base, unless its own text is kept. */
  readonly #step: { readonly path: string; readonly outer: ElementBase } | undefined;

  constructor(outer: Base, href: string) {
    const path = stripLink(href);
    const kept = outer instanceof ElementBase ? outer.#kept : outer.url;
    const isPath = !hasScheme(path) && !path.startsWith("/");
    if (isPath && outer instanceof ElementBase && (kept?.length ?? 0) > LONGEST_KEPT) {
      this.#kept = kept;
      this.#step = { path, outer };
    } else {
      // What is not a path takes no more than the scheme and authority of the base around it.
      this.#kept = tryAsBase(path, kept) ?? kept;
    }
  }

  get url(): string | null {
    let path = "";
    for (let step = this.#step; step !== undefined; step = step.outer.#step)
      path = path === "" ? step.path : folderOf(step.path) + path;
    return path === "" ? this.#kept : (tryAsBase(path, this.#kept) ?? this.#kept);
  }
}
