/** The names in the types of dnt 0.43.2, and of those, the ones that the stand-in imitates. */
const NAMES = {
  "option": {
    imitated: "entryPoints outDir shims test scriptModule polyfills package configFile " +
      "compilerOptions",
    others: "cwd typeCheck declaration declarationMap esModule skipNpmInstall skipSourceOutput " +
      "rootTestDir testPattern testIsolation testPreloadModule mappings importMap " +
      "frozenLockfile packageManager filterDiagnostic postBuild",
  },
  "entry point option": { imitated: "kind name path", others: "" },
  "compiler option": {
    imitated: "target lib stripInternal strictBindCallApply strictFunctionTypes strictNullChecks " +
      "strictPropertyInitialization noImplicitAny noImplicitReturns noImplicitThis " +
      "noUncheckedIndexedAccess skipLibCheck useUnknownInCatchVariables",
    others: "importHelpers noStrictGenericChecks sourceMap inlineSources emitDecoratorMetadata " +
      "experimentalDecorators jsx jsxFactory jsxFragmentFactory jsxImportSource",
  },
  "target": {
    imitated: "ES2015 ES2016 ES2017 ES2018 ES2019 ES2020 ES2021 ES2022 ES2023",
    others: "ES3 ES5 Latest",
  },
  // dnt also has parts of a year's library, such as ES2022.Array.
  "lib": {
    imitated: "ES2015 ES2016 ES2017 ES2018 ES2019 ES2020 ES2021 ES2022 ES2023 ESNext " +
      "ESNext.Disposable DOM DOM.Iterable WebWorker WebWorker.Iterable",
    others: "",
  },
};

/** Throws for any of these names that dnt lacks, or that the stand-in would pass over. */
export function checkNames(kind: keyof typeof NAMES, names: readonly string[]): void {
  const { imitated, others } = NAMES[kind];
  for (const name of names.filter((name) => !imitated.split(" ").includes(name))) {
    const problem = others.split(" ").includes(name)
      ? "the stand-in does not imitate dnt's"
      : "dnt 0.43.2 is not known to have the";
    throw new Error(`Cannot build: ${problem} ${kind} ${JSON.stringify(name)}`);
  }
}
