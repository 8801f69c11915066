import type { Store } from "./store.js";

/** The key under which Node's `console.log` looks for a value's own way to show itself. */
export const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");

/** A live view of one component of a mutable URI. It has no state of its own to fall out of step. */
export abstract class View {
  readonly #store: Store;

  protected constructor(store: Store) {
    this.#store = store;
  }

  /** @internal */
  protected get store(): Store {
    return this.#store;
  }

  /** The component's raw text. */
  abstract toString(): string;

  toJSON(): string {
    return this.toString();
  }

  /** @internal */
  [INSPECT](): string {
    return `${this.constructor.name} ${JSON.stringify(this)}`;
  }
}
