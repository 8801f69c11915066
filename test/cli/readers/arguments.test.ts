import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { MAIN } from "../../support/command.js";

test.runIf(process.platform === "linux")(
  "an argument that is not UTF-8 is a bad line, unlike U+FFFD",
  () => {
    const script = `"${process.execPath}" "${MAIN}" encode "$(printf 'a\\351')" "b\ufffd" 2>&1; echo $?`;
    expect(execFileSync("sh", ["-c", script], { encoding: "utf8" })).toBe(
      "b%EF%BF%BD\nargument:1:2: the argument has bytes that are not UTF-8; percent-encode them\n1\n",
    );
  },
);
