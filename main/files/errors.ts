import { messageOf } from "../../shared/syntax/index.ts";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  EACCES: "you do not have permission",
  EPERM: "you do not have permission",
  EISDIR: "it is a folder, not a file",
  ENOTDIR: "part of its path is a file, not a folder",
  EEXIST: "a file of that name is in the way",
  ENOSPC: "the disk is full",
  EDQUOT: "your share of the disk is full",
  EFBIG: "the file is too large for the disk",
  EROFS: "the disk is read-only",
  EBUSY: "another program is using it",
  ETXTBSY: "another program is using it",
  ENAMETOOLONG: "its name is too long",
  ELOOP: "its symbolic links go round in a circle",
  EMFILE: "too many files are open",
  ENFILE: "too many files are open",
  EIO: "the disk did not answer properly",
  ESTALE: "the network drive is no longer connected",
};

/** The system's code for a file error, such as `ENOENT`. */
export const errorCodeOf = (error: unknown): string | undefined =>
  error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;

/** A file error in plain words, to follow "cannot save song.nft: ". */
export const describeError = (error: unknown): string => CAUSES[errorCodeOf(error) ?? ""] ?? messageOf(error);
