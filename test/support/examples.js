// Turns the TypeScript examples of the manual into modules that check the results they show.
// `code; // => value` compares the two, and `code; // throws Name: message` what is thrown.
import { readdirSync, readFileSync } from "node:fs";
import { build } from "esbuild";

export const PAGES = ["README.md", ...readdirSync("docs").map((name) => `docs/${name}`)];

/** Each fenced block in a language, with the place where it starts. */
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

/** The example as a module that exports `results`: each value that it got and that it shows. */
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

/** One module for a browser, with the built package and all else that `contents` imports. */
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
