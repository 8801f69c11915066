import fc from "fast-check";
import { expect, test } from "vitest";
import { traverse } from "../../src/template/automaton.js";
import { compile } from "../../src/template/graph.js";
import { LookaheadMatcher } from "../../src/template/lookahead-matcher.js";
import { parseTemplate } from "../../src/template/syntax.js";
import { joined, oneOf } from "../support/arbitraries.js";

const piece = oneOf("{a} {+b} {+c} {.d} {/e*} {;f,g} {?h*,i} {&j} {#k} {l:2} {m,n} / / . x %20");
const text = joined(oneOf("x y / / . , ; ? & # = f h= i= j= %20 %C3%A9 %FF"), 7);

test("when the lookahead matcher succeeds, it captures the same ranges as the automaton", () => {
  let walks = 0;
  const property = fc.property(joined(piece, 4), text, (template, uri) => {
    const steps = compile([...parseTemplate(template)]);
    const captures = new LookaheadMatcher(steps).walk(uri);
    if (captures === null) return;
    walks++;
    expect(captures).toEqual(traverse(steps, uri));
  });
  fc.assert(property, { seed: 6570, numRuns: 20000 });
  expect(walks).toBeGreaterThan(2000);
});
