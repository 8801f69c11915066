/** Recognises an access log, and makes its plan. */

import { InputError } from "../session/errors.js";
import { parseLogLine } from "../text/log.js";
import type { Input } from "../text/source.js";
import { sampleUntil } from "./live.js";
import type { LogField, Plan, Request } from "./plan.js";
import { valueLines } from "./sample.js";

/** The values of `--column`. HTTP and both servers spell the header "Referer". */
const FIELDS = new Map<string, LogField>([
  ["target", "target"],
  ["referrer", "referrer"],
  ["referer", "referrer"],
]);

const URL_AFTER_TAB = /\t[a-z]+:\/\//i;

/**
 * Reports whether a line is from an access log. If it has a URL before the time or after a tab, the log
 * entry is only one cell in a table of URLs.
 */
export function isLogLine(line: string): boolean {
  const parsed = parseLogLine(line);
  if (parsed === null || URL_AFTER_TAB.test(line)) return false;
  return !line.slice(0, parsed.timeStart).includes("://");
}

/** Reports whether most lines of a sample are in the Common or Combined Log Format. */
export function isAccessLog(text: string): boolean {
  const lines = valueLines(text);
  return lines.filter(isLogLine).length > lines.length / 2;
}

function fieldNamed(name: string): LogField {
  const field = FIELDS.get(name.trim().toLowerCase());
  if (field !== undefined) return field;
  throw new InputError(
    `an access log has no column "${name}"; use --column target or --column referrer`,
  );
}

/** Prints a notice for a log in the Common Log Format, whose referrers would all be empty. */
async function checkHasReferrers(input: Input): Promise<void> {
  const text = await sampleUntil(input, (soFar) => valueLines(soFar).length > 0);
  const lines = valueLines(text).flatMap((line) => parseLogLine(line) ?? []);
  if (lines.length > 0 && lines.every(({ referrer }) => referrer === null))
    input.notice("the first lines have no referrer; only the Combined Log Format records it");
}

/** @throws InputError if `--column` names neither the target nor the referrer. */
export async function planLog(input: Input, { columns, skip = 0 }: Request): Promise<Plan> {
  const named = new Set(columns.length > 0 ? columns.map(fieldNamed) : ["target"]);
  // The reader needs the fields in the order in which a line has them.
  const fields = (["target", "referrer"] as const).filter((field) => named.has(field));
  if (named.has("referrer")) await checkHasReferrers(input);
  return { from: "log", skip, columns: fields, reader: "log", fields };
}
