/** Collects what the scanners find in one document. */

import { URIKitError } from "../../../index.js";
import { type Entry, unreadable } from "../record.js";
import type { Base } from "./bases.js";
import { asBrowserReads, hasScheme, targetOf } from "./targets.js";

export interface LinkOptions {
  /** The address of the document. */
  readonly base: string | null;
  /** Called after a document whose relative links had no base, and were given as they are written. */
  onRelative(): void;
  /** The cause of a library's error, as the command words it. */
  causeOf(error: URIKitError): string;
}

/** Takes a text piece by piece, and adds its links to a {@link Links}. */
export interface Scanner {
  write(text: string): void;
  /** Says that no link runs on from what has been written. */
  cut(): void;
}

/** A link that means the same on every base. */
const ABSOLUTE = /^[a-z][a-z\d+.-]*:\/\//i;

interface Found {
  readonly text: string;
  readonly line: number;
  /** For a link that a browser would resolve. */
  readonly base?: Base;
}

export class Links {
  readonly options: LinkOptions;
  /** The line that reading has come to. */
  line = 1;
  /** Whether a relative link has been given with no base, and how many were left out for lack of one. */
  hasUnresolved = false;
  leftOut = 0;
  /** They are given at the end, so that their place does not depend on the chunks. */
  readonly notices = new Set<string>();
  readonly #found: (Found | Entry)[] = [];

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

  /** Adds a link of markup or CSS, whose target is printed. */
  addOnBase(text: string, base: Base): void {
    if (text !== "") this.#found.push({ text, line: this.line, base });
  }

  /** Adds a reference that no browser reads as it stands, so that only RFC 3986 says what it means. */
  addReference(text: string, base: string): void {
    this.#found.push(this.#resolved(this.line, () => targetOf(text, base)));
  }

  /** The links so far, up to the first whose base may yet change. */
  *take(): Generator<Entry> {
    const waiting = this.#found.findIndex(
      (found) => "base" in found && found.base?.isPending && !ABSOLUTE.test(found.text),
    );
    for (const found of this.#found.splice(0, waiting < 0 ? this.#found.length : waiting))
      yield "problem" in found ? found : this.#entryOf(found);
  }

  #entryOf({ text, line, base }: Found): Entry {
    const url = base?.url ?? null;
    if (url !== null) return this.#resolved(line, () => targetOf(asBrowserReads(text, url), url));
    this.hasUnresolved ||= base !== undefined && !hasScheme(text);
    return { text, line, prefix: "", problem: null };
  }

  #resolved(line: number, findTarget: () => string): Entry {
    try {
      return { text: findTarget(), line, prefix: "", problem: null };
    } catch (error) {
      if (!(error instanceof URIKitError)) throw error;
      return unreadable(line, `a link cannot be resolved: ${this.options.causeOf(error)}`);
    }
  }
}
