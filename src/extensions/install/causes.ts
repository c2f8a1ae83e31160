// Says why an install failed, in the user's terms.
import { withoutCredentials } from './source'

/** What the error codes of npm, git and the system mean to the user. */
const CAUSES: [RegExp, string][] = [
  [/ENOSPC|EDQUOT|No space left/, 'The disk is full'],
  [/EINTEGRITY/, 'A download differs from its recorded hash'],
  [
    /ENOTFOUND|EAI_AGAIN|ECONN|E(NET|HOST)UNREACH|E\w*TIME(D)?OUT|ENOTCACHED|Could not resolve|NewConnectionError|dial tcp/,
    'No connection',
  ],
  [/CERT_|SELF_SIGNED|UNABLE_TO_(GET|VERIFY)/, "The server's certificate is not trusted; see http.proxyCA"],
  [/\bE404\b/, 'No such package'],
  [/\bETARGET\b/, 'No such version'],
  [/\bE40[137]\b/, 'Access was denied'],
  [/EALLOW(GIT|REMOTE|FILE|DIRECTORY)/, 'An allow-* setting of your .npmrc forbids this source'],
  [/EACCES|EPERM|EROFS/, 'No permission to write'],
]

/** Puts the cause of a failure first, if it is a known one. `evidence` is searched for it. */
export function explain(detail: string, evidence = detail): string {
  const cause = CAUSES.find(([signs]) => signs.test(evidence))?.[1]
  return withoutCredentials(cause ? `${cause} (${detail})` : detail)
}

/** The first line of error output that is a sentence. */
export function summarize(errors: string): string | undefined {
  const lines = errors
    .split(/\r?\n/)
    .map(line => line.replace(/^(npm (error|ERR!)( notarget)?|fatal:|error:|ERROR:)/, '').trim())
  return lines
    .find(line => line && !/^(code|errno|syscall|path|warning:|WARNING:|go: downloading) /.test(line))
    ?.slice(0, 300)
}
