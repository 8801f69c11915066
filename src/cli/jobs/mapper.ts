/** Maps values by a job, and reports those that are bad. */

import { URIKitError } from "../../index.js";
import { holdsSeveralValues, SEVERAL_VALUES_NOTICE } from "../detection/doubts.js";
import { startsWithHost } from "../detection/kinds.js";
import type { Takes } from "../detection/plan.js";
import { type Entry, unreadable } from "../readers/record.js";
import { EXIT, type Session } from "../session/session.js";
import type { Source } from "../text/source.js";
import { causesOf, type Fault, faultsOf, placeOf, unreadableFault } from "./faults.js";
import type { Job } from "./job.js";
import type { Seen } from "./seen.js";

/** An address, which may lack its scheme, up to the end of its authority. */
const HEAD = /^(?:[^/?#]*\/\/)?[^/?#]*/;
/** Enough to make a value more than a word. */
const SIGN_OF_URL = /[:/?#]|\w\.\w/;

function lengthOfHead(text: string): number {
  return HEAD.exec(text)?.[0].length ?? 0;
}

/** Where entries come from. */
export type Origin = Pick<Source, "name" | "damagedEncoding" | "hasNotice" | "notice">;

export interface MapperOptions {
  readonly takes: Takes;
  /** Gives a value its default scheme. */
  readonly complete: ((text: string) => string) | null;
}

/** The entry, or a problem if its text has U+FFFD for bytes that could not be decoded. */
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
  /** Whether any value has been what the command takes, and not just a word. */
  hasMetURL = false;
  /** For a source that was only guessed to be a list, since its first line may be all that was seen. */
  watchesForWords = false;
  readonly #session: Session;
  readonly #options: MapperOptions;
  readonly #seen: Seen | null;
  #watchesForHosts: boolean;

  constructor(job: Job, session: Session, options: MapperOptions, seen: Seen | null) {
    this.job = job;
    this.#session = session;
    this.#options = options;
    this.#seen = seen;
    // A filter has a message of its own for a missing scheme.
    this.#watchesForHosts = options.takes === "urls" && options.complete === null && !job.isFilter;
  }

  /** The result for an entry, or its faults, which have then been reported. */
  map(given: Entry, source: Origin): string | Fault[] {
    const entry = checkDecoded(given, source);
    const { text, problem } = entry;
    this.count++;
    this.hasMetURL ||= this.#options.takes !== "urls" || SIGN_OF_URL.test(text);
    if (this.watchesForWords && text.includes(" ") && holdsSeveralValues(text)) {
      this.watchesForWords = false;
      source.notice(SEVERAL_VALUES_NOTICE);
    }
    const outcome =
      problem === null ? this.#attempt(entry, source.name) : [unreadableFault(problem)];
    if (typeof outcome !== "string") this.#report(entry, source, outcome);
    // In "1.2.3.4:80" the host is read as a scheme, and a bad one.
    const mayLackScheme = typeof outcome === "string" || outcome[0]?.code === "invalid-scheme";
    if (this.#watchesForHosts && mayLackScheme && startsWithHost(text)) this.#noticeHosts(source);
    return outcome;
  }

  /** Whether `--unique` has met these results, those of one line or row, before. */
  isRepeated(results: readonly string[]): boolean {
    const { keyOf } = this.job;
    return keyOf !== undefined && this.#seen?.add(results.map(keyOf).join("\n")) === false;
  }

  #attempt(entry: Entry, source: string): string | Fault[] {
    let { text } = entry;
    let outcome: string | Fault[];
    try {
      if (this.#options.complete) text = this.#options.complete(text);
      outcome = this.job.map(text, entry, source);
    } catch (error) {
      if (!(error instanceof URIKitError)) throw error;
      outcome = faultsOf(error, text);
    }
    if (typeof outcome === "string" || text === entry.text) return outcome;
    // Offsets are to count in the text as it was given, without the scheme that it has got.
    const shift = Math.max(lengthOfHead(text) - lengthOfHead(entry.text), 0);
    return outcome.map((fault) => ({ ...fault, offset: Math.max(fault.offset - shift, 0) }));
  }

  #noticeHosts(source: Origin): void {
    if (source.hasNotice) return;
    this.#watchesForHosts = false;
    if (this.#session.hasNoticed("file name")) return;
    this.#session.notice(
      "some inputs look like hosts, but with no scheme they are not read so; give --default-scheme https",
    );
  }

  #report(entry: Entry, source: Origin, faults: readonly Fault[]): void {
    this.badCount++;
    this.#session.fail(EXIT.badLine);
    const { line, column } = placeOf(entry, faults[0]?.offset);
    this.#session.report(`${source.name}:${line}:${column}: ${causesOf(faults)}`);
    // Advice on a value would mislead where the whole source may be misread.
    const advice = source.hasNotice ? null : this.job.adviceOn?.(faults, entry.text);
    if (advice) this.#session.notice(advice, advice);
  }
}
