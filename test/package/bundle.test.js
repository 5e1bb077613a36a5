import fs from "node:fs";
import path from "node:path";
import test from "ava";
import { MAIN, ROOT, UNFORMATTED, scratch } from "../helpers/cli.js";

const HOOKS = `import { appendFileSync } from "node:fs";
export function load(url, context, next) {
  appendFileSync("loaded", url + "\\n");
  return next(url, context);
}`;
const WATCH = `import { appendFileSync } from "node:fs";
import { createRequire, register } from "node:module";
import { pathToFileURL } from "node:url";
register("./hooks.mjs", import.meta.url);
process.on("exit", () => {
  for (const file of Object.keys(createRequire(import.meta.url).cache))
    appendFileSync("loaded", pathToFileURL(file) + "\\n");
});`;

/** The modules that Node loads, and the source files that the bundled ones were made from. */
async function loadedBy(t, files, ...args) {
  const folder = scratch(t, { "hooks.mjs": HOOKS, "watch.mjs": WATCH, ...files });
  const { status, stderr } = await folder.exec(process.execPath, ["--import=./watch.mjs", ...args]);
  t.true(status < 2, stderr);
  const urls = [...new Set(folder.read("loaded").trim().split("\n"))];
  const modules = urls.filter((url) => url.startsWith("file:"));
  const maps = modules.map((url) => new URL(`${url}.map`)).filter(fs.existsSync);
  const sources = maps.flatMap((map) => JSON.parse(fs.readFileSync(map, "utf8")).sources);
  return { modules, all: [...urls, ...sources].join("\n") };
}

const MEMBER = { "A.jcl": UNFORMATTED };
const CONFIGURED = { ...MEMBER, ".jcltidyrc.yaml": "extends: [recommended]\nlibraries: [.]\n" };

test("format loads a few files, and no rule, utility, scheduler or installed library", async (t) => {
  const { modules, all } = await loadedBy(t, CONFIGURED, MAIN, "format", "--check", "A.jcl");
  t.true(modules.length <= 5, modules.join("\n"));
  t.regex(all, /src\/layout\/format\.ts/);
  t.notRegex(all, /plugins\/|src\/(?:utilities|resolve)\/|^file:.*node_modules/m);
  t.notRegex(all, /scheduler\/(?:iws|control-m|ca7)|commander/);
});

test("check loads no rule that is off, and nothing that rewrites need", async (t) => {
  const { modules, all } = await loadedBy(t, CONFIGURED, MAIN, "check", "A.jcl");
  t.true(modules.length <= 5, modules.join("\n"));
  t.regex(all, /plugins\/cards\/missing-comma\.ts/);
  t.notRegex(all, /plugins\/standards\/|declarative\/rewrite|^file:.*node_modules/m);
  t.notRegex(all, /scheduler\/(?:iws|control-m|ca7)|simulate\/|edit\/apply-|commander/);
});

test("check loads the reader of a utility only if a step runs it", async (t) => {
  const readersFor = async (program, ...options) => {
    const files = { "A.jcl": `//A JOB 1\n//S EXEC PGM=${program}\n//SYSIN DD DUMMY\n` };
    const { all } = await loadedBy(t, files, MAIN, "check", ...options, "A.jcl");
    const readers =
      /(?<=utilities\/(?:\w+\/)?)(?:idcams|sort|tso|ieb\w+|icetool|adrdssu|binder)(?=\.ts)/g;
    return all.match(readers) ?? [];
  };
  t.deepEqual(await readersFor("TALLY"), []);
  t.deepEqual(await readersFor("TALLY", "--reporter", "json"), []);
  t.deepEqual(await readersFor("IDCAMS"), ["idcams"]);
  t.deepEqual(await readersFor("ICEMAN"), ["sort"]);
});

test("only a configuration in YAML loads the YAML parser", async (t) => {
  const check = async (files) => (await loadedBy(t, files, MAIN, "check", "A.jcl")).all;
  t.regex(await check(CONFIGURED), /js-yaml/);
  t.notRegex(await check(MEMBER), /js-yaml/);
  t.notRegex(await check({ ...MEMBER, ".jcltidyrc.json": "{}" }), /js-yaml/);
});

test("the API imports nothing from Node, so that it runs in a browser", async (t) => {
  const { all } = await loadedBy(t, {}, path.join(ROOT, "dist/src/api.js"));
  t.regex(all, /src\/syntax\/parse\.ts/);
  t.notRegex(all, /^node:/m);
});

test("a stack trace leads to the TypeScript source", async (t) => {
  const api = new URL("../../dist/src/api.js", import.meta.url);
  const folder = scratch(t, { "main.mjs": `(await import("${api}")).format("", { jclPack: 0 });` });
  const { stderr } = await folder.exec(process.execPath, ["--enable-source-maps", "main.mjs"]);
  t.regex(stderr, /JclError/);
  t.regex(stderr, /at .*src.layout.[\w-]+\.ts:\d+/);
});

test("each module that a thread loads is where the bundle looks for it", (t) => {
  const dist = path.join(ROOT, "dist");
  const scripts = fs.readdirSync(dist, { recursive: true }).filter((name) => name.endsWith(".js"));
  const named = scripts.flatMap((name) => {
    const code = fs.readFileSync(path.join(dist, name), "utf8");
    const urls = [...code.matchAll(/new URL\(["`](\.[^"`]*\.js)["`]/g)];
    return urls.map(([, url]) => path.join(dist, path.dirname(name), url));
  });
  t.true(named.some((file) => file.endsWith("lsp-analysis.js")));
  t.deepEqual(
    named.filter((file) => !fs.existsSync(file)),
    [],
  );
});

test("each bundled library's licence is published", (t) => {
  const notices = fs.readFileSync(path.join(ROOT, "dist/THIRD-PARTY-NOTICES.md"), "utf8");
  for (const name of ["commander", "diff", "js-yaml", "picomatch"])
    t.regex(notices, new RegExp(`^## ${name} \\d.*\\n\\n[^#]*Copyright`, "m"));
});

for (const entry of ["index", "api", "testing"]) {
  test(`the bundled ${entry}.js exports what its source does, and no more`, async (t) => {
    const namesIn = async (folder) => Object.keys(await import(`../../${folder}/src/${entry}.js`));
    t.deepEqual(await namesIn("dist"), await namesIn("build"));
  });
}
