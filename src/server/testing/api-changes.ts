interface Fact {
  isRequired: boolean;
  /** Its types, or the values of an enum. */
  kinds: Set<string>;
}

/** Every parameter and field of an OpenAPI document, by a path such as `post /slots takes .start`. */
function factsOf({ paths }) {
  const facts = new Map<string, Fact>();
  const walk = (name: string, schema, isRequired: boolean) => {
    const fact = facts.get(name) ?? { isRequired, kinds: new Set() };
    facts.set(name, fact);
    for (const kind of schema.enum?.map((value) => `=${value}`) ?? [schema.type ?? []].flat())
      fact.kinds.add(kind);
    for (const choice of schema.anyOf ?? schema.allOf ?? []) walk(name, choice, isRequired);
    if (schema.items) walk(`${name}[]`, schema.items, false);
    for (const [key, field] of Object.entries(schema.properties ?? {}))
      walk(`${name}.${key}`, field, schema.required?.includes(key) ?? false);
  };
  const schemaIn = (part) => part?.content?.['application/json']?.schema ?? {};

  for (const [path, methods] of Object.entries(paths)) {
    for (const [method, { parameters = [], requestBody, responses }] of Object.entries(methods)) {
      const route = `${method} ${path}`;
      walk(`${route} takes `, schemaIn(requestBody), false);
      for (const { name, schema, required } of parameters)
        walk(`${route} takes .?${name}`, schema, required ?? false);
      for (const status of Object.keys(responses).filter((code) => code.startsWith('2')))
        walk(`${route} gives ${status}`, schemaIn(responses[status]), false);
    }
  }
  return facts;
}

/** What would break a program that was written against the older document. */
export function breakingChanges(older, newer): string[] {
  const [before, after] = [factsOf(older), factsOf(newer)];
  const breaks = [];
  for (const [name, was] of before) {
    const now = after.get(name);
    const isInput = name.includes(' takes ');
    if (!now) breaks.push(`${name} is gone`);
    else if (isInput ? now.isRequired && !was.isRequired : was.isRequired && !now.isRequired)
      breaks.push(`${name} is now ${isInput ? 'required' : 'optional'}`);
    // Input may accept more. An answer may have new values of an enum, but no new type.
    else if (
      isInput
        ? [...was.kinds].some((kind) => !now.kinds.has(kind))
        : [...now.kinds].some((kind) => !was.kinds.has(kind) && !kind.startsWith('='))
    )
      breaks.push(`${name} has another type`);
  }
  for (const [name, { isRequired }] of after) {
    if (
      isRequired &&
      name.includes(' takes ') &&
      !before.has(name) &&
      before.has(name.replace(/\.[^.]*$/, ''))
    )
      breaks.push(`${name} is new and required`);
  }
  return breaks;
}
