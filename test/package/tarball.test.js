import fs from "node:fs";
import path from "node:path";
import test from "ava";
import { ROOT, scratch } from "../helpers/cli.js";
import { MANIFEST, pack, succeed } from "../helpers/package.js";

const CONSUMER = `
import plugin from "prettier-plugin-jcl";
import { type Statement, defineRule, edit, format, jcl, parse } from "prettier-plugin-jcl/api";
import { testRule } from "prettier-plugin-jcl/testing";

const rule = defineRule<{ days: number }>({
  id: "retention",
  description: "A DD says how long it is kept.",
  fixable: true,
  schema: { days: { default: 30 } },
  examples: {
    valid: ["//A DD RETPD=7"],
    invalid: [{ jcl: "//A DD DSN=B", findings: ["1:1 No RETPD."], fixed: "//A DD DSN=B,RETPD=30" }],
  },
  create: ({ options, report }) => ({
    DD(node: Statement) {
      const fix = edit.set(node, "RETPD", options.days.toFixed());
      if (!jcl.value(node, "RETPD")) report({ node, message: "No RETPD.", fix });
    },
  }),
});
testRule(rule);
// @ts-expect-error The options are typed.
export const wrong = (): string => format("", { jclPack: "tight" });
console.log(plugin.languages?.[0]?.name, parse("//").children[0]?.type, format("//A DD *"));
`;

test("the tarball holds only what users need, and a TypeScript program can use it", async (t) => {
  const { tarball, names } = await pack(t);
  const NEEDED =
    /^(?:dist\/src\/.*\.(?:js|js\.map|d\.ts)|dist\/src\/cli\/package\.json|dist\/THIRD-PARTY-NOTICES\.md|rulesets\/.*|LICENSE|README\.md|(?:package|schema)\.json)$/;
  t.deepEqual(
    names.filter((name) => !NEEDED.test(name)),
    [],
  );

  // Only the declared dependencies are in reach, and Node's types are not.
  const project = scratch(t, { "main.mts": CONSUMER });
  await succeed(t, project, "tar", "-xzf", tarball);
  fs.mkdirSync(project.path("node_modules"));
  fs.renameSync(project.path("package"), project.path(`node_modules/${MANIFEST.name}`));
  for (const name of Object.keys({ ...MANIFEST.dependencies, ...MANIFEST.peerDependencies })) {
    const place = `node_modules/${name}`;
    fs.mkdirSync(path.dirname(project.path(place)), { recursive: true });
    fs.symlinkSync(path.join(ROOT, place), project.path(place), "junction");
  }
  const tsc = path.join(ROOT, "node_modules/typescript/bin/tsc");
  await succeed(t, project, process.execPath, tsc, "--strict", "--module", "nodenext", "main.mts");
  t.is(await succeed(t, project, process.execPath, "main.mjs"), "JCL null //A        DD *\n");
});
