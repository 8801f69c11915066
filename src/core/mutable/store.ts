import { withComponent } from "../operations/edit.js";
import { withOuterSpacesEscaped } from "../syntax/as-written.js";
import type { Repertoire } from "../syntax/characters.js";
import { type Component, type Components, joinAuthority, withText } from "../syntax/components.js";
import { checkTotalLength, makeConsistent, recompose } from "../syntax/compose.js";

/** A view keeps a copy of its text, since deep equality sees only a value's own properties. */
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

/** The state that a mutable URI shares with its live views. An edit lands whole or not at all. */
export class Store {
  parts: Components;
  readonly repertoire: Repertoire;
  /** Whether the tail was taken as it came, so that it may not be valid. */
  isAsWritten = false;
  /** Whether the query was empty when it was read or set, so that its "?" outlives the last pair. */
  #keepsEmptyQuery: boolean;
  /** After an edit, the text is made when it is asked for. */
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

  /** From now on keeps a view's copy of its text up to date. */
  watch(component: ViewComponent, view: Watcher): void {
    if (component === "query") this.#query = view;
    else if (component === "path") this.#path = view;
    else this.#authority = view;
  }

  /** The raw text of a component, which is empty if it is absent. */
  textOf(component: ViewComponent): string {
    if (component === "query") return this.parts.query ?? "";
    return component === "path" ? this.parts.path : (joinAuthority(this.parts) ?? "");
  }

  /** Replaces a component with URI text, read forgivingly, or removes it. */
  set(component: Component | "authority", value: unknown): void {
    this.#commit(withComponent(this.parts, component, value, this.repertoire));
    if (component === "query") this.#keepsEmptyQuery = this.parts.query === "";
  }

  /** Replaces the query with text that is already valid, or removes it. */
  resetQuery(query: string | null): void {
    this.#commit(withText(this.parts, "query", query));
    this.#keepsEmptyQuery = query === "";
  }

  /** Replaces the path with what an edit of its segments has left. */
  setPath(path: string): void {
    this.#commit(makeConsistent(withText(this.parts, "path", path)));
  }

  /** Replaces the query with what an edit of its pairs has left. */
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

  /** All that can refuse the edit comes before the first change. */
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
