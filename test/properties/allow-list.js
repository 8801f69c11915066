// This one also runs in a browser, so it imports nothing from Node.
import fc from "fast-check";
import { iriReference, uriReference, Validator } from "urikit";
import { joined, mutated, oneOf, sequence } from "../support/arbitraries.js";

const BASES = [undefined, "https://good.example/dir/page", "http://good.example/"];

const piece = fc.oneof(
  {
    arbitrary: oneOf("good.example good.example evil.example a.invalid b.invalid / / \\ @"),
    weight: 4,
  },
  oneOf(": :80 ? # . .. ; %2e %2F %5C %40 %00 [ ] [::1] 。 ／ ＠ ｇood.example \u00ad ß * |"),
  fc.constantFrom(" ", "\t", "\n", "\r", "\0", "\x01"),
);

const links = sequence(
  oneOf("_ _ _ https: https: http: HTTP: ws: ftp: file: x: blob: javascript: ht\ttp: \x01"),
  oneOf("// // // _ / /// \\\\ /\\ \\/ /\t/ /./ /.//"),
  joined(piece, 5),
);

const POLICIES = [
  new Validator().allowHosts("good.example"),
  new Validator().allowHosts("good.example").allowSchemes("http", "https", "file", "x"),
  new Validator().allowHosts("good.example").checkValidityOf("host"),
];

/** `hostOf(text, base)` gives the host that a client reads, or `""` for none or a refusal. */
export function allowListProperty(hostOf, onPass = () => {}) {
  return fc.property(fc.oneof(links, mutated(links)), (text) => {
    for (const input of [text, uriReference(text), iriReference(text)]) {
      if (POLICIES.every((policy) => policy.check(input).length > 0)) continue;
      onPass();
      for (const link of [text, String(input)]) {
        for (const base of BASES) {
          const host = hostOf(link, base);
          // Under a scheme that a browser does not know, it leaves case and escapes as they are.
          if (host === "" || decodeURIComponent(host).toLowerCase() === "good.example") continue;
          throw new Error(`${JSON.stringify(link)} passed, but on ${base} it leads to ${host}`);
        }
      }
    }
  });
}
