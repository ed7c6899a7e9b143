// @ts-check
// Minified as usual, the parser is just over the size that the library promises. Short property names bring it under.
import { minifySync, parseSync, Visitor } from "vite";

const ITERATOR = Object.getPrototypeOf(Object.getPrototypeOf([].keys()));
const CLASSES = [Object, Function, Array, String, Number, Map, Set, WeakMap, RegExp, Error, Symbol];
const OWNERS = [Math, JSON, ITERATOR, [].keys().next(), /./d.exec("a"), /./, new Error("", { cause: 0 })];
const TYPED_ARRAY = Object.getPrototypeOf(Uint8Array);

/** The names that JavaScript itself reads or gives. */
const BUILT_IN = [...OWNERS, ...[...CLASSES, TYPED_ARRAY].flatMap((owner) => [owner, owner.prototype])]
  .flatMap((owner) => Object.getOwnPropertyNames(owner))
  .concat("next", "return", "then", "toJSON");

/**
 * Renames the members of classes, and the fields of objects that functions make. A name is left alone if text could
 * lead to it: if it is also a string, a group of a pattern, or a key of a table at the top level.
 * @param {string} code a module that imports nothing
 * @param {readonly string[]} publicNames the fields that callers see
 * @returns {string}
 */
export function withShortNames(code, publicNames) {
  /** @type {Set<unknown>} */
  const kept = new Set([...BUILT_IN, ...publicNames, ...(code.match(/(?<=\(\?<)\w+(?=>)/g) ?? [])]);
  /** @type {Set<unknown>} */
  const own = new Set();
  let depth = 0;
  const [enter, leave] = [() => void depth++, () => void depth--];
  const scopes = ["FunctionDeclaration", "FunctionExpression", "ArrowFunctionExpression", "ClassBody"];
  /** @type {(node: { type: string, key?: object, computed?: boolean }) => void} */
  const declare = ({ key, computed }) => {
    if (key && "name" in key && !computed) (depth > 0 ? own : kept).add(key.name);
  };
  new Visitor({
    ...Object.fromEntries(scopes.map((scope) => [scope, enter])),
    ...Object.fromEntries(scopes.map((scope) => [`${scope}:exit`, leave])),
    MethodDefinition: declare,
    PropertyDefinition: declare,
    ObjectExpression: ({ properties }) => properties.forEach(declare),
    Literal: ({ value }) => void kept.add(value),
    TemplateElement: ({ value }) => void kept.add(value.cooked),
  }).visit(parseSync("index.js", code).program);
  const names = [...own].filter((name) => !kept.has(name) && /^\w{3,}$/.test(String(name)));
  const mangleProps = { include: new RegExp(`^(${names.join("|")})$`) };
  const { code: short, errors } = minifySync("index.js", code, { module: true, mangleProps });
  if (errors[0]) throw new Error(errors[0].message);
  return short;
}
