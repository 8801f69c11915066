/** Finds the links of HTML and XML: in attributes, styles, scripts and text. */

import { MAX_LENGTH } from "../../../index.js";
import { InputError } from "../../session/errors.js";
import {
  declaresBookmarks,
  declaresRDF,
  isBookmarkIcon,
  isNeverFollowed,
  isRDFLink,
  linksOfAttribute,
  linksOfTag,
} from "./attributes.js";
import { type Base, ElementBase, PageBase } from "./bases.js";
import type { LinkCollector, Scanner } from "./collector.js";
import { parseCSS } from "./css.js";
import { JSONScanner } from "./json.js";
import { ParserScanner } from "./parser-scanner.js";
import { type Language, type Tag, type TagHandler, TagReader } from "./tags.js";
import { stripLink } from "./targets.js";
import { isWholeLink } from "./text.js";
import { ValueScanner } from "./values.js";

/** Elements of sitemaps and feeds whose whole text is a link, which may be relative. */
const LINK_ELEMENT = /^(?:[\w-]+:)?(?:loc|link|\w+_loc)$/;
const STARTS_AS_LINK = /^\s*(?:[a-z][\w+.-]*:\/)?\//i;
/** Elements of feeds whose text is HTML. */
const HTML_ELEMENT = /^(?:description|content:encoded)$/;

/** A `<base>` also applies to the links before it, so they wait for one for this many characters. */
const MAX_BASE_OFFSET = 2 ** 22;
const LATE_BASE = `its <base> comes after ${MAX_BASE_OFFSET} characters, and was not applied to the links above it; pass it as --base`;

/** Scans the text of an element such as `<loc>`. Text that is not a link goes to `fallback`. */
class LinkElement implements Scanner {
  readonly #addLink: (link: string) => void;
  readonly #fallback: Scanner;
  #text = "";

  constructor(addLink: (link: string) => void, fallback: Scanner) {
    this.#addLink = addLink;
    this.#fallback = fallback;
  }

