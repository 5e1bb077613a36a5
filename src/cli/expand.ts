import { statSync } from "node:fs";
import path from "node:path";
import { configurationLoader } from "../config/load.js";
import { noticesOf, openProject } from "../files/disk.js";
import { encode } from "../files/encodings/codec.js";
import { type EncodingChoice, readEncodingName } from "../files/encodings/names.js";
import { failureOf } from "../files/failures.js";
import { foundFile } from "../files/find-files.js";
import type { MemberFile } from "../files/member.js";
import { createOptionsResolver } from "../files/prettier-options.js";
import { readMember } from "../files/read.js";
import { groupBy } from "../language/group-by.js";
import { isSystemSymbol } from "../language/system-symbols.js";
import { readLayoutOptions } from "../layout/options.js";
import { printable, printableLines } from "../report/printable.js";
import { type Notice, expandMember, hasMaskedPassword } from "../resolve/print/expand-member.js";
import { scheduleOf, submittedJob } from "../resolve/scheduled-jobs.js";
import type { Unresolved, WrittenPlace } from "../scheduler/diagnostics.js";
import { blocksOf } from "../scheduler/source.js";
import { type Submission, submit } from "../scheduler/submissions.js";
import { type SubmittedText, writtenPlaceOf } from "../scheduler/submitted-text.js";
import { JclError } from "../syntax/errors.js";
import { parseForJes } from "../syntax/parse.js";
import { maskCards, maskPasswords } from "../syntax/passwords.js";
import { assignsSymbols } from "../syntax/symbols.js";
import type { MemberNode, Root } from "../syntax/tree.js";
import { stderr, stdout } from "./channels.js";
import { EXIT, raiseExitCode } from "./exit-codes.js";
import { memberFinder, pathOfArgument } from "./member-names.js";
import { colorsFor, print, printError, reportFailure } from "./output.js";
import { type ScheduleFlags, readScheduleFlags } from "./schedule-flags.js";

export interface ExpandFlags extends ScheduleFlags {
  readonly listing?: boolean;
  readonly submitted?: boolean;
  readonly config?: string;
  readonly encoding?: string;
}

export async function expand(given: string, flags: ExpandFlags): Promise<void> {
  const chosen = flags.encoding === undefined ? undefined : readEncodingName(flags.encoding);
  const file = await pathOfArgument(given, memberFinder({ ...flags, encoding: chosen }));
  const absolutePath = path.resolve(file);
  const configuration = configurationLoader(flags.config);
  const settings = await configuration.settingsFor(absolutePath);
  const encoding = chosen ?? settings.encoding;
  const schedule = { ...(await readScheduleFlags(flags)), settings: settings.scheduler };
  try {
    const member = await readNamedMember(absolutePath, encoding);
    const project = openProject();
    const libraries = project.libraries(settings.libraries, encoding, settings.jes);
    const environment = { symbols: settings.symbols, libraries, schedule };
    const root = parseForJes(member.text, settings.jes);
    // With nothing to resolve them by, the directives are what explains the variables.
    const isScheduled = flags.submitted ?? Object.values(schedule).some((one) => one !== undefined);
    const submission = isScheduled ? submit(root, scheduleOf(environment)) : undefined;
    const messages = submission ? schedulerMessages(submission, root, member.path) : [];
    let text: string;
    if (flags.submitted) {
      const cards = submission?.handedOver.cards ?? blocksOf(root).flatMap((block) => block.cards);
      text = maskCards(cards.map((card) => card.text))
        .map((card) => `${card}\n`)
        .join("");
    } else {
      const job = isScheduled
        ? submittedJob(root, environment)
        : { root, environment, text: undefined };
      const form = flags.listing ? "listing" : readLayoutOptions(member.options);
      const expanded = expandMember(job.root, job.environment, form);
      text = expanded.text;
      messages.push(...expanded.notices.map((notice) => messageOf(notice, member.path, job.text)));
    }
    if (flags.listing || stdout.isTTY) print(printableLines(text));
    // Double-byte text is carried through unread, so it has no UTF-8 form.
    else print(member.form.encoding === "multi-byte" ? encode(text, member.form) : text);
    // The member is shown all the same: an empty result would pass for a job with no statements.
    if (await configuration.isIgnored(absolutePath))
      say(["notice", member.path, '"ignore" matches this member, so other commands leave it out.']);
    for (const notice of noticesOf(project)) say(["notice", notice.path, notice.message]);
    if (hasMaskedPassword(text)) say(["notice", member.path, "Passwords are shown as asterisks."]);
    messages.forEach(say);
  } catch (error) {
    reportFailure(failureOf(file, error));
  }
}

