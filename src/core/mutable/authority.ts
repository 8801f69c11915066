import { portNumberOf } from "../syntax/components.js";
import type { Store } from "./store.js";
import { View } from "./view.js";

/**
 * A live view of the authority of a `URI` or `IRI`. An invalid value throws and changes nothing.
 */
export class Authority extends View {
  /** @internal */
  static of(store: Store): Authority {
    return new Authority(store, "authority");
  }

  /**
   * The raw userinfo. Setting it escapes the characters that are not allowed, and `null` removes
   * it.
   */
  get userinfo(): string | null {
    return this["~store"].parts.userinfo;
  }

  set userinfo(value: string | null) {
    this["~store"].set("userinfo", value);
  }

  /** The raw host. An IPv6 address is returned in brackets, and may be set with or without them. */
  get host(): string {
    return this["~store"].parts.host ?? "";
  }

  set host(value: string) {
    this["~store"].set("host", value);
  }

  /** The port as it is written. It can be set to a string or a number, and `null` removes it. */
  get port(): string | null {
    return this["~store"].parts.port;
  }

  set port(value: string | number | null) {
    this["~store"].set("port", value);
  }

  /** The port as a number, or `null` if it is absent or empty. */
  get portNumber(): number | null {
    return portNumberOf(this.port);
  }

  set portNumber(value: number | null) {
    this.port = value;
  }

  /** @internal */
  get [Symbol.toStringTag](): string {
    return "Authority";
  }

  toString(): string {
    return this["~store"].textOf("authority");
  }
}
