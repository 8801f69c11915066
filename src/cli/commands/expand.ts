import type { Command } from "commander";
import { forOption } from "../jobs/diagnostics.js";
import { excerptOf } from "../session/secrets.js";
import type { Session } from "../session/session.js";
import { checkArgument, define, splitAssignment } from "./define.js";

type Value = string | string[] | Map<string, string>;

/** Parses the variables. A repeated name makes a list, and `name[key]=value` makes a map. */
function parseValues(
  assignments: readonly string[],
  known: readonly string[],
): Record<string, Value> {
  const values = new Map<string, Value>();
  for (const assignment of assignments) {
    const [target, text] = splitAssignment(assignment, "a variable");
    const [, name = target, key] = /^([^[]*)\[(.*)\]$/s.exec(target) ?? [];
    if (!known.includes(name)) {
      // Mask the whole argument before splitting it, because a password can contain "=" or "[".
      const [shown] = excerptOf(assignment).split(name === target ? "=" : "[");
      throw new Error(
        `the template has no variable "${shown}"; it has ${known.join(", ") || "none"}`,
      );
    }
    const earlier = values.get(name) ?? (key === undefined ? undefined : new Map<string, string>());
    if (earlier instanceof Map && key !== undefined) values.set(name, earlier.set(key, text));
    else if (earlier instanceof Map || key !== undefined)
      throw new Error(`"${name}" is given both as a map and as a plain value`);
    else values.set(name, earlier === undefined ? text : [earlier, text].flat());
  }
  return Object.fromEntries(values);
}

export function addExpand(program: Command, session: Session): void {
  define(
    program,
    "expand",
    "expand a URI template (RFC 6570)",
    "'/users/{id}{?tag*}' id=7 tag=a tag=b",
  )
    .argument("<template>", "the template")
    .argument(
      "[name=value...]",
      "a variable; repeat a name for a list, or write name[key]=value for a map",
    )
    .option("--lenient", 'accept "-" and "$" in names, and escape text that a URI does not allow')
    .action(async (text: string, assignments: string[], flags: { readonly lenient?: boolean }) => {
      const { URITemplate } = await import("../../template/index.js");
      const template = forOption("the template", () => new URITemplate(checkArgument(text), flags));
      const values = parseValues(assignments.map(checkArgument), template.variables);
      await session.flush(`${template.expand(values)}\n`);
    });
}
