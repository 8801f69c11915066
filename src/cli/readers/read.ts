import type { Plan } from "../detection/plan.js";
import type { Input } from "../text/source.js";
import { readJSONLines } from "./json-lines.js";
import type { LinkOptions } from "./links/collector.js";
import { readList } from "./list.js";
import { type Records, verbatim } from "./record.js";
import { readTable } from "./table.js";

export interface ReadOptions {
  readonly into?: string | undefined;
  readonly links: LinkOptions;
}

/** The records of a source, by its plan. The lines that were skipped come first, as one. */
export async function* read(input: Input, plan: Plan, options: ReadOptions): Records {
  const { text } = input;
  if (text.skippedText !== "") yield [verbatim(text.skippedText)];
  switch (plan.reader) {
    case "list":
      return yield* readList(text, plan.comment);
    case "table":
      return yield* readTable(text, plan);
    case "jsonl":
      return yield* readJSONLines(text, plan, options.into);
    case "document":
      return yield* (await import("./links/document.js")).readDocument(input, plan, options.links);
  }
}
