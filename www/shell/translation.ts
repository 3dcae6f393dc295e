// Keeps the page true while the browser translates it.
//
// A translator swaps our text nodes for its own, and merges, wraps or reorders their inline neighbours. Preact would go
// on updating nodes that are no longer shown. So whenever Preact changes a passage, the whole passage is put back from
// Preact's own tree, in new text nodes, which the translator then translates afresh. Elements are never replaced, so
// focus, pointer capture, open dialogs and live regions last. Components need to know nothing of this.

import { type ReadonlySignal, signal } from "@preact/signals";
import { type ComponentChildren, options, type VNode } from "preact";

/** What Preact notes on a rendered node. These names are private to it, so package.json pins its exact version. */
interface Rendered {
  /** Null for a text, whose `props` are then its content. */
  type: unknown;
  props: unknown;
  /** The parent. */
  __: Rendered | null;
  /** The children. */
  __k: (Rendered | null)[] | null;
  /** The DOM node, or the first one of a component. */
  __e: ChildNode | null;
}

/** A translator takes these as part of the sentence around them. */
const INLINE = new Set<unknown>(["a", "b", "bdi", "code", "em", "i", "kbd", "small", "span", "strong", "sub", "sup"]);

/** For each element, its latest node in Preact's tree and what it held when it was last checked. */
const known = new WeakMap<Element, { node: Rendered; contents?: unknown[] }>();
const unchecked = new Set<Element>();

const isComponent = (node: Rendered): boolean => typeof node.type === "function";

/** The texts and elements directly inside a node. */
function partsOf(node: Rendered, parts: Rendered[] = []): Rendered[] {
  for (const child of node.__k ?? []) {
    if (child && isComponent(child)) partsOf(child, parts);
    else if (child) parts.push(child);
  }
  return parts;
}

function elementAround({ __: parent }: Rendered): Rendered | null {
  return parent && isComponent(parent) ? elementAround(parent) : parent;
}

function passageOf(node: Rendered): Rendered {
  const outer = INLINE.has(node.type) && elementAround(node);
  return outer ? passageOf(outer) : node;
}

/** The look of an inline element counts too, because the translator may be showing a copy of it. */
function contentsOf(node: Rendered, element: Element): unknown[] {
  const parts = partsOf(node).map((part) => (part.type ? part.__e : part.props));
  return INLINE.has(node.type) ? [...parts, element.className, element.getAttribute("style")] : parts;
}

/** Gives `parent` exactly these children, and moves only those that are out of place. */
function setChildren(parent: Node, children: ChildNode[]): void {
  const wanted = new Set(children);
  for (const child of [...parent.childNodes]) if (!wanted.has(child)) child.remove();
  let next = parent.firstChild;
  for (const child of children) {
    if (child === next) next = child.nextSibling;
    else parent.insertBefore(child, next);
  }
}

/** A translator may still be working on the old text nodes, or take them as done. So they are never used again. */
function restore(node: Rendered): void {
  for (const child of node.__k ?? []) {
    if (child && !child.type) child.__e = new Text(`${child.props}`);
    else if (child && (isComponent(child) || INLINE.has(child.type))) restore(child);
  }
  const children = partsOf(node).flatMap((part) => part.__e ?? []);
  if (isComponent(node)) node.__e = children[0] ?? null;
  else if (node.__e) setChildren(node.__e, children);
}

function restoreChanged(): void {
  const passages = new Set<Rendered>();
  for (const element of unchecked) {
    const record = known.get(element);
    // Preact has removed this element since it was noted.
    if (!record?.node.__e) continue;
    const before = record.contents;
    const now = contentsOf(record.node, element);
    const isChanged = before && (before.length !== now.length || before.some((part, index) => part !== now[index]));
    if (isChanged) passages.add(passageOf(record.node));
    record.contents = now;
  }
  unchecked.clear();
  const focused = document.activeElement;
  for (const passage of passages) restore(passage);
  // The focused element loses the focus if it was moved out of a translator's wrapper.
  if (focused !== document.activeElement && focused instanceof HTMLElement) focused.focus({ preventScroll: true });
}

/** Preact inserts before a neighbour that the translator may have taken away. `restore` then mends the order. */
function tolerateMissingNeighbours(element: Element): void {
  const { insertBefore, moveBefore } = element as Element & { moveBefore?: Element["insertBefore"] };
  const own = (next: Node | null): Node | null => (next?.parentNode === element ? next : null);
  Object.assign(element, {
    insertBefore: (node: Node, next: Node | null) => insertBefore.call(element, node, own(next)),
    moveBefore: (node: Node, next: Node | null) =>
      ((own(node) && moveBefore) || insertBefore).call(element, node, own(next)),
  });
}

function noteRendered(node: Rendered): void {
  const holder = isComponent(node) ? elementAround(node) : node;
  const element = holder?.__e;
  // An element that is being rendered has no DOM node yet, and its own turn comes after its children's.
  if (!(element instanceof Element)) return;
  if (holder === node) {
    if (!known.has(element)) tolerateMissingNeighbours(element);
    known.set(element, { node, contents: known.get(element)?.contents });
  }
  if (unchecked.size === 0) queueMicrotask(restoreChanged);
  unchecked.add(element);
}

/** A signal among the children would write to its text node directly. This renders it like any other text. */
const SignalText = ({ data }: { data: ReadonlySignal<ComponentChildren> }): ComponentChildren => data.value;

/** Call it before the first render. */
export function surviveTranslation(): void {
  const { vnode: onCreated, diffed: onRendered } = options;
  const signalType = (signal() as unknown as VNode).type;
  options.vnode = (node) => {
    if (node.type === signalType) Object.assign(node, { type: SignalText });
    onCreated?.(node);
  };
  options.diffed = (node) => {
    noteRendered(node as unknown as Rendered);
    onRendered?.(node);
  };
}