async function readNamedMember(
  absolutePath: string,
  encoding?: EncodingChoice,
): Promise<MemberFile> {
  if (statSync(absolutePath, { throwIfNoEntry: false })?.isDirectory()) {
    throw new JclError("This is a folder; expected one member.");
  }
  const { options, configurationError } = await createOptionsResolver()(absolutePath);
  if (configurationError !== undefined) throw new JclError(configurationError);
  const member = readMember({ ...foundFile(absolutePath, "named"), encoding, options });
  if (!member) throw new JclError("This is not a JCL member.");
  return member;
}

type Message = readonly [severity: "error" | "warning" | "notice", where: string, text: string];

const unread = (name: string): string =>
  `The member ${name}${name && " "}is not read. See "libraries" in the configuration.`;
const UNRESOLVED = {
  variable: (text) => `The value of ${text} is not known. Give --date or --var, if it needs one.`,
  condition: (text) => `${text} cannot be decided, so its cards stay as written.`,
  cards: unread,
  values: unread,
} satisfies Record<Unresolved["kind"], (text: string) => string>;

function isJclSymbol(text: string, { children }: Root): boolean {
  const name = text.slice(1);
  const assigns = (node: MemberNode): boolean =>
    node.type === "statement" &&
    assignsSymbols(node) &&
    node.children.some(({ keyword }) => keyword === name);
  return text.startsWith("&") && (isSystemSymbol(name) || children.some(assigns));
}

function schedulerMessages(
  { diagnostics, unresolved }: Submission,
  root: Root,
  memberPath: string,
): Message[] {
  const where = ({ path = memberPath, line }: WrittenPlace): string => `${path}:${line}`;
  const reported = new Set(diagnostics.map((one) => `${where(one)}:${one.column}`));
  const firstUses = [...groupBy(unresolved, ({ kind, text }) => `${kind} ${text}`).values()]
    .map(([first]) => first)
    .filter((one) => !reported.has(`${where(one)}:${one.column}`) && !isJclSymbol(one.text, root));
  return [
    ...diagnostics.map((one): Message => [one.severity, where(one), maskPasswords(one.message)]),
    ...firstUses.map((one): Message => ["notice", where(one), UNRESOLVED[one.kind](one.text)]),
  ];
}

function messageOf(
  { severity, message, origin }: Notice,
  memberPath: string,
  text: SubmittedText | undefined,
): Message {
  const where = ({ position: { start } }: MemberNode): string => {
    const { path = memberPath, line } = text
      ? writtenPlaceOf(text, start.line, 1)
      : { ...start, path: memberPath };
    return `${path}:${line}`;
  };
  const card =
    origin.path === undefined
      ? where(origin.node)
      : `${origin.path}:${origin.node.position.start.line}`;
  return [
    severity,
    where(origin.anchor),
    origin.via ? `${message} (In ${origin.via.name}, at ${card}.)` : message,
  ];
}

function say([severity, where, message]: Message): void {
  if (severity === "error") raiseExitCode(EXIT.findings);
  const { red, yellow } = colorsFor(stderr);
  printError(
    `${(severity === "error" ? red : yellow)(severity)}: ${printable(`${where}: ${message}`)}`,
  );
}
