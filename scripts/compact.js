// Does to a compiled module what an application's bundler would leave undone, so that the source
// can be written for its readers. Names and layout stay, for stack traces and debuggers.
import { transformSync } from "esbuild";
import { minify } from "uglify-js";

/** As tsc prints one. No function of the core is called at load time before it is declared. */
const DECLARATION = /^(export )?function (\w+)(\(.*\)) \{$/gm;

/** Each of these makes the bundle larger once it is gzipped. */
const LEFT_OFF = {
  hoist_exports: false,
  inline: false,
  merge_vars: false,
  reduce_funcs: false,
  varify: false,
};

/** The module with arrow functions, and without the constants and variables that are used once. */
export function compact(source) {
  const withArrows = source.replace(DECLARATION, "$1const $2 = $3 => {");
  const { code, error } = minify(transformSync(withArrows, { minifySyntax: true }).code, {
    annotations: true, // Bundlers need `@__PURE__` to drop what is not used.
    compress: { ...LEFT_OFF, passes: 3 },
    mangle: false,
    module: true,
    output: { beautify: true },
  });
  if (error) throw error;
  return code;
}
