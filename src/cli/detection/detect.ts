import { LIST_COMMENT } from "../text/comments.js";
import type { Input } from "../text/source.js";
import { guessDelimiter } from "./delimiter.js";
import { guessDocument, guessRecords, sampleDocument } from "./formats.js";
import { planJSONLines } from "./json-lines.js";
import type { Plan, Request } from "./plan.js";
import { planTable } from "./table.js";

/** A document's titles and header may cite links too, so they are passed over only on request. */
async function planDocument(input: Input, request: Request): Promise<Plan> {
  const from = request.from ?? (await guessDocument(input));
  const plan = { reader: "document", from, skip: request.skip ?? 0 } as const;
  if (from !== "table") return plan;
  const { header, delimiter } = request;
  if (delimiter !== undefined) return { ...plan, header, delimiter };
  const { sample, doubt } = guessDelimiter(await sampleDocument(input));
  if (doubt !== undefined) input.notice(doubt);
  return { ...plan, header, delimiter: sample.delimiter };
}

/**
 * Makes the plan for a source from its name, the user's choices and a sample, and passes over the
 * lines that the plan skips. Where the sample supports another plan too, it gives a notice.
 *
 * @throws InputError if the sample supports none.
 */
export async function detect(input: Input, request: Request): Promise<Plan> {
  await input.text.skip(request.skip ?? 0);
  if (request.takes === "documents") return planDocument(input, request);
  const from = request.from ?? (await guessRecords(input, request));
  if (from === "table") return planTable(input, request);
  if (from === "jsonl") return planJSONLines(input, request);
  const comment = request.takes === "text" ? undefined : LIST_COMMENT;
  return { from, skip: request.skip ?? 0, reader: "list", comment };
}
