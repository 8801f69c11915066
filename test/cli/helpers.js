import { urikit } from "../support/command.js";

/** Returns the result of a run that prints `stdout` and no message. */
export const success = (stdout) => ({ stdout, stderr: "", status: 0 });

/** Runs the command on one file. */
export const onFile = (name, content, ...args) =>
  urikit([...args, "-f", name], { files: { [name]: content } });
