/** Collects the links that the scanners find in one document, and resolves the relative ones. */

import { URIKitError } from "../../../index.js";
import { type Entry, unreadable } from "../record.js";
import type { Base } from "./bases.js";
import { hasScheme, resolveLink, toBrowserReference } from "./targets.js";

export interface LinkOptions {
  /** The URL of the document. */
  readonly base: string | null;
  /** Called after a document whose relative links were printed as written, for lack of a base. */
  onRelative(): void;
  /** Returns the command's wording of a library error. */
  causeOf(error: URIKitError): string;
}

/** Receives a text in pieces, and adds the links in it to a {@link LinkCollector}. */
export interface Scanner {
  /** Adds a piece of text. A link may continue in the next piece. */
  write(text: string): void;
  /** Ends the text that has been written, and adds its remaining links. */
  flush(): void;
}

/** Matches a link that has the same target against every base. */
const ABSOLUTE = /^[a-z][a-z\d+.-]*:\/\//i;

interface FoundLink {
  readonly text: string;
  readonly line: number;
  /** The base to resolve the link against. A link without one is printed as it is. */
  readonly base?: Base;
  /** Whether RFC 3986 alone resolves the link, without the corrections that a browser makes. */
  readonly isPlainReference?: boolean;
}

export class LinkCollector {
  readonly options: LinkOptions;
  /** The number of the line that is being scanned. The scanners advance it. */
  line = 1;
  /** Whether a relative link was printed as written, because there was no base. */
  hasUnresolved = false;
  /** The number of relative links that were left out, because there was no base. */
  omittedCount = 0;
  /** Notices are printed after the document, so that their position does not depend on chunks. */
  readonly notices = new Set<string>();
  readonly #found: (FoundLink | Entry)[] = [];

  constructor(options: LinkOptions) {
    this.options = options;
  }

  /** Adds a link that is printed as it is. */
  add(text: string): void {
    this.#found.push({ text, line: this.line });
  }

  addProblem(problem: string): void {
    this.#found.push(unreadable(this.line, problem));
  }

  /** Adds a link of HTML, XML or CSS, which is resolved as a browser would resolve it. */
  addBrowserLink(text: string, base: Base): void {
    if (text !== "") this.#found.push({ text, line: this.line, base });
  }

  /** Adds a link of Markdown. A browser never sees it as written, so only RFC 3986 applies. */
  addReference(text: string, base: Base): void {
    this.#found.push({ text, line: this.line, base, isPlainReference: true });
  }

  /** Removes and returns the links found so far, up to the first whose base may still change. */
  *drain(): Generator<Entry> {
    const waiting = this.#found.findIndex(
      (found) => "base" in found && found.base?.isPending && !ABSOLUTE.test(found.text),
    );
    for (const found of this.#found.splice(0, waiting < 0 ? this.#found.length : waiting))
      yield "problem" in found ? found : this.#entryOf(found);
  }

  #entryOf({ text, line, base, isPlainReference }: FoundLink): Entry {
    const url = base?.url ?? null;
    if (url === null) {
      this.hasUnresolved ||= base !== undefined && !hasScheme(text);
      return { text, line, prefix: "", problem: null };
    }
    try {
      const reference = isPlainReference ? text : toBrowserReference(text, url);
      return { text: resolveLink(reference, url), line, prefix: "", problem: null };
    } catch (error) {
      if (!(error instanceof URIKitError)) throw error;
      return unreadable(line, `a link cannot be resolved: ${this.options.causeOf(error)}`);
    }
  }
}
