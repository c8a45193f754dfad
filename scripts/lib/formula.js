/**
 * A 3-SAT formula in DIMACS form, always the same for these sizes.
 * @param {number} variables
 * @param {number} clauses
 */
export function randomFormula(variables, clauses) {
  let state = 1;
  const literal = () => {
    // The minimal standard generator of Park and Miller.
    state = (state * 48271) % 2147483647;
    const variable = 1 + (Math.floor(state / 2) % variables);
    return state % 2 === 1 ? -variable : variable;
  };
  const lines = [`p cnf ${variables} ${clauses}`];
  for (let clause = 0; clause < clauses; clause++) {
    lines.push(`${literal()} ${literal()} ${literal()} 0`);
  }
  return lines.join("\n");
}
