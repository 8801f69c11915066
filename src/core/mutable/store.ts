import { withComponent } from "../operations/edit.js";
import { withOuterSpacesEscaped } from "../syntax/as-written.js";
import type { Repertoire } from "../syntax/characters.js";
import { type Component, type Components, joinAuthority, withText } from "../syntax/components.js";
import { checkTotalLength, makeConsistent, recompose } from "../syntax/compose.js";

/**
 * A view, as the store sees it. The store keeps a copy of the component's text in each view,
 * because deep equality compares only an object's own properties.
 */
interface Watcher {
  "~text": string;
}

/** The components that have a live view. */
export type ViewComponent = "authority" | "path" | "query";

function checkNotFrozen(view: Watcher | undefined): void {
  if (view !== undefined && Object.isFrozen(view)) {
    throw new TypeError("a value that is frozen, or has a frozen part, cannot be edited");
  }
}

/** The state that a mutable URI shares with its live views. An edit that throws changes nothing. */
export class Store {
  parts: Components;
  readonly repertoire: Repertoire;
  /**
   * Whether the URI was created with `asWritten`, so that its path, query or fragment may be
   * invalid.
   */
  isAsWritten = false;
  /**
   * Whether the query was empty when it was parsed or set, as in `/a?`. The "?" then stays when the
   * last pair is removed, so that adding and removing a pair restores the original text.
   */
  #keepsEmptyQuery: boolean;
  /** The cached text. An edit clears it, and `toString` builds it again. */
  #text: string | undefined;
  #authority: Watcher | undefined;
  #path: Watcher | undefined;
  #query: Watcher | undefined;

  constructor(parts: Components, repertoire: Repertoire, text?: string) {
    this.parts = parts;
    this.repertoire = repertoire;
    this.#keepsEmptyQuery = parts.query === "";
    this.#text = text;
  }

  /** Registers a view, whose copy of the text is then updated after every edit. */
  watch(component: ViewComponent, view: Watcher): void {
    if (component === "query") this.#query = view;
    else if (component === "path") this.#path = view;
    else this.#authority = view;
  }

  /** Returns the raw text of a component, or `""` if it is absent. */
  textOf(component: ViewComponent): string {
    if (component === "query") return this.parts.query ?? "";
    return component === "path" ? this.parts.path : (joinAuthority(this.parts) ?? "");
  }

  /**
   * Replaces a component with raw text, which is parsed forgivingly, or removes it if `value` is
   * `null`.
   */
  set(component: Component | "authority", value: unknown): void {
    this.#commit(withComponent(this.parts, component, value, this.repertoire));
    if (component === "query") this.#keepsEmptyQuery = this.parts.query === "";
  }

  /**
   * Replaces the whole query with text that needs no escaping, or removes it if `query` is `null`.
   */
  resetQuery(query: string | null): void {
    this.#commit(withText(this.parts, "query", query));
    this.#keepsEmptyQuery = query === "";
  }

  /**
   * Replaces the path with text that needs no escaping, such as the result of editing its segments.
   */
  setPath(path: string): void {
    this.#commit(makeConsistent(withText(this.parts, "path", path)));
  }

  /**
   * Stores the result of editing the pairs. Removing the last pair normally removes the "?" too.
   */
  setQuery(text: string): void {
    const query = text === "" && !this.#keepsEmptyQuery ? null : text;
    this.#commit(withText(this.parts, "query", query));
  }

  copyFrom(other: Store): void {
    this.#commit(other.parts);
    this.isAsWritten = other.isAsWritten;
    this.#keepsEmptyQuery = other.#keepsEmptyQuery;
    this.#text = other.#text;
  }

  /** Applies an edit. Everything that can throw happens before the first change. */
  #commit(edited: Components): void {
    const parts = this.isAsWritten ? withOuterSpacesEscaped(edited) : edited;
    checkTotalLength(parts);
    checkNotFrozen(this.#authority);
    checkNotFrozen(this.#path);
    checkNotFrozen(this.#query);
    this.parts = parts;
    this.#text = undefined;
    if (this.#authority) this.#authority["~text"] = this.textOf("authority");
    if (this.#path) this.#path["~text"] = this.textOf("path");
    if (this.#query) this.#query["~text"] = this.textOf("query");
  }

  toString(): string {
    this.#text ??= recompose(this.parts);
    return this.#text;
  }
}
