#!/usr/bin/env node
import { CommanderError } from "commander";
import { EXIT, printNotice } from "./output.js";
import { createProgram } from "./program.js";

// No stack is ever printed, and capturing one for each bad line would take most of the time.
Error.stackTraceLimit = 0;

for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    // The reader has left, as `head` does: that is no failure.
    if (error.code === "EPIPE") process.exit();
    if (stream === process.stdout) printNotice(`cannot write the results: ${error.message}`);
    process.exit(EXIT.wrongCall);
  });
}

try {
  const program = await createProgram(process.argv[2]);
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT.wrongCall;
  } else {
    printNotice(error instanceof Error ? error.message : String(error));
    process.exitCode = EXIT.wrongCall;
  }
}
