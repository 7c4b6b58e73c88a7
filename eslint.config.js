import js from '@eslint/js'
import prettier from 'eslint-config-prettier'
import importX, { createNodeResolver } from 'eslint-plugin-import-x'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import typescript from 'typescript-eslint'

const CORE = ['domain', 'wire', 'solver', 'files', 'maps', 'roads', 'addresses', 'store']

/** The folders of src/ that each folder may import. */
const MAY_IMPORT = {
  domain: [],
  wire: ['domain'],
  solver: ['domain', 'wire'],
  files: ['domain', 'wire'],
  maps: ['domain', 'wire'],
  roads: ['domain', 'wire', 'maps'],
  addresses: ['domain', 'wire', 'maps'],
  store: ['domain', 'wire'],
  service: CORE,
  main: ['domain', 'wire', 'store', 'service'],
  preload: ['wire', 'service'],
  server: ['domain', 'wire', 'service'],
  cli: ['domain', 'wire', 'files', 'store', 'service', 'server'],
  renderer: ['domain', 'wire'],
}

const CONTROLS = ['ui', 'transport']
const STATE = [...CONTROLS, 'wording', 'state']
const SHARED = [...STATE, 'parts', 'stored-maps', 'map', 'addresses', 'customers']
const FEATURES = ['compare', 'export', 'fleet', 'import', 'orders', 'plan', 'roads', 'scenario', 'setup', 'solving']

/** The same for src/renderer/. A shared folder may import those before it, and no feature imports another. */
const PAGE_MAY_IMPORT = {
  ...Object.fromEntries(SHARED.map((folder, place) => [folder, SHARED.slice(0, place)])),
  ...Object.fromEntries(FEATURES.map((folder) => [folder, SHARED])),
  transport: [],
  shell: [...SHARED, ...FEATURES],
}

/** Names what is allowed, so that nothing can import a new folder until it has a layer. */
const pageLayers = Object.entries(PAGE_MAY_IMPORT).map(([folder, allowed]) => ({
  target: `src/renderer/${folder}`,
  from: 'src/renderer',
  except: [folder, ...allowed],
  message: `renderer/${folder}/ may import only the layers below it; see docs/architecture.md.`,
}))

const DEPTHS = [0, 1, 2, 3]

/** For the files `depth` folders below src/FOLDER, where only a path that climbs one more reaches another part. */
function importRule(folder, allowed, depth) {
  const patterns = Object.keys(MAY_IMPORT)
    .filter((other) => other !== folder && !allowed.includes(other))
    .map((other) => ({
      regex: `^(\\.\\./){${depth + 1}}${other}(/|$)`,
      allowTypeImports: folder === 'renderer' && other === 'service',
      message: `${folder}/ may not import ${other}/.`,
    }))
  if (folder !== 'main' && folder !== 'preload')
    patterns.push({ regex: '^electron$', message: 'Only main/ and preload/ run inside Electron.' })
  if (folder === 'domain') patterns.push({ regex: '^[^.]', message: 'domain/ has no dependencies and no I/O.' })
  if (folder === 'renderer') patterns.push({ regex: '^node:', message: 'The page is sandboxed.' })
  const onDemand = patterns.map(({ regex, message }) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\x2F')}/]`,
    message,
  }))
  return {
    files: [`src/${folder}/${'*/'.repeat(depth)}*.{ts,vue}`],
    rules: {
      '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': ['error', ...onDemand],
    },
  }
}

export default [
  { ignores: ['out', 'dist', 'test-results'] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  ...vue.configs['flat/recommended'],
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: typescript.parser } } },
  {
    rules: {
      eqeqeq: 'error',
      'vue/no-v-html': 'error',
      'vue/require-default-prop': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**/*.{ts,vue}'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.vue'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'], 'vue-eslint-parser': ['.vue'] },
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.js'] })],
    },
    // The plugin parses the .vue files that a .ts file imports with the options of that .ts file.
    languageOptions: { parserOptions: { parser: typescript.parser } },
    rules: {
      'import-x/no-cycle': ['error', { includeTypes: true }],
      'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones: pageLayers }],
    },
  },
  ...Object.entries(MAY_IMPORT).flatMap(([folder, allowed]) =>
    DEPTHS.map((depth) => importRule(folder, allowed, depth)),
  ),
  prettier,
]
