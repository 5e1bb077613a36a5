import { stopPatternsWith } from "../engine/declarative/time-limit.js";
import {
  type Layer,
  type MergedSettings,
  ignoreMatcher,
  layersOf,
  mergeLayers,
} from "./path-settings.js";
import { RECOMMENDED, readRuleset, withExtended } from "./read-rulesets.js";
import type { RuleCatalog } from "./rule-catalog.js";
import { withinTime } from "./time-limit.js";

// Here, because every thread that runs a site's patterns reads a configuration first.
stopPatternsWith(withinTime);

export interface Settings extends MergedSettings {
  readonly layers: readonly Layer[];
}

/** A configuration file, with all that it extends. */
export interface Configuration {
  /** Paths that meet the same overrides get the same object. */
  readonly settingsFor: (absolutePath: string) => Settings;
  readonly ignores: (absolutePath: string) => boolean;
  readonly hasPlugins: boolean;
  readonly hasIgnoreOrEncoding: boolean;
  /** Compiles the rules, which formatting has no need of. */
  readonly catalog: () => Promise<RuleCatalog>;
}

export async function readConfiguration(given: string | undefined): Promise<Configuration> {
  const file = given ?? RECOMMENDED;
  const ruleset = await readRuleset(file);
  const extended = file === RECOMMENDED ? {} : { extends: ruleset.extends ?? "recommended" };
  const rulesets = await withExtended({ file, ruleset: { ...ruleset, ...extended } });
  const allLayers = await layersOf(rulesets);
  // A bad value is found now, though no member may meet its override.
  mergeLayers(allLayers);

  const known = new Map<string, Settings>();
  let catalog: Promise<RuleCatalog> | undefined;
  return {
    settingsFor(absolutePath) {
      const applies = allLayers.map(({ appliesTo }) => appliesTo(absolutePath));
      const key = applies.join();
      const layers = allLayers.filter((_, index) => applies[index]);
      const settings = known.get(key) ?? { ...mergeLayers(layers), layers };
      known.set(key, settings);
      return settings;
    },
    ignores: await ignoreMatcher(rulesets),
    hasIgnoreOrEncoding:
      rulesets.some(({ ruleset }) => ruleset.ignore !== undefined) ||
      allLayers.some(({ settings }) => settings.encoding !== undefined),
    hasPlugins: rulesets.some(({ ruleset }) => ruleset.plugins !== undefined),
    catalog: () =>
      (catalog ??= import("./rule-catalog.js").then(({ readRuleCatalog }) =>
        readRuleCatalog(rulesets, allLayers),
      )),
  };
}
