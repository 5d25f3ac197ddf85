// Writes the layout choices into joli.schema.json, with the prose of their queries. A test says when to run it.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';

const FILE = 'joli.schema.json';

function propertyOf(source) {
  const values = [...source.matchAll(/^;; (\w+)\n; (.*)/gm), ['', 'style', 'As if this choice were not made.']];
  const meanings = values.map(([, value, prose]) => `${value}: ${prose}`);
  return { description: [/^; (.*)/.exec(source)[1], ...meanings].join('\n'), enum: values.map(([, value]) => value) };
}

const schema = JSON.parse(readFileSync(FILE, 'utf8'));
for (const name of readdirSync('queries/choices'))
  schema.properties[name.replace('.scm', '')] = propertyOf(readFileSync(`queries/choices/${name}`, 'utf8'));

const settings = Object.keys(schema.properties).filter(
  (key) => !/^(\$schema|ignore|include|overrides|requiredVersion)$/.test(key),
);
const override = schema.properties.overrides.items;
override.properties = {
  files: override.properties.files,
  ...Object.fromEntries(settings.map((key) => [key, { $ref: `#/properties/${key}` }])),
};
writeFileSync(FILE, await format(JSON.stringify(schema), { ...(await resolveConfig(FILE)), parser: 'json' }));
