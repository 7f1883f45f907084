package org.lvd.io.internal;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.lvd.InputException;

/** Words the failures of the file system for users. */
public final class FileFaults {
  private FileFaults() {}

  static InputException unreadable(String file, IOException failure) {
    return new InputException(file + ": " + reason(failure), failure);
  }

  /** Returns the refusal of bytes that were read, but cannot be unpacked or decoded. */
  static InputException unusable(String file, IOException failure) {
    String detail =
        failure.getMessage() == null ? "" : " (" + Names.show(failure.getMessage()) + ")";
    String reason =
        failure instanceof CharacterCodingException
            ? "begins as UTF-16 or UTF-32 text but does not go on so; save it as UTF-8"
            : "the packed file is truncated or damaged" + detail + "; copy or download it again";
    return new InputException(file + ": " + reason, failure);
  }

  private static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file; check the path";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied; make the file readable";
    }
    return "cannot be read: " + detail(failure);
  }

  /** Returns the refusal of a file that could not be written. */
  public static InputException unwritable(Path file, IOException failure) {
    String reason;
    if (failure instanceof NoSuchFileException) {
      reason = "its folder does not exist; create the folder";
    } else if (failure instanceof AccessDeniedException) {
      reason = "permission denied; choose another place";
    } else if (failure instanceof FileAlreadyExistsException) {
      reason = "a file is in the way of its folder; choose another place";
    } else {
      reason = detail(failure) + "; make room or choose another place";
    }
    return new InputException(file + ": cannot be written: " + reason, failure);
  }

  private static String detail(IOException failure) {
    return String.valueOf(
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage());
  }
}
