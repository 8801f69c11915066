/** Compiles a template into steps that accept exactly its expansions of strings and lists. */

import { type CharacterSet, setOf } from "../core/syntax/characters.js";
import { normalizeEscapes } from "../core/syntax/percent-coding.js";
import type { Step } from "./automaton.js";
import type { Expression, Part, Variable } from "./syntax.js";

/** The place in a template that a captured value belongs to. */
export interface Slot {
  readonly variable: Variable;
  readonly expression: Expression;
  /** The variable's name as normalised text spells it. */
  readonly key: string;
  /** What its text may hold unescaped. */
  readonly allowed: CharacterSet;
}

export function slotOf(variable: Variable, expression: Expression): Slot {
  const { operator } = expression;
  // What stands between the members of a list. A variable with a prefix cannot be one.
  let between = Number.isFinite(variable.maxLength) ? "" : ",";
  if (variable.explode) between = operator.named ? "" : operator.separator;
  const allowed = operator.allowed | setOf(between);
  return { variable, expression, key: normalizeEscapes(variable.name), allowed };
}

/** Built from the end backwards: each method takes the step that follows, and gives its own first. */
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

  #run(slot: Slot, next: number, mayBeEmpty = true, maxLength = slot.variable.maxLength): number {
    const { allowed } = slot;
    return this.#add({ kind: "run", label: slot, allowed, mayBeEmpty, maxLength, next });
  }

  /** `name=value`, or under ";" the name alone for an empty value. */
  #pair(slot: Slot, next: number): number {
    const { name } = slot.variable;
    if (slot.expression.operator.ifEmpty === "=")
      return this.literal(`${name}=`, this.#run(slot, next));
    const value = this.literal("=", this.#run(slot, next, false));
    return this.literal(name, this.#choice(value, this.#run(slot, next, true, 0)));
  }

  #variable(slot: Slot, next: number): number {
    if (!slot.expression.operator.named) return this.#run(slot, next);
    if (!slot.variable.explode) return this.#pair(slot, next);
    const again = { kind: "literal" as const, text: slot.expression.operator.separator, next };
    again.next = this.#pair(slot, this.#choice(this.#add(again), next));
    return again.next;
  }

  /** Any variable may be undefined. The first that is not follows `first`, the others a separator. */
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
