import { execFileSync } from "node:child_process";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { procedures, writeFile } from "./library.js";
import { scratchFolder } from "./measure.js";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

const IDLE_PLUGIN = `export const languages = [{ name: "JCL", parsers: ["jcl"], extensions: [".jcl"] }];
export const parsers = {
  jcl: { astFormat: "jcl", parse: (text) => ({ type: "member", text }), locStart: () => 0, locEnd: () => 0 },
};
export const printers = { jcl: { print: (path) => path.node.text } };
`;

// What Prettier charges for any plugin that has our options and changes the text.
const BUSY_PLUGIN = `export { languages, parsers } from "./idle.mjs";
export { options } from "prettier-plugin-jcl";
export const printers = { jcl: { print: (path) => path.node.text + "//" } };
`;

/** A scratch project with the packed package installed, as a user would have it. */
export function installProject() {
  const folder = scratchFolder();
  const at = (name) => path.join(folder, name);
  const npm = (args, cwd) =>
    execFileSync(process.execPath, [process.env.npm_execpath, ...args], { cwd, encoding: "utf8" });
  const tarball = npm(["pack", "--silent", "--pack-destination", folder], ROOT).trim();
  writeFile(at("package.json"), "{}");
  npm(["install", "--silent", "--prefer-offline", at(tarball)], folder);
  writeFile(at("idle.mjs"), IDLE_PLUGIN);
  writeFile(at("busy.mjs"), BUSY_PLUGIN);
  writeFile(at("floor/.prettierrc"), '{ "plugins": ["../idle.mjs"] }');
  for (const [name, text] of procedures()) writeFile(at(`proclib/${name}.proc`), text);

  return {
    folder,
    at,
    prettier: (...args) => [at("node_modules/prettier/bin/prettier.cjs"), ...args],
    jcltidy: (...args) => [at("node_modules/prettier-plugin-jcl/dist/src/cli/main.js"), ...args],
  };
}
