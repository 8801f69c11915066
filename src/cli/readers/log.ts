/** Reads an access log as records. The values are the target of each request, or its referrer. */

import type { Range } from "../../core/syntax/boundaries.js";
import type { LogField } from "../detection/plan.js";
import { DIRECTIVE } from "../text/comments.js";
import {
  escapeField,
  findTarget,
  hasNoValue,
  type LogLine,
  parseLogLine,
  toPercentEscapes,
} from "../text/log.js";
import type { Lookahead } from "../text/lookahead.js";
import { readLines } from "./lines.js";
import { type Entry, type InputRecord, type Records, unreadable, verbatim } from "./record.js";

const NOT_A_LOG_LINE = "the line is not in the Common or Combined Log Format";
const MALFORMED_REQUEST = 'the request is malformed; it should look like "GET /path HTTP/1.1"';

interface FieldEntry extends Entry {
  /** Absent if the value could not be read. */
  readonly range?: Range;
  readonly field?: LogField;
}

function entryAt(text: string, line: number, field: LogField, range: Range): FieldEntry {
  const value = toPercentEscapes(text.slice(range.start, range.end));
  const prefix = text.slice(0, range.start);
  return field === "target" && value.startsWith("/")
    ? { text: value, line, prefix, problem: null, range, field, syntax: "path" }
    : { text: value, line, prefix, problem: null, range, field };
}

function targetEntry(text: string, line: number, { request }: LogLine): FieldEntry | null {
  const target = findTarget(text, request);
  if (target === "malformed")
    return unreadable(line, MALFORMED_REQUEST, text.slice(0, request.start));
  return target && entryAt(text, line, "target", target);
}

function referrerEntry(text: string, line: number, { referrer }: LogLine): FieldEntry | null {
  if (referrer === "unclosed") return unreadable(line, "the line ends inside the referrer", text);
  if (referrer === null || hasNoValue(text.slice(referrer.start, referrer.end))) return null;
  return entryAt(text, line, "referrer", referrer);
}

/** Returns the text that replaces a field, or `null` if the field keeps its value. */
function formatValue(value: string, { text, field, syntax }: FieldEntry): string | null {
  // The job writes the path `//a` as `/.//a`, so that it is not a host. A request needs no such prefix.
  const plain =
    syntax === "path" && text.startsWith("//") ? value.replace(/^\/\.(?=\/\/)/, "") : value;
  if (plain === text) return null;
  return escapeField(field === "target" ? plain.replaceAll(" ", "%20") : plain);
}

class LogRecord implements InputRecord {
  readonly entries: readonly FieldEntry[];
  readonly #text: string;
  readonly #ending: string;

  constructor(entries: readonly FieldEntry[], text: string, ending: string) {
    this.entries = entries;
    this.#text = text;
    this.#ending = ending;
  }

  withValues(values: readonly (string | null)[]): string {
    // Replacing from the right keeps the offsets of the earlier field valid.
    const text = this.entries.reduceRight((rest, entry, index) => {
      const value = values[index] ?? null;
      const formatted = value === null ? null : formatValue(value, entry);
      if (formatted === null || entry.range === undefined) return rest;
      return rest.slice(0, entry.range.start) + formatted + rest.slice(entry.range.end);
    }, this.#text);
    return text + this.#ending;
  }

  /** Appends a quoted field, as the servers do for the extra fields of a custom format. */
  withField(_name: string, value: string): string {
    return `${this.#text} "${escapeField(value)}"${this.#ending}`;
  }
}

export function readLog(source: Lookahead, fields: readonly LogField[]): Records {
  const readers = fields.map((field) => (field === "target" ? targetEntry : referrerEntry));
  return readLines(source, (text, ending, line) => {
    if (text.trim() === "" || DIRECTIVE.test(text)) return verbatim(text + ending);
    const parsed = parseLogLine(text);
    if (parsed === null) return verbatim(text + ending, [unreadable(line, NOT_A_LOG_LINE)]);
    const entries = readers
      .map((read) => read(text, line, parsed))
      .filter((entry) => entry !== null);
    return new LogRecord(entries, text, ending);
  });
}
