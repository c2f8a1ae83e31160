// What the server uses of the SDK. The build makes this a bundle of its own, which the core reads when it is first needed.
export { fromJsonSchema, parseJSONRPCMessage, ProtocolError, Server } from '@modelcontextprotocol/server'
export * as z from 'zod'
