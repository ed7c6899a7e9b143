/** A file that cannot be imported, or a score that a format cannot hold. The message is for the user. */
export class Refusal extends Error {}
