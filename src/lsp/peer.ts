// Any user of the machine can connect to a port on the loopback interface. Linux tells whose a connection is.
import fs from 'node:fs'

const ESTABLISHED = '01'

interface Ends {
  localPort?: number
  remotePort?: number
}

/** Read twice, as a reading may skip a row while other sockets come and go. */
function socketTable(): string {
  const read = (file: string) => (fs.existsSync(file) ? fs.readFileSync(file, 'latin1') : '')
  return ['tcp', 'tcp6', 'tcp', 'tcp6'].map(name => read(`/proc/net/${name}`)).join('')
}

/** Whether the other end of a connection that we accepted is not the user's or root's. False if the system does not tell. */
export function isFromStranger(
  { localPort, remotePort }: Ends,
  table = socketTable(),
  user = process.getuid?.(),
): boolean {
  const portOf = (address = '') => parseInt(address.slice(-4), 16)
  const sockets = table.split('\n').map(row => {
    const [, local, remote, state, , , , owner] = row.trim().split(/\s+/)
    return { from: portOf(local), to: portOf(remote), state, owner: Number(owner) }
  })
  // An end that has been closed is listed as root's, whoever made it.
  const others = sockets.filter(({ from, to }) => from === remotePort && to === localPort)
  const isOurs =
    others.length > 0 && others.every(({ state, owner }) => state === ESTABLISHED && [user, 0].includes(owner))
  return !isOurs && sockets.some(({ from }) => from === localPort)
}
