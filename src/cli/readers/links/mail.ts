/**
 * Leaves out the links that quoted-printable encoding (RFC 2045 §6.7) has damaged. That encoding
 * writes `=` as `=3D`, and splits a long line with a final `=`, so such a link would be wrong.
 */

import type { FoundURL } from "../../../web/index.js";
import type { LinkCollector } from "./collector.js";
import type { LinkFilter } from "./text.js";

const NOTICE =
  "this is encoded mail (quoted-printable or base64), so some links are left out; decode it first";

/** A longer line cannot be part of a mail (RFC 5322 §2.1.1). */
const MAX_LINE_LENGTH = 1000;

const MAY_BE_ENCODED = /^Content-Transfer-Encoding:|=3D/im;
const LINE = /[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g;
const ENCODING = /^Content-Transfer-Encoding:\s*([\w-]+)/i;
/** The line that starts each mail in an mbox file. */
const NEXT_MAIL = /^From \S+ +\w{3} \w{3} /;
/** Recognizes an encoded body that lacks its header: a line with `=3D`, split near column 76. */
const ENCODED_LINE = /^(?=.*=3D).{60,75}=[\r\n]/;
/** Matches from the start of a link if an escape or a soft line break is in it or right after it. */
const DAMAGE = /^[^\s"<>]*?=(?:[\dA-F]{2}|[\r\n])/;
const SPLIT_WORD = /[^\s"<>]=(?:\r\n?|\n)$/;
const WORD_END = /[\s"<>]|$/;

class MailReader {
  readonly #links: LinkCollector;
  /** "declared" is the rest of a header that names the encoding, and "encoded" is its body. */
  #state: "plain" | "declared" | "encoded" = "plain";
  /** Whether the previous line ended in the middle of a word. */
  #continuesWord = false;

  constructor(links: LinkCollector) {
    this.#links = links;
  }

  filter(found: FoundURL[], text: string): FoundURL[] {
    if (this.#state === "plain" && !MAY_BE_ENCODED.test(text)) return found;
    const intact: FoundURL[] = [];
    let next = 0;
    for (const { index, 0: line } of text.matchAll(LINE)) {
      this.#updateState(line);
      for (let link = found[next]; link && link.start < index + line.length; link = found[++next])
        if (this.#state !== "encoded" || !this.#isDamaged(line, link.start - index))
          intact.push(link);
      this.#continuesWord = this.#state === "encoded" && SPLIT_WORD.test(line);
    }
    return intact;
  }

  #updateState(line: string): void {
    const encoding = ENCODING.exec(line)?.[1]?.toLowerCase();
    if (encoding !== undefined)
      this.#state = encoding === "quoted-printable" ? "declared" : "plain";
    else if (NEXT_MAIL.test(line)) this.#state = "plain";
    else if (this.#state === "declared" && line.trim() === "") this.#state = "encoded";
    else if (this.#state === "plain" && ENCODED_LINE.test(line)) this.#state = "encoded";
    if (this.#state === "encoded" || encoding === "base64") this.#links.notices.add(NOTICE);
  }

  #isDamaged(line: string, start: number): boolean {
    if (line.length > MAX_LINE_LENGTH) return false;
    return DAMAGE.test(line.slice(start)) || (this.#continuesWord && line.search(WORD_END) > start);
  }
}

/** Returns a filter that removes damaged links, and adds a notice if the text is encoded mail. */
export function mailFilter(links: LinkCollector): LinkFilter {
  const reader = new MailReader(links);
  return (found, text) => reader.filter(found, text);
}
