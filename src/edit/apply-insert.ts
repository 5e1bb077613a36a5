import { Refusal } from "../layout/refusal.js";
import { layOutNewText } from "../layout/rewrite-statement.js";
import { isStrayLine } from "../syntax/in-stream.js";
import { isLeftOpen } from "../syntax/neighbours.js";
import type { MemberNode, Statement } from "../syntax/tree.js";
import type { InsertOptions, InsertionPoint } from "./action.js";
import { updateStatement } from "./apply-update.js";
import { type FixContext, hasOperation } from "./fix-context.js";
import { type Anchor, findAnchor } from "./insertion-point.js";
import { paddingAfter } from "./overrides.js";
import { type Reach, namesItBySymbol, neighbourhoodOf } from "./present-cards.js";
import type { Cell } from "./working-copy.js";

const UNNAMED_DD = /^\/\/(?= +DD(?!\S))/m;

export function insertText(
  context: FixContext,
  target: MemberNode,
  at: InsertionPoint,
  jcl: string,
  { evenIfPresent = false }: InsertOptions = {},
): void {
  const { copy, structure } = context;
  const placeContext = context.placeContextOf(target);
  const added = layOutNewText(jcl, placeContext);
  if (added.some(isStrayLine)) {
    throw new Refusal(
      "the new text has a line that does not begin with //, and would be read as data",
    );
  }
  const anchor = findAnchor(context, target, at, added);
  const reach = reachOf(added, target, at);
  const head = reach === "concatenation" ? headToJoin(context, target, at) : undefined;
  const place = structure.indexOf(anchor.node) - (anchor.side === "before" ? 1 : 0);
  const around = neighbourhoodOf(context, head ? structure.indexOf(head) : place, reach);
  let missing = partsOf(added)
    .filter((part) => evenIfPresent || !isPresent(part, around.has))
    .flat();
  if (missing.length === 0) return;
  const written = (head && structure.scopeOf(head).concatenation) ?? [];
  if (!evenIfPresent && namesItBySymbol(context.effective, written, firstStatement(missing)))
    return;
  if (head && at === "after") {
    const padding = paddingAfter(context.effective(), written, firstStatement(missing));
    if (padding === undefined) return;
    if (padding !== "") missing = [...layOutNewText(padding, placeContext), ...missing];
  }
  if (head && at === "before") {
    // The first DD of a concatenation bears its name.
    updateStatement(context, head, (draft) => {
      missing = layOutNewText(
        jcl.replace(UNNAMED_DD, (slashes) => slashes + draft.name),
        placeContext,
      );
      return { ...draft, name: "" };
    });
  }
  const cells = copy.insertAfter(
    cellToFollow(context, anchor, missing),
    missing,
    copy.cellOf(target),
  );
  // The DDs of a new step are not those of the step beside it.
  const addsStep = missing.some((node) => hasOperation(node, "EXEC"));
  for (const cell of cells) if (!addsStep || !hasOperation(cell.node, "DD")) around.add(cell);
}

function firstStatement(nodes: readonly MemberNode[]): Statement | undefined {
  return nodes.find((node) => node.type === "statement");
}

/** A step, or else the first statement, speaks for the new text. */
function leadOf(nodes: readonly MemberNode[]): Statement | undefined {
  return (
    firstStatement(nodes.filter((node) => hasOperation(node, "EXEC"))) ?? firstStatement(nodes)
  );
}

/** The job, the step, the concatenation or the statement that the new text is for. */
function reachOf(added: readonly MemberNode[], target: MemberNode, at: InsertionPoint): Reach {
  const first = firstStatement(added);
  if (first?.operation === "DD" && first.name === "") return "concatenation";
  const lead = leadOf(added);
  const step = ["JOB", "EXEC", "PEND"];
  if (!lead && at === "job-end") return step;
  if (!lead) return [...step, target.type === "statement" ? target.operation : "DD"];
  const isForJob = at === "job-end" || hasOperation(target, "JOB");
  return isForJob && lead.operation !== "DD" ? ["JOB"] : step;
}

function headToJoin({ structure }: FixContext, target: MemberNode, at: InsertionPoint): Statement {
  const head = structure.scopeOf(target).concatenation?.[0];
  if (head && (at === "before" || at === "after")) return head;
  throw new Refusal("a DD with no name goes before or after the DD that it is to join");
}

/** Named DDs are inserted each for itself, with the comments above it. Other text goes in whole. */
function partsOf(added: readonly MemberNode[]): (readonly MemberNode[])[] {
  const statements = added.filter((node) => node.type === "statement");
  const areDds = statements.every((node) => hasOperation(node, "DD", "OUTPUT"));
  if (!areDds || !statements[0]?.name) return [added];
  const parts: MemberNode[][] = [];
  let comments: MemberNode[] = [];
  for (const node of added) {
    if (node.type === "comment") {
      comments.push(node);
      continue;
    }
    if (parts.length === 0 || (node.type === "statement" && node.name !== "")) parts.push([]);
    parts.at(-1)?.push(...comments, node);
    comments = [];
  }
  parts.at(-1)?.push(...comments);
  return parts;
}

/** Statements are there if their lead, or any of their steps, is; other cards if all are. */
function isPresent(part: readonly MemberNode[], isThere: (node: MemberNode) => boolean): boolean {
  const lead = leadOf(part);
  if (!lead) return part.every(isThere);
  return isThere(lead) || part.some((node) => hasOperation(node, "EXEC") && isThere(node));
}

/** The last cell that was found after each anchor, from which the next search goes on. */
const lastAfter = new WeakMap<Cell, Cell>();

/** The cell after which the nodes go: after what has been inserted there already. */
function cellToFollow({ copy }: FixContext, anchor: Anchor, added: readonly MemberNode[]): Cell {
  const own = copy.cellOf(anchor.node);
  let cell = anchor.side === "before" || !own.node ? copy.cellBefore(own) : own;
  if (anchor.side === "after") {
    const known = lastAfter.get(own);
    if (known?.node && !known.original) cell = known;
    while (cell.next && !cell.next.original) cell = cell.next;
    lastAfter.set(own, cell);
  }
  const previous = cell.node;
  if (previous?.type === "statement" && isLeftOpen(previous.problems)) {
    const { line } = (cell.original ?? anchor.node).position.start;
    throw new Refusal(`the statement on line ${line} is not complete`);
  }
  const last = added.at(-1);
  // A member that had no last line end still has none.
  if (last && previous?.lineEnd === "") last.lineEnd = "";
  return cell;
}
