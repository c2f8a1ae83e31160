// Makes npm 10, 11 and 12 behave alike, without overruling what the user has told npm.

export interface NpmConfig {
  /** The major version, or 0 if it is unknown. */
  major: number
  /** The keys that the user's own configuration sets. */
  keys: ReadonlySet<string>
}

/** Reads the output of `npm config list`. */
export function parseNpmConfig(listing: string): NpmConfig {
  return {
    major: Number(/^; npm version = (\d+)/m.exec(listing)?.[1] ?? 0),
    keys: new Set(listing.match(/^[\w-]+(?= = )/gm)),
  }
}

/** As variables, which an npm that does not know them ignores, and which outrank the .npmrc of a fetched package. */
export function defaultsFor(
  { keys }: NpmConfig,
  { scripts, git }: { scripts: boolean; git: string | undefined },
): NodeJS.ProcessEnv {
  const defaults = {
    // npm 12 refuses repositories and the URLs of tarballs, and runs only the scripts that a project lists.
    'allow-git': 'all',
    'allow-remote': 'all',
    'dangerously-allow-all-scripts': scripts ? 'true' : undefined,
    // A repository's own .npmrc could otherwise name the program that runs as git.
    git,
  }
  const unset = Object.entries(defaults).filter(([key, value]) => value && !keys.has(key))
  return Object.fromEntries(unset.map(([key, value]) => [`npm_config_${key.replaceAll('-', '_')}`, value]))
}
