import { portNumberOf } from "../syntax/components.js";
import type { Store } from "./store.js";
import { View } from "./view.js";

/** The live authority of a `URI` or `IRI`. A setter throws and changes nothing if a value is bad. */
export class Authority extends View {
  /** @internal */
  static of(store: Store): Authority {
    return new Authority(store, "authority");
  }

  /** Raw. Setting escapes what userinfo may not hold; `null` removes it. */
  get userinfo(): string | null {
    return this["~store"].parts.userinfo;
  }

  set userinfo(value: string | null) {
    this["~store"].set("userinfo", value);
  }

  /** Raw, with brackets for IPv6. A bare IPv6 address gets them when it is set. */
  get host(): string {
    return this["~store"].parts.host ?? "";
  }

  set host(value: string) {
    this["~store"].set("host", value);
  }

  /** The port as written. It can be set from a number; `null` removes it. */
  get port(): string | null {
    return this["~store"].parts.port;
  }

  set port(value: string | number | null) {
    this["~store"].set("port", value);
  }

  /** The port's value, or `null` if it is absent or empty. */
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
