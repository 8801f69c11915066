/** Finds the links of HTML and XML: in link attributes and in text, with entities decoded. */
import type { Parser } from "htmlparser2";
import { endOfScheme } from "../../core/syntax/boundaries.js";
import { iriReference, MAX_LENGTH, resolve, URIKitError } from "../../index.js";
import { onBase } from "../commands/links.js";
import { causesOf, faultsOf } from "../faults.js";
import { InputError, unreadable } from "../records/record.js";
import { JSONScanner, type Links, type Scanner, TextScanner } from "./scanners.js";

export interface LinkOptions {
  readonly base: string | null;
  /** Called for a relative link that has no base to be resolved on. */
  onRelative(): void;
}

/** Attributes whose whole value is a link. Namespaces and schema locations are not among them. */
const LINK_ATTRIBUTE =
  /^(?:(?:xlink:|data-)?href|(?:data-)?src|(?:form)?action|poster|cite|background|longdesc|manifest|(?:xml|html|data-)?url|rdf:(?:about|resource))$/;
/** Elements of sitemaps and feeds whose whole text is a link, whatever it ends in. */
const LINK_ELEMENT = /^(?:[\w-]+:)?(?:loc|link|\w+_loc)$/;
/** Elements of feeds whose text is HTML. */
const HTML_ELEMENT = /^(?:description|content:encoded)$/;

/** The parser holds every open element, and a whole comment or tag, so these bound its memory. */
const MAX_DEPTH = 20_000;
const LONGEST_TAG = MAX_LENGTH;

/** The URLs of `srcset`: each ends at white space, and a descriptor after it at a comma. */
function splitSourceSet(value: string): string[] {
  return Array.from(value.matchAll(/([^\s,]\S*)(?:(?<=,)|[^,]*)/g), ([, url = ""]) =>
    url.endsWith(",") ? url.slice(0, -1) : url,
  );
}

export class MarkupScanner implements Scanner {
  readonly #links: Links;
  readonly #options: LinkOptions;
  readonly #isXML: boolean;
  readonly #Parser: typeof Parser;
  readonly #parser: Parser;
  readonly #text: Scanner;
  /** What takes the text of the current element. */
  #inner: Scanner;
  /** The text so far of an element that is one link, else `null`. */
  #whole: string | null = null;
  #base: string | null;
  /** The bases that `xml:base` has replaced, by the depth of the element that did so. */
  readonly #outerBases = new Map<number, string | null>();
  #hasOwnBase = false;
  #depth = 0;
  #lengthSinceEvent = 0;

  /** The parser's class is passed in, so that it is loaded only for markup. */
  constructor(MarkupParser: typeof Parser, links: Links, options: LinkOptions, isXML: boolean) {
    this.#Parser = MarkupParser;
    this.#links = links;
    this.#options = options;
    this.#isXML = isXML;
    this.#base = options.base;
    this.#inner = this.#text = new TextScanner(links);
    const handler = {
      onopentag: (name: string, attributes: Record<string, string>): void =>
        this.#open(name, attributes),
      onclosetag: (name: string): void => this.#close(name),
      ontext: (text: string): void => this.#addText(text),
      oncomment: (): void => this.#addText(""),
    };
    this.#parser = new MarkupParser(handler, {
      xmlMode: isXML,
      recognizeCDATA: true,
      lowerCaseTags: true,
      lowerCaseAttributeNames: true,
    });
  }

  write(text: string): void {
    this.#lengthSinceEvent += text.length;
    if (this.#lengthSinceEvent > LONGEST_TAG)
      throw new InputError(`a tag or comment is longer than ${LONGEST_TAG} characters`);
    this.#parser.write(text);
  }

  cut(): void {
    this.#parser.end();
    this.#endText();
  }

  #addText(text: string): void {
    this.#lengthSinceEvent = 0;
    if (this.#whole === null) this.#inner.write(text);
    else if (this.#whole.length + text.length < LONGEST_TAG) this.#whole += text;
    else throw new InputError(`a link is longer than ${LONGEST_TAG} characters`);
  }

  #endText(): void {
    const whole = this.#whole;
    this.#whole = null;
    this.#lengthSinceEvent = 0;
    if (whole !== null && /^\s*(?:[a-z][\w+.-]*:\/)?\//i.test(whole)) this.#addLink(whole);
    else if (whole !== null) this.#inner.write(whole);
    this.#inner.cut();
    this.#inner = this.#text;
  }

  #open(name: string, attributes: Record<string, string>): void {
    if (++this.#depth > MAX_DEPTH)
      throw new InputError(`elements are nested deeper than ${MAX_DEPTH}`);
    if (name === "wbr") return; // It may stand inside a word.
    this.#endText();
    if (attributes["xml:base"] !== undefined) {
      this.#outerBases.set(this.#depth, this.#base);
      this.#adoptBase(attributes["xml:base"]);
    }
    for (const [key, value] of Object.entries(attributes)) {
      if (LINK_ATTRIBUTE.test(key) || (key === "data" && name === "object")) this.#addLink(value);
      else if (key.endsWith("srcset")) for (const url of splitSourceSet(value)) this.#addLink(url);
      else if (key === "style" || (key === "content" && name === "meta"))
        this.#text.write(`${value} `);
    }
    if (name === "base" && attributes.href !== undefined && !this.#hasOwnBase) {
      this.#hasOwnBase = true;
      this.#adoptBase(attributes.href);
    }
    if (name === "script") this.#inner = new JSONScanner(this.#links);
    if (!this.#isXML) return;
    if (LINK_ELEMENT.test(name)) this.#whole = "";
    if (HTML_ELEMENT.test(name) || attributes.type === "html") {
      this.#inner = new MarkupScanner(
        this.#Parser,
        this.#links,
        { ...this.#options, base: this.#base },
        false,
      );
    }
  }

  #close(name: string): void {
    if (name !== "wbr") this.#endText();
    const outer = this.#outerBases.get(this.#depth);
    if (outer !== undefined) this.#base = outer;
    this.#outerBases.delete(this.#depth--);
  }

  /** The target of a link, which is the link itself if it has a scheme or there is no base. */
  #targetOf(value: string): string {
    // A browser drops these, and long links in markup are often broken over lines.
    const link = value.trim().replace(/[\t\n\r]+/g, "");
    return this.#base === null || /^[a-z][a-z\d+.-]*:/i.test(link)
      ? link
      : onBase(resolve, this.#base, link);
  }

  #adoptBase(href: string): void {
    const isReadable = iriReference(href).isValid();
    const base = iriReference(isReadable ? this.#targetOf(href) : "");
    if (base.isValid({ requireScheme: true })) this.#base = base.toString();
  }

  #addLink(value: string): void {
    if (value.trim() === "") return;
    try {
      const target = this.#targetOf(value);
      if (endOfScheme(target) === 0) this.#options.onRelative();
      this.#links.add(target);
    } catch (error) {
      if (!(error instanceof URIKitError)) throw error;
      this.#links.entries.push(
        unreadable(
          this.#links.line,
          `a link cannot be resolved: ${causesOf(faultsOf(error, value))}`,
        ),
      );
    }
  }
}
