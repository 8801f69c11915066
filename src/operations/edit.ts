/** Reads one component as a person would type it, for the editors that are always valid. */
import { ALLOWED, ASCII, IRI_READ, type Repertoire } from "../syntax/characters.js";
import { type Component, type Components, split, splitAuthority } from "../syntax/components.js";
import { componentText, fit } from "../syntax/compose.js";
import { checkComponent, findFaults } from "../syntax/faults.js";
import { hostKindOf } from "../syntax/ip.js";
import { encode } from "../syntax/percent.js";

/** Valid raw text for a component. A bad scheme, host or port throws; the rest is escaped. */
export function readComponent(
  component: Component,
  value: unknown,
  repertoire: Repertoire,
): string {
  const text = componentText(component, value);
  if (component === "scheme" || component === "port")
    return checkComponent(component, text, repertoire);
  if (component !== "host") return encode(text, ALLOWED[component] & repertoire, component);
  if (hostKindOf(`[${text}]`) === "ipv6") return `[${text}]`;
  return encode(checkComponent(component, text, IRI_READ), repertoire);
}

/** A port that can be connected to, without leading zeros. The grammar alone sets no limit. */
export function readPortInRange(port: string | number): string {
  return componentText("port", Number.parseInt(readComponent("port", port, ASCII), 10));
}

/** Valid components with one of them replaced, or removed by `null`. */
export function withComponent(
  parts: Components,
  component: Component | "authority",
  value: unknown,
  repertoire: Repertoire,
): Components {
  if (component !== "authority") {
    const absent = component === "path" ? "" : null;
    const text = value === null ? absent : readComponent(component, value, repertoire);
    return fit({ ...parts, [component]: text });
  }
  const text = value === null ? null : componentText(component, value);
  // Offsets count from the start of the value, which is after the "//".
  const [fault] = findFaults({ ...split(""), ...splitAuthority(text) }, IRI_READ, true, -2);
  if (fault) throw fault;
  return fit({ ...parts, ...splitAuthority(text && encode(text, repertoire)) });
}
