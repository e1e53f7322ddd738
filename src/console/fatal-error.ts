/** Why the server can't start, such as a port in use. The user sees the message and no stack. */
export class FatalError extends Error {}
