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

  /** The files that have been read, and that have no bearing on how members are found and decoded. */
  const silent = new Set<string | undefined>([undefined]);

  async function read(file: string | undefined): Promise<Configuration> {
    const configuration = await (await import("./configuration.js")).readConfiguration(file);
    if (!configuration.hasIgnoreOrEncoding) silent.add(file);
    return configuration;
  }
  function configurationIn(file: string | undefined): Promise<Configuration> {
    const configuration = configurations.get(file) ?? read(file);
    configurations.set(file, configuration);
    return configuration;
  }
  const configurationFor = (member: string): Promise<Configuration> =>
    configurationIn(fileFor(member));
  const settingsFor = async (member: string): Promise<Settings> =>
    (await configurationFor(member)).settingsFor(member);
  // A folder that the project ignores, such as a vendor's, may have a configuration of its own.
  const here = process.cwd();
  const fileHere = (): string | undefined => (named === undefined ? find(here) : undefined);
  const insideHere = path.join(here, path.sep);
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
    isIgnored: (member) =>
      fileFor(member) !== undefined &&
      !(silent.has(fileFor(member)) && silent.has(fileHere())) &&
      isIgnored(member),
    encodingFor: (member) =>
      silent.has(fileFor(member))
        ? undefined
        : settingsFor(member).then(({ encoding }) => encoding),
  };
}
