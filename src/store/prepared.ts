const MAX_PREPARED = 200;
/** The best plan for these depends on the learner, their text on a list's length, or their columns on the release. */
const NOT_TO_PREPARE = /ORDER BY "public"| IN \(\$|\),\s*\(\$|[ .]\*/;

/** A statement with a name is parsed and planned once for each connection. The empty name is for all others. */
export function statementNamer(): (query: { sql: string }) => string {
  const names = new Map<string, string>();
  return ({ sql }) => {
    if (!names.has(sql) && names.size < MAX_PREPARED && !NOT_TO_PREPARE.test(sql)) names.set(sql, `s${names.size}`);
    return names.get(sql) ?? '';
  };
}
