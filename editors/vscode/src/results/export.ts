// Answers as CSV and JSON.

import { headings, type Table } from "../shared/answers";

export function toJson(goal: string, table: Table): string {
  return JSON.stringify({ query: goal, answers: table.answers }, undefined, 2) + "\n";
}

export function toCsv(table: Table): string {
  const rows = table.answers.map(({ bindings, truth }) => {
    const values = table.variables.map((variable) => keptAsText(bindings[variable] ?? ""));
    return table.showsTruth ? [...values, truth] : values;
  });
  return [headings(table), ...rows].map((row) => row.map(quoted).join(",") + "\r\n").join("");
}

const SPREADSHEET_DIGITS = 15;
const PLAIN_NUMBER = /^(0|-?[1-9]\d*|-?(0|[1-9]\d*)\.\d*[1-9])$/;
const STARTS_AS_TEXT = /^[\p{L}_?["\\]/u;
const BOOLEAN = /^(true|false)$/i;
const DATE =
  /^(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|(nov|dec)(ember)?)[-\s/.]*\d[-\s/.,\d]*$/i;

/**
 * Puts an apostrophe before all but what a spreadsheet is known to leave alone. A value that starts with an apostrophe
 * gets one too, so taking one off always gives the value back.
 */
function keptAsText(value: string): string {
  const isSafe = PLAIN_NUMBER.test(value)
    ? value.replace(/\D/g, "").length <= SPREADSHEET_DIGITS
    : STARTS_AS_TEXT.test(value) && !BOOLEAN.test(value) && !DATE.test(value);
  return isSafe || value === "" ? value : `'${value}`;
}

/** Spreadsheets may split at semicolons, tabs and spaces too. */
function quoted(cell: string): string {
  return /[",;\s]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}
