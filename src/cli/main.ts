#!/usr/bin/env node
import { runProgram } from "./run-program.js";
import { ownSurroundings } from "./session.js";

// No stack is ever printed, and capturing one for each bad line would take most of the time.
Error.stackTraceLimit = 0;

process.exitCode = await runProgram(process.argv.slice(2), ownSurroundings());
