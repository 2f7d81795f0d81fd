// Each room may import only from the rooms before it.
const ROOMS = [
  'core/base/',
  'core/table/',
  'core/visual/',
  'core/charts/',
  'core/tags/',
  'core/standalone/',
  'core/index',
  'sources/',
  'paint/',
  'controllers/',
  'elements/',
  'tags/',
  'entries/',
  'index',
  'loader/',
  'suggest/',
  'server/',
  'command/',
];

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    forbid('no-circle', {}, { circular: true }),
    ...ROOMS.slice(0, -1).map((room, at) =>
      forbid(
        'only-earlier-rooms',
        { path: `^src/${room}` },
        { path: `^src/(${ROOMS.slice(at + 1).join('|')})` },
      ),
    ),
    forbid('free-of-lit', { path: '^src/(core|paint)/' }, { path: 'node_modules/@?lit' }),
    forbid(
      'no-page-code-on-a-server',
      { path: '^src/(suggest|server|command)/' },
      { path: 'node_modules/@?lit', reachable: true },
    ),
    forbid(
      'no-server-code-in-a-page',
      { path: '^src/', pathNot: '^src/(server|command)/' },
      { path: '^(node:|fs$|path$)|node_modules/(parse5|image-meta|@resvg)/' },
    ),
  ],
  // Type imports count too.
  options: { tsPreCompilationDeps: true, doNotFollow: { path: 'node_modules' } },
};
