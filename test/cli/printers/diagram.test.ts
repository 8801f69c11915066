import { expect, test } from "vitest";
import { collector, urikit } from "../../support/command.js";

test.each([
  ["on a terminal", ["stdout"], "", true],
  ["with NO_COLOR", ["stdout"], "1", false],
  ["into a pipe", [], "", false],
])(
  "explain uses colour only on a terminal without NO_COLOR: %s",
  async (_name, terminals, NO_COLOR, isColoured) => {
    const { stdout } = await urikit(["explain", "x:a"], {
      terminals,
      env: { NO_COLOR, TERM: "xterm" },
    });
    expect(stdout.includes("\x1b[")).toBe(isColoured);
  },
);

const screen = (columns) => Object.assign(collector(true), { columns });
const linesOn = async (columns, ...args) =>
  (await urikit(args, { stdout: screen(columns), env: { NO_COLOR: "1" } })).stdout.split("\n");

const WIDE_URL = `https://www.example.com/${"folder/".repeat(14)}?q=red+shoes&next=%2F${"x".repeat(90)}#top`;

test("explain lists the components of a URL that is wider than the terminal", async () => {
  const lines = await linesOn(80, "explain", WIDE_URL);
  expect(lines.filter(({ length }) => length > 80)).toEqual([]);
  const unwrapped = lines.join("\n").replaceAll(`\n${" ".repeat(13)}`, "");
  expect(unwrapped).toContain(
    `host         www.example.com\npath         /${"folder/".repeat(14)}\n`,
  );
  expect(unwrapped).toContain(`normal form  ${WIDE_URL}\n`);
  expect(unwrapped).toContain("parameter    q = red shoes\n");
});

test.each([40, 80])(
  "explain keeps its caret under the invalid character in %d columns",
  async (columns) => {
    const lines = await linesOn(columns, "explain", WIDE_URL.replace("?", "|?"));
    expect(lines.filter(({ length }) => length > columns)).toEqual([]);
    expect(lines[0][lines[1].indexOf("^")]).toBe("|");
    expect(lines.slice(1).join(" ")).toContain("write it as %7C");
  },
);
