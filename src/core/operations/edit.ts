/** Parses the new value of one component forgivingly, for classes such as `URI` that stay valid. */

import { ALLOWED, ASCII, IRI_READ, type Repertoire } from "../syntax/characters.js";
import {
  type Component,
  type Components,
  isInTail,
  NO_COMPONENTS,
  splitAuthority,
  withAuthority,
  withText,
} from "../syntax/components.js";
import { componentText, makeConsistent } from "../syntax/compose.js";
import { checkComponent, checkComponents } from "../syntax/diagnosis.js";
import { hostKindOf, WITH_ZONE } from "../syntax/ip.js";
import { encode, encodeFrom } from "../syntax/percent-coding.js";
import { skipValid } from "../syntax/scanner.js";

/** Most hosts and user names have none of these characters, and so need no further checks. */
const UNUSUAL = /[^\w.-]/;

/**
 * Returns valid raw text for a component. An invalid scheme, host or port throws. In the other
 * components, the characters that are not allowed are escaped.
 */
export function readComponent(
  component: Component,
  value: unknown,
  repertoire: Repertoire,
): string {
  const text = componentText(component, value);
  if (component === "scheme" || component === "port") {
    return checkComponent(component, text, repertoire);
  }
  if (isInTail(component)) {
    const stop = skipValid(text, component, repertoire);
    return stop === text.length
      ? text
      : encodeFrom(text, stop, ALLOWED[component] & repertoire, component, 0);
  }
  if (!UNUSUAL.test(text)) return text;
  if (component === "userinfo") return encode(text, ALLOWED.userinfo & repertoire, component);
  const isBareIPv6 = hostKindOf(`[${text}]`) === "ipv6";
  return isBareIPv6 ? `[${text}]` : encode(checkComponent(component, text, IRI_READ), repertoire);
}

/** Returns a port without leading zeros. Throws unless it is a number from 0 to 65535. */
export function readPortInRange(port: string | number): string {
  return componentText("port", Number.parseInt(readComponent("port", port, ASCII), 10));
}

/** Returns the components with one of them replaced, or removed if `value` is `null`. */
export function withComponent(
  parts: Components,
  component: Component | "authority",
  value: unknown,
  repertoire: Repertoire,
): Components {
  if (component !== "authority") {
    const text = value === null ? null : readComponent(component, value, repertoire);
    return makeConsistent(withText(parts, component, text));
  }
  const text = value === null ? null : componentText(component, value);
  const inputOffset = -"//".length; // Error offsets count from the start of the value.
  checkComponents(
    withAuthority(NO_COMPONENTS, splitAuthority(text)),
    IRI_READ,
    WITH_ZONE,
    inputOffset,
  );
  return makeConsistent(withAuthority(parts, splitAuthority(text && encode(text, repertoire))));
}
