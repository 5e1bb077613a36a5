// Bundles the compiler's output in build/ into dist/, which is what is published. Node spends far
// longer on finding and loading hundreds of small modules than a hook spends on a member.
import fs from "node:fs";
import { buildQuick } from "./bundle/quick-build.js";
import { at } from "./bundle/shared.js";
import { buildWhole } from "./bundle/whole-build.js";

/** The compiler leaves the types of a source file that has gone. */
const isStale = (name) =>
  name.endsWith(".d.ts") &&
  [".ts", ".tsx"].every((ending) => !fs.existsSync(at(`src/${name.replace(/\.d\.ts$/, ending)}`)));

for (const name of fs.readdirSync(at("dist/src"), { recursive: true }))
  if (/\.js(?:\.map)?$/.test(name) || isStale(name)) fs.rmSync(at(`dist/src/${name}`));
await buildWhole();
await buildQuick();
