// Makes the compiler's declarations fit to publish.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

/** A class no longer implements an interface of ours once its internal members are stripped. */
export const dropImplements = (context) => (file) => {
  const visit = (node) =>
    ts.isHeritageClause(node) && node.token === ts.SyntaxKind.ImplementsKeyword
      ? undefined
      : ts.visitEachChild(node, visit, context);
  return visit(file);
};

/** Removes the declarations that no entry leads to. */
export function pruneDeclarations(dist) {
  const all = readdirSync(dist, { recursive: true }).filter((file) => file.endsWith('.d.ts'));
  const isEntry = (file) =>
    /^(index|tagchart|core.index|server.index|entries.(controllers|readers)|tags|types)\b/.test(file);
  const reached = new Set(all.filter(isEntry));
  for (const file of reached) {
    for (const { fileName } of ts.preProcessFile(readFileSync(join(dist, file), 'utf8')).importedFiles) {
      if (fileName.startsWith('.')) reached.add(join(dirname(file), fileName.replace(/\.js$/, '.d.ts')));
    }
  }
  for (const file of all.filter((each) => !reached.has(each))) {
    for (const path of [file, `${file}.map`]) rmSync(join(dist, path));
  }
}
