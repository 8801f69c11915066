// Converts the manual's TypeScript examples to modules that check the results shown in comments.
// `code; // => value` checks the value of the code, and `code; // throws Name: message` checks the
// error that it throws.
import { readdirSync, readFileSync } from "node:fs";
import { build } from "esbuild";

export const PAGES = ["README.md", ...readdirSync("docs").map((name) => `docs/${name}`)];

/** Returns the manual's fenced code blocks in a language, each with its page and line number. */
export function blocksOf(language) {
  return PAGES.flatMap((page) => {
    const text = readFileSync(page, "utf8");
    return [...text.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "gms"))].map(
      (match) => ({
        place: `${page}:${text.slice(0, match.index).split("\n").length}`,
        code: match[1],
      }),
    );
  });
}

const PRELUDE = `
export const results = [];
const show = (value) => typeof value + " " + JSON.stringify(value);
const shows = (actual, expected) => results.push({ actual: show(actual), expected: show(expected) });
const throws = (action, expected) => {
  try {
    action();
    shows("nothing was thrown", expected);
  } catch (error) {
    shows(error.name + ": " + error.message, expected);
  }
};
`;

/** Converts an example to a module that exports `results`, a list of actual and expected values. */
export function withChecks(code) {
  const checked = code
    .replace(/^(.+);\s+\/\/ => (.+)$/gm, "shows($1, $2);")
    .replace(
      /^(.+);\s+\/\/ throws (.+)$/gm,
      (_, call, error) => `throws(() => ${call}, ${JSON.stringify(error)});`,
    );
  if (/\/\/ (?:=>|throws) /.test(checked)) throw new Error("a result is shown but not checked");
  return PRELUDE + checked;
}

/** Bundles `contents` and everything that it imports into one module for a browser. */
export async function bundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, loader: "ts", resolveDir: process.cwd() },
    bundle: true,
    format: "esm",
    platform: "browser",
    write: false,
  });
  return outputFiles[0].text;
}
