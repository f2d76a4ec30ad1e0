import type * as v from 'valibot';
import { InputError, quote } from './errors.js';
import { limitError } from './limits.js';
import { describePath, isRecord, type Path } from './places.js';
import { count, nearMatches, suggestChoice } from './wording.js';

type Issue = v.BaseIssue<unknown>;

const expectedByType = new Map([
  ['number', 'a number'],
  ['string', 'text in quotes'],
  ['boolean', 'true or false'],
  ['array', 'a list'],
  ['strict_tuple', 'a list of coordinates'],
  ['integer', 'a whole number'],
]);

/** Describes a value that was found where another belongs. */
export function showFound(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value)) return `a list of ${count(value.length, 'entry', 'entries')}`;
  return isRecord(value) ? 'an object' : String(value);
}

/** Puts the schema's finding in words that say what to change. */
export function schemaError(data: unknown, found: Issue): InputError {
  const { issue, steps } = innermost(found);
  const path: Path = steps.map(({ key }) => (typeof key === 'number' ? key : String(key)));
  const last = steps.at(-1);
  const refuse = (reason: string, at: Path = path): InputError =>
    new InputError(reason, describePath(data, at));

  if (issue.type === 'max_length') return limitError('expressionLength', describePath(data, path));
  if (last?.type === 'array' && isCoordinateCount(issue)) {
    const reason = `There are too ${issue.expected === 'never' ? 'many' : 'few'} coordinates.`;
    return refuse(reason, path.slice(0, -1));
  }
  if (last?.type === 'object' && (last.origin === 'key' || issue.input === undefined)) {
    const reason =
      issue.expected === 'never'
        ? unknownField(last.key, issue.message.split(' '))
        : missingField(last.key, last.input);
    return refuse(reason, path.slice(0, -1));
  }
  if (path.at(-1) === 'type' && typeof issue.input === 'string') {
    const types = [...(issue.expected ?? '').matchAll(/"(\w+)"/g)].map((match) => match[1]);
    return refuse(`There is no type ${quote(issue.input)}.${suggestChoice(issue.input, types)}`);
  }
  const choices = [...(issue.expected ?? '').matchAll(/"([^"]+)"/g)].map((match) => match[1]);
  if (issue.type === 'picklist' && choices.length > 0) {
    return refuse(
      `It cannot be ${showFound(issue.input)}.${suggestChoice(String(issue.input), choices)}`,
    );
  }
  if (issue.type === 'non_empty') return refuse('This must not be empty.');
  return refuse(`This must be ${expectation(issue, path)}, but is ${showFound(issue.input)}.`);
}

/** Of a union's alternatives, the one that got past the surface of the value was meant. */
function innermost(issue: Issue): { issue: Issue; steps: v.IssuePathItem[] } {
  const steps = issue.path ?? [];
  const deeper = issue.issues?.filter((inner) => inner.path || inner.kind === 'validation') ?? [];
  const meant = deeper.find((inner) => inner.input !== undefined) ?? deeper.at(0);
  if (!meant) return { issue, steps };
  const inner = innermost(meant);
  return { issue: inner.issue, steps: [...steps, ...inner.steps] };
}

function isCoordinateCount(issue: Issue): boolean {
  return issue.expected === 'never' || (issue.type === 'number' && issue.input === undefined);
}

function expectation(issue: Issue, path: Path): string {
  if (path.at(-1) === 'type') return 'text in quotes';
  if (issue.type === 'union') return issue.message;
  if (issue.type === 'picklist') return '1 or -1';
  if (issue.type === 'gt_value') return `greater than ${String(issue.requirement)}`;
  if (issue.type === 'min_value') return `at least ${String(issue.requirement)}`;
  if (issue.type === 'max_value') return `within the limit of ${String(issue.requirement)}`;
  return expectedByType.get(issue.type) ?? 'an object';
}

function unknownField(field: string, known: readonly string[]): string {
  return `There is no field ${quote(field)}.${suggestChoice(field, known)}`;
}

function missingField(field: string, owner: Record<string, unknown>): string {
  const others = Object.keys(owner).filter((key) => key !== field);
  const [misspelt] = nearMatches(field, others);
  const hint = misspelt ? ` Is ${quote(misspelt)} a misspelling of it?` : '';
  return `The field ${quote(field)} is missing.${hint}`;
}
