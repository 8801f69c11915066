import type { Plan } from "../detection/plan.js";
import type { Input } from "../text/source.js";
import { readJSONLines } from "./json-lines.js";
import type { LinkOptions } from "./links/collector.js";
import { readList } from "./list.js";
import { readLog } from "./log.js";
import { type Records, verbatim } from "./record.js";
import { readTable } from "./table.js";

export interface ReadOptions {
  readonly into?: string | undefined;
  readonly links: LinkOptions;
}

/** Reads an input as its plan says. The skipped lines come first, as a single record. */
export async function* read(input: Input, plan: Plan, options: ReadOptions): Records {
  const { text } = input;
  if (text.skippedText !== "") yield [verbatim(text.skippedText)];
  switch (plan.reader) {
    case "list":
      return yield* readList(text, plan);
    case "table":
      return yield* readTable(text, plan);
    case "jsonl":
      return yield* readJSONLines(text, plan, options.into);
    case "log":
      return yield* readLog(text, plan.fields);
    case "document":
      return yield* (await import("./links/document.js")).readDocument(input, plan, options.links);
  }
}
