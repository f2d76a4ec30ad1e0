import { type GenericSchema, is } from 'valibot';

/** A store of text that is written at once, as Web Storage is. Any call may throw. */
export interface Area {
  keys(): string[];
  get(key: string): string | undefined;
  set(key: string, text: string): void;
  delete(key: string): void;
}

/** Where storage is full or turned off, the app goes on without it. */
export function ifAllowed<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

/** What does not fit the schema comes back as its text. */
export function readJson<Data>(
  area: Area,
  key: string,
  schema: GenericSchema<Data>,
): Data | string | undefined {
  const text = ifAllowed(() => area.get(key));
  const data: unknown = text && ifAllowed(() => JSON.parse(text));
  return is(schema, data) ? data : text;
}

/** Returns whether it was written. */
export function writeJson(area: Area, key: string, data: object): boolean {
  const write = (): boolean => {
    area.set(key, JSON.stringify(data));
    return true;
  };
  return ifAllowed(write) ?? false;
}
