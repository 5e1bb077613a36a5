import path from "node:path";
import { suggestKey } from "../config/config-error.js";
import { configurationLoader } from "../config/load.js";
import { escapeRegex } from "../engine/declarative/pattern.js";
import { type Rule, summaryOf } from "../engine/rule.js";
import { isSameMessage, messageIdsIn } from "../language/system-messages.js";
import { printable, printableLines } from "../report/printable.js";
import { messageIdsOf, rulePage } from "../report/rule-page.js";
import { JclError } from "../syntax/errors.js";
import { stdout } from "./channels.js";
import { colorsFor, print } from "./output.js";

const EXAMPLES_SHOWN = 2;

/** Lists the rules with their levels for the current folder, or those for a message of z/OS, or explains one. */
export async function rules(
  pattern: string | undefined,
  config: string | undefined,
): Promise<void> {
  const anyMember = path.resolve("MEMBER");
  const configuration = await configurationLoader(config).configurationFor(anyMember);
  const catalog = await configuration.catalog();
  const active = await catalog.activate(configuration.settingsFor(anyMember).layers, []);
  const levelOf = ({ id }: Rule): string =>
    active.find(({ rule }) => rule.id === id)?.severity ?? "off";
  const { bold, dim } = colorsFor(stdout);

  if (pattern !== undefined && catalog.ids.includes(pattern)) {
    const rule = await catalog.load(pattern);
    print(`${bold(printable(rule.id))} (${levelOf(rule)}${rule.fixable ? ", fixable" : ""})\n\n`);
    print(
      printableLines(
        rulePage(rule, EXAMPLES_SHOWN).replace(/^```.*\n([^]*?)^```\n/gm, (_, lines: string) =>
          lines.replace(/^(?=.)/gm, "    "),
        ),
      ),
    );
    return;
  }
  const matcher = new RegExp((pattern ?? "").split("*").map(escapeRegex).join(".*"), "i");
  const [messageId] = messageIdsIn(pattern?.toUpperCase() ?? "");
  let ids = catalog.ids.filter((id) => matcher.test(id));
  if (messageId !== undefined && ids.length === 0) {
    const all = await Promise.all(catalog.ids.map(catalog.load));
    const gives = (rule: Rule): boolean =>
      messageIdsOf(rule).some((id) => isSameMessage(id, messageId));
    ids = all.filter(gives).map(({ id }) => id);
    if (ids.length === 0) throw new JclError(`No rule is known to foresee ${messageId}.`);
  }
  if (ids.length === 0)
    throw new JclError(
      `No rule matches "${pattern ?? ""}".${suggestKey(pattern ?? "", catalog.ids)}`,
    );
  const width = Math.max(...ids.map((id) => id.length));
  for (const rule of await Promise.all(ids.map(catalog.load))) {
    const level = levelOf(rule).padEnd("warning".length);
    const line = printable(
      `${rule.id.padEnd(width)}  ${level}  ${rule.fixable ? "fix" : "   "}  ${summaryOf(rule)}`,
    );
    print(`${levelOf(rule) === "off" ? dim(line) : line}\n`);
  }
}
