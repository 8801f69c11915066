import { Writable } from "node:stream";
import { expect, test, vi } from "vitest";
import { collector, urikit } from "../../support/command.js";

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

test("the command says when it is waiting for typed input", async () => {
  expect(await urikit(["normalize"], { input: "X:a\n", terminals: ["stdin"] })).toEqual({
    stdout: "x:a\n",
    stderr: "urikit: waiting for input, one per line; end it with Ctrl-D, or use --file\n",
    status: 0,
  });
});

test("a run with bad lines on a terminal ends with a count", async () => {
  const { stderr } = await urikit(["parse", "x:a", "x:a b", "x:^"], { terminals: ["stderr"] });
  expect(stderr).toMatch(/\nurikit: 2 of 3 inputs were invalid\n$/);
});

test.each([["HTTP://h/a,b"], ["hello"], ["/a,b"]])(
  "a list that starts with %s is printed without waiting for more lines",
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

test("a failure to write the results is reported with status 2", async () => {
  const { stderr, status } = await urikit(["normalize", "x:a"], { stdout: failing("ENOSPC") });
  expect([stderr, status]).toEqual(["urikit: cannot write the results: ENOSPC\n", 2]);
});
