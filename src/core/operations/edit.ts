/** Reads one component as a person would type it, for the editors that are always valid. */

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

/** Most names have none of these, which a search tells faster than the coder can. */
const UNUSUAL = /[^\w.-]/;

/** Valid raw text for a component. A bad scheme, host or port throws; the rest is escaped. */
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

/** A port that can be connected to, without leading zeros. The grammar alone sets no limit. */
export function readPortInRange(port: string | number): string {
  return componentText("port", Number.parseInt(readComponent("port", port, ASCII), 10));
}

/** Components with one of them replaced, or removed by `null`. */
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
  const inputOffset = -"//".length; // So that offsets count from the start of the value.
  checkComponents(
    withAuthority(NO_COMPONENTS, splitAuthority(text)),
    IRI_READ,
    WITH_ZONE,
    inputOffset,
  );
  return makeConsistent(withAuthority(parts, splitAuthority(text && encode(text, repertoire))));
}
