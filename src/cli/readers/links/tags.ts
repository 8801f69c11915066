/**
 * Reports the tags and text of HTML or XML. It keeps no stack of open elements, so memory does not
 * grow with the depth of the document or with omitted end tags.
 *
 * It uses htmlparser2's tokenizer directly. That class is not documented and can change in any
 * release, which is why package.json pins the exact version.
 */

import { decodeHTML, decodeHTMLAttribute, decodeHTMLStrict } from "entities/decode";
import { Tokenizer, type TokenizerCallbacks } from "htmlparser2";
import { MAX_LENGTH } from "../../../index.js";
import { InputError } from "../../session/errors.js";

export type Language = "html" | "xml";

export interface Tag {
  /** The name in lower case. The names of attributes are in lower case too. */
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  /** Whether the element is SVG or MathML inside HTML, which the HTML standard calls foreign. */
  readonly isForeign: boolean;
  /** Offsets in the document. */
  readonly start: number;
  readonly end: number;
}

export interface TagHandler {
  open(tag: Tag): void;
  close(name: string): void;
  /** Receives a piece of text, with its entities decoded. */
  text(text: string): void;
  /** Receives a declaration such as the doctype, without its `<!` and `>`. */
  declaration?(text: string): void;
}

/** A whole tag or comment is kept in memory, so its length needs a limit. */
const MAX_TAG_LENGTH = MAX_LENGTH;

/** The HTML elements whose text has no entities. */
const RAW_TEXT = /^(?:script|style|xmp|iframe|noembed|noframes|plaintext)$/;
const FOREIGN_ROOT = /^(?:svg|math)$/;
/** The elements of SVG and MathML whose content is HTML. */
const CONTAINS_HTML = /^(?:foreignobject|desc|title|m[ions]|mtext)$/;
/** The most common HTML elements that implicitly close an `<svg>` or `<math>` element. */
const ENDS_FOREIGN = /^(?:p|div|span|br|img|ul|ol|li|table|h[1-6]|body|meta|[biu]|em|strong)$/;

