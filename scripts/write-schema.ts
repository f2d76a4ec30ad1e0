import { writeFileSync } from 'node:fs';
import { jsonSchemaText, schemaFile } from './json-schema.js';

writeFileSync(schemaFile, jsonSchemaText());
