import { changeTools } from './changes'
import { codeActionTools } from './code-actions'
import { documentTools } from './documents'
import { editorTools } from './editor'
import { hierarchyTools } from './hierarchies'
import { queryTools } from './queries'
import { searchTools } from './search'
import { serverTools } from './servers'
import { symbolTools } from './symbols'

export const BUILTIN_TOOLS = [
  editorTools,
  documentTools,
  searchTools,
  queryTools,
  symbolTools,
  hierarchyTools,
  codeActionTools,
  changeTools,
  serverTools,
].flat()
