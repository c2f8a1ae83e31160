import { UserError } from '../../base/errors'
import {
  boolean,
  choice,
  harmless,
  nullable,
  perFolder,
  section,
  string,
  strings,
  trustToChange,
} from '../../workspace/settings/declare'

const INTERVALS = ['never', 'daily', 'weekly'] as const

export const installSettings = section('extensions', {
  updateCheck: choice(INTERVALS, 'How often extensions are updated when Cocoon starts.', trustToChange),
  silentAutoupdate: boolean(true, 'Run those updates without the window that shows their progress.', trustToChange),
  updateUIInTab: boolean(false, 'Show the progress of an update in a tab page of its own.'),
  recommendations: strings([], "In a project's settings: extensions to suggest to whoever lacks them.", {
    ...perFolder,
    ...harmless,
  }),
  vscodeRegistry: string('https://open-vsx.org', "The registry of VS Code's extensions. It must have Open VSX's API."),
  allowScripts: strings([], "Extensions whose build and install scripts may run, with their dependencies' scripts."),
})

export const formerInstallSettings = section('coc.preferences', {
  extensionUpdateCheck: choice(INTERVALS, 'Stands in for extensions.updateCheck while that is not set.', {
    ...trustToChange,
    deprecationMessage: 'Use extensions.updateCheck.',
  }),
  extensionUpdateUIInTab: boolean(false, 'Stands in for extensions.updateUIInTab while that is not set.', {
    deprecationMessage: 'Use extensions.updateUIInTab.',
  }),
  silentAutoupdate: boolean(true, 'Stands in for extensions.silentAutoupdate while that is not set.', {
    ...trustToChange,
    deprecationMessage: 'Use extensions.silentAutoupdate.',
  }),
})

export const npmSettings = section('npm', {
  binPath: string('npm', 'The npm that fetches extensions. If it names yarn, pnpm or bun, the npm on $PATH is used.'),
})

export const httpSettings = section('http', {
  proxy: string('', "The proxy's URL for downloads. If it is empty, $https_proxy and $http_proxy apply."),
  proxyAuthorization: nullable(string('', 'The Proxy-Authorization header for that proxy. npm can send only "Basic".')),
  proxyCA: nullable(string('', 'A file with the certificates to trust for downloads.')),
  proxyStrictSSL: boolean(true, 'Refuse a download if the certificate cannot be verified.', trustToChange),
})

/** A proxy may be given without its scheme. */
export function proxyUrl(proxy: string): URL {
  const address = proxy.includes('://') ? proxy : `http://${proxy}`
  if (!URL.canParse(address)) throw new UserError('http.proxy, or else the proxy of the environment, is not a URL')
  return new URL(address)
}
