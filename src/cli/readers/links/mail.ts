/** Keeps back the links that quoted-printable encoding (RFC 2045 §6.7) has cut or respelt. */

import type { FoundURL } from "../../../web/index.js";
import type { Links } from "./links.js";
import type { LinkFilter } from "./text.js";

const NOTICE =
  "this is encoded mail (quoted-printable or base64), so some links are left out; decode it first";

/** No line of mail is longer (RFC 5322 §2.1.1). */
const LONGEST_LINE = 1000;

const MAY_MATTER = /^Content-Transfer-Encoding:|=3D/im;
const LINE = /[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g;
const ENCODING = /^Content-Transfer-Encoding:\s*([\w-]+)/i;
const NEXT_MAIL = /^From \S+ +\w{3} \w{3} /;
/** What shows the encoding in a body without its header: an escaped "=" on a line that is broken in time. */
const ENCODED_LINE = /^(?=.*=3D).{60,75}=[\r\n]/;
/** An escape or a soft line break, in a link or right after it. */
const DAMAGE = /^[^\s"<>]*?=(?:[\dA-F]{2}|[\r\n])/;
const BROKEN_WORD = /[^\s"<>]=(?:\r\n?|\n)$/;
const BREAK = /[\s"<>]|$/;

class MailReader {
  readonly #links: Links;
  #state: "plain" | "declared" | "encoded" = "plain";
  /** Whether the line before ended in the middle of a word. */
  #continuesWord = false;

  constructor(links: Links) {
    this.#links = links;
  }

  filter(found: FoundURL[], text: string): FoundURL[] {
    if (this.#state === "plain" && !MAY_MATTER.test(text)) return found;
    const whole: FoundURL[] = [];
    let next = 0;
    for (const { index, 0: line } of text.matchAll(LINE)) {
      this.#follow(line);
      for (let link = found[next]; link && link.start < index + line.length; link = found[++next])
        if (this.#state !== "encoded" || !this.#isDamaged(line, link.start - index))
          whole.push(link);
      this.#continuesWord = this.#state === "encoded" && BROKEN_WORD.test(line);
    }
    return whole;
  }

  #follow(line: string): void {
    const encoding = ENCODING.exec(line)?.[1]?.toLowerCase();
    if (encoding !== undefined)
      this.#state = encoding === "quoted-printable" ? "declared" : "plain";
    else if (NEXT_MAIL.test(line)) this.#state = "plain";
    else if (this.#state === "declared" && line.trim() === "") this.#state = "encoded";
    else if (this.#state === "plain" && ENCODED_LINE.test(line)) this.#state = "encoded";
    if (this.#state === "encoded" || encoding === "base64") this.#links.notices.add(NOTICE);
  }

  #isDamaged(line: string, start: number): boolean {
    if (line.length > LONGEST_LINE) return false;
    return DAMAGE.test(line.slice(start)) || (this.#continuesWord && line.search(BREAK) > start);
  }
}

export function mailFilter(links: Links): LinkFilter {
  const reader = new MailReader(links);
  return (found, text) => reader.filter(found, text);
}
