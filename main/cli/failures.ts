/** The arguments make no sense, so nothing is done. */
export class UsageFailure extends Error {}

/** One file cannot be read or written. The others go on. */
export class FileFailure extends Error {}
