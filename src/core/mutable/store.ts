import { withComponent } from "../operations/edit.js";
import type { Repertoire } from "../syntax/characters.js";
import { type Component, type Components, withText } from "../syntax/components.js";
import { fit, recompose } from "../syntax/compose.js";

/** A view keeps a copy of its text, since deep equality sees only a value's own properties. */
interface Watcher {
  "~text": string;
}

interface ViewClass<View> {
  [Symbol.hasInstance](value: unknown): boolean;
  of(store: Store): View;
}

/** The state that a mutable URI shares with its live views. An edit lands whole or not at all. */
export class Store {
  parts: Components;
  readonly repertoire: Repertoire;
  /** Whether the query was empty when it was read or set, so that its "?" outlives the last pair. */
  #keepsEmptyQuery: boolean;
  #text: string | undefined;
  #watchers: Watcher[] | undefined;

  constructor(parts: Components, repertoire: Repertoire) {
    this.parts = parts;
    this.repertoire = repertoire;
    this.#keepsEmptyQuery = parts.query === "";
  }

  /** The one view of a class, which is made when it is first asked for. */
  view<View extends Watcher>(Class: ViewClass<View>): View {
    return this.#watchers?.find((view): view is View => view instanceof Class) ?? Class.of(this);
  }

  /** Keeps a view's copy of its text up to date. */
  watch(view: Watcher): void {
    // There is seldom a second, and `push` on an empty array makes room for seventeen.
    this.#watchers = this.#watchers ? [...this.#watchers, view] : [view];
    view["~text"] = view.toString();
  }

  /** Replaces a component with URI text, read forgivingly, or removes it. */
  set(component: Component | "authority", value: unknown): void {
    this.#commit(withComponent(this.parts, component, value, this.repertoire));
    if (component === "query") this.#keepsEmptyQuery = this.parts.query === "";
  }

  /** Replaces the path with text that is already valid. */
  setPath(path: string): void {
    this.#commit(fit(withText(this.parts, "path", path)));
  }

  /** Replaces the query with what an edit of its pairs has left. */
  setQuery(text: string): void {
    const query = text === "" && !this.#keepsEmptyQuery ? null : text;
    this.#commit(withText(this.parts, "query", query));
  }

  copyFrom(other: Store): void {
    this.#commit(other.parts);
    this.#keepsEmptyQuery = other.#keepsEmptyQuery;
  }

  #commit(parts: Components): void {
    this.#text = recompose(parts); // Throws if the whole would be too long.
    this.parts = parts;
    for (const view of this.#watchers ?? []) view["~text"] = view.toString();
  }

  toString(): string {
    return this.#text ?? recompose(this.parts);
  }
}
