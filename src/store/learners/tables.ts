import { type Column, quoted } from '../catalogue.ts';
import type { Db } from '../engine.ts';

interface ForeignKey {
  parent: string;
  columns: string[];
  parentColumns: string[];
  cascades: boolean;
}

interface Table {
  name: string;
  columns: Column[];
  primaryKey: string[];
  foreignKeys: ForeignKey[];
}

export interface LearnerTable extends Table {
  /** SQL that is true of the rows of the learner whose id is `$1`. */
  condition: string;
}

export const quotedList = (names: string[]): string => names.map(quoted).join(', ');

const namesOf = (table: string, numbers: string): string => `(
  SELECT jsonb_agg(a.attname ORDER BY array_position(c.${numbers}, a.attnum))
  FROM pg_attribute a WHERE a.attrelid = c.${table} AND a.attnum = ANY(c.${numbers}))`;

const CATALOGUE = `
  SELECT t.relname::text AS name,
    (SELECT jsonb_agg(jsonb_build_object('name', a.attname, 'type', a.atttypid::regtype::text) ORDER BY a.attnum)
      FROM pg_attribute a WHERE a.attrelid = t.oid AND a.attnum > 0 AND NOT a.attisdropped) AS columns,
    coalesce((SELECT ${namesOf('conrelid', 'conkey')} FROM pg_constraint c WHERE c.conrelid = t.oid AND c.contype = 'p'), '[]')
      AS "primaryKey",
    (SELECT coalesce(jsonb_agg(jsonb_build_object(
        'parent', p.relname, 'cascades', c.confdeltype = 'c',
        'columns', ${namesOf('conrelid', 'conkey')}, 'parentColumns', ${namesOf('confrelid', 'confkey')})), '[]')
      FROM pg_constraint c JOIN pg_class p ON p.oid = c.confrelid WHERE c.conrelid = t.oid AND c.contype = 'f') AS "foreignKeys"
  FROM pg_class t
  WHERE t.relkind = 'r' AND t.relnamespace = (SELECT relnamespace FROM pg_class WHERE oid = '"Learner"'::regclass)
  ORDER BY t.relname`;

function linkedColumns({ name, foreignKeys }: Table): string[] {
  if (name === 'Learner') return ['id'];
  return foreignKeys.flatMap(({ parent, columns }) => (parent === 'Learner' ? columns : []));
}

/**
 * The tables that hold a learner's rows, from the catalogue, so that a new one cannot be forgotten: those that name a
 * learner, and after them those whose rows go with one of these. A row that names another learner is never hers.
 */
export async function learnerTables(db: Db): Promise<LearnerTable[]> {
  const tables = await db.$queryRawUnsafe<Table[]>(CATALOGUE);
  const found = new Map<string, LearnerTable>();
  for (const table of tables.toSorted((a, b) => Number(b.name === 'Learner') - Number(a.name === 'Learner'))) {
    const linked = linkedColumns(table);
    const unlinked = linked.length === 0 && table.columns.some(({ name }) => name === 'learnerId');
    const condition = (unlinked ? ['learnerId'] : linked).map((name) => `${quoted(name)} = $1`).join(' OR ');
    if (condition) found.set(table.name, { ...table, condition });
  }
  // A map's iterator also reaches what is added meanwhile, which brings in the children's children.
  for (const { name, condition: parentCondition } of found.values()) {
    for (const table of tables) {
      const key = table.foreignKeys.find(({ parent, cascades }) => parent === name && cascades);
      if (!key || found.has(table.name)) continue;
      const parents = `SELECT ${quotedList(key.parentColumns)} FROM ${quoted(name)} WHERE ${parentCondition}`;
      found.set(table.name, { ...table, condition: `(${quotedList(key.columns)}) IN (${parents})` });
    }
  }
  return [...found.values()];
}
