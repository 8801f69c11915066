import type { Command } from "commander";
import { parseIRI } from "../../index.js";
import { toJSONLine } from "../output.js";
import { define, takeInputs } from "./define.js";

export function addParse(program: Command): void {
  const summary = "print the components of each URI or IRI as a line of JSON";
  takeInputs(define(program, "parse", summary, "'https://example.com/a%20b?q=1'"), () => ({
    process({ text }) {
      const reference = parseIRI(text, { zoneId: true });
      return toJSONLine({
        ...reference,
        segments: reference.segments(),
        pairs: reference.queryPairs(),
      });
    },
  }));
}
