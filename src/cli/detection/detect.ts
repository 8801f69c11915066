import { InputError } from "../session/errors.js";
import { DIRECTIVE, LIST_COMMENT } from "../text/comments.js";
import type { Input } from "../text/source.js";
import { planDocument } from "./documents.js";
import { guessFormat } from "./formats.js";
import { planJSONLines } from "./json-lines.js";
import { planLog } from "./log.js";
import { isFirstColumn } from "./names.js";
import type { Plan, Request } from "./plan.js";
import { formatOfExtension } from "./signatures.js";
import { planTable } from "./table.js";

function planList({ takes, skip = 0, trailingComments }: Request): Plan {
  const hasComments = takes !== "text";
  return {
    from: "list",
    skip,
    trailingComments,
    reader: "list",
    comment: hasComments ? LIST_COMMENT : undefined,
    removesTrailingComments: trailingComments ?? hasComments,
    hasReferences: false,
  };
}

/** A playlist has no trailing comments, and `Track # 1.mp3` is the name of a file. */
function planPlaylist({ columns, skip = 0 }: Request): Plan {
  if (!columns.every(isFirstColumn))
    throw new InputError("a playlist has only one column; leave out --column");
  return {
    from: "m3u",
    skip,
    reader: "list",
    comment: DIRECTIVE,
    removesTrailingComments: false,
    hasReferences: true,
  };
}

/**
 * Reports whether only `--table` or `--into` made the input a table. If it turns out to have one
 * column, the user thinks of it as a list, so it has trailing comments as a list does.
 */
function mayBeList({ extension }: Input, { from, columns, takes }: Request): boolean {
  const isDeclaredTable = (from ?? formatOfExtension(extension)) === "table" || columns.length > 0;
  return !isDeclaredTable && takes !== "text";
}

/**
 * Makes the plan for an input from its name, the user's choices and a sample, and skips the lines above
 * the data. If the sample fits another plan equally well, it reports a notice.
 *
 * @throws InputError if no plan fits the sample.
 */
export async function detect(input: Input, request: Request): Promise<Plan> {
  await input.text.skip(request.skip ?? 0);
  if (request.takes === "documents") return planDocument(input, request);
  switch (request.from ?? (await guessFormat(input, request))) {
    case "table": {
      const trailingComments = request.trailingComments ?? (mayBeList(input, request) || undefined);
      return planTable(input, { ...request, trailingComments });
    }
    case "jsonl":
      return planJSONLines(input, request);
    case "log":
      return planLog(input, request);
    case "m3u":
      return planPlaylist(request);
    default:
      return planList(request);
  }
}
