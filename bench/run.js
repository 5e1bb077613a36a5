// Runs the installed commands side by side, in a repository that `init` has set up.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { mainOf } from "../scripts/compare-builds/passes.js";
import { givenFolders, readMembers } from "../scripts/corpus/members.js";
import { table } from "../scripts/corpus/report.js";
import { jobs, writeFile } from "./library.js";
import { measure, time } from "./measure.js";
import { installProject } from "./project.js";

const MEMBERS = 3000;
const LONG_MEMBER_CARDS = 112_500;
const ROUNDS = 9;
const HOOK_ROUNDS = 41;

const { values, positionals } = parseArgs({
  options: { against: { type: "string" } },
  allowPositionals: true,
});
const USAGE = "npm run bench -- [--against OTHER_PACKAGE] [FOLDER]";
const [given] = positionals.length > 0 ? givenFolders(positionals, USAGE) : [];
const { folder, at, prettier, jcltidy } = installProject();

const median = (numbers) => numbers.toSorted((one, other) => one - other)[numbers.length >> 1];
const cardsIn = (text) => text.split("\n").length - 1;

/** Prints the median of each command, against the first. They take turns, so a busy spell hits all. */
function race(commands, rounds, run = time) {
  const entries = Object.entries(commands);
  const results = Array.from({ length: rounds }, () =>
    entries.map(([, args]) => run(args, folder)),
  );
  const of = (index, key) => median(results.map((round) => round[index][key]));
  const rows = entries.map(([title], index) => [
    title,
    of(index, "seconds").toFixed(3),
    (of(index, "seconds") / of(0, "seconds")).toFixed(2),
    of(index, "megabytes")?.toFixed(0) ?? "",
  ]);
  console.log(`${table([["", "seconds", "times the first", "MB"], ...rows])}\n`);
}

// Prettier refuses text that is not UTF-8, so a folder's members are copied as decoded text.
const texts = given
  ? Array.from(readMembers(given), ({ text }) => text).filter(
      (text) => !/[\0\r]/.test(text.replaceAll("\r\n", "")),
    )
  : jobs(MEMBERS);
const nameOf = (index) => `lib${index % 3}/J${index}.jcl`;
const writeLibrary = (name) =>
  texts.forEach((text, index) => writeFile(at(`${name}/${nameOf(index)}`), text));
writeLibrary("library");
execFileSync("git", ["init", "--quiet"], { cwd: folder });
time(jcltidy("init"), folder);
["floor", "overhead"].forEach(writeLibrary);
const learned = JSON.parse(fs.readFileSync(at(".prettierrc"), "utf8"));
writeFile(at("overhead/.prettierrc"), JSON.stringify({ ...learned, plugins: ["../busy.mjs"] }));

const sizes = texts.map(cardsIn);
const cards = sizes.reduce((sum, size) => sum + size, 0);
console.log(
  `${texts.length} members, ${cards} cards; Node ${process.version}, ${os.availableParallelism()} cores, ${os.cpus()[0]?.model}\n`,
);

const typical = `library/${nameOf(sizes.indexOf(median(sizes)))}`;
race(
  {
    "node -e 0": ["-e", "0"],
    [`jcltidy format --check, one member of ${median(sizes)} cards`]: jcltidy(
      "format",
      "--check",
      typical,
    ),
    "jcltidy check, the same member": jcltidy("check", typical),
  },
  HOOK_ROUNDS,
);

race(
  {
    "prettier --check, with a plugin that does no work": prettier("--check", "floor"),
    "the same, taking our options and changing the text": prettier("--check", "overhead"),
    "prettier --check": prettier("--check", "library"),
    "jcltidy format --check": jcltidy("format", "--check", "library"),
    "jcltidy check": jcltidy("check", "library"),
  },
  ROUNDS,
);

// Under the default options, which every release can read.
let longCards = 0;
const long = jobs(MEMBERS).filter((text) => (longCards += cardsIn(text)) <= LONG_MEMBER_CARDS);
writeFile(at("long/LONG.jcl"), long.join(""));
writeFile(at("long/.prettierrc"), "{}");
const formatLong = ["format", "--check", "long/LONG.jcl"];
race(
  {
    ...(values.against && {
      "the other build": [mainOf(path.resolve(values.against)), ...formatLong],
    }),
    [`jcltidy format --check, one member of ${cardsIn(long.join(""))} cards`]: jcltidy(
      ...formatLong,
    ),
  },
  2 * ROUNDS + 1,
  measure,
);
