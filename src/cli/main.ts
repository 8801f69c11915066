#!/usr/bin/env node
import { runProgram } from "./program.js";
import { processEnvironment } from "./session/environment.js";

// The command never prints a stack trace, and capturing one for each bad line is slow.
Error.stackTraceLimit = 0;

// Outside node_modules, Node 22.12 warns when require() loads an ES module, as our parsers are.
if (process.version.startsWith("v22.12.")) process.removeAllListeners("warning");

// This is bundled as CommonJS, which has no top-level `await`.
runProgram(process.argv.slice(2), processEnvironment()).then((status) => {
  process.exitCode = status;
});
