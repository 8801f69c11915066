/** Tells the format of a source by its name, or else by the look of it. */

import { InputError } from "../session/errors.js";
import { LIST_COMMENT } from "../text/comments.js";
import { LINE_ENDING } from "../text/lines.js";
import type { Input } from "../text/source.js";
import { guessDelimiter } from "./delimiter.js";
import { doubtOfList } from "./doubts.js";
import { findTop } from "./header.js";
import { notJSONLines, objectsIn } from "./json-lines.js";
import { kindOf, LINKS } from "./kinds.js";
import { doubtBetween, type Format, type Request } from "./plan.js";
import { countFilled, hasColumnOf, hasKind, type Rows, type Sample } from "./sample.js";
import { tableOf } from "./shape.js";

type Signs = readonly (readonly [Format, RegExp])[];

const EXTENSIONS: Signs = [
  ["table", /^[ct]sv$/],
  ["jsonl", /^(?:jsonl|ndjson|jl)$/],
  ["json", /^(?:json|har)$/],
  ["xml", /^(?:xml|xhtml?|rss|atom|rdf|owl|opml|svg)$/],
  ["html", /^s?html?$/],
  ["markdown", /^(?:md|mdx|markdown)$/],
  ["css", /^css$/],
];
/** The log of a chat and triples of RDF start with "<" too. */
const NEVER_HTML = /^(?:log|nt|nq|ttl)$/;

