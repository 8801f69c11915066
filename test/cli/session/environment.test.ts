import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { MAIN } from "../../support/command.js";

/** Runs a shell command that writes to the file `out`. */
function toFile(script, input) {
  const cwd = mkdtempSync(join(tmpdir(), "urikit-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const command = `urikit() { "${process.execPath}" "${MAIN}" "$@"; }; ${script}`;
  const { stderr, status } = spawnSync("sh", ["-c", command], { cwd, input, encoding: "utf8" });
  return { out: readFileSync(join(cwd, "out"), "utf8"), stderr, status };
}

test("results and messages that go to one file keep their order and their characters", () => {
  const script = "echo first > out; urikit validate --iri x:a --file - >> out 2>&1";
  const { out, status } = toFile(script, "x:é😀\nx:^\n");
  expect(out).toMatch(/^first\nx:a\nx:é😀\nstdin:2:3: .*\n$/);
  expect(status).toBe(1);
});

test("the command fails if only a part of the results can be written", () => {
  const { out, stderr, status } = toFile(
    "ulimit -f 1; urikit normalize > out",
    "x:a\n".repeat(999),
  );
  expect(out).toMatch(/^(?:x:a\n){128,256}$/);
  expect(stderr).toMatch(/^urikit: cannot write the results: EFBIG/);
  expect(status).toBe(2);
});

test.each(["-f out", "< out", "-f link"])(
  "a file that is also the output is rejected (%s)",
  (input) => {
    // The limit only keeps a failure of this test from filling the disk.
    expect(
      toFile(`ulimit -f 99; echo x:a > out; ln out link; urikit normalize ${input} >> out`),
    ).toEqual({
      out: "x:a\n",
      stderr: expect.stringMatching(/^urikit: \w+: the input is also the output; .*\n$/),
      status: 2,
    });
  },
);
