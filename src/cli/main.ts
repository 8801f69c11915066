#!/usr/bin/env node
import { runProgram } from "./program.js";
import { processEnvironment } from "./session/environment.js";

// No stack is ever printed, and capturing one for each bad line would take most of the time.
Error.stackTraceLimit = 0;

// This is bundled as CommonJS, which has no top-level `await`.
runProgram(process.argv.slice(2), processEnvironment()).then((status) => {
  process.exitCode = status;
});
