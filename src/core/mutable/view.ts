import { tagOf } from "../syntax/input.js";
import { Store, type ViewComponent } from "./store.js";

/** The key of the method that Node's `console.log` calls to format a value. */
export const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");

/** A live view of one component of a mutable URI. It reads and writes the URI's store. */
export abstract class View {
  readonly #store: Store;

  /** @internal A copy of the text, which exists only so that deep equality can compare it. */
  "~text": string;

  protected constructor(store: Store, component: ViewComponent) {
    if (!(store instanceof Store)) {
      throw new TypeError("this class cannot be constructed directly; use new URI(text)");
    }
    this.#store = store;
    this["~text"] = store.textOf(component);
    store.watch(component, this);
  }

  /** @internal */
  protected get "~store"(): Store {
    return this.#store;
  }

  /** Returns the raw text of the component. */
  abstract toString(): string;

  /**
   * @internal Lets templates recognise the class, even if it comes from another copy of the
   * library.
   */
  abstract get [Symbol.toStringTag](): string;

  toJSON(): string {
    return this.toString();
  }

  /** @internal */
  [INSPECT](): string {
    return `${this.constructor.name} ${JSON.stringify(this)}`;
  }
}

const TAGS = ["[object Authority]", "[object Path]", "[object Query]"];

/** Returns the text of a view from any copy of the library. Other values are returned unchanged. */
export function unwrap(value: unknown): unknown {
  return typeof value === "object" && TAGS.includes(tagOf(value)) ? String(value) : value;
}

/** Reports whether `value` is the live `component` of a URI that was parsed with `asWritten`. */
function isViewAsWritten(value: unknown, component: "path" | "query"): boolean {
  const tag = component === "path" ? "[object Path]" : "[object Query]";
  if (typeof value !== "object" || value === null || tagOf(value) !== tag) return false;
  // The view may come from another copy of the library, so `instanceof` cannot be used.
  return Reflect.get(value, "~store")?.isAsWritten === true;
}

/**
 * Sets a component from text or from a view. If the view's URI and the store's URI were both
 * created with `asWritten`, the text is copied without escaping.
 */
export function assign(store: Store, component: "path" | "query", value: unknown): void {
  if (!store.isAsWritten || !isViewAsWritten(value, component)) store.set(component, unwrap(value));
  else if (component === "path") store.setPath(String(value));
  else store.resetQuery(String(value));
}
