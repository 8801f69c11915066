#!/usr/bin/env node
import { runProgram } from "./program.js";
import { ownSurroundings } from "./session/surroundings.js";

// No stack is ever printed, and capturing one for each bad line would take most of the time.
Error.stackTraceLimit = 0;

// This is bundled as CommonJS, which has no top-level `await`.
runProgram(process.argv.slice(2), ownSurroundings()).then((status) => {
  process.exitCode = status;
});