/** By the first line. A "<" may also wrap an address, and "[1]:" is a definition of Markdown. */
const STARTS: Signs = [
  ["xml", /^<(?:\?xml|urlset|sitemapindex|rss|feed|rdf:|opml|svg)/i],
  ["html", /^<(?:[?!/]|(?!www\.)[a-z][\w:.-]*(?:[\s>]|\/>|$))/i],
  ["json", /^(?:[[{]$|\{\s*["}]|\[\s*(?:["{[\]]|(?:-?\d+|true|false|null)\s*(?:,|\](?!:))))/],
];
/** By any line, for a document with no name to go by. */
const CONTENTS: Signs = [
  [
    "markdown",
    /(?<![\w\])])\[[^[\]\n]+\]\([^\s()./#]*[./#][^\s()]*[\s)]|^\[[^[\]\n]+\]: [^\s./]*[./]\S*$/m,
  ],
  ["css", /^@import\s*(?:url\(|["'])|[{;]\s*[a-z-]+\s*:[^;{}()]{0,80}\burl\(/im],
];
const SURE_MARKUP = /^\s*<[?!]|<\/\w|<[\w:-]+(?:\/>|\s+[\w:-]+=|\s+\/>)/;
/** A speaker in a chat, or the subject of a triple, is written as a tag is. */
const MAY_BE_NAME = /^<[^\s>]+>\s/;
/** Markdown may start with HTML too, but not as a whole page does. */
const WHOLE_PAGE = /<(?:!doctype|html|head|body)\b/i;
/** Under a scheme, as in `tag:a.example,2005:b`, a comma is part of the URI. */
const SCHEME = /^[a-z][a-z\d+.-]*:\S/i;

/** A format is guessed from at most this much. A document may well be one long line. */
const LONGEST_DOCUMENT_SAMPLE = 2 ** 16;
const LONGEST_LIST_SAMPLE = 2 ** 19;
/** A last line that may be a comment, a header or a row, so that what follows is worth waiting for. */
const OPEN_END = /[\r\n](?![./])(?:#|[^\r\n]*[,;\t|])[^\r\n]*\s*$/;

function formatBy(signs: Signs, text: string): Format | undefined {
  return signs.find(([, pattern]) => pattern.test(text))?.[0];
}

function linesOf(sample: string): string[] {
  const lines = sample.split(LINE_ENDING).filter((line) => !LIST_COMMENT.test(line));
  return lines.map((line) => line.trim()).filter((line) => line !== "");
}

/** The rows under a header of two cells or more, if most of them fit under it. */
function headedRowsOf({ rows, delimiter }: Sample): Rows {
  const top = findTop(rows);
  const { header, body } = tableOf(rows.slice(top.index), top.isHeader, delimiter);
  // A row may leave out the empty cells at its end.
  const fitting = body.filter((row) => row.length > 1 && !countFilled(row.slice(header.length)));
  return header.length > 1 && fitting.length >= body.length / 2 ? body : [];
}

/** Whether a document that starts with a tag is HTML, with a notice if it may as well be Markdown. */
async function confirmHTML(input: Input): Promise<boolean> {
  if (NEVER_HTML.test(input.extension)) return false;
  if (input.isTyped) return true;
  const text = await sampleDocument(input);
  if (MAY_BE_NAME.test(await input.text.firstLine()) && !SURE_MARKUP.test(text)) return false;
  if (!WHOLE_PAGE.test(text) && formatBy(CONTENTS, text) === "markdown")
    input.notice(doubtBetween({ from: "html" }, "it is Markdown", { from: "markdown" }));
  return true;
}

/** The format of a document for `extract`, in which anything is at least text. */
export async function guessDocument(input: Input): Promise<Format> {
  const named = formatBy(EXTENSIONS, input.extension);
  if (named !== undefined && named !== "html") return named;
  const started = formatBy(STARTS, await input.text.firstLine());
  if (named) return started === "xml" ? started : named;
  if (started && (started !== "html" || (await confirmHTML(input)))) return started;
  if (input.isTyped) return "text";
  const text = await sampleDocument(input);
  if (hasColumnOf(headedRowsOf(guessDelimiter(text).sample), ["url"])) return "table";
  // These are read whole, so they are not guessed of a stream that goes on.
  const mayWait = input.extension === "" && !input.isSlow;
  return (mayWait && formatBy(CONTENTS, text)) || "text";
}

/** The start of a document. A slow writer is answered as soon as there is a link to answer with. */
export async function sampleDocument(input: Input): Promise<string> {
  const hasLink = (text: string): boolean => text.includes("://") || text.includes("www.");
  const sample = await input.text.sample((soFar) => input.isSlow && hasLink(soFar()));
  return sample.slice(0, LONGEST_DOCUMENT_SAMPLE);
}

/** JSON Lines, or `undefined` for a list that only starts like a document. @throws InputError for one that is. */
function judgeDocument(started: Format, text: string): Format | undefined {
  const lines = linesOf(text);
  if (started !== "json") {
    if (!SURE_MARKUP.test(text)) return undefined;
    throw new InputError("this is HTML or XML, not a list or table; use urikit extract");
  }
  if (lines.some((line) => kindOf(line) === "url")) return undefined;
  if (lines.length > 1 || objectsIn(text).length === 0) return "jsonl";
  throw notJSONLines(", or for a single record --from jsonl");
}

/** The start of a source that may be a list, whose writer may be waiting for the answers. */
function sampleList(input: Input): Promise<string> {
  const mayStop = (text: string): boolean => /\S/.test(text) && !OPEN_END.test(`\n${text}`);
  return input.text.sample((soFar) => input.isSlow && mayStop(soFar()));
}

/** For a call that asks for columns or for the table back, which a list cannot give. */
async function guessColumns(input: Input, mayBeMarkup: boolean): Promise<Format> {
  const started = formatBy(STARTS, await input.text.firstLine());
  if (started === "json") return "jsonl";
  if (started && mayBeMarkup) judgeDocument(started, await sampleList(input));
  return "table";
}

async function guessByLook(input: Input): Promise<Format> {
  const first = await input.text.firstLine();
  const startsWithURL = kindOf(first) === "url";
  if (input.isTyped || (startsWithURL && !/\s/.test(first))) return "list";
  const text = await sampleList(input);
  const started = formatBy(STARTS, first);
  const document = started && judgeDocument(started, text);
  if (document) return document;
  const { sample } = guessDelimiter(text.slice(0, LONGEST_LIST_SAMPLE));
  const headed = headedRowsOf(sample);
  if (!startsWithURL && hasColumnOf(headed, ["url"])) return "table";
  // Rows of plain data under a header are no list of links either, and as a table they are refused.
  const isLinkless = !SCHEME.test(first) && !sample.rows.some((row) => hasKind(row, LINKS));
  if (isLinkless && hasColumnOf(headed, ["number", "fragment", "prose"])) return "table";
  const doubt = doubtOfList(linesOf(text), sample.rows, headed);
  if (doubt !== undefined) input.notice(doubt);
  return "list";
}

/**
 * Whether a source is a list, a table or JSON Lines.
 *
 * @throws InputError if it is a document, which only `extract` reads.
 */
export async function guessRecords(input: Input, request: Request): Promise<Format> {
  const named = formatBy(EXTENSIONS, input.extension);
  if (named === "jsonl") return named;
  const takesAnyText = request.takes === "text";
  if (request.columns.length > 0 || request.echoesInput)
    return guessColumns(input, named !== "table" && !takesAnyText);
  if (named === "table") return named;
  return takesAnyText ? "list" : guessByLook(input);
}
