// @ts-check
// The source names every step. In the library's root, where bytes count, a step that is taken once needs no name.
import { parseSync, Visitor } from "vite";

/** @import { ESTree } from "vite" */
/** @typedef {{ start: number, end: number }} Span */
/** @typedef {ReturnType<typeof survey>} Statement */

/** @type {(inner: Span, outer: Span) => boolean} */
const within = (inner, outer) => inner.start >= outer.start && inner.end <= outer.end;

/**
 * The names that a statement of the top level mentions, and those that it binds inside itself.
 * @param {ESTree.Program} program
 * @param {ESTree.Program["body"][number]} node
 */
function survey(program, node) {
  /** @type {(Span & { name: string })[]} */
  const names = [];
  /** @type {Set<Span>} */
  const called = new Set();
  /** @type {Span[]} */
  const bindings = [];
  /** @type {(one: { id?: Span | null, params?: Span[] }) => void} */
  const bind = (one) => void bindings.push(...(one.params ?? []), ...(one.id && one !== node ? [one.id] : []));
  let hasThis = false;
  new Visitor({
    ThisExpression: () => void (hasThis = true),
    Identifier: (name) => void names.push(name),
    CallExpression: ({ callee, arguments: [first] }) => {
      called.add(callee);
      const method = callee.type === "MemberExpression" && "name" in callee.property ? callee.property.name : "";
      if (first && /^(?:map|flatMap|filter|find|some|every)$/.test(String(method))) called.add(first);
    },
    VariableDeclaration: (one) => void (one === node || one.declarations.forEach(bind)),
    CatchClause: ({ param }) => bind({ id: param }),
    ClassDeclaration: bind,
    ClassExpression: bind,
    FunctionDeclaration: bind,
    FunctionExpression: bind,
    ArrowFunctionExpression: bind,
  }).visit({ ...program, body: [node] });
  const bound = new Set(names.filter((one) => bindings.some((span) => within(one, span))).map(({ name }) => name));
  const [only, ...more] = node.type === "VariableDeclaration" ? node.declarations : [];
  const made = only && more.length === 0 ? only.init : node;
  const isFunction = made?.type === "FunctionDeclaration" || made?.type === "ArrowFunctionExpression";
  const ids = only ? [only, ...more].map(({ id }) => id) : "id" in node && node.id ? [node.id] : [];
  const declared = names.filter((one) => ids.some((id) => within(one, id)));
  return {
    pattern: made?.type === "Literal" && "regex" in made && made,
    node,
    names,
    called,
    bound,
    declared,
    made: isFunction && !hasThis && !made.async && !made.generator && made,
  };
}

/**
 * Writes a function or a pattern that is used once where it is used, and any other function as an arrow if nothing
 * above it needs it.
 * @param {string} code a module that imports nothing, with its names as they were typed
 * @returns {string}
 */
export function withFoldedFunctions(code) {
  const { program } = parseSync("index.js", code);
  const statements = program.body.map((node) => survey(program, node));
  /** @type {Map<string, { name: Span, host: Statement }[]>} */
  const uses = new Map(statements.flatMap(({ declared }) => declared.map(({ name }) => [name, []])));
  for (const host of statements)
    for (const name of host.names) if (!host.declared.includes(name)) uses.get(name.name)?.push({ name, host });
  /** @type {(statement: Statement) => { name: Span, host: Statement } | undefined} */
  const onlyCall = ({ declared, made }) => {
    const [use, another] = uses.get(declared[0]?.name ?? "") ?? [];
    return made && !another && use?.host.called.has(use.name) ? use : undefined;
  };
  /** Whether a name means the same in a host, and in any other that the host may move into. */
  const isFree = (/** @type {string} */ name, /** @type {Statement | undefined} */ host) => {
    while (host && !host.bound.has(name)) host = onlyCall(host)?.host;
    return !host;
  };

  /** @type {(Span & { text: () => string })[]} */
  const edits = [];
  /** @type {(start: number, end: number) => string} */
  const write = (start, end) => {
    let text = "";
    for (const edit of edits) {
      if (!within(edit, { start, end })) continue;
      text += code.slice(start, edit.start) + edit.text();
      start = edit.end;
    }
    return text + code.slice(start, end);
  };
  for (const statement of statements) {
    const { node, names, declared, pattern, made } = statement;
    const [id, body, { start, end }] = [declared[0], made && made.body, node];
    const [use, another] = uses.get(id?.name ?? "") ?? [];
    // A pattern that searches on from its last match must stay one object.
    if (pattern && use && !another && !(/[gy]/.test(pattern.regex.flags) && code[use.name.end] === "."))
      edits.push({ start, end, text: () => "" }, { ...use.name, text: () => code.slice(pattern.start, pattern.end) });
    if (!id || !made || !body) continue;
    const arrow = () =>
      made === node ? `${write(id.end, body.start)} => ${write(body.start, body.end)}` : write(made.start, made.end);
    const call = onlyCall(statement);
    if (call && names.every(({ name }) => !uses.has(name) || isFree(name, call.host)))
      edits.push({ start, end, text: () => "" }, { ...call.name, text: () => `(${arrow()})` });
    else if (made === node && uses.get(id.name)?.every(({ name }) => name.start > start))
      edits.push({ start, end, text: () => `var ${id.name} = ${arrow()};` });
  }
  edits.sort((a, b) => a.start - b.start);
  return write(0, code.length);
}
