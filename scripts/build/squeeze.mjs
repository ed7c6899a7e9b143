// @ts-check
// Terser finds savings that Vite's minifier does not, and that minifier then prints the result shorter.
import { minify } from "terser";
import { minifySync, parseSync, Visitor } from "vite";

/** The minifier gives out this name last of all those with two letters. */
const UNDEFINED = "$$";

/**
 * Drops the fields that are declared with no value, which read the same undeclared, and gives `void 0` a name.
 * @param {string} code
 */
function withShortUndefined(code) {
  let [kept, done] = ["", 0];
  /** @type {(node: { start: number, end: number }, text: string) => void} */
  const replace = ({ start, end }, text) => {
    kept += code.slice(done, start) + text;
    done = end;
  };
  new Visitor({
    PropertyDefinition: (field) => {
      if (!field.value && !field.computed && field.key.type === "Identifier") replace(field, "");
    },
    UnaryExpression: (node) => {
      if (node.operator === "void" && node.argument.type === "Literal") replace(node, UNDEFINED);
    },
    Identifier: ({ name }) => {
      if (name === UNDEFINED) throw new Error(`The name ${UNDEFINED} is taken. Choose another in squeeze.mjs.`);
    },
  }).visit(parseSync("index.js", code).program);
  return `var ${UNDEFINED};${kept}${code.slice(done)}`;
}

/**
 * @param {string} code a minified module that calls `new` only on classes
 * @returns {Promise<string>}
 */
export async function squeezed(code) {
  const compress = { passes: 2, unsafe_arrows: true, keep_fargs: false };
  const tight = await minify(code, { module: true, ecma: 2020, mangle: false, compress });
  const { code: short, errors } = minifySync("index.js", tight.code ?? "", { module: true });
  if (errors[0]) throw new Error(errors[0].message);
  return withShortUndefined(short);
}
