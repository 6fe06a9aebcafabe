/** Turns the OpenAPI document into what the reference page shows. */

interface Schema {
  type?: string | string[];
  format?: string;
  enum?: unknown[];
  items?: Schema;
  properties?: Record<string, Schema>;
  required?: string[];
  anyOf?: Schema[];
  allOf?: Schema[];
}

interface Content {
  description?: string;
  content?: Record<string, { schema: Schema }>;
}

interface Described {
  tags: string[];
  description: string;
  parameters?: { name: string; in: string; required?: boolean; schema: Schema }[];
  requestBody?: Content;
  responses: Record<string, Content>;
}

export interface OpenApi {
  paths: Record<string, Record<string, Described>>;
}

export interface Operation {
  area: string;
  name: string;
  who: string;
  parts: { heading: string; shape: string }[];
}

/** A schema in the notation of TypeScript, which is far shorter than its own. */
function shapeOf(schema: Schema, indent = ''): string {
  const { type, format, items, properties, required, anyOf, allOf } = schema;
  if (schema.enum) return schema.enum.map((value) => JSON.stringify(value)).join(' | ');
  const parts = anyOf ?? allOf;
  if (parts) return parts.map((part) => shapeOf(part, indent)).join(anyOf ? ' | ' : ' & ');
  if (items) return `Array<${shapeOf(items, indent)}>`;
  if (!properties)
    return format === 'binary' ? 'the bytes of a file' : [type ?? 'unknown'].flat().join(' | ');
  const fields = Object.entries(properties).map(
    ([name, field]) =>
      `${indent}  ${name}${required?.includes(name) ? '' : '?'}: ${shapeOf(field, `${indent}  `)}`,
  );
  return ['{', ...fields, `${indent}}`].join('\n');
}

function contentOf({ content = {}, description = '' }: Content): string {
  const [first] = Object.values(content);
  return first ? shapeOf(first.schema) : description;
}

export function operationsOf({ paths }: OpenApi): Operation[] {
  return Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(
      ([method, { tags, description, parameters = [], requestBody, responses }]) => {
        const query = parameters.filter((parameter) => parameter.in === 'query');
        const parts = [
          {
            heading: 'Query',
            shape: query
              .map(
                ({ name, required, schema }) => `${name}${required ? '' : '?'}: ${shapeOf(schema)}`,
              )
              .join('\n'),
          },
          { heading: 'Body', shape: contentOf(requestBody ?? {}) },
          ...Object.entries(responses)
            .filter(([status]) => status.startsWith('2'))
            .map(([status, answer]) => ({ heading: `Answer ${status}`, shape: contentOf(answer) })),
        ];
        return {
          area: tags[0] ?? '',
          name: `${method.toUpperCase()} ${path}`,
          who: description,
          parts: parts.filter(({ shape }) => shape),
        };
      },
    ),
  );
}
