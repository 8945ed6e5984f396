// The peer of convert: abaplint reads every file below a folder and parses each object's XML. It writes nothing.
const abaplint = require('@abaplint/core');
const { readdirSync, readFileSync, statSync } = require('node:fs');
const { join } = require('node:path');

const folder = process.argv[2];
const registry = new abaplint.Registry();
readdirSync(folder, { recursive: true })
  .map((name) => join(folder, name))
  .filter((file) => statSync(file).isFile())
  .forEach((file) => registry.addFile(new abaplint.MemoryFile(file, readFileSync(file, 'utf8'))));
console.log([...registry.getObjects()].filter((object) => object.parseRaw2()).length, 'objects parsed');
