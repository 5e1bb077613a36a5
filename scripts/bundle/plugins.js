import fs from "node:fs";
import path from "node:path";

/** Makes the bundle's source maps lead to the TypeScript, and not to the compiler's output. */
export function sourceMapsOfCompiler() {
  return {
    name: "source-maps-of-compiler",
    load(id) {
      if (!path.isAbsolute(id) || id.includes("node_modules") || !fs.existsSync(`${id}.map`))
        return null;
      return { code: fs.readFileSync(id, "utf8"), map: fs.readFileSync(`${id}.map`, "utf8") };
    },
  };
}

export const THREAD_MODULE = /new URL\("(\.[^"]*\.js)", import\.meta\.url\)/g;

/**
 * A module that a thread loads is named as `new URL("./task.js", import.meta.url)`. One build
 * `emits` them, and the threads of both load those.
 */
export function threadModules({ emits }) {
  const emitted = new Set();
  return {
    name: "thread-modules",
    transform: {
      filter: { code: "import.meta.url" },
      handler(code, id) {
        for (const [, name] of code.matchAll(THREAD_MODULE)) {
          const file = path.resolve(path.dirname(id), name);
          if (path.dirname(name) !== ".") this.error(`${name} must be beside ${id}.`);
          if (!emits || emitted.has(file)) continue;
          emitted.add(file);
          const fileName = `src/chunks/${path.basename(name)}`;
          this.emitFile({
            type: "chunk",
            id: file,
            fileName,
            preserveSignature: "allow-extension",
          });
        }
        // The module that names it may end up in an entry point, outside the chunks' folder.
        const moved = (_, name) => `new URL("../chunks/${path.basename(name)}", import.meta.url)`;
        return { code: code.replace(THREAD_MODULE, moved), map: null };
      },
    },
  };
}

/** Commander loads this at its start, for subcommands that are other programs. We have none. */
export function withoutChildProcess() {
  const LAZY = "\0lazy-child-process.cjs";
  return {
    name: "without-child-process",
    resolveId: {
      filter: { id: /^node:child_process$/ },
      handler: (_, importer) => (/node_modules.commander/.test(importer) ? LAZY : null),
    },
    load: {
      filter: { id: /lazy-child-process/ },
      handler: () =>
        `module.exports = { spawn: (...args) => require("node:child_process").spawn(...args) };`,
    },
  };
}

/** Writes the licence of each library that is bundled. */
export function licenceNotices(fileName) {
  const PACKAGE_FOLDER = /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;
  const noticeOf = (folder) => {
    const read = (name) => fs.readFileSync(path.join(folder, name), "utf8");
    const { name, version } = JSON.parse(read("package.json"));
    const licence = fs.readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `## ${name} ${version}\n\n${read(licence).trim()}\n`;
  };
  return {
    name: "licence-notices",
    generateBundle() {
      const folders = [...this.getModuleIds()].flatMap((id) => PACKAGE_FOLDER.exec(id) ?? []);
      const notices = [...new Set(folders)].sort().map(noticeOf);
      const source = ["# Libraries in this bundle\n", ...notices].join("\n");
      this.emitFile({ type: "asset", fileName, source });
    },
  };
}

/** Picocolors asks whether the output is a terminal, which makes Node set up the stream. We tell it. */
export function withoutTerminalTest() {
  const TEST = "(p.stdout || {}).isTTY";
  return {
    name: "without-terminal-test",
    transform: {
      filter: { id: /picocolors\.js$/ },
      handler(code) {
        if (!code.includes(TEST)) this.error(`Picocolors no longer has ${TEST}.`);
        return { code: code.replace(TEST, "false".padEnd(TEST.length)), map: null };
      },
    },
  };
}
