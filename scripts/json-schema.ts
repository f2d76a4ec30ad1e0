import { toJsonSchema } from '@valibot/to-json-schema';
import { definitions, documentSchema } from '../document/schema.js';

export const schemaFile = new URL('../tangency.schema.json', import.meta.url);

/** The text of the JSON Schema, generated from the schema that checks documents. */
export function jsonSchemaText(): string {
  const { $schema, ...schema } = toJsonSchema(documentSchema, { definitions });
  const title = 'Tangency document, version 1';
  return `${JSON.stringify({ $schema, title, ...schema }, null, 2)}\n`;
}
