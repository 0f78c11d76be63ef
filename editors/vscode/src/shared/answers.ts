// Answers as a table, for both the view and what is exported from it.

export interface Answer {
  bindings: Record<string, string>;
  truth: "true" | "undefined";
}

export interface Table {
  variables: string[];
  /** Whether truth values get a column: they do where they tell something. */
  showsTruth: boolean;
  answers: Answer[];
}

/** Which rows the user sees, and in what order. */
export interface Arrangement {
  filter: string;
  sort?: { column: number; descending: boolean };
}

export function tableOf(answers: Answer[]): Table {
  const variables = new Set<string>();
  for (const answer of answers) for (const variable of Object.keys(answer.bindings)) variables.add(variable);
  const showsTruth = variables.size === 0 || answers.some((answer) => answer.truth !== "true");
  return { variables: [...variables], showsTruth, answers };
}

export function headings(table: Table): string[] {
  return table.showsTruth ? [...table.variables, "truth"] : table.variables;
}

export function cells(table: Table, answer: Answer): string[] {
  const values = table.variables.map((variable) => answer.bindings[variable] ?? "");
  return table.showsTruth ? [...values, answer.truth] : values;
}

/** Keeps the rows that hold every word of the filter, in any case, and sorts them. */
export function arranged(table: Table, { filter, sort }: Arrangement): Table {
  const words = filter.toLowerCase().match(/\S+/g) ?? [];
  const rows = table.answers
    .map((answer) => ({ answer, cells: cells(table, answer) }))
    .filter((row) => words.every((word) => row.cells.some((cell) => cell.toLowerCase().includes(word))));
  if (sort) {
    const direction = sort.descending ? -1 : 1;
    rows.sort((a, b) => direction * compareValues(a.cells[sort.column] ?? "", b.cells[sort.column] ?? ""));
  }
  return { ...table, answers: rows.map((row) => row.answer) };
}

export function isNumber(value: string): boolean {
  return /^-?\d+(\.\d+)?(e[-+]?\d+)?$/.test(value);
}

const collator = new Intl.Collator(undefined, { numeric: true });

/** Numbers come first, by value. A quoted symbol sorts among the bare ones. */
function compareValues(a: string, b: string): number {
  if (isNumber(a) !== isNumber(b)) return isNumber(a) ? -1 : 1;
  if (!isNumber(a)) return collator.compare(a.replace(/^'/, ""), b.replace(/^'/, ""));
  const [x, y] = [exactValue(a), exactValue(b)];
  return x < y ? -1 : x > y ? 1 : 0;
}

function exactValue(number: string): number | bigint {
  return /[.e]/.test(number) ? Number(number) : BigInt(number);
}
