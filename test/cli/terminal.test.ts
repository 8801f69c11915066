import { Writable } from "node:stream";
import { expect, test, vi } from "vitest";
import { collector, urikit } from "../support/command.js";

test.each([
  ["on a terminal", ["stdout"], "", true],
  ["with NO_COLOR", ["stdout"], "1", false],
  ["into a pipe", [], "", false],
])(
  "explain uses colour only where it is wanted: %s",
  async (_name, terminals, NO_COLOR, isColoured) => {
    const { stdout } = await urikit(["explain", "x:a"], {
      terminals,
      env: { NO_COLOR, TERM: "xterm" },
    });
    expect(stdout.includes("\x1b[")).toBe(isColoured);
  },
);

test.for([
  [["stderr"], "\r\x1b[K2 lines\r\x1b[K"],
  [["stderr", "stdout"], ""],
])(
  "a long run shows progress only if the results go elsewhere (%j)",
  async ([terminals, stderr], { onTestFinished }) => {
    let now = 0;
    const clock = vi.spyOn(performance, "now").mockImplementation(() => {
      now += 5000;
      return now;
    });
    onTestFinished(() => clock.mockRestore());
    expect(await urikit(["normalize", "x:a", "x:b"], { terminals })).toEqual({
      stdout: "x:a\nx:b\n",
      stderr,
      status: 0,
    });
  },
);

test("waiting on a terminal says so", async () => {
  expect(await urikit(["normalize"], { input: "X:a\n", terminals: ["stdin"] })).toEqual({
    stdout: "x:a\n",
    stderr: "urikit: waiting for input, one a line; end it with Ctrl-D, or give --file\n",
    status: 0,
  });
});

test("a run with bad lines on a terminal ends with a count", async () => {
  const { stderr } = await urikit(["parse", "x:a", "x:a b", "x:^"], { terminals: ["stderr"] });
  expect(stderr).toMatch(/\nurikit: 2 of 3 inputs were bad\n$/);
});

test.each([["HTTP://h/a,b"], ["hello"], ["/a,b"]])(
  "a list that starts with %s is answered at once",
  async (line) => {
    const stdout = collector();
    async function* input() {
      yield `${line}\n`;
      await vi.waitUntil(() => stdout.text !== "", { timeout: 60_000, interval: 1 });
      yield "x:last\n";
    }
    const result = await urikit(["normalize"], { input: input(), stdout });
    expect(result).toEqual({ stdout: `${line.toLowerCase()}\nx:last\n`, stderr: "", status: 0 });
  },
);

const failing = (code) =>
  new Writable({
    write: (_chunk, _encoding, done) => done(Object.assign(new Error(code), { code })),
  });

test("a closed standard error does not stop the results", async () => {
  const input = Array(50).fill("http://h:x\nx:a\n");
  const { stdout, status } = await urikit(["normalize"], { input, stderr: failing("EPIPE") });
  expect([stdout, status]).toEqual(["x:a\n".repeat(50), 1]);
});

test("results that cannot be written are a failure", async () => {
  const { stderr, status } = await urikit(["normalize", "x:a"], { stdout: failing("ENOSPC") });
  expect([stderr, status]).toEqual(["urikit: cannot write the results: ENOSPC\n", 2]);
});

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

test.each([40, 80])("explain keeps its caret under a fault in %d columns", async (columns) => {
  const lines = await linesOn(columns, "explain", WIDE_URL.replace("?", "|?"));
  expect(lines.filter(({ length }) => length > columns)).toEqual([]);
  expect(lines[0][lines[1].indexOf("^")]).toBe("|");
  expect(lines.slice(1).join(" ")).toContain("write it as %7C");
});

test("no line of help is wider than a terminal of 80 columns", async () => {
  const main = await linesOn(80, "--help");
  const names = main.flatMap((line) => /^ {2}urikit (\S+)/.exec(line)?.[1] ?? []);
  const pages = await Promise.all(names.map((name) => linesOn(80, name, "--help")));
  expect(names).toHaveLength(15);
  expect([main, ...pages].flat().filter(({ length }) => length > 80)).toEqual([]);
});
