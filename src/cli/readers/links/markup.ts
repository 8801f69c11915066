/** Finds the links of HTML and XML: in attributes, styles, scripts and text. */

import { MAX_LENGTH } from "../../../index.js";
import { InputError } from "../../session/errors.js";
import {
  declaresRDF,
  isRDFLink,
  isVocabulary,
  linksOfAttribute,
  linksOfTag,
} from "./attributes.js";
import { type Base, ElementBase, PageBase } from "./bases.js";
import { parseCSS } from "./css.js";
import { JSONScanner } from "./json.js";
import type { Links, Scanner } from "./links.js";
import { ParsedScanner } from "./parsed.js";
import { type Language, type Tag, type TagHandler, TagReader } from "./tags.js";
import { stripLink } from "./targets.js";
import { isWholeLink } from "./text.js";
import { ValueScanner } from "./values.js";

/** Elements of sitemaps and feeds whose whole text is a link, which may be relative. */
const LINK_ELEMENT = /^(?:[\w-]+:)?(?:loc|link|\w+_loc)$/;
const STARTS_AS_LINK = /^\s*(?:[a-z][\w+.-]*:\/)?\//i;
/** Elements of feeds whose text is HTML. */
const HTML_ELEMENT = /^(?:description|content:encoded)$/;

/** A `<base>` also holds for the links above it, which wait for one in this many characters. */
const LONGEST_WAIT = 2 ** 22;
const LATE_BASE = `its <base> comes after ${LONGEST_WAIT} characters, and was not applied to the links above it; give it as --base`;

/** Takes the text of an element that is made for one link. */
class LinkElement implements Scanner {
  readonly #addLink: (link: string) => void;
  readonly #otherwise: Scanner;
  #text = "";

  constructor(addLink: (link: string) => void, otherwise: Scanner) {
    this.#addLink = addLink;
    this.#otherwise = otherwise;
  }

  write(text: string): void {
    this.#text += text;
    if (this.#text.length > MAX_LENGTH)
      throw new InputError(`a link is longer than ${MAX_LENGTH} characters`);
  }

  cut(): void {
    if (STARTS_AS_LINK.test(this.#text)) this.#addLink(stripLink(this.#text.trim()));
    else this.#otherwise.write(this.#text);
    this.#otherwise.cut();
  }
}

/** An element with an `xml:base`, and how many of its name are open, itself included. */
interface Scope {
  readonly base: Base;
  readonly name: string;
  depth: number;
}

export class MarkupScanner implements Scanner, TagHandler {
  readonly #links: Links;
  readonly #isXML: boolean;
  readonly #reader: TagReader;
  readonly #values: ValueScanner;
  /** What takes the text of the current element, if that is not ordinary text. */
  #inner: Scanner | null = null;
  /** The element that was opened last, until another tag comes. At the start, the document. */
  #opened: string | null = "";
  #page: PageBase;
  #hasOwnBase = false;
  #templateDepth = 0;
  readonly #scopes: Scope[] = [];
  #isRDF = false;
  #length = 0;

  constructor(links: Links, language: Language, address: string | null) {
    this.#links = links;
    this.#isXML = language === "xml";
    this.#reader = new TagReader(language, this);
    this.#values = new ValueScanner(links);
    this.#page = new PageBase(address);
  }

  write(text: string): void {
    this.#reader.write(text);
    this.#length += text.length;
    if (this.#length > LONGEST_WAIT) this.#page.isPending = false;
  }

  cut(): void {
    this.#reader.end();
    this.#endText("");
    this.#page.isPending = false;
  }

  text(text: string): void {
    (this.#inner ?? this.#values).write(text);
  }

  open(tag: Tag): void {
    if (tag.name === "wbr") return; // It may stand inside a word.
    this.#endText(null);
    this.#opened = tag.name;
    this.#enterScope(tag);
    this.#isRDF ||= this.#isXML && declaresRDF(tag);
    if (tag.name === "template") this.#templateDepth++;
    if (tag.end > LONGEST_WAIT) this.#page.isPending = false;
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

  /** Text is a whole value if the element that ends here has no other tag inside it. */
  #endText(closed: string | null): void {
    if (this.#inner) this.#inner.cut();
    else if (closed !== null && closed === this.#opened) this.#values.cut();
    else this.#values.cutAsText();
    this.#inner = this.#opened = null;
  }

  #enterScope({ name, attributes }: Tag): void {
    const href = attributes.get("xml:base");
    const scope = this.#scopes.at(-1);
    if (href !== undefined)
      this.#scopes.push({ base: new ElementBase(this.#base, href), name, depth: 1 });
    else if (scope?.name === name) scope.depth++;
  }

  /** Follows the first `<base>` of a page, and says whether the tag is that. */
  #declareBase({ name, attributes, isForeign }: Tag): boolean {
    const href = attributes.get("href");
    const isInert = isForeign || this.#templateDepth > 0;
    if (name !== "base" || href === undefined || isInert || this.#hasOwnBase) return false;
    this.#hasOwnBase = true;
    const { url, isPending } = this.#page;
    this.#links.addOnBase(stripLink(href), { url });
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
      const isRDF = this.#isRDF && isRDFLink(key);
      const links = isRDF ? [stripLink(value)] : linksOfAttribute(tag, key, value);
      if (links !== null) for (const link of links) this.#links.addOnBase(link, this.#base);
      else if (key === "style") scanAll(this.#styleScanner(), value);
      else if (key === "content" && tag.name === "meta") scanAll(this.#values, value);
      else if (isWholeLink(value) && !isVocabulary(key)) {
        // A title or a label often just repeats the link of its element.
        ownLinks ??= new Set(linksOfTag(tag));
        if (!ownLinks.has(value)) this.#links.add(value);
      }
    }
  }

  #styleScanner(): Scanner {
    const base = this.#base;
    const add = (link: string): boolean => {
      this.#links.addOnBase(link, base);
      return true;
    };
    return new ParsedScanner(this.#links, { name: "CSS", parse: parseCSS, add });
  }

  #scannerFor({ name, attributes }: Tag): Scanner | null {
    if (name === "script") return new JSONScanner(this.#links);
    if (name === "style") return this.#styleScanner();
    if (!this.#isXML) return null;
    const base = this.#base;
    if (HTML_ELEMENT.test(name) || attributes.get("type") === "html")
      return new MarkupScanner(this.#links, "html", base.url);
    if (!LINK_ELEMENT.test(name)) return null;
    return new LinkElement((link) => this.#links.addOnBase(link, base), this.#values);
  }
}

function scanAll(scanner: Scanner, text: string): void {
  scanner.write(text);
  scanner.cut();
}
