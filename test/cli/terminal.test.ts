import { expect, test } from "vitest";
import { urikit } from "../support/command.js";

/** Node flags that run `code` before the command, to stand in for a terminal. */
const after = (code) => ({
  nodeFlags: ["--import", `data:text/javascript,${encodeURIComponent(code)}`],
});

test.each([
  ["on a terminal", true, "", true],
  ["with NO_COLOR", true, "1", false],
  ["into a pipe", false, "", false],
])("explain uses colour only where it is wanted: %s", async (_name, isTTY, noColor, isColoured) => {
  const setUp = `process.stdout.isTTY = ${isTTY}; Object.assign(process.env, { NO_COLOR: "${noColor}", TERM: "xterm" })`;
  expect((await urikit(["explain", "x:a"], after(setUp))).stdout.includes("\x1b[")).toBe(
    isColoured,
  );
});

test.each([
  [false, "\r\x1b[K2 lines\r\x1b[K"],
  [true, ""],
])(
  "a long run shows progress only if the results go elsewhere (stdout is a terminal: %s)",
  async (isTTY, stderr) => {
    const slowClock = "let now = 0; performance.now = () => (now += 5000)";
    const setUp = after(
      `process.stderr.isTTY = true; process.stdout.isTTY = ${isTTY}; ${slowClock}`,
    );
    expect(await urikit(["normalize", "x:a", "x:b"], setUp)).toEqual({
      stdout: "x:a\nx:b\n",
      stderr,
      status: 0,
    });
  },
);