/** Matches the possible start of an entity at the end of a piece of text. */
const UNFINISHED_ENTITY = /&[#\w]{0,64}$/;
const ENTITY = /&(#?[\w.-]+);/g;
const ENTITY_DECLARATION = /ENTITY\s+([\w.-]+)\s+(?:"([^"]{0,256})"|'([^']{0,256})')/;
const MAX_ENTITIES = 1024;

export class TagReader implements TokenizerCallbacks {
  readonly #isXML: boolean;
  readonly #handler: TagHandler;
  readonly #tokenizer: Tokenizer;
  /** The text that the tokenizer may still refer to, and its offset in the document. */
  #buffer = "";
  #offset = 0;
  #consumed = 0;
  #tag: { name: string; attributes: Map<string, string>; start: number } | null = null;
  #attribute = "";
  #value = "";
  #unfinished = "";
  #isRaw = false;
  #foreignDepth = 0;
  #isInEmbeddedHTML = false;
  /** The entities that the document declares. RDF files often do that for their namespaces. */
  readonly #entities = new Map<string, string>();

  constructor(language: Language, handler: TagHandler) {
    this.#isXML = language === "xml";
    this.#handler = handler;
    // The tokenizer's own decoding knows only five entities in XML, which is too few for XHTML.
    this.#tokenizer = new Tokenizer({ xmlMode: this.#isXML, decodeEntities: false }, this);
  }

  write(text: string): void {
    this.#buffer += text;
    this.#tokenizer.write(text);
    this.#buffer = this.#buffer.slice(this.#consumed - this.#offset);
    this.#offset = this.#consumed;
    if (this.#offset + this.#buffer.length - (this.#tag?.start ?? this.#offset) > MAX_TAG_LENGTH)
      throw new InputError(`a tag or comment is longer than ${MAX_TAG_LENGTH} characters`);
  }

  end(): void {
    this.#tokenizer.end();
  }

  #consume(start: number, end: number): string {
    this.#consumed = end;
    return this.#buffer.slice(start - this.#offset, end - this.#offset);
  }

  #decodeXML(text: string): string {
    let growth = 0;
    return text.replace(ENTITY, (entity, name: string) => {
      const value = this.#entities.get(name) ?? decodeHTMLStrict(entity);
      growth += value.length - entity.length;
      if (growth > MAX_TAG_LENGTH) throw new InputError("its entities expand to too much text");
      return value;
    });
  }

  #emitText(text: string): void {
    if (text === "") return;
    if (this.#isRaw || !text.includes("&")) this.#handler.text(text);
    else this.#handler.text(this.#isXML ? this.#decodeXML(text) : decodeHTML(text));
  }

  #endText(): void {
    this.#emitText(this.#unfinished);
    this.#unfinished = "";
  }

  #open(end: number): string {
    const { name = "", attributes = new Map(), start = end } = this.#tag ?? {};
    this.#tag = null;
    this.#consumed = end;
    if (this.isInForeignContext() && ENDS_FOREIGN.test(name)) this.#foreignDepth = 0;
    const isForeign = this.isInForeignContext();
    this.#isRaw = !this.#isXML && !isForeign && RAW_TEXT.test(name);
    if (isForeign && CONTAINS_HTML.test(name)) this.#isInEmbeddedHTML = true;
    if (!this.#isXML && FOREIGN_ROOT.test(name)) this.#foreignDepth++;
    this.#handler.open({ name, attributes, isForeign, start, end });
    return name;
  }

  #close(name: string): void {
    this.#isRaw = false;
    if (CONTAINS_HTML.test(name) || FOREIGN_ROOT.test(name)) this.#isInEmbeddedHTML = false;
    if (FOREIGN_ROOT.test(name) && this.#foreignDepth > 0) this.#foreignDepth--;
    this.#handler.close(name);
  }

  // The tokenizer calls the remaining methods, with offsets in the document.

  isInForeignContext(): boolean {
    return this.#foreignDepth > 0 && !this.#isInEmbeddedHTML;
  }

  ontext(start: number, end: number): void {
    if (start < 0) return; // The document has ended inside a tag.
    const text = this.#unfinished + this.#consume(start, end);
    const last = text.lastIndexOf("&");
    const whole = last >= 0 && UNFINISHED_ENTITY.test(text.slice(last)) ? last : text.length;
    this.#unfinished = text.slice(whole);
    this.#emitText(text.slice(0, whole));
  }

  oncdata(start: number, end: number, closing: number): void {
    this.#endText();
    this.#handler.text(this.#consume(start, end - closing));
  }

  onopentagname(start: number, end: number): void {
    this.#endText();
    this.#tag = { name: this.#consume(start, end).toLowerCase(), attributes: new Map(), start };
  }

  onattribname(start: number, end: number): void {
    this.#attribute = this.#consume(start, end).toLowerCase();
  }

  onattribdata(start: number, end: number): void {
    this.#value += this.#consume(start, end);
  }

  onattribend(): void {
    const value = this.#isXML ? this.#decodeXML(this.#value) : decodeHTMLAttribute(this.#value);
    this.#value = "";
    const attributes = this.#tag?.attributes;
    if (!attributes?.has(this.#attribute)) attributes?.set(this.#attribute, value);
  }

  onopentagend(end: number): void {
    this.#open(end);
  }

  onselfclosingtag(end: number): void {
    const wasForeign = this.isInForeignContext();
    const name = this.#open(end);
    if (this.#isXML || wasForeign || FOREIGN_ROOT.test(name)) this.#close(name);
  }

  onclosetag(start: number, end: number): void {
    this.#endText();
    this.#close(this.#consume(start, end).toLowerCase());
  }

  ondeclaration(start: number, end: number): void {
    const text = this.#consume(start, end);
    this.#handler.declaration?.(text);
    const [, name, double, single = ""] = ENTITY_DECLARATION.exec(text) ?? [];
    if (name === undefined || this.#entities.size >= MAX_ENTITIES) return;
    this.#entities.set(name, decodeHTMLStrict(double ?? single));
  }

  oncomment(_start: number, end: number): void {
    this.#endText();
    this.#consumed = end;
  }

  onprocessinginstruction(_start: number, end: number): void {
    this.#consumed = end;
  }

  onend(): void {
    this.#endText();
  }

  // The tokenizer calls these two only if it decodes entities, which is switched off here.
  onattribentity(): void {}
  ontextentity(): void {}
}
