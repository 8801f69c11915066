/** What `get`, `edit` and `validate` know of components. */
import { COMPONENTS as OWN_COMPONENTS } from "../../core/syntax/components.js";
import type { RuleComponent } from "../../index.js";

export const COMPONENTS: readonly RuleComponent[] = [...OWN_COMPONENTS, "authority"];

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
