/** The component names that `get`, `edit` and `validate` accept. */
import { COMPONENTS as OWN_COMPONENTS } from "../../core/syntax/components.js";
import type { RuleComponent } from "../../index.js";

export const COMPONENTS: readonly RuleComponent[] = [...OWN_COMPONENTS, "authority"];

/** Returns the component with this name, or throws an error that names the option. */
export function componentNamed(name: string, option: string): RuleComponent {
  const component = COMPONENTS.find((known) => known === name);
  if (component) return component;
  throw new Error(`${option}: a component must be one of ${COMPONENTS.join(", ")}`);
}
