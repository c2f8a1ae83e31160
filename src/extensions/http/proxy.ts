// How a request reaches a URL: through the user's proxy, with their certificates.
import fs from 'node:fs'
import type { RequestOptions } from 'node:https'
import { urlToHttpOptions } from 'node:url'
import { HttpProxyAgent } from 'http-proxy-agent'
import { HttpsProxyAgent } from 'https-proxy-agent'
import { expandHome } from '../../base/uri'
import { httpSettings, proxyUrl } from '../install/settings'
import type { Settings } from '../../workspace/settings/settings'

/** proxy-from-env cannot serve: it knows no configured proxy, and its `no_proxy=a.org` leaves out `www.a.org`. */
export function proxyFor(url: URL, configured: string, env = process.env): string | undefined {
  const variable = (name: string) => env[name] || env[name.toUpperCase()]
  const covers = (entry: string) =>
    entry === '*' || [url.hostname, url.host].some(host => `.${host}`.endsWith(`.${entry.replace(/^\*?\./, '')}`))
  if (
    variable('no_proxy')
      ?.match(/[^\s,]+/g)
      ?.some(covers)
  )
    return undefined
  return configured || (url.protocol === 'https:' && variable('https_proxy')) || variable('http_proxy')
}

export function connectionTo(url: URL, settings: Settings): RequestOptions {
  const { proxy: configured, proxyAuthorization, proxyCA, proxyStrictSSL } = settings.read(httpSettings)
  const tls = { rejectUnauthorized: proxyStrictSSL, ca: proxyCA ? fs.readFileSync(expandHome(proxyCA)) : undefined }
  const proxy = proxyFor(url, configured)
  const headers = proxyAuthorization ? { 'Proxy-Authorization': proxyAuthorization } : {}
  const Agent = url.protocol === 'https:' ? HttpsProxyAgent : HttpProxyAgent
  const agent = proxy ? new Agent(proxyUrl(proxy).href, { ...tls, headers }) : undefined
  return { ...urlToHttpOptions(url), ...tls, agent }
}
