/** Applies a job to each value, and reports the values that have errors. */

import { endOfPath } from "../../core/syntax/boundaries.js";
import { URIKitError } from "../../index.js";
import { startsWithHost } from "../detection/kinds.js";
import type { Request } from "../detection/plan.js";
import { resemblesURL } from "../detection/values.js";
import { type Entry, unreadable } from "../readers/record.js";
import { EXIT, type Session } from "../session/session.js";
import type { Source } from "../text/source.js";
import {
  causesOf,
  type Diagnostic,
  diagnosticsOf,
  placeOf,
  unreadableDiagnostic,
} from "./diagnostics.js";
import type { Job } from "./job.js";
import type { Seen } from "./seen.js";

/** An address up to the end of its authority. Unlike a URI, it may lack both the scheme and `//`. */
const ADDRESS_HEAD = /^(?:[^/?#]*\/\/)?[^/?#]*/;
/** Keeps a path that starts with `//` from being parsed as an authority (RFC 3986 §3.3). */
const PATH_PREFIX = "/.";

const COMMENT_NOTICE =
  '" # " starts a comment; if the rest of the line is part of the URL, use --no-trailing-comments';
const HOSTS_NOTICE =
  "some inputs look like hosts, but without a scheme they are not parsed as hosts; use --default-scheme https";

/** The input that entries come from. */
export type Origin = Pick<Source, "name" | "damagedEncoding" | "hasNotice" | "notice">;

export interface MapperOptions extends Pick<Request, "takes" | "trailingComments"> {
  /** Applies `--default-scheme` to a value. */
  readonly addDefaultScheme: ((text: string) => string) | null;
}

function lengthOfHead(text: string): number {
  return ADDRESS_HEAD.exec(text)?.[0].length ?? 0;
}

/** Returns the entry, or an unreadable one if its text has U+FFFD in place of invalid bytes. */
function checkDecoded(entry: Entry, { damagedEncoding }: Origin): Entry {
  const at = damagedEncoding === null ? -1 : entry.text.indexOf("\ufffd");
  if (at < 0) return entry;
  const prefix = entry.prefix + entry.text.slice(0, at);
  return unreadable(entry.line, `the line is not valid ${damagedEncoding}`, prefix);
}

export class Mapper {
  readonly job: Job;
  count = 0;
  badCount = 0;
  /** Whether any value of the current input has resembled a URL, if the command expects URLs. */
  hasSeenURL = false;
  /** For an input that was only guessed to be a list: returns a notice if a value shows otherwise. */
  checkListValue: ((value: string) => string | undefined) | null = null;
  readonly #session: Session;
  readonly #options: MapperOptions;
  readonly #seen: Seen | null;
  #checksForHosts: boolean;

  constructor(job: Job, session: Session, options: MapperOptions, seen: Seen | null) {
    this.job = job;
    this.#session = session;
    this.#options = options;
    this.#seen = seen;
    // A filter such as `validate` has its own message for a missing scheme.
    this.#checksForHosts =
      options.takes === "urls" && options.addDefaultScheme === null && !job.isFilter;
  }

  /** Returns the result for an entry. If the entry has errors, it reports and returns those instead. */
  map(given: Entry, source: Origin): string | Diagnostic[] {
    const entry = checkDecoded(given, source);
    const { text, problem } = entry;
    this.count++;
    this.hasSeenURL ||= this.#options.takes !== "urls" || resemblesURL(text);
    this.#noticeListProblems(entry, source);
    const outcome =
      problem === null ? this.#runJob(entry, source.name) : [unreadableDiagnostic(problem)];
    if (typeof outcome !== "string") this.#report(entry, source, outcome);
    // In `1.2.3.4:80`, the host is parsed as a scheme, and is an invalid one.
    const mayLackScheme = typeof outcome === "string" || outcome[0]?.code === "invalid-scheme";
    if (this.#checksForHosts && mayLackScheme && !entry.syntax && startsWithHost(text))
      this.#noticeHosts(source);
    return outcome;
  }

  /** Reports whether `--unique` has already seen these results, which are those of one record. */
  isRepeated(results: readonly string[]): boolean {
    const { keyOf } = this.job;
    return keyOf !== undefined && this.#seen?.add(results.map(keyOf).join("\n")) === false;
  }

  #runJob(entry: Entry, source: string): string | Diagnostic[] {
    const { takes, addDefaultScheme } = this.#options;
    const needsPrefix = entry.syntax === "path" && entry.text.startsWith("//") && takes !== "text";
    const isRelativeLink = takes === "links" && entry.syntax !== undefined;
    let text = needsPrefix ? PATH_PREFIX + entry.text : entry.text;
    let outcome: string | Diagnostic[];
    try {
      if (addDefaultScheme && !isRelativeLink) text = addDefaultScheme(text);
      outcome = this.job.map(text, entry, source);
    } catch (error) {
      if (!(error instanceof URIKitError)) throw error;
      outcome = diagnosticsOf(error, text);
    }
    if (text === entry.text) return outcome;
    if (typeof outcome === "string") {
      if (!needsPrefix || !this.job.printsRawPath) return outcome;
      const path = text.slice(0, endOfPath(text));
      return outcome.split(path).join(path.slice(PATH_PREFIX.length));
    }
    // Offsets must refer to the text as it was written, without the prefix or scheme that was added.
    const added = needsPrefix
      ? PATH_PREFIX.length
      : Math.max(lengthOfHead(text) - lengthOfHead(entry.text), 0);
    return outcome.map((error) => ({ ...error, offset: Math.max(error.offset - added, 0) }));
  }

  #noticeListProblems({ text, hadComment }: Entry, source: Origin): void {
    const notice = this.checkListValue?.(text);
    if (notice !== undefined) {
      this.checkListValue = null;
      source.notice(notice);
    }
    if (!hadComment || this.#options.trailingComments !== undefined) return;
    // This does not use `source.notice`, which would suppress the advice about missing schemes.
    const message = `${source.name}: ${COMMENT_NOTICE}`;
    this.#session.notice(message, message);
  }

  #noticeHosts(source: Origin): void {
    if (source.hasNotice) return;
    this.#checksForHosts = false;
    // An argument such as `links.zip` that names a file has a better notice already.
    if (!this.#session.hasNoticed("file name")) this.#session.notice(HOSTS_NOTICE);
  }

  #report(entry: Entry, source: Origin, errors: readonly Diagnostic[]): void {
    this.badCount++;
    this.#session.fail(EXIT.badLine);
    const { line, column } = placeOf(entry, errors[0]?.offset);
    this.#session.report(`${source.name}:${line}:${column}: ${causesOf(errors)}`);
    // If the whole input may have been read wrongly, advice about one value would mislead.
    const advice = source.hasNotice ? null : this.job.adviceOn?.(errors, entry);
    if (advice) this.#session.notice(advice, advice);
  }
}
