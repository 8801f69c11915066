import type { Command } from "commander";
import { parseIRI } from "../../index.js";
import { toJSONLine } from "../session/printable.js";
import type { Session } from "../session/session.js";
import { define } from "./define.js";
import { addInputs } from "./inputs.js";

function describe(text: string): string {
  const reference = parseIRI(text, { zoneId: true });
  return toJSONLine({
    ...reference,
    segments: reference.segments(),
    pairs: reference.queryPairs(),
  });
}

export function addParse(program: Command, session: Session): void {
  const summary = "print the components of each URI or IRI as a line of JSON";
  const command = define(program, "parse", summary, "'https://example.com/a%20b?q=1'");
  addInputs(command, session, { takes: "urls", createJob: () => ({ map: describe }) });
}
