import test from "ava";
import fc from "fast-check";
import assert from "node:assert/strict";
import { readLayoutOptions } from "../../build/src/layout/options.js";
import { printMember } from "../../build/src/layout/print-member.js";
import { formatInSections } from "../../build/src/layout/sections.js";
import { parseForLayout } from "../../build/src/syntax/parse.js";
import { layOut } from "../helpers/layout.js";
import { oddText } from "../helpers/odd-text.js";
import { randomMember } from "../helpers/random-cards.js";
import { randomOptions, seeded } from "../helpers/random-options.js";

const OWN_COLUMNS = { jclColumnsFrom: "member", jclPack: "wrap" };

/** Cuts at nearly every step. Gives the result, if there is one, and the number of sections. */
function inSections(text, options = {}) {
  let count = 0;
  const format = (_, root, context) => {
    const printed = printMember(root, context);
    count++;
    return { printed, changed: parseForLayout(printed.text) };
  };
  return { printed: formatInSections(text, readLayoutOptions(options), format, 1), count };
}

test("a member comes out of its sections as it does whole", (t) => {
  const part = fc.oneof(
    randomMember.map(({ text }) => text.replaceAll("\r", "")),
    oddText,
    fc.constantFrom(
      "//S EXEC P,A=1  NOTE\n",
      "//J JOB 1,\n",
      "//D DD DATA\n",
      "//S.D DD *,DLM=$$\n",
    ),
  );
  const member = fc
    .array(part, { minLength: 2, maxLength: 4 })
    .map((parts) => parts.join("//T EXEC P\n"));
  let cut = 0;
  const property = fc.property(
    member,
    fc.oneof(fc.constant({}), fc.constant(OWN_COLUMNS), randomOptions),
    (text, options) => {
      const { printed, count } = inSections(text, options);
      if (!printed) return;
      assert.deepEqual(printed, layOut(text, options));
      if (count > 1) cut++;
    },
  );
  fc.assert(property, seeded(1500));
  t.true(cut > 100, `${cut} members were cut`);
});

const STEP = "//S EXEC PGM=A\n//IN DD DSN=A.&B,\n// DISP=SHR\n";

for (const [cause, first] of Object.entries({
  "a symbol with a blank": "// SET B='X Y'\n",
  "a scheduler's directive": "//*%OPC SCAN\n",
  "a Control-M variable": "//OUT DD DSN=A.D%%ODATE\n",
  "a layout directive": "//* jcltidy-layout pack=1\n",
})) {
  test(`${cause} keeps a member whole`, (t) => {
    t.truthy(inSections(STEP + STEP).printed);
    t.is(inSections(first + STEP + STEP).printed, undefined);
  });
}

test("a long member is formatted as its steps are, and what is kept has its own line", (t) => {
  const { text, kept } = layOut(`${STEP.repeat(3000)}//X DD A=(\n`);
  t.is(text, `${layOut(STEP).text.repeat(3000)}//X DD A=(\n`);
  t.deepEqual(
    kept.map(({ line }) => line),
    [9001],
  );
});

test("a member's columns are those of the whole, whatever its first steps have", (t) => {
  const step = (blanks) =>
    `//S${blanks}EXEC PGM=A\n//IN${blanks.slice(1)}DD DSN=A,\n//${blanks}DISP=SHR\n`;
  const [first, most] = [step(" ".repeat(9)), step(" ".repeat(11))];
  const { printed, count } = inSections(first.repeat(3) + most.repeat(5), OWN_COLUMNS);
  t.is(printed.text, most.repeat(8));
  t.true(count >= 8);
});
