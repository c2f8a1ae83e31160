// `npm start [nvim|vim]`: opens an editor on examples/. With no terminal, types into one and prints its screen.
import { spawnSync } from 'node:child_process'
import { exampleLaunch, launchExample, showMenu } from '../test/support/example'

const launch = exampleLaunch(process.argv[2])

if (process.stdin.isTTY && process.stdout.isTTY) {
  const { command, args, cwd, env } = launch
  process.exit(
    spawnSync(command, ['-i', 'NONE', ...args], { cwd, env: { ...process.env, ...env }, stdio: 'inherit' }).status ?? 1,
  )
}

const editor = await launchExample(launch)
try {
  await showMenu(editor)
  console.log(`${editor.screen()}\n\nThe menu above came from typescript-language-server.`)
} catch (error) {
  console.error(error)
  process.exitCode = 1
} finally {
  await editor.close()
}
process.exit()