  write(text: string): void {
    this.#text += text;
    if (this.#text.length > MAX_LENGTH)
      throw new InputError(`a link is longer than ${MAX_LENGTH} characters`);
  }

  flush(): void {
    if (STARTS_AS_LINK.test(this.#text)) this.#addLink(stripLink(this.#text.trim()));
    else this.#fallback.write(this.#text);
    this.#fallback.flush();
  }
}

/** An open element that has an `xml:base`. */
interface Scope {
  readonly base: Base;
  readonly name: string;
  /** The number of open elements with this name, from this one inwards. It identifies the end tag. */
  depth: number;
}

/** Passes its input to a `TagReader`, which calls back `open`, `close`, `text` and `declaration`. */
export class MarkupScanner implements Scanner, TagHandler {
  readonly #links: LinkCollector;
  readonly #isXML: boolean;
  readonly #reader: TagReader;
  readonly #values: ValueScanner;
  /** The scanner for the text of the current element, or `null` for ordinary text. */
  #inner: Scanner | null = null;
  /** The name of the last tag if it was a start tag, else `null`. It is "" before the first tag. */
  #opened: string | null = "";
  #page: PageBase;
  #hasOwnBase = false;
  #templateDepth = 0;
  readonly #scopes: Scope[] = [];
  #isRDF = false;
  #isBookmarkFile = false;
  #length = 0;

  constructor(links: LinkCollector, language: Language, address: string | null) {
    this.#links = links;
    this.#isXML = language === "xml";
    this.#reader = new TagReader(language, this);
    this.#values = new ValueScanner(links);
    this.#page = new PageBase(address);
  }

  write(text: string): void {
    this.#reader.write(text);
    this.#length += text.length;
    if (this.#length > MAX_BASE_OFFSET) this.#page.isPending = false;
  }

  flush(): void {
    this.#reader.end();
    this.#endText("");
    this.#page.isPending = false;
  }

  text(text: string): void {
    (this.#inner ?? this.#values).write(text);
  }

  declaration(text: string): void {
    this.#isBookmarkFile ||= declaresBookmarks(text);
  }

  open(tag: Tag): void {
    if (tag.name === "wbr") return; // This tag can appear inside a word or URL.
    this.#endText(null);
    this.#opened = tag.name;
    this.#enterScope(tag);
    this.#isRDF ||= this.#isXML && declaresRDF(tag);
    if (tag.name === "template") this.#templateDepth++;
    if (tag.end > MAX_BASE_OFFSET) this.#page.isPending = false;
    if (!this.#declareBase(tag)) this.#readAttributes(tag);
    this.#inner = this.#scannerFor(tag);
  }

  close(name: string): void {
    if (name === "wbr") return;
    this.#endText(name);
    if (name === "template" && this.#templateDepth > 0) this.#templateDepth--;
    const scope = this.#scopes.at(-1);
    if (scope?.name === name && --scope.depth === 0) this.#scopes.pop();
  }

  get #base(): Base {
    return this.#scopes.at(-1)?.base ?? this.#page;
  }

  /** Ends the text before a tag. It is a whole value if it is all the content of element `closed`. */
  #endText(closed: string | null): void {
    if (this.#inner) this.#inner.flush();
    else if (closed !== null && closed === this.#opened) this.#values.flush();
    else this.#values.flushAsText();
    this.#inner = this.#opened = null;
  }

  #enterScope({ name, attributes }: Tag): void {
    const href = attributes.get("xml:base");
    const scope = this.#scopes.at(-1);
    if (href !== undefined)
      this.#scopes.push({ base: new ElementBase(this.#base, href), name, depth: 1 });
    else if (scope?.name === name) scope.depth++;
  }

  /** Applies the tag if it is the page's first `<base>`, and reports whether it was. */
  #declareBase({ name, attributes, isForeign }: Tag): boolean {
    const href = attributes.get("href");
    const isInert = isForeign || this.#templateDepth > 0;
    if (name !== "base" || href === undefined || isInert || this.#hasOwnBase) return false;
    this.#hasOwnBase = true;
    const { url, isPending } = this.#page;
    this.#links.addBrowserLink(stripLink(href), { url });
    if (!isPending) {
      this.#links.notices.add(LATE_BASE);
      this.#page = new PageBase(url);
    }
    this.#page.declare(href);
    return true;
  }

  #readAttributes(tag: Tag): void {
    let ownLinks: Set<string> | undefined;
    for (const [key, value] of tag.attributes) {
      if (this.#isBookmarkFile && isBookmarkIcon(key)) continue;
      const isRDF = this.#isRDF && isRDFLink(key);
      const links = isRDF ? [stripLink(value)] : linksOfAttribute(tag, key, value);
      if (links !== null) for (const link of links) this.#links.addBrowserLink(link, this.#base);
      else if (key === "style") scanAll(this.#styleScanner(), value);
      else if (key === "content" && tag.name === "meta") scanAll(this.#values, value);
      else if (isWholeLink(value) && !isNeverFollowed(key)) {
        // A title or a label often just repeats the link of its element.
        ownLinks ??= new Set(linksOfTag(tag));
        if (!ownLinks.has(value)) this.#links.add(value);
      }
    }
  }

  #styleScanner(): Scanner {
    const base = this.#base;
    const add = (link: string): boolean => {
      this.#links.addBrowserLink(link, base);
      return true;
    };
    return new ParserScanner(this.#links, { name: "CSS", parse: parseCSS, add });
  }

  /** Returns the scanner for the text of an element, or `null` if that is ordinary text. */
  #scannerFor({ name, attributes }: Tag): Scanner | null {
    if (name === "script") return new JSONScanner(this.#links);
    if (name === "style") return this.#styleScanner();
    if (!this.#isXML) return null;
    const base = this.#base;
    if (HTML_ELEMENT.test(name) || attributes.get("type") === "html")
      return new MarkupScanner(this.#links, "html", base.url);
    if (!LINK_ELEMENT.test(name)) return null;
    return new LinkElement((link) => this.#links.addBrowserLink(link, base), this.#values);
  }
}

function scanAll(scanner: Scanner, text: string): void {
  scanner.write(text);
  scanner.flush();
}
