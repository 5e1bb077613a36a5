import path from "node:path";
import type { EncodingChoice } from "../files/encodings/names.js";
import { memoizeOne } from "../language/memoize-one.js";
import type { Configuration, Settings } from "./configuration.js";
import { configFinder } from "./find-config.js";

interface ConfigurationLoader {
  readonly configurationFor: (absolutePath: string) => Promise<Configuration>;
  readonly settingsFor: (absolutePath: string) => Promise<Settings>;
  /** Loads nothing where there is no configuration file. */
  readonly encodingFor: (absolutePath: string) => Promise<EncodingChoice | undefined> | undefined;
  /** Whether `ignore` matches the file. This too loads nothing without a configuration file. */
  readonly isIgnored: (absolutePath: string) => Promise<boolean> | false;
}

const loaders = new Map<string | undefined, ConfigurationLoader>();

/** A member is configured by the nearest file above it, unless `named` is the file for all. */
export function configurationLoader(named: string | undefined): ConfigurationLoader {
  const loader = loaders.get(named) ?? newLoader(named);
  loaders.set(named, loader);
  return loader;
}

function newLoader(named: string | undefined): ConfigurationLoader {
  const find = configFinder();
  // Each member is asked about several times in a row.
  const fileFor = memoizeOne((member: string) =>
    named === undefined ? find(path.dirname(member)) : path.resolve(named),
  );
  const configurations = new Map<string | undefined, Promise<Configuration>>();

  function configurationIn(file: string | undefined): Promise<Configuration> {
    const configuration =
      configurations.get(file) ??
      import("./configuration.js").then(({ readConfiguration }) => readConfiguration(file));
    configurations.set(file, configuration);
    return configuration;
  }
  const configurationFor = (member: string): Promise<Configuration> =>
    configurationIn(fileFor(member));
  const settingsFor = async (member: string): Promise<Settings> =>
    (await configurationFor(member)).settingsFor(member);
  // A folder that the project ignores, such as a vendor's, may have a configuration of its own.
  const fileHere = (): string | undefined =>
    named === undefined ? find(process.cwd()) : undefined;
  const insideHere = path.join(process.cwd(), path.sep);
  async function isIgnored(member: string): Promise<boolean> {
    const outer = member.startsWith(insideHere) ? fileHere() : undefined;
    if (
      outer !== undefined &&
      outer !== fileFor(member) &&
      (await configurationIn(outer)).ignores(member)
    )
      return true;
    return (await configurationFor(member)).ignores(member);
  }
  return {
    configurationFor,
    settingsFor,
    isIgnored: (member) => fileFor(member) !== undefined && isIgnored(member),
    encodingFor: (member) =>
      fileFor(member) === undefined
        ? undefined
        : settingsFor(member).then(({ encoding }) => encoding),
  };
}
