import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const at = (name) => path.join(ROOT, name);

/** The compiler's output for a source file such as `src/api`. */
export const compiled = (name) => at(`build/${name}.js`);

const manifest = JSON.parse(fs.readFileSync(at("package.json"), "utf8"));
const INSTALLED = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

export const INPUT_OPTIONS = {
  cwd: ROOT,
  platform: "node",
  // What users install stays outside. The small libraries that every start needs are bundled.
  external: (id) =>
    !id.startsWith("ajv/dist/runtime/") &&
    INSTALLED.some((name) => id === name || id.startsWith(`${name}/`)),
  checks: { ineffectiveDynamicImport: false },
  preserveEntrySignatures: "allow-extension",
  // Its own entry point cannot be parted from the half that writes YAML.
  resolve: { alias: { "js-yaml": at("node_modules/js-yaml/lib/loader.js") } },
};

export const OUTPUT_OPTIONS = {
  dir: at("dist"),
  sourcemap: true,
  // One other character would make V8 hold, and scan, the whole file at two bytes a character.
  charset: "ascii",
  // An error is shown under the name of its class.
  minify: { mangle: { keepNames: { class: true, function: false } } },
};
