import { expect, test } from "vitest";
import { urikitProcess } from "../../support/command.js";

test.each([[[]], [["--file", "a"]]])(
  "the command ends quietly if its output is closed early (%j)",
  async (args) => {
    const content = "x:a\n".repeat(2_000_000);
    const readOneChunk = async (stream) => {
      for await (const chunk of stream) return String(chunk).slice(0, 4);
    };
    const result = await urikitProcess(["normalize", ...args], {
      input: content,
      files: { a: content },
      read: readOneChunk,
    });
    expect(result).toEqual({ stdout: "x:a\n", stderr: "", status: 0 });
  },
);
