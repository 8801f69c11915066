/**
 * Compiles a template into the automaton's steps. The steps accept exactly the text that the
 * template can expand to when its values are strings or lists.
 */

import { type CharacterSet, setOf } from "../core/syntax/characters.js";
import { normalizeEscapes } from "../core/syntax/percent-coding.js";
import type { Step } from "./automaton.js";
import type { Expression, Part, Variable } from "./syntax.js";

/** One occurrence of a variable in a template. Each captured value belongs to a slot. */
export interface Slot {
  readonly variable: Variable;
  readonly expression: Expression;
  /** The variable's name with its escapes normalised, as it appears in the text being matched. */
  readonly key: string;
  /** The characters that the value may contain unescaped. */
  readonly allowed: CharacterSet;
}

export function slotOf(variable: Variable, expression: Expression): Slot {
  const { operator } = expression;
  // The separator between the members of a list. A variable with a prefix cannot be a list.
  let separator = Number.isFinite(variable.maxLength) ? "" : ",";
  if (variable.explode) separator = operator.named ? "" : operator.separator;
  const allowed = operator.allowed | setOf(separator);
  return { variable, expression, key: normalizeEscapes(variable.name), allowed };
}

/**
 * Builds the steps from the end of the template to its start. Each method accepts the index of the
 * step that comes next, and returns the index of the first step that it added.
 */
class Graph {
  readonly steps: Step<Slot>[] = [{ kind: "end" }];

  #add(step: Step<Slot>): number {
    return this.steps.push(step) - 1;
  }

  literal(text: string, next: number): number {
    return text === "" ? next : this.#add({ kind: "literal", text: normalizeEscapes(text), next });
  }

  #choice(preferred: number, other: number): number {
    return this.#add({ kind: "choice", preferred, other });
  }

  #capture(
    slot: Slot,
    next: number,
    mayBeEmpty = true,
    maxLength = slot.variable.maxLength,
  ): number {
    const { allowed } = slot;
    return this.#add({ kind: "capture", label: slot, allowed, mayBeEmpty, maxLength, next });
  }

  /** Adds the steps for `name=value`. With the ";" operator, an empty value is just `name`. */
  #pair(slot: Slot, next: number): number {
    const { name } = slot.variable;
    if (slot.expression.operator.ifEmpty === "=")
      return this.literal(`${name}=`, this.#capture(slot, next));
    const value = this.literal("=", this.#capture(slot, next, false));
    return this.literal(name, this.#choice(value, this.#capture(slot, next, true, 0)));
  }

  #variable(slot: Slot, next: number): number {
    if (!slot.expression.operator.named) return this.#capture(slot, next);
    if (!slot.variable.explode) return this.#pair(slot, next);
    const again = { kind: "literal" as const, text: slot.expression.operator.separator, next };
    again.next = this.#pair(slot, this.#choice(this.#add(again), next));
    return again.next;
  }

  /**
   * Adds the steps for an expression. Any of its variables may be undefined. The first defined one
   * follows the operator's `first`, and each later one follows its `separator`.
   */
  expression(expression: Expression, next: number): number {
    const { operator, variables } = expression;
    let noneYet = next;
    let afterOne = next;
    for (const variable of [...variables].reverse()) {
      const present = this.#variable(slotOf(variable, expression), afterOne);
      afterOne = this.#choice(this.literal(operator.separator, present), afterOne);
      noneYet = this.#choice(this.literal(operator.first, present), noneYet);
    }
    return noneYet;
  }
}

export function compile(parts: readonly Part[]): readonly Step<Slot>[] {
  const graph = new Graph();
  let next = 0;
  for (const part of [...parts].reverse()) {
    next = typeof part === "string" ? graph.literal(part, next) : graph.expression(part, next);
  }
  return graph.steps;
}
