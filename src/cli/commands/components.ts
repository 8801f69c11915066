/** What `get`, `edit` and `validate` know of components. */
import type { RuleComponent } from "../../index.js";

export const COMPONENTS = [
  "scheme",
  "userinfo",
  "host",
  "port",
  "path",
  "query",
  "fragment",
  "authority",
] as const satisfies readonly RuleComponent[];

/** All but the white space at either end, of which the library trims only that of ASCII. */
const TRIMMED = /[^\t-\r ](?:.*[^\t-\r ])?/s;

export function trimReference(text: string): string {
  return TRIMMED.exec(text)?.[0] ?? "";
}

export function componentNamed(name: string, option: string): RuleComponent {
  const component = COMPONENTS.find((known) => known === name);
  if (component) return component;
  throw new Error(`${option}: a component must be one of ${COMPONENTS.join(", ")}`);
}
